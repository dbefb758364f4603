import type { Family, Library } from '../description/library.js';

function mikroOrmVersion(packages: Library['packages'], added: readonly Family[]): Library {
  return {
    name: 'MikroORM',
    packages,
    families: [
      {
        title: 'Properties and relations',
        names: [
          'Property',
          'PrimaryKey',
          'SerializedPrimaryKey',
          'Enum',
          'Formula',
          'Embedded',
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
          defaults: { hidden: false },
          consequence: 'the value is never stored',
        },
      },
      {
        title: 'Hooks',
        names: [
          'OnInit',
          'OnLoad',
          'BeforeCreate',
          'AfterCreate',
          'BeforeUpdate',
          'AfterUpdate',
          'BeforeUpsert',
          'AfterUpsert',
          'BeforeDelete',
          'AfterDelete',
        ],
        member: { effect: 'registers', consequence: 'it is never called' },
      },
      {
        title: 'Indexes and constraints',
        names: ['Index', 'Unique', 'Check'],
        member: { effect: 'registers', loss: 'strict' },
        class: { effect: 'registers' },
      },
      { title: 'Filters', names: ['Filter'], class: { effect: 'registers' } },
      {
        title: 'Transactions',
        names: ['Transactional'],
        member: { effect: 'wraps', consequence: 'it runs outside a transaction' },
      },
      {
        title: 'Request contexts',
        names: ['CreateRequestContext', 'EnsureRequestContext'],
        member: {
          effect: 'wraps',
          slot: 'context',
          consequence: 'it runs without a request context',
        },
      },
      {
        title: 'Entities',
        names: ['Entity', 'Embeddable'],
        class: {
          effect: 'own-class',
          slot: 'entity',
          neededWhen: [['concrete', 'leaf', 'decorated-members']],
          consequence: 'it is no entity and its metadata is not found',
        },
      },
      ...added,
    ],
  };
}

export const mikroOrm: readonly Library[] = [
  mikroOrmVersion({ '@mikro-orm/decorators': '7' }, [
    { title: 'Triggers', names: ['Trigger'], class: { effect: 'registers' } },
  ]),
  mikroOrmVersion({ '@mikro-orm/core': '6' }, []),
];
