import { expect, test } from 'vitest';
import { fast } from '../../src/libraries/data/fast.js';
import { newTag } from './dom.js';
import { classRig, newClass, onClass, onField, tagIf } from './inheritance.js';
import { descriptionFor, testLibrary } from './probe.js';

for (const name of ['ShadowRoot', 'CSSStyleSheet', 'CustomEvent', 'MutationObserver'])
  globalThis[name] = globalThis.window[name];
globalThis.requestAnimationFrame = setTimeout;

const { attr, customElement, FASTElement, Observable, observable } =
  await import('@microsoft/fast-element');
const library = descriptionFor(fast, {});

const element = (Parent?) => newClass(Parent ?? FASTElement);

async function defined(Class) {
  await FASTElement.define(Class, { name: newTag() });
  return Class;
}

const connected = async (Class) => document.body.appendChild(new (await defined(Class))());

/** Whether an observer hears of a write to `m`. */
function isObserved(instance) {
  let hasHeard = false;
  Observable.getNotifier(instance).subscribe({ handleChange: () => (hasHeard = true) }, 'm');
  instance.m = 'new';
  return hasHeard;
}

const withField = (Parent) =>
  class extends Parent {
    m = 'old';
  };

const withSetter = (Parent, write) =>
  class extends Parent {
    set m(value) {
      write(this, value);
    }
  };

// The other decorators of the package are read from their code.
testLibrary(library, ['attr', 'observable', 'customElement'], {
  Attributes: {
    async member() {
      const Base = onField(element(), attr);
      /** Whether the value of an attribute in the markup reaches the property. */
      const takesAttribute = async (Class) => {
        const instance = new (await defined(Class))();
        instance.setAttribute('m', 'given');
        return document.body.appendChild(instance).m === 'given';
      };
      const isKeptByOverride = isObserved(await connected(withSetter(Base, () => {})));
      return {
        effect: isKeptByOverride ? 'registers' : 'installs-accessor',
        installsAccessor:
          (await takesAttribute(element(Base))) && !(await takesAttribute(withField(Base))),
      };
    },
  },
  Observables: {
    async member() {
      const Base = onField(newClass(), observable);
      const subclasses = [newClass(Base), withField(Base), withSetter(Base, () => {})];
      const results = subclasses.map((Class) => isObserved(new Class()));
      const Notifying = withSetter(Base, (instance) => Observable.notify(instance, 'm'));
      return {
        effect: results.join() === 'true,false,false' && 'installs-accessor',
        alternatives: isObserved(new Notifying()) && ['notify'],
        restoredByBase: isObserved(await connected(withField(onField(element(), observable)))),
      };
    },
  },
  'Element registration': {
    async class() {
      const read = async (Class) => {
        await new Promise((resolve) => setTimeout(resolve));
        return tagIf(customElements.getName(Class));
      };
      return {
        effect: await classRig(() => customElement(newTag()), read, element).effect('own-class'),
      };
    },
  },
});

const { staticMember, staticMethods, classDecorator, list } = library.accessors;

test.each([
  [
    'a static member',
    (Class, table) => FASTElement.define(Object.assign(Class, { [staticMember]: table })),
  ],
  ['a decorator', (Class, table) => onClass(Class, { customElement }[classDecorator](table))],
  ...staticMethods.flatMap((method) => [
    [`Class.${method}`, (Class, table) => Class[method](table)],
    [`Base.${method}`, (Class, table) => FASTElement[method](Class, table)],
  ]),
])('the attributes that are listed in %s get accessors', async (_, give) => {
  const Class = element();
  await give(Class, { name: newTag(), [list.option]: ['a', { [list.nameKey]: 'b' }] });
  await new Promise((resolve) => setTimeout(resolve));
  for (const name of ['a', 'b'])
    expect(Object.getOwnPropertyDescriptor(Class.prototype, name)?.set).toBeDefined();
});
