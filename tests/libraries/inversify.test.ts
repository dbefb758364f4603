import 'reflect-metadata';
import * as inversify8 from 'inversify';
import * as inversify6 from 'inversify6';
import * as inversify7 from 'inversify7';
import { inversify } from '../../src/libraries/data/inversify.js';
import {
  classRig,
  newClass,
  onClass,
  onField,
  onMethod,
  rig,
  tagIf,
  tagsIn,
  withConstructor,
} from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, unless, versionOf } from './probe.js';

const NOT_DECORATORS =
  /^(decorate|id|createTaggedDecorator|traverseAncerstors|getServiceIdentifierAsString|multiBindToService|\w+Constraint)$/;

class Dependency {}

function probesOf(di) {
  const optsIn = 'injectFromBase' in di;

  function containerWith(Class) {
    const container = new di.Container();
    for (const tag of ['a', 'b']) container.bind(tag).toConstantValue(tag);
    container.bind(Dependency).toConstantValue(new Dependency());
    container.bind(Class).toSelf();
    return container;
  }

  const UNRESOLVED = /No (matching )?bindings found|Missing required|unexpected missing metadata/i;
  const injected = (Class) => unless(UNRESOLVED, () => containerWith(Class).get(Class).m);

  const PLACES = {
    member: (Parent, decorators) => onField(newClass(Parent), ...decorators),
    constructorParameter: (Parent, decorators) =>
      decorators.length > 0 ? withConstructor(Parent, Object, ...decorators) : newClass(Parent),
  };

  /** Runs subclasses as they are and, where that loses the decorator, with `injectFromBase`. */
  async function observe(declare, read) {
    const subject = (...onSubclass) =>
      rig(
        (Parent, tags) =>
          onClass(declare(Parent, tags), di.injectable(), ...(Parent ? onSubclass : [])),
        read,
      );
    const effect = await subject().effect('own-class');
    if (effect === 'registers' || !optsIn) return { effect, subject: subject() };
    const opted = subject(di.injectFromBase());
    return {
      effect: (await opted.effect('own-class')) === 'registers' ? 'opt-in' : effect,
      subject: opted,
    };
  }

  /** A class with two parameters, which keeps the second. Each list decorates one of them. */
  function withTwoParameters(Parent, types, ...decorators) {
    const Class = class extends (Parent ?? newClass()) {
      constructor(first, second) {
        super(first, second);
        this.m = second;
      }
    };
    Reflect.defineMetadata('design:paramtypes', types, Class);
    for (const [index, list] of decorators.entries())
      for (const each of list) each(Class, undefined, index);
    return onClass(Class, di.injectable());
  }

  /** Whether a decorator on the first parameter makes the second lose the token that it inherited. */
  async function replacesList(decorator) {
    const types = [Dependency, Object];
    const Base = withTwoParameters(undefined, types, [], [di.inject('b')]);
    const second = (own) =>
      unless(/missing metadata|Expected a single @inject|number of constructor arguments/, () => {
        const Class = withTwoParameters(Base, types, own);
        const container = containerWith(Class);
        container.bind(Object).toConstantValue('by type');
        return container.get(Class).m;
      });
    return (await second([])) === 'b' && (await second([decorator])) !== 'b';
  }

  const token = (position) => async (name) => {
    const { effect, subject } = await observe(
      (Parent, tags) =>
        PLACES[position](
          Parent,
          tags.map((tag) => di[name](tag)),
        ),
      async (Class) => tagsIn(await injected(Class)),
    );
    const types = [Object, Dependency];
    const Base = withTwoParameters(undefined, types, [di.inject('a')], [di[name](Dependency)]);
    const Typed = withTwoParameters(Base, types, [di.inject('a')]);
    const values = [await injected(Base), await injected(Typed)];
    return {
      effect,
      repeat: await subject.repeat(),
      namesToken: values.every((value) => value instanceof Dependency),
      replacedAsList: position === 'constructorParameter' && (await replacesList(di[name]('a'))),
    };
  };

  /** For each modifier: its arguments, and whether a request shows it. */
  const MODIFIERS = {
    named: [
      ['a'],
      (request) => (optsIn ? request.name === 'a' : request.target.matchesNamedTag('a')),
    ],
    tagged: [
      ['key', 'a'],
      (request) => (optsIn ? request.tags.has('key') : request.target.hasTag('key')),
    ],
    targetName: [['a'], (request) => request.target.name.equals('a')],
    createTaggedDecorator: [
      [{ key: 'key', value: 'a' }],
      (request) => request.target.hasTag('key'),
    ],
  };

  const modifier = (position) => async (name) => {
    const [args, matches] = MODIFIERS[name] ?? [[], () => false];
    const modifiers = (tags) => tags.map(() => di[name](...args));
    const { effect } = await observe(
      (Parent, tags) => {
        if (Parent) return newClass(Parent);
        const decorators = name === 'unmanaged' && tags.length > 0 ? [] : [di.inject('wanted')];
        const Base = PLACES[position](Parent, [...decorators, ...modifiers(tags)]);
        di.inject('b')(Base.prototype, 'witness');
        return Base;
      },
      async (Class) => {
        const container = containerWith(Class);
        container.bind('wanted').toConstantValue('a').when(matches);
        // Only the modifier lets the base resolve. The witness rules out a class that got nothing.
        return tagIf(await unless(UNRESOLVED, () => container.get(Class).witness));
      },
    );
    const isOnParameter = position === 'constructorParameter';
    return { effect, replacedAsList: isOnParameter && (await replacesList(di[name](...args))) };
  };

  async function lifecycle(name) {
    let calls;
    const declare = (Parent, tags) =>
      onMethod(newClass(Parent), () => void calls.push('a'), ...tags.map(() => di[name]()));
    const read = async (Class) => {
      calls = [];
      const container = new di.Container({ defaultScope: 'Singleton' });
      container.bind(Class).toSelf();
      container.get(Class);
      await container.unbind(Class);
      return calls;
    };
    const { effect, subject } = await observe(declare, read);
    const Second = newClass(onClass(declare(undefined, ['a']), di.injectable()));
    Second.prototype.other = () => void calls.push('b');
    di[name]()(
      Second.prototype,
      'other',
      Object.getOwnPropertyDescriptor(Second.prototype, 'other'),
    );
    onClass(Second, di.injectable(), ...(optsIn ? [di.injectFromBase()] : []));
    return {
      effect,
      repeat: await subject.again(),
      onePerClass: (await read(Second)).join() === 'b',
    };
  }

  async function service(name) {
    if (optsIn) {
      const shared = (Class) => {
        const container = containerWith(Class);
        return tagIf(container.get(Class) === container.get(Class));
      };
      const Base = onClass(withConstructor(undefined, Dependency), di[name]());
      const receives = async (...decorators) =>
        (await injected(onClass(newClass(Base), di[name](), ...decorators))) instanceof Dependency;
      return {
        effect: await classRig(() => di[name]('Singleton'), shared).effect('own-class'),
        optInParameterTypes: !(await receives()) && (await receives(di.injectFromBase())),
      };
    }
    // In version 6 the decorator takes no scope. It is there to make tsc emit the parameter types.
    const subject = rig(
      (Parent, tags) =>
        tags.length > 0
          ? onClass(withConstructor(Parent, Dependency), di[name]())
          : newClass(Parent),
      async (Class) => tagIf((await injected(Class)) instanceof Dependency),
    );
    return { effect: await subject.effect('own-class') };
  }

  async function optingIn(name) {
    const root = () => onField(newClass(), di.inject('a'));
    const read = async (Class) => tagsIn(await injected(Class));
    const reaches = async (Parent) =>
      (await read(onClass(newClass(Parent), di[name]()))).length > 0;
    return {
      effect: await classRig(
        () => di[name](),
        read,
        (Parent) => newClass(Parent ?? root()),
      ).effect('own-class'),
      imports: (await reaches(newClass(root())))
        ? 'ancestors'
        : (await reaches(root())) && 'parent',
    };
  }

  const inBothPlaces = (probe) => ({
    member: probe('member'),
    constructorParameter: probe('constructorParameter'),
  });
  return {
    Injection: inBothPlaces(token),
    'Injection modifiers': inBothPlaces(modifier),
    'Lifecycle methods': { member: lifecycle },
    Services: { class: service },
    ...(optsIn
      ? { 'Opting in': { class: optingIn } }
      : { 'Parameter modifiers': { constructorParameter: modifier('constructorParameter') } }),
  };
}

for (const [di, alias] of [
  [inversify8, 'inversify'],
  [inversify7, 'inversify7'],
  [inversify6, 'inversify6'],
]) {
  testLibrary(
    descriptionFor(inversify, {
      inversify: versionOf(alias),
      '@inversifyjs/core': versionOf('@inversifyjs/core', import.meta.resolve(alias)),
    }),
    functionsOf(di, /^[a-z]/).filter((name) => !NOT_DECORATORS.test(name)),
    probesOf(di),
  );
}
