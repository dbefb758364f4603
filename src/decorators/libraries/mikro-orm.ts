import type { Library } from '../description.js';

export const mikroOrm: readonly Library[] = [
  {
    name: 'MikroORM',
    packages: { '@mikro-orm/core': '6' },
    families: [
      {
        title: 'Properties and relations',
        names: [
          'Property',
          'PrimaryKey',
          'Enum',
          'ManyToOne',
          'OneToMany',
          'OneToOne',
          'ManyToMany',
        ],
        member: {
          effect: 'registers',
          slot: 'property',
          repeat: 'replaces',
          vitalOptions: ['hidden'],
          consequence: 'the value is never stored',
        },
      },
      {
        title: 'Hooks',
        names: ['OnInit', 'BeforeCreate'],
        member: { effect: 'registers', consequence: 'it is never called' },
      },
      {
        title: 'Indexes and filters',
        names: ['Index', 'Unique', 'Filter'],
        member: { effect: 'registers', loss: 'strict' },
        class: { effect: 'registers' },
      },
      {
        title: 'Entities',
        names: ['Entity', 'Embeddable'],
        class: {
          effect: 'own-class',
          slot: 'entity',
          neededWhen: [['concrete', 'leaf', 'decorated-members']],
          consequence: 'it is no entity, so its metadata is not found',
        },
      },
    ],
  },
];
