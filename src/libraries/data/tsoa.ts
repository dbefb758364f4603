import type { Library } from '../description/library.js';

/** These decorators have empty bodies. tsoa's generator reads them from each controller's source. */
export const tsoa: readonly Library[] = [
  {
    name: 'tsoa',
    packages: { '@tsoa/runtime': '6' },
    families: [
      {
        // A subclass serves no inherited route, so an override loses none.
        title: 'Routes',
        names: ['Get', 'Post', 'Put', 'Patch', 'Delete', 'Head', 'Options'],
        member: { effect: 'own-class', slot: 'route', loss: 'strict' },
      },
      {
        title: 'Security',
        names: ['Security', 'NoSecurity'],
        member: {
          effect: 'marks',
          slot: 'security',
          needsSlot: 'route',
          consequence: 'the route is served without that check',
        },
        class: {
          effect: 'own-class',
          slot: 'security',
          neededWhen: [['concrete', 'uncovered-members']],
          consequence: 'its own routes are served without that check',
        },
        details: { NoSecurity: { loss: 'strict', neededWhen: undefined, consequence: undefined } },
      },
    ],
  },
];
