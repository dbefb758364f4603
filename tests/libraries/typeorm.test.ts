import 'reflect-metadata';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import * as orm from 'typeorm';
import { ConnectionMetadataBuilder } from 'typeorm/connection/ConnectionMetadataBuilder.js';
import { typeorm } from '../../src/libraries/data/typeorm.js';
import {
  classRig,
  fieldRig,
  methodRig,
  newClass,
  onClass,
  onField,
  tagIf,
  tagsIn,
} from './inheritance.js';
import { descriptionFor, testLibrary, those, unless } from './probe.js';

const { Column, DataSource, Entity } = orm;
const library = descriptionFor(typeorm, {});
const namesIn = (title) => library.families.find((family) => family.title === title).names;

const directory = join(dirname(createRequire(import.meta.url).resolve('typeorm')), 'decorator');
const decorators = readdirSync(directory, { recursive: true })
  .map((file) => basename(file, '.js'))
  .filter((name) => typeof orm[name] === 'function');

/** A root class has the columns that every entity here needs. */
function record(Parent?) {
  const Class = newClass(Parent);
  if (!Parent) {
    orm.PrimaryGeneratedColumn()(Class.prototype, 'id');
    Column('text', { nullable: true })(Class.prototype, 'text');
  }
  return Class;
}

const Other = onClass(record(), Entity());

/** Builds the metadata as `initialize` does, without a connection or a check of the whole schema. */
function build(entities, options = { type: 'sqljs' }) {
  const source = new DataSource({ ...options, entities });
  return new ConnectionMetadataBuilder(source).buildEntityMetadatas(entities);
}

async function metadataOf(Class, options?) {
  // A tree's relations point at the class that declares them, so the parent is an entity too.
  const chain = [Object.getPrototypeOf(Class), Class].filter((each) => each.prototype);
  const all = await build([...chain.map((each) => onClass(each, Entity())), Other], options);
  return all.find((metadata) => metadata.target === Class);
}

async function connected(options, use) {
  const source = await new DataSource({
    type: 'sqljs',
    synchronize: true,
    ...options,
  }).initialize();
  try {
    return await use(source.manager);
  } finally {
    await source.destroy();
  }
}

const inherits = async (subject) => ({
  effect: await subject.effect('own-class'),
  repeat: await subject.repeat(),
});

const COLUMN_OPTIONS = {
  nullable: (column) => column.isNullable,
  unique: (column) => column.entityMetadata.uniques.length > 0,
  primary: (column) => column.isPrimary,
  select: (column) => column.isSelect,
  insert: (column) => column.isInsert,
  update: (column) => column.isUpdate,
  default: (column) => column.default,
};

const columnOf = async (Class) => (await metadataOf(Class)).findColumnWithPropertyName('m');

/** The base has the given kind of column, and the subclass a plain one. */
function inheritedColumn(decorator) {
  const read = async (Class) => {
    const found = await columnOf(Class);
    return found ? [found.comment ?? 'a'] : [];
  };
  return inherits(
    fieldRig((tag) => (tag === 'a' ? decorator() : Column('text', { comment: tag })), read, record),
  );
}

/** The option whose value decides whether a subclass's embedded class joins the inherited one. */
async function embeddingOption() {
  const embed = (Parent, key, prefix) => {
    const Part = newClass();
    Column('text')(Part.prototype, key);
    return onField(
      record(Parent),
      Column(() => Part, { prefix }),
    );
  };
  const keysWith = async (prefix) => {
    const { columns } = await metadataOf(embed(embed(undefined, 'a', 'x'), 'b', prefix));
    return tagsIn(columns.map(({ propertyName }) => propertyName))
      .toSorted()
      .join();
  };
  return (await keysWith('x')) === 'a' && (await keysWith('y')) === 'a,b' && 'prefix';
}

