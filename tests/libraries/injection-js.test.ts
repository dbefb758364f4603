import 'reflect-metadata';
import * as di from 'injection-js';
import { expect } from 'vitest';
import { injectionJs } from '../../src/libraries/data/injection-js.js';
import { classRig, constructorRig, newClass, tagIf, withConstructor } from './inheritance.js';
import { descriptionFor, testLibrary, unless } from './probe.js';

class Dependency {}
class Absent {}

/** What the constructor of a class gets. */
const resolved = (Class) =>
  unless(
    /No provider|Cannot resolve all parameters/,
    () =>
      di.ReflectiveInjector.resolveAndCreate([
        Class,
        Dependency,
        { provide: 'a', useValue: 'a' },
      ]).get(Class).m,
    'unresolved',
  );

// What the other decorators do is read from their code.
testLibrary(descriptionFor(injectionJs, {}), ['Inject', 'Optional', 'Injectable'], {
  'Constructor parameters': {
    async constructorParameter(name) {
      const read = async (Class) =>
        tagIf((await resolved(Class)) === (name === 'Inject' ? 'a' : null));
      const Base = withConstructor(undefined, Dependency, di.Inject(Dependency));
      return {
        effect: await constructorRig((tag) => di[name](tag), Absent, read).effect('own-class'),
        namesToken:
          name === 'Inject' &&
          (await resolved(withConstructor(Base, Dependency))) instanceof Dependency,
      };
    },
  },
  Services: {
    async class() {
      // The compiler emits the types of the parameters only for a decorated class.
      const typed = () => (Class) =>
        Reflect.defineMetadata('design:paramtypes', [Dependency], di.Injectable()(Class));
      const untyped = (Parent = newClass()) =>
        class extends Parent {
          constructor(value) {
            super();
            this.m = value;
          }
        };
      const read = async (Class) => tagIf((await resolved(Class)) instanceof Dependency);
      expect(await resolved(untyped(withConstructor(undefined, Absent)))).toBe('unresolved');
      return {
        effect: await classRig(typed, read, (Parent) =>
          Parent ? newClass(Parent) : untyped(),
        ).effect('own-class'),
      };
    },
  },
});
