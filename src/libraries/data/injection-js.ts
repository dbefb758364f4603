import type { Library } from '../description/library.js';

export const injectionJs: readonly Library[] = [
  {
    name: 'injection-js',
    packages: { 'injection-js': '2' },
    families: [
      {
        title: 'Constructor parameters',
        names: ['Inject', 'Optional'],
        constructorParameter: {
          effect: 'own-class',
          consequence: 'injection fails or finds another provider',
        },
        details: { Inject: { namesToken: true }, Optional: { allowsAbsence: true } },
      },
      {
        title: 'Services',
        names: ['Injectable'],
        class: {
          effect: 'own-class',
          neededWhen: [['undecorated', 'new-parameters', 'passed', 'never-constructed']],
          consequence: 'the injector cannot build it',
        },
      },
    ],
  },
];
