import 'reflect-metadata';
import * as di from 'tsyringe';
import { tsyringe } from '../../src/libraries/data/tsyringe.js';
import { classRig, newClass, onClass, rig, tagIf, tagsIn, withConstructor } from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, unless } from './probe.js';

const { container, injectable } = di;

class Dependency {}
class Identity {
  transform(value) {
    return value;
  }
}
container.register('a', { useValue: 'a' });

const NOT_DECORATORS = /Factory$|^is[A-Z]|^delay$/;

const resolved = (Class) => unless(/TypeInfo not known/, () => container.resolve(Class).m);
const service = (Parent) => (Parent ? newClass(Parent) : withConstructor(undefined, Dependency));

testLibrary(
  descriptionFor(tsyringe, {}),
  functionsOf(di, /^[a-z]/).filter((name) => !NOT_DECORATORS.test(name)),
  {
    Injection: {
      async constructorParameter(name) {
        const token = (value) =>
          name.endsWith('Transform') ? di[name](value, Identity) : di[name](value);
        const declare = (Parent, type, ...tokens) =>
          onClass(withConstructor(Parent, type, ...tokens.map(token)), injectable());
        const subject = rig(
          (Parent, tags) => declare(Parent, Object, ...tags),
          async (Class) => tagsIn(await resolved(Class)),
        );
        const Base = declare(undefined, Dependency, Dependency);
        const values = [await resolved(Base), await resolved(declare(Base, Dependency))];
        return {
          effect: await subject.effect('own-class'),
          namesToken:
            !name.endsWith('Transform') && values.every((value) => value instanceof Dependency),
        };
      },
    },
    Services: {
      async class(name) {
        const args = name === 'scoped' ? [di.Lifecycle.ContainerScoped] : [];
        const read = async (Class) => tagIf((await resolved(Class)) instanceof Dependency);
        return {
          effect: await classRig(() => di[name](...args), read, service).effect('own-class'),
        };
      },
    },
    'Self-injecting classes': {
      async class(name) {
        const read = (Class) => tagIf(new Class().m instanceof Dependency);
        return { effect: await classRig(() => di[name](), read, service).effect('own-class') };
      },
    },
    Registries: {
      class(name) {
        const token = Symbol();
        const Base = newClass();
        const Decorated = onClass(Base, di[name]([{ token, useValue: 1 }]));
        const untouched =
          Decorated === Base &&
          !container.isRegistered(Base) &&
          Reflect.getMetadataKeys(Base).length === 0;
        return { effect: container.isRegistered(token) && untouched && 'none' };
      },
    },
  },
);