/** Whether a child in single-table inheritance has its parent's default, although it sets its own. */
async function childKeepsDefault(decorator) {
  const Root = onField(record(), Column('integer', { default: 1 }));
  onClass(onClass(Root, Entity()), orm.TableInheritance({ column: 'kind' }));
  const Child = onClass(onField(record(Root), decorator({ default: 2 })), orm.ChildEntity());
  const child = (await build([Root, Child])).find(({ target }) => target === Child);
  return child.findColumnWithPropertyName('m').default === 1;
}

async function middleClassKeepsDefault(decorator) {
  const Root = onField(record(), Column('integer', { default: 1 }));
  const Middle = onField(record(Root), decorator({ default: 2 }));
  const [leaf] = await build([onClass(record(Middle), Entity())]);
  return leaf.findColumnWithPropertyName('m').default === 1;
}

async function column(name, { shorthand }) {
  const decorator = (options) =>
    orm[name]({
      type: 'integer',
      ...(name === 'VirtualColumn' && { query: () => '1' }),
      ...options,
    });
  const bare = await columnOf(onField(record(), decorator({})));
  const flags = { ...COLUMN_OPTIONS };
  delete flags.default;
  const honoured = await those(Object.keys(COLUMN_OPTIONS), async (option) => {
    if (name === 'PrimaryColumn' && option === 'nullable') return false;
    const Base = onField(record(), Column('integer', { [option]: false }));
    return COLUMN_OPTIONS[option](
      await columnOf(onField(record(Base), decorator({ [option]: true }))),
    );
  });
  const [value, field] =
    shorthand === 'strategy' ? ['uuid', 'generationStrategy'] : ['text', shorthand];
  const short =
    shorthand && (await columnOf(onField(record(), orm[name](value, { query: () => '1' }))));
  return {
    ...(await inheritedColumn(() => decorator({}))),
    defaults: Object.fromEntries(Object.entries(flags).map(([key, read]) => [key, read(bare)])),
    honouredOptions: honoured.length > 0 && honoured.toSorted(),
    honouredOnlyUnder: (await childKeepsDefault(decorator)) &&
      (await middleClassKeepsDefault(decorator)) && { default: 'Entity' },
    shorthand: short?.[field] === value && shorthand,
    embedsUnder: name === 'Column' && (await embeddingOption()),
  };
}

const relationOf = async (Class) => (await metadataOf(Class)).findRelationWithPropertyPath('m');

function relationDecorator(name, options = {}) {
  if (name.startsWith('Tree')) return orm[name](options);
  return name === 'OneToMany'
    ? orm[name](() => Other, 'id', options)
    : orm[name](() => Other, options);
}

/** Whether `added` works beside `main`, but not in a subclass of a class that has `main`. */
async function isIgnoredUnder(main, added, works) {
  const Base = onField(record(), main());
  return (
    (await works(onField(record(), added(), main()))) &&
    !(await works(onField(record(Base), added(), main())))
  );
}

async function relation(name) {
  const decorator = (options) => relationDecorator(name, options);
  const subject = fieldRig(
    (tag) => decorator({ eager: tag === 'b' }),
    async (Class) => {
      const found = await relationOf(Class);
      return found ? [found.isEager ? 'b' : 'a'] : [];
    },
    record,
  );
  const bare = await relationOf(onField(record(), decorator({})));
  return {
    ...(await inherits(subject)),
    defaults: {
      eager: bare.isEager,
      lazy: bare.isLazy,
      nullable: bare.isNullable,
      cascade: bare.isCascadeInsert,
    },
  };
}

