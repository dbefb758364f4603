import './dom.js';
import 'reflect-metadata';
import { createRequire } from 'node:module';
import { afterAll, expect, test } from 'vitest';
import {
  classRig,
  constructorRig,
  fieldRig,
  methodRig,
  newClass,
  onClass,
  onField,
  onMethod,
  tagIf,
  tagsIn,
  withConstructor,
} from './inheritance.js';
import { testLibrary, those, unless } from './probe.js';

/** Tests a description on the Angular that the module at `from` resolves. */
export async function testAngular(from, library) {
  const require = createRequire(from);
  require('@angular/compiler');
  const ng = require('@angular/core');
  const { createApplication } = require('@angular/platform-browser');
  const { Component, Directive, Input } = ng;
  const services = library.families.find(({ title }) => title === 'Services').names;

  class Dependency {}

  const app = await createApplication({
    providers: [
      {
        provide: ng.ErrorHandler,
        useValue: {
          handleError: (error) => {
            throw error;
          },
        },
      },
    ],
  });
  afterAll(() => app.destroy());

  let selectors = 0;

  /** Renders `template` in a component that imports `imports`, and returns the component's ref. */
  function render(template, imports, metadata = {}, Host = newClass()) {
    onClass(Host, Component({ selector: `x-host-${++selectors}`, template, imports, ...metadata }));
    const ref = ng.createComponent(Host, {
      environmentInjector: app.injector,
      hostElement: document.createElement('div'),
    });
    ref.changeDetectorRef.detectChanges();
    return ref;
  }

  /** Makes a component of a class and of its parent, with two marked children as view and as content. */
  function mount(Class, attributes = '') {
    const Parent = Object.getPrototypeOf(Class);
    if (Parent.prototype) onClass(Parent, Directive());
    const children = '<i #a title="a"></i><i #b title="b"></i>';
    onClass(
      Class,
      Component({
        selector: 'x-subject',
        template: children,
        host: { 'data-id': `${++selectors}` },
      }),
    );
    const Host = onField(
      class {
        heard = [];
      },
      ng.ViewChild(Class),
    );
    const ref = render(`<x-subject ${attributes}>${children}</x-subject>`, [Class], {}, Host);
    return { ref, instance: ref.instance.m, element: ref.location.nativeElement.firstChild };
  }

  const inherits = async (subject) => ({
    effect: await subject.effect('own-class'),
    repeat: await subject.repeat(),
  });

  async function input(_, { shorthand, vitalOptions }) {
    const valueOf = (Class, attributes) => mount(Class, attributes).instance.m;
    const transformed = fieldRig(
      (tag) => Input({ transform: () => tag }),
      (Class) => tagsIn(valueOf(Class, 'm="x"')),
    );
    const aliased = (decorator) =>
      valueOf(onField(newClass(onField(newClass(), decorator('a'))), decorator('b')), 'a="x"') ===
      'x';
    // The compiler marks a signal input in this way for a class that is compiled at run time.
    const withSignal = () =>
      onField(
        class {
          m = ng.input('default');
        },
        Input({ isSignal: true }),
      );
    const keepsSignal = (Class) => ng.isSignal(valueOf(Class, 'm="x"'));
    const isOverwritten =
      keepsSignal(newClass(withSignal())) && !keepsSignal(onField(newClass(withSignal()), Input()));
    return {
      ...(await inherits(transformed)),
      overwrites: isOverwritten && 'InputSignalWithTransform',
      slotKey: aliased((alias) => Input({ alias })) && { argument: 0, option: 'alias' },
      shorthand: aliased(Input) && aliased((alias) => Input({ [shorthand]: alias })) && shorthand,
      vitalOptions: await those(vitalOptions, (option) => {
        const base = () => onField(newClass(), Input({ [option]: () => 'a' }));
        return (
          valueOf(base(), 'm="x"') === 'a' &&
          valueOf(onField(newClass(base()), Input()), 'm="x"') === 'x'
        );
      }),
    };
  }

  function binding(name) {
    class Holder {
      m = name === 'Output' ? new ng.EventEmitter() : 'x';
    }
    const read = (Class) => {
      if (name === 'HostBinding') return tagsIn(mount(Class).element.getAttributeNames());
      const { ref, instance } = mount(Class, '(a)="heard.push(\'a\')" (b)="heard.push(\'b\')"');
      instance.m.emit();
      return ref.instance.heard;
    };
    const decorator = (tag) => ng[name](name === 'Output' ? tag : `attr.${tag}`);
    return inherits(fieldRig(decorator, read, (Parent) => newClass(Parent ?? Holder)));
  }

  function query(name) {
    const read = (Class) => {
      const { m } = mount(Class).instance;
      return (m instanceof ng.QueryList ? [...m] : [m]).flatMap((ref) =>
        tagsIn(ref?.nativeElement.title),
      );
    };
    return inherits(fieldRig((tag) => ng[name](tag), read));
  }

  async function listener(name) {
    const calls = [];
    let event;
    const read = (Class) => {
      const { element } = mount(Class);
      calls.length = 0;
      for (event of ['a', 'b']) element.dispatchEvent(new Event(event));
      return [...calls];
    };
    const subject = methodRig(
      (tag) => ng[name](tag),
      () => void calls.push(event),
      read,
    );
    return {
      effect: await subject.effect(),
      repeat: await subject.again(),
      slotKey: (await subject.repeat()) === 'adds' && { argument: 0 },
    };
  }

  const UNRESOLVED = /NG020[01]|No provider/;

  async function parameter(name) {
    const provider = (useValue) => ({ provide: Dependency, useValue });
    /** The value of the parameter, where the element's other directive and the host provide these. */
    const valueOf = (Class, own, outer) => {
      const Neighbour = onClass(newClass(), Directive({ selector: '[a]', providers: own }));
      for (const each of [Object.getPrototypeOf(Class), Class])
        onClass(each, Directive({ selector: 'p' }));
      const Host = onField(newClass(), ng.ViewChild(Class));
      return unless(
        UNRESOLVED,
        () => render('<p a="a"></p>', [Class, Neighbour], { providers: outer }, Host).instance.m.m,
        'unresolved',
      );
    };
    const [own, outer, expected] = {
      Inject: [[provider('own'), { provide: 'a', useValue: 'a' }], [], 'a'],
      Attribute: [[provider('own')], [], 'a'],
      Optional: [[], [], null],
      Self: [[], [provider('outer')], 'unresolved'],
      Host: [[], [provider('outer')], 'unresolved'],
      SkipSelf: [[provider('own')], [provider('outer')], 'outer'],
    }[name];
    const read = async (Class) => tagIf((await valueOf(Class, own, outer)) === expected);
    const Typed = withConstructor(
      withConstructor(undefined, Dependency, ng[name](Dependency)),
      Dependency,
    );
    return {
      effect: await constructorRig((tag) => ng[name](tag), Dependency, read).effect('own-class'),
      namesToken: name === 'Inject' && (await valueOf(Typed, [provider('own')], [])) === 'own',
    };
  }

  async function definition(name) {
    let built;
    class Root {
      constructor() {
        built = new.target;
      }
      transform() {}
    }
    Reflect.defineMetadata('design:paramtypes', [], Root);
    const decorator = (_tag?, options?) =>
      ng[name]({
        ...(name === 'Pipe' ? { name: 'p' } : { selector: 'p' }),
        ...(name === 'Component' && { template: '', host: { 'data-id': `${++selectors}` } }),
        ...options,
      });
    /** The bound value of a member whose inherited input has a transform. */
    const bound = (options) => {
      const Base = onClass(onField(newClass(), Input({ transform: () => 'a' })), Directive());
      const Class = onClass(newClass(Base), decorator('a', options));
      return render('<p m="x"></p>', [Class], {}, onField(newClass(), ng.ViewChild(Class))).instance
        .m?.m;
    };
    /** Whether a listener in `host` adds to an inherited one, be that in `host` or a decorator. */
    const listensTwice = () => {
      const host = { '(click)': 'm()' };
      return [
        (m) => onClass(onMethod(newClass(), m), Directive({ host })),
        (m) => onClass(onMethod(newClass(), m, ng.HostListener('click')), Directive()),
      ].every((base) => {
        let calls = 0;
        const Class = onClass(
          newClass(base(() => void calls++)),
          decorator('a', { host: { ...host, 'data-id': `${++selectors}` } }),
        );
        render('<p></p>', [Class]).location.nativeElement.firstChild.click();
        return calls === 2;
      });
    };
    const read = async (Class) => {
      built = undefined;
      await unless(/must be a standalone|Unexpected value/, () =>
        render(name === 'Pipe' ? '{{ 1 | p }}' : '<p></p>', [Class]),
      );
      return tagIf(built === Class);
    };
    return {
      effect: await classRig(decorator, read, (Parent) => newClass(Parent ?? Root)).effect(
        'own-class',
      ),
      listsMembers: bound({}) === 'a' &&
        bound({ inputs: ['m'] }) === 'x' &&
        listensTwice() && { inputs: 'Input', host: 'HostListener' },
    };
  }

  testLibrary(
    library,
    Object.keys(ng).filter((name) => ng[name]?.prototype?.ngMetadataName === name),
    {
      Inputs: { member: input },
      'Outputs and host bindings': { member: binding },
      Queries: { member: query },
      'Host listeners': { member: listener },
      'Constructor parameters': { constructorParameter: parameter },
      'Components, directives and pipes': { class: definition },
      Services: {
        async class(name) {
          const read = (Class) => tagIf(app.injector.get(Class, null));
          return {
            effect: await classRig(() => ng[name]({ providedIn: 'root' }), read).effect(
              'own-class',
            ),
          };
        },
      },
      Modules: {
        async class() {
          const read = (Class) => {
            const injector = ng.createEnvironmentInjector(
              [ng.importProvidersFrom(Class)],
              app.injector,
            );
            return tagsIn(injector.get('tag', null));
          };
          const decorator = (useValue) =>
            ng.NgModule({ providers: [{ provide: 'tag', useValue }] });
          return { effect: await classRig(decorator, read).effect('own-class') };
        },
      },
    },
  );

  test.each(library.hooks.names)('Angular calls the hook %s of a component', (hook) => {
    const calls = [];
    const AsMethod = newClass();
    AsMethod.prototype[hook] = () => void calls.push('method');
    class AsField {
      [hook] = () => void calls.push('field');
    }
    for (const Class of [AsMethod, AsField]) mount(onField(Class, Input()), 'm="x"').ref.destroy();
    expect([...new Set(calls)]).toEqual(
      library.hooks.readFromPrototype ? ['method'] : ['method', 'field'],
    );
  });

  const { names, calledByName, readFromInstance, teardown, followedBy, view } = library.hooks;

  test.each(names)('a field over the method %s is called only as described', (hook) => {
    let isCalled = false;
    class Subject {
      [hook] = () => void (isCalled = true);
    }
    Subject.prototype[hook] = () => {};
    mount(onField(Subject, Input()), 'm="x"').ref.destroy();
    expect(isCalled).toBe(calledByName.includes(hook));
  });

  test.each(names)("a service's field %s is called only as described", (hook) => {
    const isCalledUnder = (decorator) => {
      let isCalled = false;
      class Subject {
        [hook] = () => void (isCalled = true);
      }
      const injector = ng.createEnvironmentInjector(
        [onClass(Subject, ng[decorator]())],
        app.injector,
      );
      injector.get(Subject);
      injector.destroy();
      return isCalled;
    };
    expect(services.filter(isCalledUnder)).toEqual(readFromInstance[hook] ?? []);
  });

  test('the injector builds the undecorated subclass of a pipe as itself', () => {
    const Base = onClass(newClass(), ng.Pipe({ name: 'p' }));
    const Class = newClass(Base);
    const injector = ng.Injector.create({ providers: [{ provide: Base, useClass: Class }] });
    expect(injector.get(Base)).toBeInstanceOf(Class);
  });

  test('the hooks run in the described order, and the teardown hooks on removal', () => {
    const calls = [];
    const Class = onField(newClass(), Input());
    for (const hook of names) Class.prototype[hook] = () => void calls.push(hook);
    const { ref } = mount(Class, 'm="x"');
    for (const [hook, next] of Object.entries(followedBy))
      expect(calls[calls.indexOf(hook) + 1]).toBe(next);
    calls.length = 0;
    ref.destroy();
    expect(calls).toEqual(teardown);
  });

  test.each([view.inline, view.file])('the option %s gives the view', async (option) => {
    const Class = onClass(
      newClass(),
      ng[view.decorator]({ selector: `x-view-${++selectors}`, [option]: 'text' }),
    );
    await ng.ɵresolveComponentResources(async (path) => `file ${path}`);
    const { location } = ng.createComponent(Class, {
      environmentInjector: app.injector,
      hostElement: document.createElement('div'),
    });
    expect(location.nativeElement.textContent).toBe(option === view.file ? 'file text' : 'text');
  });
}
