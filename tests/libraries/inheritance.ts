import 'reflect-metadata';
import { expect } from 'vitest';

let classes = 0;

/** A new class with a name of its own, as some libraries keep their metadata by name. */
export function newClass(Parent?) {
  const Class = Parent ? class extends Parent {} : class {};
  return Object.defineProperty(Class, 'name', { value: `Subject${++classes}` });
}

// These apply legacy decorators, listed from top to bottom, to a class or to its member `m`.

export function onClass(Class, ...decorators) {
  return Reflect.decorate(decorators, Class);
}

export function onField(Class, ...decorators) {
  Reflect.decorate(decorators, Class.prototype, 'm', undefined);
  return Class;
}

export function onMethod(Class, body, ...decorators) {
  defineMethod(Class.prototype, body, decorators);
  return Class;
}

export function onStaticMethod(Class, body, ...decorators) {
  defineMethod(Class, body, decorators);
  return Class;
}

function defineMethod(target, value, decorators) {
  const descriptor = { value, writable: true, configurable: true };
  Object.defineProperty(target, 'm', descriptor);
  Object.defineProperty(target, 'm', Reflect.decorate(decorators, target, 'm', descriptor));
}

/** A class whose own constructor keeps its one parameter in `m`, with the type that tsc emits. */
export function withConstructor(Parent, type, ...decorators) {
  const Class = class extends (Parent ?? newClass()) {
    constructor(value) {
      super(value);
      this.m = value;
    }
  };
  Reflect.defineMetadata('design:paramtypes', [type], Class);
  for (const decorator of decorators.toReversed()) decorator(Class, undefined, 0);
  return Class;
}

/**
 * A rig is `{ declare, read }`. `declare(Parent, tags, callsSuper)` makes a class that declares the
 * subject and decorates it once for each tag, with arguments that depend on the tag. `read(Class)`
 * runs the library and returns the tags that took effect.
 */
export function rig(declare, read) {
  /** What takes effect on the last class of a chain, given the tags of each class. */
  const run = async (...chain) =>
    read(chain.reduce((Parent, tags) => declare(Parent, tags), undefined));

  return {
    run,

    /** `lost` names the effect of a decorator that neither an override nor `super` keeps. */
    async effect(lost = 'marks') {
      expect(await run([]), 'without the decorator').toEqual([]);
      expect(await run(['a']), 'on the base').toEqual(['a']);
      if ((await run(['a'], [])).length > 0) return 'registers';
      if (lost !== 'marks') return lost;
      const delegating = declare(declare(undefined, ['a']), [], true);
      return (await read(delegating)).length > 0 ? 'wraps' : lost;
    },

    /** What a subclass's decorator with other arguments does. */
    async repeat() {
      const tags = (await run(['a'], ['b'])).toSorted().join();
      return { 'a,b': 'adds', b: 'replaces', a: 'ignored' }[tags] ?? `leaves [${tags}]`;
    },

    /** What the very same decorator in a subclass does. */
    async again() {
      const tags = (await run(['a'], ['a'])).join();
      return { 'a,a': 'runs-twice', a: 'adds' }[tags] ?? `leaves [${tags}]`;
    },

    async single() {
      return (await run(['a', 'b'])).length === 1;
    },
  };
}

export function classRig(decorator, read, create = newClass) {
  return rig((Parent, tags) => onClass(create(Parent), ...tags.map((tag) => decorator(tag))), read);
}

export function fieldRig(decorator, read, create = newClass) {
  return rig((Parent, tags) => onField(create(Parent), ...tags.map((tag) => decorator(tag))), read);
}

/** Each class gets a function of its own, which runs `body` or the inherited method. */
export function methodRig(decorator, body, read, create = newClass) {
  return rig((Parent, tags, callsSuper) => {
    const target = callsSuper ? Parent.prototype.m : body;
    const method = function (...args) {
      return target.apply(this, args);
    };
    return onMethod(create(Parent), method, ...tags.flatMap((tag) => decorator(tag)));
  }, read);
}

export function constructorRig(decorator, type, read) {
  return rig(
    (Parent, tags) => withConstructor(Parent, type, ...tags.flatMap((tag) => decorator(tag))),
    read,
  );
}

/** The tags of a decorator whose arguments cannot be told apart. */
export function tagIf(condition) {
  return condition ? ['a'] : [];
}

/** The tags that occur in a value. */
export function tagsIn(...values) {
  return values.flat().filter((value) => value === 'a' || value === 'b');
}
