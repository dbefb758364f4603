import 'reflect-metadata';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { mikroOrm } from '../../src/libraries/data/mikro-orm.js';
import { evaluate } from './compile.js';
import {
  classRig,
  fieldRig,
  methodRig,
  newClass,
  onClass,
  onField,
  onMethod,
  rig,
  tagIf,
  tagsIn,
} from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, those, unless, versionOf } from './probe.js';

/** `decoratorsOf` loads the legacy decorators, and `start` opens the ORM synchronously. */
function testMikroOrm(from, decoratorsOf, start) {
  const require = createRequire(from);
  const decorators = decoratorsOf(require);
  const orm = { ...require('@mikro-orm/core'), ...decorators };
  const library = descriptionFor(
    mikroOrm,
    {
      '@mikro-orm/decorators': versionOf('@mikro-orm/decorators', from),
    },
    'legacy',
  );
  const { Entity, Property } = orm;

  /** The core package has no driver, and discovery, hooks and contexts need no database. */
  class DriverWithoutDatabase extends orm.DatabaseDriver {
    platform = new (class extends orm.Platform {})();
    connection = new (class extends orm.Connection {
      getDefaultClientUrl() {
        return 'none://127.0.0.1';
      }
      transactional(run) {
        return run({});
      }
    })(this.config);

    constructor(config) {
      super(config, []);
    }
  }

  function open(...entities) {
    return start(orm.MikroORM, {
      driver: DriverWithoutDatabase,
      dbName: 'none',
      entities,
      connect: false,
      allowGlobalContext: true,
      discovery: { checkDuplicateFieldNames: false },
    });
  }

  function record(Parent?) {
    const Class = newClass(Parent);
    if (!Parent) orm.PrimaryKey({ type: 'number' })(Class.prototype, 'id');
    return Class;
  }

  const entity = (Parent?) => onClass(record(Parent), Entity());

  function metadataOf(Class, ...others) {
    const Parent = Object.getPrototypeOf(Class);
    return open(Class, ...(Parent.prototype ? [Parent] : []), ...others).getMetadata(Class);
  }

  const inherits = async (subject) => ({
    effect: await subject.effect('own-class'),
    repeat: await subject.repeat(),
  });

  async function property(name, { vitalOptions }) {
    const Other = entity();
    const Part = onClass(onField(newClass(), Property({ type: 'string' })), orm.Embeddable());
    const decorator = (options) => {
      if (name === 'Formula') return orm[name]('1', { type: 'number', ...options });
      if (name === 'Embedded') return orm[name](() => Part, options);
      if (name === 'OneToMany')
        return orm[name]({ entity: () => Other, mappedBy: 'owner', ...options });
      if (name.includes('To')) return orm[name]({ entity: () => Other, ...options });
      return orm[name]({ type: 'string', ...(name === 'Enum' && { items: ['x'] }), ...options });
    };
    const propertyOf = (Class) => {
      if (name === 'OneToMany') {
        // The owning side can point at one entity only.
        const Parent = Object.getPrototypeOf(Class);
        if (Parent.prototype) onClass(Parent, Entity({ abstract: true }));
        orm.ManyToOne(() => Class)(Other.prototype, 'owner');
      }
      return metadataOf(Class, Other, Part).properties.m;
    };
    // Each tag sets an option of its own, so a merge would show both.
    const subject = fieldRig(
      (tag) => decorator({ [tag === 'a' ? 'comment' : 'serializedName']: tag }),
      (Class) => {
        const found = propertyOf(Class);
        return tagsIn(found?.comment, found?.serializedName);
      },
      entity,
    );
    return {
      ...(await inherits(subject)),
      defaults: { hidden: !!propertyOf(onField(entity(), decorator({}))).hidden },
      vitalOptions: await those(vitalOptions, (option) => {
        const Base = onField(entity(), decorator({ [option]: true }));
        return (
          propertyOf(entity(Base))[option] &&
          !propertyOf(onField(entity(Base), decorator({})))[option]
        );
      }),
    };
  }

  async function hook(name) {
    let calls;
    const read = async (Class) => {
      const meta = metadataOf(Class);
      const { em } = open(Class);
      calls = [];
      await em
        .getEventManager()
        .dispatchEvent(
          name[0].toLowerCase() + name.slice(1),
          { entity: new Class(), em, meta },
          meta,
        );
      return calls;
    };
    const subject = methodRig(
      () => orm[name](),
      () => void calls.push('a'),
      read,
      entity,
    );
    return { effect: await subject.effect(), repeat: await subject.again() };
  }

  const constraint = (makeRig) => (name) => {
    const list = { Index: 'indexes', Unique: 'uniques', Check: 'checks' }[name];
    const options = name === 'Check' ? { expression: 'true' } : { properties: ['m'] };
    return inherits(
      makeRig(
        (tag) => orm[name]({ name: tag, ...options }),
        (Class) => metadataOf(Class)[list].map((item) => item.name),
        (Parent) => onField(entity(Parent), Property({ type: 'string' })),
      ),
    );
  };

  async function wrapper(name) {
    const Context = name === 'Transactional' ? orm.TransactionContext : orm.RequestContext;
    const instance = open(entity());
    // `Transactional` accepts only an async function.
    const declare = (Parent, tags, callsSuper) => {
      const method = async function () {
        return callsSuper ? Parent.prototype.m.call(this) : Context.getEntityManager();
      };
      return onMethod(newClass(Parent), method, ...tags.map(() => orm[name]()));
    };
    const read = async (Class) => tagIf(await Object.assign(new Class(), { orm: instance }).m());
    return { effect: await rig(declare, read).effect() };
  }

  function trigger(name) {
    return inherits(
      classRig(
        (tag) => orm[name]({ name: tag, timing: 'after', events: ['insert'], body: 'select 1' }),
        (Class) => metadataOf(Class).triggers.map((each) => each.name),
        entity,
      ),
    );
  }

  async function entities(name) {
    const read = (Class) =>
      unless(
        /not found|abstract entities|not discovered/,
        () => {
          const meta = open(entity(), Class).getMetadata(Class);
          return tagIf(
            meta.class === Class && (name === 'Entity' ? !meta.abstract : meta.embeddable),
          );
        },
        [],
      );
    const create = (Parent) => onField(record(Parent), Property({ type: 'string' }));
    return { effect: await classRig(() => orm[name](), read, create).effect('own-class') };
  }

  testLibrary(library, functionsOf(decorators, /^[A-Z]/), {
    'Properties and relations': { member: property },
    Hooks: { member: hook },
    'Indexes and constraints': { member: constraint(fieldRig), class: constraint(classRig) },
    Filters: {
      class: () =>
        inherits(
          classRig(
            (name) => orm.Filter({ name, cond: {} }),
            (Class) => Object.keys(metadataOf(Class).filters),
            entity,
          ),
        ),
    },
    Transactions: { member: wrapper },
    'Request contexts': { member: wrapper },
    Entities: { class: entities },
    ...(orm.Trigger && { Triggers: { class: trigger } }),
  });
  return { open, require };
}