async function joins(name) {
  const kind = name === 'JoinTable' ? orm.ManyToMany : orm.ManyToOne;
  const read = async (Class) => {
    const found = await relationOf(Class);
    return tagsIn(name === 'JoinTable' ? found.joinTableName : found.joinColumns[0].databaseName);
  };
  const main = () => kind(() => Other);
  const decorator = (tag) => orm[name]({ name: tag });
  const joinsAnyway = async (each) => {
    const found = await relationOf(onField(record(), relationDecorator(each)));
    return name === 'JoinTable' ? found.joinTableName : found.joinColumns.length > 0;
  };
  const includedIn = await those(namesIn('Relations'), joinsAnyway);
  const works = async (Class) => (await read(Class)).length > 0;
  return {
    ...(await inherits(fieldRig(decorator, read, (Parent) => onField(record(Parent), main())))),
    ignoredUnder: (await isIgnoredUnder(main, () => decorator('a'), works)) && 'relation',
    includedIn: includedIn.length > 0 && includedIn,
  };
}

async function derived(name) {
  if (name === 'RelationId') {
    const create = (Parent) => {
      const Class = record(Parent);
      for (const tag of ['a', 'b']) orm.ManyToOne(() => Other)(Class.prototype, tag);
      return Class;
    };
    const read = async (Class) =>
      (await metadataOf(Class)).relationIds.map((id) => id.relation.propertyName);
    return inherits(fieldRig(orm.RelationId, read, create));
  }
  const STRATEGIES = { a: 'uuid', b: 'increment' };
  const read = async (Class) => {
    const { generationStrategy } = await columnOf(Class);
    return ['a', 'b'].filter((tag) => STRATEGIES[tag] === generationStrategy);
  };
  const main = () => Column('text');
  const decorator = (tag) => orm.Generated(STRATEGIES[tag]);
  const strategyWith = async (...all) =>
    (await columnOf(onField(record(), ...all))).generationStrategy;
  const byDefault = await strategyWith(orm.Generated(), main());
  const works = async (Class) => (await read(Class)).length > 0;
  return {
    ...(await inherits(fieldRig(decorator, read, (Parent) => onField(record(Parent), main())))),
    shorthand: (await strategyWith(orm.Generated('uuid'), main())) === 'uuid' && 'strategy',
    ignoredUnder: (await isIgnoredUnder(main, () => decorator('a'), works)) && 'column',
    includedIn: await those(
      namesIn('Columns'),
      async (each) =>
        (await strategyWith(orm[each]({ type: 'integer', query: () => '1' }))) === byDefault,
    ),
  };
}

async function listener(name) {
  let calls;
  const create = (Parent) => {
    const Class = record(Parent);
    if (!Parent) orm.DeleteDateColumn()(Class.prototype, 'deleted');
    return Class;
  };
  const read = (Class) =>
    connected({ entities: [onClass(Class, Entity())] }, async (manager) => {
      const entity = new Class();
      const steps = {
        Insert: () => manager.save(entity),
        Load: () => manager.find(Class),
        Update: () => manager.save(Object.assign(entity, { text: 'changed' })),
        SoftRemove: () => manager.softRemove(entity),
        Recover: () => manager.recover(entity),
        Remove: () => manager.remove(entity),
      };
      for (const [event, step] of Object.entries(steps)) {
        calls = [];
        await step();
        if (name.replace(/^(Before|After)/, '') === event) break;
      }
      return calls;
    });
  const subject = methodRig(
    () => orm[name](),
    () => void calls.push('a'),
    read,
    create,
  );
  return { effect: await subject.effect(), repeat: await subject.again() };
}

const CONSTRAINTS = {
  Index: { list: 'indices', member: (tag) => [tag], class: (tag) => [tag, ['text']] },
  Unique: { list: 'uniques', member: (tag) => [tag], class: (tag) => [tag, ['text']] },
  Check: { list: 'checks', member: (tag) => [tag, 'true'], class: (tag) => [tag, 'true'] },
  Exclusion: {
    list: 'exclusions',
    member: (tag) => [tag, 'true'],
    class: (tag) => [tag, 'true'],
    // Only PostgreSQL has these. Nothing connects, so the client library is not needed.
    source: { type: 'postgres', driver: {} },
  },
  ForeignKey: {
    list: 'foreignKeys',
    member: (name) => [() => Other, { name }],
    class: (name) => [() => Other, ['m'], ['id'], { name }],
  },
};

