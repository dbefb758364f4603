import type { Description, Family, Library } from '../description.js';

const OBSERVABLES = ['observable', 'observable.ref', 'observableRef'];
const ACTIONS = ['action', 'action.bound', 'actionBound'];
const COMPUTEDS = ['computed', 'computed.struct', 'computedStruct'];
const FLOWS = ['flow', 'flow.bound', 'flowBound'];

const observableField: Description = { effect: 'registers', repeat: 'throws', locks: 'definition' };
const actionField: Description = { effect: 'registers', repeat: 'throws', locks: 'assignment' };

const annotators: Library['annotators'] = {
  makeObservable: {
    ...Object.fromEntries(OBSERVABLES.map((name) => [name, observableField])),
    ...Object.fromEntries([...ACTIONS, ...FLOWS].map((name) => [name, actionField])),
  },
};

const standard: readonly Family[] = [
  {
    title: 'Observables',
    names: OBSERVABLES,
    member: {
      effect: 'installs-accessor',
      slot: 'observable',
      consequence: 'observers miss its changes',
    },
  },
  {
    title: 'Actions',
    names: ACTIONS,
    member: {
      effect: 'wraps',
      slot: 'action',
      onlyForWrites: true,
      consequence: 'its writes are not batched',
    },
  },
  {
    title: 'Computed values',
    names: COMPUTEDS,
    member: { effect: 'wraps', slot: 'computed', consequence: 'the value is not cached' },
  },
  {
    title: 'Flows',
    names: FLOWS,
    member: { effect: 'marks', slot: 'flow', consequence: 'nothing drives the generator' },
  },
];

const legacy: readonly Family[] = [
  { title: 'Observables', names: OBSERVABLES, member: { ...observableField, slot: 'annotation' } },
  {
    title: 'Actions and flows',
    names: [...ACTIONS, ...FLOWS],
    member: { ...actionField, slot: 'annotation' },
  },
  {
    title: 'Computed values',
    names: COMPUTEDS,
    member: { effect: 'registers', slot: 'annotation', repeat: 'throws' },
  },
  { title: 'Overrides', names: ['override'], member: { effect: 'none' } },
];

export const mobx: readonly Library[] = [
  {
    name: 'MobX',
    packages: { mobx: '6 || 7' },
    syntax: 'standard',
    families: standard,
    annotators,
  },
  { name: 'MobX', packages: { mobx: '6' }, syntax: 'legacy', families: legacy, annotators },
];
