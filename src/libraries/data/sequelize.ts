import type { Description } from '../description/description.js';
import type { Library } from '../description/library.js';

const attribute: Description = {
  effect: 'registers',
  installsAccessor: true,
  setByConstructor: true,
};

const columnOption: Description = { effect: 'registers', belongsTo: 'Column' };

const VALIDATORS = [
  ...['Contains', 'Equals', 'Is', 'Length', 'Max', 'Min', 'Not', 'NotContains', 'NotEmpty'],
  ...['NotIn', 'NotNull', 'Validate', 'IsAfter', 'IsAlpha', 'IsAlphanumeric', 'IsArray'],
  ...['IsBefore', 'IsCreditCard', 'IsDate', 'IsDecimal', 'IsEmail', 'IsFloat', 'IsIP', 'IsIPv4'],
  ...['IsIPv6', 'IsIn', 'IsInt', 'IsLowercase', 'IsNull', 'IsNumeric', 'IsUUID', 'IsUppercase'],
  'IsUrl',
];

const EVENTS = [
  ...['Create', 'Destroy', 'Find', 'Restore', 'Save', 'Update', 'Upsert', 'Validate'],
  ...['BulkCreate', 'BulkDestroy', 'BulkRestore', 'BulkSync', 'BulkUpdate'],
  ...['Connect', 'Define', 'Init', 'Sync'],
];

export const sequelize: readonly Library[] = [
  {
    name: 'Sequelize',
    packages: { sequelize: '6', 'sequelize-typescript': '2' },
    accessors: {
      staticMethods: ['init'],
      implied: { createdAt: ['timestamps', 'createdAt'], updatedAt: ['timestamps', 'updatedAt'] },
      setByConstructor: true,
    },
    families: [
      {
        title: 'Columns',
        names: ['Column'],
        member: {
          ...attribute,
          slot: 'Column',
          repeat: 'replaces',
          shorthand: 'type',
          vitalOptions: ['allowNull', 'unique', 'primaryKey', 'autoIncrement', 'field', 'validate'],
          defaults: { allowNull: true, unique: false, primaryKey: false, autoIncrement: false },
          consequence: 'the value is never stored',
        },
      },
      { title: 'Timestamps', names: ['CreatedAt', 'UpdatedAt', 'DeletedAt'], member: attribute },
      {
        title: 'Column options',
        names: ['AllowNull', 'Unique', 'PrimaryKey', 'AutoIncrement', 'Default', 'Comment'],
        member: { ...columnOption, consequence: 'the column is defined without it' },
        details: {
          AllowNull: { setsOption: 'allowNull', consequence: 'the column accepts null' },
          Unique: { setsOption: 'unique', consequence: 'the column accepts duplicates' },
          PrimaryKey: { setsOption: 'primaryKey' },
          AutoIncrement: { setsOption: 'autoIncrement' },
          Default: { setsOption: 'defaultValue' },
          Comment: { setsOption: 'comment', loss: 'strict' },
        },
      },
      {
        title: 'Validators',
        names: VALIDATORS,
        member: { ...columnOption, setsOption: 'validate', consequence: 'the check does not run' },
      },
      {
        title: 'Associations',
        names: ['BelongsTo', 'BelongsToMany', 'HasMany', 'HasOne'],
        member: {
          effect: 'registers',
          slot: 'association',
          repeat: 'throws',
          setByConstructor: true,
        },
      },
      {
        title: 'Hooks',
        names: [
          ...EVENTS.flatMap((event) => [`Before${event}`, `After${event}`]),
          'BeforeCount',
          'BeforeFindAfterExpandIncludeAll',
          'BeforeFindAfterOptions',
          'ValidationFailed',
        ],
        member: { effect: 'registers', repeat: 'runs-twice', consequence: 'it is never called' },
      },
      { title: 'Tables', names: ['Table'], class: { effect: 'registers' } },
    ],
  },
];
