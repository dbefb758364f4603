import type { Library } from '../description/library.js';

export const typedi: readonly Library[] = [
  {
    name: 'TypeDI',
    packages: { typedi: '0.10' },
    families: [
      {
        title: 'Services',
        names: ['Service'],
        class: {
          effect: 'own-class',
          neededWhen: [['concrete', 'only-given-to:get']],
          consequence: 'the container does not find it',
        },
      },
    ],
  },
];
