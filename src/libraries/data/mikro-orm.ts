import type { Description } from '../description/description.js';
import type { Family, Library } from '../description/library.js';

const HOOK_BY_NAME: Description = { effect: 'registers', consequence: 'it is never called' };

/** A standard decorator stores the function that it is given, which no override replaces. */
const HOOK_BY_FUNCTION: Description = { ...HOOK_BY_NAME, effect: 'pins', repeat: 'runs-twice' };

function mikroOrmVersion(
  packages: Library['packages'],
  added: readonly Family[],
  syntax?: Library['syntax'],
): Library {
  return {
    name: 'MikroORM',
    packages,
    syntax,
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
        member: syntax === 'standard' ? HOOK_BY_FUNCTION : HOOK_BY_NAME,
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

const TRIGGERS: Family = { title: 'Triggers', names: ['Trigger'], class: { effect: 'registers' } };

export const mikroOrm: readonly Library[] = [
  mikroOrmVersion({ '@mikro-orm/decorators': '7' }, [TRIGGERS], 'standard'),
  mikroOrmVersion({ '@mikro-orm/decorators': '7' }, [TRIGGERS], 'legacy'),
  mikroOrmVersion({ '@mikro-orm/core': '6' }, []),
];