const INDEX_OPTIONS = { where: 'm > 0', unique: true, sparse: true };

const constraint = (position, makeRig) => async (name) => {
  const { list, source, [position]: args } = CONSTRAINTS[name];
  const read = async (Class) =>
    tagsIn((await metadataOf(Class, source))[list].map((item) => item.name));
  const create = (Parent?) => onField(record(Parent), Column('integer'));
  /** Whether the schema cannot be created when a subclass repeats it with these options. */
  const collides = (options) => {
    const apply = position === 'class' ? onClass : onField;
    // An index without a name gets a generated one.
    const given = name === 'Index' ? args('a').slice(1) : args('a');
    const Base = apply(create(), orm[name](...given));
    const Sub = apply(create(Base), orm[name](...given, ...(options ? [options] : [])));
    const entities = [onClass(Sub, Entity()), Other];
    return unless(/already exists/, () => connected({ entities }, () => false), true);
  };
  const renames = async (option) => !(await collides({ [option]: INDEX_OPTIONS[option] }));
  return {
    ...(await inherits(makeRig((tag) => orm[name](...args(tag)), read, create))),
    uniqueBy: (await collides()) && (await those(Object.keys(INDEX_OPTIONS), renames)),
  };
};

const singleTable = (Class) =>
  onClass(Class, Entity(), orm.TableInheritance({ column: { name: 'kind', type: 'text' } }));

async function entity(name) {
  const Root = name === 'ChildEntity' ? singleTable(record()) : record();
  const decorator = () =>
    name === 'ViewEntity' ? orm[name]({ expression: 'SELECT 1' }) : orm[name]();
  const read = async (Class) =>
    tagIf((await build([Root, Class])).some(({ target }) => target === Class));
  return {
    effect: await classRig(decorator, read, (Parent) => record(Parent ?? Root)).effect('own-class'),
  };
}

async function tableInheritance(name) {
  const chains = new Map();
  const create = (Parent) => {
    const Class = onClass(record(Parent), Parent ? orm.ChildEntity() : Entity());
    chains.set(Class, Parent ? [Parent, Class] : [Class]);
    return Class;
  };
  const read = async (Class) => {
    const metadata = (await build(chains.get(Class))).find(({ target }) => target === Class);
    return tagsIn(metadata.discriminatorColumn?.databaseName);
  };
  const subject = classRig(
    (tag) => orm[name]({ column: { name: tag, type: 'text' } }),
    read,
    create,
  );
  return { effect: await subject.effect('own-class') };
}

async function subscriber(name) {
  let calls;
  class Listening {
    beforeInsert() {
      calls.push('a');
    }
  }
  const read = (Class) =>
    connected({ entities: [Other], subscribers: [Class] }, async (manager) => {
      calls = [];
      await manager.save(new Other());
      return calls;
    });
  return {
    effect: await classRig(
      () => orm[name](),
      read,
      (Parent) => newClass(Parent ?? Listening),
    ).effect('own-class'),
  };
}

testLibrary(library, decorators, {
  Columns: { member: column },
  'Tree levels': { member: (name) => inheritedColumn(orm[name]) },
  Relations: { member: relation },
  Joins: { member: joins },
  'Derived values': { member: derived },
  Listeners: { member: listener },
  'Indexes and constraints': {
    member: constraint('member', fieldRig),
    class: constraint('class', classRig),
  },
  Entities: { class: entity },
  'Table inheritance': { class: tableInheritance },
  Trees: {
    async class(name) {
      const read = async (Class) => tagIf((await metadataOf(Class)).treeType);
      return {
        effect: await classRig(() => orm[name]('materialized-path'), read, record).effect(
          'own-class',
        ),
      };
    },
  },
  Subscribers: { class: subscriber },
});
