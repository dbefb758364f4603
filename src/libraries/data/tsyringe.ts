import type { Library } from '../description/library.js';

export const tsyringe: readonly Library[] = [
  {
    name: 'tsyringe',
    packages: { tsyringe: '4' },
    families: [
      {
        title: 'Injection',
        names: ['inject', 'injectAll', 'injectWithTransform', 'injectAllWithTransform'],
        constructorParameter: {
          effect: 'own-class',
          slot: 'token',
          consequence: 'the container cannot resolve it',
        },
        details: { inject: { namesToken: true } },
      },
      {
        title: 'Services',
        names: ['injectable', 'singleton', 'scoped'],
        class: {
          effect: 'own-class',
          slot: 'service',
          neededWhen: [['concrete', 'parameters', 'passed', 'never-constructed']],
          consequence: 'the container does not pass it its dependencies',
        },
      },
      {
        title: 'Self-injecting classes',
        names: ['autoInjectable'],
        class: { effect: 'registers', slot: 'service' },
      },
      { title: 'Registries', names: ['registry'], class: { effect: 'none' } },
    ],
  },
];
