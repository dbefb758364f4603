import { connect, newTag } from './dom.js';
import * as lit3 from 'lit';
import * as decorators3 from 'lit/decorators.js';
import * as lit2 from 'lit2';
import * as decorators2 from 'lit2/decorators.js';
import { expect, test } from 'vitest';
import { lit } from '../../src/libraries/data/lit.js';
import { evaluate } from './compile.js';
import { classRig, fieldRig, newClass, onField, rig, tagIf, tagsIn } from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, those, versionOf } from './probe.js';

/** `fields` has, for each kind of decorator that the version supports, how a decorated field is written. */
function testLit(alias, { html, LitElement }, decorators, fields) {
  const versions = ['lit-element', '@lit/reactive-element'].map((name) => [
    name,
    versionOf(name, import.meta.resolve(alias)),
  ]);
  const library = descriptionFor(lit, { lit: versionOf(alias), ...Object.fromEntries(versions) });
  const label = `Lit ${library.packages.lit}`;
  const { property } = decorators;

  class Root extends LitElement {
    render() {
      return html`<i title="a"></i><i title="b"></i><slot></slot><slot name="b"></slot>`;
    }
  }

  const element = (Parent?) => newClass(Parent ?? Root);

  async function rendered(Class, children = '') {
    const instance = connect(newClass(Class));
    instance.innerHTML = children;
    await instance.updateComplete;
    return instance;
  }

  /** Compiles a subclass. Legacy decorators go with assigned fields, as Lit requires. */
  function declare(Parent, body, syntax) {
    const source = `class Subject extends Parent { ${body} } return Subject;`;
    return evaluate(
      source,
      { ...decorators, html, Parent: Parent ?? Root },
      { syntax, defineFields: syntax === 'standard' },
    );
  }

  /** The effect under each kind of decorator, where an accessor is what covers the base's. */
  async function accessorEffect(decorator, works) {
    const effects = [];
    for (const [syntax, field] of Object.entries(fields)) {
      const subject = rig(
        (Parent, tags) =>
          declare(Parent, tags.length > 0 ? `${decorator} ${field}` : 'accessor m;', syntax),
        async (Class) => tagIf(await works(Class)),
      );
      effects.push(await subject.effect('installs-accessor'));
    }
    const Base = declare(undefined, `${decorator} m;`, 'legacy');
    expect(await works(declare(Base, 'm;', 'legacy')), 'under an assigned field').toBe(true);
    return [...new Set(effects)].join();
  }

  async function updates(Class) {
    const instance = await rendered(Class);
    instance.m = 'changed';
    return instance.isUpdatePending;
  }

  /** For each option of `property`: a value, and whether an element shows it. */
  const OPTIONS = {
    type: [Number, (instance) => (instance.setAttribute('m', '1'), instance.m === 1)],
    converter: [
      () => 'converted',
      (instance) => (instance.setAttribute('m', '1'), instance.m === 'converted'),
    ],
    attribute: ['other', (instance) => (instance.setAttribute('other', '1'), instance.m === '1')],
    reflect: [
      true,
      async (instance) => (
        (instance.m = '1'),
        await instance.updateComplete,
        instance.hasAttribute('m')
      ),
    ],
  };

  async function reactive(name, { alternatives, vitalOptions }) {
    const shows = async (Class, option) => OPTIONS[option][1](await rendered(Class));
    const Base = onField(element(), decorators[name]());
    const subject = fieldRig(
      (tag) => decorators[name]({ hasChanged: (value) => value === tag }),
      (Class) =>
        those(['a', 'b'], async (tag) => {
          const instance = await rendered(Class);
          instance.m = tag;
          return instance.isUpdatePending;
        }),
      element,
    );
    const bare = await rendered(Base);
    bare.setAttribute('m', '1');
    const switchedOff = await those(
      Object.keys(OPTIONS).filter((each) => each !== 'attribute'),
      async (option) => {
        const options = { [option]: OPTIONS[option][0] };
        return (
          (await shows(onField(element(), property(options)), option)) &&
          !(await shows(
            onField(element(), decorators[name]({ ...options, attribute: false })),
            option,
          ))
        );
      },
    );
    const pair = `@${name}() set m(value) { this.stored = value; } get m() { return this.stored; }`;
    return {
      effect: await accessorEffect(`@${name}()`, updates),
      switches: { attribute: switchedOff },
      skipsOwnAccessor: !(await updates(declare(Base, pair, 'legacy'))),
      repeat: await subject.repeat(),
      defaults: { attribute: bare.m === '1', reflect: await shows(Base, 'reflect') },
      alternatives: await those(alternatives, (method) =>
        updates(declare(Base, `set m(value) { this.${method}(); }`, 'legacy')),
      ),
      vitalOptions: await those(vitalOptions, async (option) => {
        const With = onField(element(), property({ [option]: OPTIONS[option][0] }));
        return (
          (await shows(With, option)) &&
          !(await shows(onField(element(With), decorators[name]()), option))
        );
      }),
    };
  }

  async function query(name) {
    const argument = (tag) =>
      name.includes('Assigned') ? { slot: tag === 'a' ? '' : tag } : `[title=${tag}]`;
    const read = async (Class) => {
      const found = await (await rendered(Class, '<b title="a"></b><b title="b" slot="b"></b>')).m;
      return tagsIn(
        (found?.length === undefined ? [found] : [...found]).map((node) => node?.title),
      );
    };
    const decorator = (tag) => decorators[name](argument(tag));
    return {
      effect: await accessorEffect(
        `@${name}(${JSON.stringify(argument('a'))})`,
        async (Class) => (await read(Class)).length > 0,
      ),
      repeat: await fieldRig(decorator, read, element).repeat(),
      getterOnly: !Reflect.set(await rendered(onField(element(), decorator('a'))), 'm', 1),
    };
  }

  async function eventOptions(name) {
    const subject = rig(
      (Parent, tags, callsSuper) =>
        declare(
          Parent,
          `${tags.length > 0 ? `@${name}({ once: true })` : ''}
         m() { ${callsSuper ? 'super.m()' : 'this.calls++'}; }
         calls = 0;
         render() { return html\`<i @click=\${this.m}></i>\`; }`,
          Object.keys(fields).at(-1),
        ),
      async (Class) => {
        const instance = await rendered(Class);
        const target = instance.shadowRoot.querySelector('i');
        target.click();
        target.click();
        return tagIf(instance.calls === 1);
      },
    );
    return { effect: await subject.effect() };
  }

  // `standardProperty` is the half of `property` that serves standard decorators.
  testLibrary(library, functionsOf(decorators, /^(?!standardProperty$)/), {
    'Reactive properties': { member: reactive },
    Queries: { member: query },
    'Listener options': { member: eventOptions },
    'Element registration': {
      async class(name) {
        const subject = classRig(
          () => decorators[name](newTag()),
          (Class) => tagIf(customElements.getName(Class)),
          element,
        );
        return { effect: await subject.effect('own-class') };
      },
    },
  });

  test(`${label} gives each key of its table an accessor, unless it opts out`, async () => {
    const { staticMember, optOut } = library.accessors;
    const Class = Object.assign(element(), {
      [staticMember]: { m: {}, other: { [optOut]: true } },
    });
    expect(await updates(Class)).toBe(true);
    expect(Object.getOwnPropertyDescriptor(Class.prototype, 'm').set).toBeTypeOf('function');
    expect('other' in Class.prototype).toBe(false);
  });

  test.each(library.hooks.names)(
    `${label} calls the hook %s, and works in it only as described`,
    async (hook) => {
      /** What an element does between connection and removal. */
      async function life(Class) {
        const seen = [];
        const instance = new (customElements.define(newTag(), Class), Class)();
        instance.addController({
          hostConnected: () => seen.push('connected'),
          hostDisconnected: () => seen.push('disconnected'),
        });
        document.body.append(instance);
        instance.setAttribute('m', '1');
        // Lit 2 has no place to render into until its own connectedCallback has run.
        if (instance.shadowRoot) instance.performUpdate();
        instance.remove();
        return [...seen, instance.m, instance.shadowRoot?.childElementCount];
      }
      const Base = onField(element(), property());
      const Skipping = element(Base);
      let called = false;
      Skipping.prototype[hook] = () => void (called = true);

      const differs = String(await life(Skipping)) !== String(await life(Base));
      expect({ called, differs }).toEqual({
        called: true,
        differs: library.hooks.frameworkWorks.includes(hook),
      });
    },
  );

  test(`${label} runs its hooks in the described order`, async () => {
    const { names, followedBy, teardown, view } = library.hooks;
    const calls = [];
    const Class = element();
    for (const hook of names) {
      Class.prototype[hook] = function (...args) {
        calls.push(hook);
        return Root.prototype[hook].apply(this, args);
      };
    }
    Class.prototype[view.method] = () => 'view';
    const instance = await rendered(Class);
    expect(instance.shadowRoot.textContent).toBe('view');
    for (const [hook, next] of Object.entries(followedBy))
      expect(calls[calls.indexOf(hook) + 1]).toBe(next);
    calls.length = 0;
    instance.remove();
    expect(calls).toEqual(teardown);
  });
}

testLit('lit', lit3, decorators3, { legacy: 'accessor m;', standard: 'accessor m;' });
testLit('lit2', lit2, decorators2, { legacy: 'm;' });
