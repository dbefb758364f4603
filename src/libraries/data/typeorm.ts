import type { Library } from '../description/library.js';

const COLUMN_DEFAULTS = {
  nullable: false,
  unique: false,
  primary: false,
  select: true,
  insert: true,
  update: true,
};
const KEY_DEFAULTS = { ...COLUMN_DEFAULTS, primary: true };

export const typeorm: readonly Library[] = [
  {
    name: 'TypeORM',
    packages: { typeorm: '1' },
    families: [
      {
        title: 'Columns',
        names: [
          'Column',
          'PrimaryColumn',
          'PrimaryGeneratedColumn',
          'CreateDateColumn',
          'UpdateDateColumn',
          'DeleteDateColumn',
          'VersionColumn',
          'ObjectIdColumn',
          'ViewColumn',
          'VirtualColumn',
        ],
        member: {
          effect: 'registers',
          slot: 'column',
          repeat: 'ignored',
          honouredOptions: ['default'],
          honouredOnlyUnder: { default: 'Entity' },
          defaults: COLUMN_DEFAULTS,
          // The types are those that are inferred from the member's own type.
          usualValues: {
            strategy: ['increment'],
            type: ['varchar', 'nvarchar', 'int', 'integer', 'boolean', 'datetime', 'timestamp'],
          },
          consequence: 'the value is never stored',
        },
        details: {
          Column: {
            shorthand: 'type',
            honouredOptions: ['default', 'unique'],
            embedsUnder: 'prefix',
          },
          PrimaryColumn: { shorthand: 'type', defaults: KEY_DEFAULTS },
          PrimaryGeneratedColumn: { defaults: KEY_DEFAULTS, shorthand: 'strategy' },
          ObjectIdColumn: { defaults: KEY_DEFAULTS },
          DeleteDateColumn: { defaults: { ...COLUMN_DEFAULTS, nullable: true } },
          VirtualColumn: {
            shorthand: 'type',
            defaults: { ...COLUMN_DEFAULTS, insert: false, update: false },
          },
        },
      },
      {
        title: 'Tree levels',
        names: ['TreeLevelColumn'],
        member: {
          effect: 'registers',
          slot: 'column',
          repeat: 'ignored',
          consequence: 'the value is never stored',
        },
      },
      {
        title: 'Relations',
        names: ['ManyToOne', 'OneToMany', 'OneToOne', 'ManyToMany', 'TreeParent', 'TreeChildren'],
        member: {
          effect: 'registers',
          slot: 'relation',
          repeat: 'ignored',
          defaults: { eager: false, lazy: false, nullable: true, cascade: false },
          consequence: 'the relation is never stored',
        },
      },
      {
        title: 'Joins',
        names: ['JoinColumn', 'JoinTable'],
        member: { effect: 'registers', repeat: 'ignored', ignoredUnder: 'relation' },
        details: {
          JoinColumn: {
            includedIn: ['ManyToOne', 'TreeParent'],
            usualValues: { name: ['{member}Id'], referencedColumnName: ['id'] },
          },
        },
      },
      {
        title: 'Derived values',
        names: ['Generated', 'RelationId'],
        member: { effect: 'registers', repeat: 'ignored' },
        details: {
          Generated: {
            ignoredUnder: 'column',
            includedIn: ['PrimaryGeneratedColumn'],
            shorthand: 'strategy',
            usualValues: { strategy: ['increment'] },
          },
        },
      },
      {
        title: 'Listeners',
        names: [
          'BeforeInsert',
          'AfterInsert',
          'BeforeUpdate',
          'AfterUpdate',
          'BeforeRemove',
          'AfterRemove',
          'BeforeSoftRemove',
          'AfterSoftRemove',
          'BeforeRecover',
          'AfterRecover',
          'AfterLoad',
        ],
        member: { effect: 'registers', repeat: 'runs-twice', consequence: 'it is never called' },
      },
      {
        title: 'Indexes and constraints',
        names: ['Index', 'Unique', 'Check', 'Exclusion', 'ForeignKey'],
        member: { effect: 'registers', loss: 'strict' },
        class: { effect: 'registers' },
        details: { Index: { uniqueBy: ['where'] } },
      },
      {
        title: 'Entities',
        names: ['Entity', 'ChildEntity', 'ViewEntity'],
        class: {
          effect: 'own-class',
          slot: 'entity',
          neededWhen: [
            ['concrete', 'leaf', 'decorated-members', 'outside:column'],
            ['under:TableInheritance', 'decorated-members'],
          ],
          consequence:
            'it is neither an Entity nor a ChildEntity, and its columns are never stored',
        },
      },
      { title: 'Table inheritance', names: ['TableInheritance'], class: { effect: 'registers' } },
      { title: 'Trees', names: ['Tree'], class: { effect: 'own-class', loss: 'strict' } },
      {
        title: 'Subscribers',
        names: ['EventSubscriber'],
        class: {
          effect: 'own-class',
          neededWhen: [['concrete', 'passed', 'never-constructed']],
          consequence: 'it is skipped and hears no event',
        },
      },
    ],
  },
];
