import 'reflect-metadata';
import * as plain from 'sequelize';
import * as orm from 'sequelize-typescript';
import { describe, expect, test } from 'vitest';
import { sequelize } from '../../src/libraries/data/sequelize.js';
import {
  classRig,
  fieldRig,
  newClass,
  onClass,
  onField,
  onStaticMethod,
  rig,
  tagIf,
  tagsIn,
} from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, those, unless } from './probe.js';

const { Column, DataType, Model, Table } = orm;
const library = descriptionFor(sequelize, {});

/** What these do is read from their code. */
const UNDESCRIBED = ['DefaultScope', 'Scopes', 'ForeignKey', 'Index', 'Validator'];
const decorators = functionsOf(orm, /^[A-Z]/).filter((name) => !UNDESCRIBED.includes(name));

/** Nothing connects, so no driver is needed. */
const OPTIONS = { dialect: 'sqlite', dialectModule: {}, logging: false };

const model = (Parent?) => onClass(newClass(Parent ?? Model), Table({}));

function define(Class, ...others) {
  new orm.Sequelize({ ...OPTIONS, models: [Class, ...others] });
  return Class;
}

const text = (options?) => Column({ type: DataType.TEXT, ...options });
const attributeOf = (Class) => define(Class).getAttributes().m;

/** Whether the member gets an accessor, and a value from the constructor. */
function loading(Class, build) {
  const hasAccessor = !!Object.getOwnPropertyDescriptor(Class.prototype, 'm')?.get;
  return { installsAccessor: hasAccessor, setByConstructor: build(Class).m != null };
}

const SAMPLES = {
  allowNull: false,
  unique: true,
  primaryKey: true,
  autoIncrement: true,
  field: 'other',
  validate: { notEmpty: true },
};

/** What an option or a decorator needs beside it. Without a key, a model gets a counter of its own. */
const REQUIRED = {
  autoIncrement: { primaryKey: true },
  AutoIncrement: { primaryKey: true },
  NotNull: { allowNull: false },
};

async function column(_name, { vitalOptions, defaults }) {
  const subject = fieldRig(
    (tag) => text({ comment: tag }),
    (Class) => tagsIn(attributeOf(Class)?.comment),
    model,
  );
  const bare = attributeOf(onField(model(), text()));
  const Sub = define(model(onField(model(), text())));
  return {
    effect: await subject.effect('own-class'),
    repeat: await subject.repeat(),
    ...loading(Sub, () => new Sub({ m: 'a' })),
    shorthand: attributeOf(onField(model(), Column('BLOB'))).type === 'BLOB' && 'type',
    vitalOptions: await those(vitalOptions, (option) => {
      const Base = onField(model(), text({ ...REQUIRED[option], [option]: SAMPLES[option] }));
      const [kept, repeated] = [model(Base), onField(model(Base), text())].map(attributeOf);
      return JSON.stringify(kept[option]) !== JSON.stringify(repeated[option]);
    }),
    defaults: Object.fromEntries(
      Object.keys(defaults).map((key) => [
        key,
        key === 'allowNull' ? bare[key] !== false : !!bare[key],
      ]),
    ),
  };
}

async function timestamp(name) {
  const subject = fieldRig(
    () => orm[name],
    (Class) => tagIf(attributeOf(Class)),
    model,
  );
  const Sub = define(model(onField(model(), orm[name])));
  return {
    effect: await subject.effect('own-class'),
    ...loading(Sub, () => new Sub({ m: new Date() }, { raw: true })),
  };
}

const ARGUMENTS = {
  AllowNull: false,
  Default: 'a',
  Comment: 'a',
  Contains: 'a',
  Equals: 'a',
  Is: /a/,
  Length: { max: 1 },
  Max: 1,
  Min: 1,
  Not: /a/,
  NotContains: 'a',
  NotIn: [['a']],
  Validate: { isInt: true },
  IsAfter: '2020-01-01',
  IsBefore: '2020-01-01',
  IsIn: [['a']],
  IsUUID: 4,
};

/** A decorator that adds an option to the column below it. */
function columnOption(name) {
  const decorator = name in ARGUMENTS ? orm[name](ARGUMENTS[name]) : orm[name];
  const required = REQUIRED[name];
  const plainColumn = attributeOf(onField(model(), text(required)));
  const changedIn = (Class) => {
    const attribute = attributeOf(Class);
    return Object.keys(attribute).find((key) => !(key in plainColumn));
  };
  const Base = onField(model(), decorator, text(required));
  return {
    effect: changedIn(model(Base)) ? 'registers' : 'own-class',
    setsOption: changedIn(model(Base)),
    belongsTo: !changedIn(onField(model(Base), text(required))) && 'Column',
  };
}

async function association(name) {
  const run = (chain) => {
    const Other = model();
    const options = name === 'BelongsToMany' ? [`link${Other.name}`, 'a', 'b'] : ['a'];
    const declare = (Parent, tags) =>
      onField(model(Parent), ...tags.map(() => orm[name](() => Other, ...options)));
    return define(chain.reduce(declare, undefined), Other);
  };
  const Sub = run([['a'], []]);
  const value = name.endsWith('Many') ? [{}] : {};
  return {
    effect: Sub.associations.m ? 'registers' : 'own-class',
    repeat: await unless(/used the alias/, () => run([['a'], ['a']]) && 'adds', 'throws'),
    ...loading(Sub, () => new Sub({ m: value }, { include: ['m'] })),
  };
}

async function hook(name) {
  const event = name[0].toLowerCase() + name.slice(1);
  const subject = rig(
    (Parent, tags) => {
      const record = (calls) => void calls.push('a');
      return onStaticMethod(model(Parent), record, ...tags.map(() => orm[name]));
    },
    async (Class) => {
      const calls = [];
      await define(Class).runHooks(event, calls);
      return calls;
    },
  );
  return { effect: await subject.effect(), repeat: await subject.again() };
}

testLibrary(library, decorators, {
  Columns: { member: column },
  Timestamps: { member: timestamp },
  'Column options': { member: columnOption },
  Validators: { member: columnOption },
  Associations: { member: association },
  Hooks: { member: hook },
  Tables: {
    async class() {
      const subject = classRig(
        (tag) => Table({ tableName: tag }),
        (Class) => unless(/annotation is missing/, () => tagsIn(define(Class).tableName), []),
        (Parent) => newClass(Parent ?? Model),
      );
      return { effect: await subject.effect('own-class') };
    },
  },
});

describe('Model.init', () => {
  const { staticMethods, implied, setByConstructor } = library.accessors;

  function initialised(options?, method = 'init') {
    const Class = newClass(plain.Model);
    Class[method]({ m: DataType.TEXT }, { sequelize: new plain.Sequelize(OPTIONS), ...options });
    return Class;
  }

  test.each(staticMethods)('%s installs accessors, and the constructor sets them', (method) => {
    const Class = initialised({}, method);
    expect(loading(Class, () => new Class({ m: 'a' }))).toEqual({
      installsAccessor: true,
      setByConstructor,
    });
  });

  test.each(Object.entries(implied))('%s is added unless it is turned off', (name, switches) => {
    expect(name in initialised().prototype).toBe(true);
    for (const option of switches)
      expect(name in initialised({ [option]: false }).prototype, option).toBe(false);
  });
});
