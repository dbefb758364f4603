import { describe, expect, test, vi } from 'vitest';
import { evaluate } from './compile.js';
import { rig, tagIf } from './inheritance.js';
import { expectDescribed, exported, testLibrary, unless } from './probe.js';

function annotationsOf(mobx) {
  const isAnnotation = (value) => typeof value === 'function' && 'annotationType_' in value;
  return Object.keys(mobx)
    .filter((name) => !name.startsWith('_') && isAnnotation(mobx[name]))
    .flatMap((name) => [name, ...Object.keys(mobx[name]).map((key) => `${name}.${key}`)])
    .filter((name) => isAnnotation(exported(mobx, name)));
}

/** Two versions of MobX cannot share a process, so each has a test file that calls this. */
export function testMobx(mobx, library) {
  const syntax = library.syntax ?? 'standard';
  mobx.configure({ enforceActions: 'never' });

  /** How often an observer of `read` runs again while `write` runs. */
  function reactions(read, write) {
    let runs = -1;
    const stop = mobx.autorun(() => {
      read();
      runs++;
    });
    write();
    stop();
    return runs;
  }

  const box = mobx.observable.box(0);
  const write = () => box.set(box.get() + 1);
  const batches = (run) => reactions(() => box.get(), run) === 1;

  /** For each kind of annotation: a member, one that delegates, and a sign that it is annotated. */
  const KINDS = {
    observable: {
      own: 'm = [];',
      works: (store) =>
        reactions(
          () => store.m,
          () => (store.m = [1]),
        ) > 0,
    },
    action: {
      own: 'm() { write(); write(); }',
      delegating: 'm() { super.m(); }',
      field: 'm = () => {};',
      works: (store) => batches(() => store.m()),
    },
    computed: {
      own: 'get m() { this.reads = (this.reads ?? 0) + 1; return box.get(); }',
      delegating: 'get m() { return super.m; }',
      works(store) {
        reactions(
          () => store.m + store.m,
          () => {},
        );
        return store.reads === 1;
      },
    },
    flow: {
      own: '*m() {}',
      delegating: '*m() { yield super.m(); }',
      field: 'm = function* () {};',
      works: (store) => store.m() instanceof Promise,
    },
  };
  const kindOf = (name) => KINDS[Object.keys(KINDS).find((kind) => name.startsWith(kind))];

  const declare = (Parent, body, options = {}) =>
    evaluate(
      `class Store extends Parent { ${body} } return Store;`,
      { mobx, box, write, Parent: Parent ?? class {} },
      { syntax, ...options },
    );

  /** `annotate` writes a member with its annotation. */
  function subjectOf(kind, annotate, defineFields) {
    return rig(
      (Parent, tags, callsSuper) => {
        const member = callsSuper ? kind.delegating : kind.own;
        return declare(Parent, tags.length > 0 ? annotate(member) : member, { defineFields });
      },
      (Class) => tagIf(kind.works(new Class())),
    );
  }

  async function standard(name) {
    const isObservable = kindOf(name) === KINDS.observable;
    const kind = isObservable ? { ...KINDS.observable, own: 'accessor m = [];' } : kindOf(name);
    const subject = subjectOf(kind, (member) => `@mobx.${name} ${member}`, true);
    const Base = declare(undefined, `@mobx.${name} ${kind.own}`);
    if (isObservable) {
      const Pair = declare(Base, 'get m() { return super.m; } set m(value) { super.m = value; }');
      expect(kind.works(new Pair()), 'through super').toBe(true);
    }
    const Runs = declare(Base, 'm() { mobx.runInAction(() => { write(); write(); }); }');
    return {
      effect: await subject.effect(isObservable ? 'installs-accessor' : 'marks'),
      repeat: await subject.again(),
      onlyForWrites: kind === KINDS.action && kind.works(new Runs()),
    };
  }

  /** Annotations that `makeObservable` applies by name, from decorators or from its argument. */
  const byName = (annotate) => async (name) => {
    const kind = kindOf(name);
    const annotated = (member) => annotate(`mobx.${name}`, member);
    const subject = subjectOf(kind, annotated, false);
    const field = kind.field ?? kind.own;
    const throws = (defineFields) => {
      const Sub = declare(declare(undefined, annotated(field)), field, { defineFields });
      return unless(
        /Cannot (redefine|assign to read only) property/,
        () => !(new Sub() instanceof Sub),
        true,
      );
    };
    return {
      effect: await subject.effect(),
      repeat: await unless(/already (decorated|annotated)/, subject.again, 'throws'),
      locks:
        kind !== KINDS.computed &&
        ((await throws(false)) ? 'assignment' : (await throws(true)) && 'definition'),
    };
  };

  const legacy = byName(
    (annotation, member) =>
      `@${annotation} ${member} constructor() { super(); mobx.makeObservable(this); }`,
  );

  function override(name) {
    const setUp =
      syntax === 'legacy' ? 'constructor() { super(); mobx.makeObservable(this); }' : '';
    const Base = declare(undefined, `@mobx.action ${KINDS.action.own} ${setUp}`);
    const works = (decorator) =>
      KINDS.action.works(new (declare(Base, `${decorator} ${KINDS.action.own}`))());
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const changes = works(`@mobx.${name}`) !== works('');
    warn.mockRestore();
    return { effect: !changes && 'none' };
  }

  testLibrary(library, annotationsOf(mobx), {
    ...(syntax === 'legacy'
      ? {
          Observables: { member: legacy },
          'Actions and flows': { member: legacy },
          'Computed values': { member: legacy },
        }
      : {
          Observables: { member: standard },
          Actions: { member: standard },
          'Computed values': { member: standard },
          Flows: { member: standard },
        }),
    ...(typeof mobx.override === 'function' && { Overrides: { member: override } }),
  });

  const { call, decorators, automaticCall, lockSetting } = library.annotations;

  describe(`${call} under ${syntax} decorators`, () => {
    const probe = byName(
      (annotation, member) =>
        `${member} constructor() { super(); mobx.${call}(this, { m: ${annotation} }); }`,
    );
    test.each(Object.entries(decorators))('%s', async (name, description) => {
      expectDescribed(await probe(name), description);
    });

    test(`locks nothing when ${lockSetting.option} is off`, async () => {
      mobx[lockSetting.call]({ [lockSetting.option]: false });
      try {
        for (const name of ['observable', 'action']) expect((await probe(name)).locks).toBe(false);
      } finally {
        mobx[lockSetting.call]({ [lockSetting.option]: true });
      }
    });

    test(`${automaticCall} accepts no instance of a subclass`, () => {
      class Store {
        count = 0;
        constructor() {
          mobx[automaticCall](this);
        }
      }
      expect(mobx.isObservable(new Store())).toBe(true);
      expect(() => new (class extends Store {})()).toThrow(/superclass/);
    });
  });
}