const version7 = testMikroOrm(
  new URL('mikro7/package.json', import.meta.url),
  (require) => require('@mikro-orm/decorators/legacy'),
  (MikroORM, options) => new MikroORM(options),
);
testMikroOrm(
  import.meta.url,
  (require) => require(join(dirname(require.resolve('@mikro-orm/core')), 'decorators')),
  (MikroORM, options) => MikroORM.initSync(options),
);

const standardHooks = mikroOrm
  .find(({ syntax }) => syntax === 'standard')
  .families.find(({ title }) => title === 'Hooks');

test.each(standardHooks.names)('the standard decorator %s keeps the function', async (name) => {
  Symbol.metadata ??= Symbol('metadata');
  const callsWith = async (override) => {
    const calls = [];
    const Class = evaluate(
      `@orm.Entity({ abstract: true }) class Base {
        @orm.PrimaryKey({ type: 'number' }) id;
        @orm.${name}() m() { calls.push('base'); }
      }
      @orm.Entity() class Subject extends Base { ${override} }
      return Subject;`,
      { orm: version7.require('@mikro-orm/decorators/es'), calls },
      { syntax: 'standard' },
    );
    const { em } = version7.open(Class);
    const meta = em.getMetadata(Class);
    const event = name[0].toLowerCase() + name.slice(1);
    await em.getEventManager().dispatchEvent(event, { entity: new Class(), em, meta }, meta);
    return calls.join();
  };
  expect(standardHooks.member).toMatchObject({
    effect: (await callsWith(`m() { calls.push('own'); }`)) === 'base' && 'pins',
    repeat: (await callsWith(`@orm.${name}() m() { super.m(); }`)) === 'base,base' && 'runs-twice',
  });
});
