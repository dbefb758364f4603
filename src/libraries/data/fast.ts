import type { Library } from '../description/library.js';

export const fast: readonly Library[] = [
  {
    name: 'FAST',
    packages: { '@microsoft/fast-element': '3' },
    accessors: {
      staticMember: 'definition',
      staticMethods: ['define'],
      classDecorator: 'customElement',
      list: { option: 'attributes', nameKey: 'property' },
    },
    families: [
      {
        title: 'Attributes',
        names: ['attr'],
        member: { effect: 'registers', installsAccessor: true },
      },
      {
        title: 'Observables',
        names: ['observable'],
        member: {
          effect: 'installs-accessor',
          restoredByBase: true,
          alternatives: ['notify'],
          consequence: 'observers miss its changes',
        },
      },
      {
        title: 'Element registration',
        names: ['customElement'],
        class: {
          effect: 'own-class',
          neededWhen: [['concrete', 'constructed', 'never-passed']],
          consequence: 'it is constructed but never registered',
        },
      },
    ],
  },
];
