import type { Description } from '../description/description.js';
import type { Annotations, Family, Library } from '../description/library.js';

type Names = Readonly<Record<'observables' | 'actions' | 'computeds' | 'flows', readonly string[]>>;

const VERSION_7: Names = {
  observables: [
    'observable',
    'observableRef',
    'observableShallow',
    'observableDeep',
    'observableStruct',
  ],
  actions: ['action', 'actionBound'],
  computeds: ['computed', 'computedStruct'],
  flows: ['flow', 'flowBound'],
};

const VERSION_6: Names = {
  observables: [
    'observable',
    'observable.ref',
    'observable.shallow',
    'observable.deep',
    'observable.struct',
  ],
  actions: ['action', 'action.bound'],
  computeds: ['computed', 'computed.struct'],
  flows: ['flow', 'flow.bound'],
};

const observableField: Description = { effect: 'registers', repeat: 'throws', locks: 'definition' };
const actionField: Description = { effect: 'registers', repeat: 'throws', locks: 'assignment' };
const computedValue: Description = { effect: 'registers', repeat: 'throws' };

function annotations({ observables, actions, computeds, flows }: Names): Annotations {
  const all = (names: readonly string[], description: Description): Annotations['decorators'] =>
    Object.fromEntries(names.map((name) => [name, description]));
  return {
    call: 'makeObservable',
    decorators: {
      ...all(observables, observableField),
      ...all([...actions, ...flows], actionField),
      ...all(computeds, computedValue),
    },
    automaticCall: 'makeAutoObservable',
    lockSetting: { call: 'configure', option: 'safeDescriptors' },
  };
}

function standard({ observables, actions, computeds, flows }: Names): Family[] {
  return [
    {
      title: 'Observables',
      names: observables,
      member: {
        effect: 'installs-accessor',
        slot: 'observable',
        consequence: 'observers miss its changes',
      },
    },
    {
      title: 'Actions',
      names: actions,
      member: {
        effect: 'wraps',
        slot: 'action',
        onlyForWrites: true,
        consequence: 'its writes are not batched',
      },
    },
    {
      title: 'Computed values',
      names: computeds,
      member: { effect: 'wraps', slot: 'computed', consequence: 'the value is not cached' },
    },
    {
      title: 'Flows',
      names: flows,
      member: {
        effect: 'marks',
        slot: 'flow',
        onlyForGenerators: true,
        consequence: "the generator's body never runs",
      },
    },
  ];
}

function legacy({ observables, actions, computeds, flows }: Names): Family[] {
  return [
    {
      title: 'Observables',
      names: observables,
      member: { ...observableField, slot: 'annotation' },
    },
    {
      title: 'Actions and flows',
      names: [...actions, ...flows],
      member: { ...actionField, slot: 'annotation' },
    },
    {
      title: 'Computed values',
      names: computeds,
      member: { ...computedValue, slot: 'annotation' },
    },
  ];
}

const overrides: Family = { title: 'Overrides', names: ['override'], member: { effect: 'none' } };

export const mobx: readonly Library[] = [
  // MobX 7 has only standard decorators, but `makeObservable` works under either compiler setting.
  {
    name: 'MobX',
    packages: { mobx: '7' },
    families: standard(VERSION_7),
    annotations: annotations(VERSION_7),
  },
  {
    name: 'MobX',
    packages: { mobx: '6' },
    since: 6,
    syntax: 'standard',
    families: [...standard(VERSION_6), overrides],
    annotations: annotations(VERSION_6),
  },
  {
    name: 'MobX',
    packages: { mobx: '6' },
    since: 6,
    syntax: 'legacy',
    families: [...legacy(VERSION_6), overrides],
    annotations: annotations(VERSION_6),
  },
];
