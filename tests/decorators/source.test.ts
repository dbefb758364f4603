import { expect, onTestFinished, test, vi } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';

const check = checkerFor('require-inherited-decorators');
const conflicts = checkerFor('no-conflicting-decorators');

/** What is reported on an override that replaces the method, and on one that calls `super`. */
const MARKS = {
  wraps: ['// report: wraps', ''],
  marks: ['// report: lost', '// report: lost'],
  registers: ['', ''],
  unknown: ['// strict: assumed', ''],
  inert: ['// strict: dropped', '// strict: dropped'],
};

function overriding(kind, definition, options) {
  const [replaced, delegated] = MARKS[kind];
  const files = {
    'decorator.ts': definition,
    'main.ts': `
      import { subject } from './decorator.js';
      export class Base { @subject run(): number { return 1; } }
      export class Replaced extends Base { override run() { return 2; } } ${replaced}
      export class Delegated extends Base { override run() { return super.run() + 1; } } ${delegated}
    `,
  };
  check(files, { options });
}

const legacy = (kind, definition) =>
  overriding(kind, `import 'reflect-metadata';\n${definition}`, LEGACY);
const standard = (kind, definition) => overriding(kind, definition, {});

test('legacy: assigning descriptor.value wraps', () => {
  legacy(
    'wraps',
    `export function subject(_t: object, _k: string, d: PropertyDescriptor) {
    const original = d.value;
    d.value = function (...args: unknown[]) { return original.apply(this, args); };
  }`,
  );
});

test('legacy: returning a descriptor wraps', () => {
  legacy(
    'wraps',
    `export const subject = (_t: object, _k: string, d: PropertyDescriptor) =>
    ({ ...d, value() { return d.value.call(this); } });`,
  );
});

test('legacy: a factory and a helper are followed', () => {
  legacy(
    'wraps',
    `function guard(d: PropertyDescriptor, times: number) {
    const { value } = d;
    d.value = function () { return times * value.call(this); };
  }
  const retry = (times: number): MethodDecorator => (_t, _k, d) => { guard(d, times); };
  export const subject = retry(3);`,
  );
});

const WRAP = `function wrap(d: PropertyDescriptor) {
    const { value } = d;
    d.value = function () { return value.call(this); };
  }`;

test('legacy: helpers are followed through any number of loops', () => {
  legacy(
    'wraps',
    `${WRAP}
  function wrapAll(d: PropertyDescriptor) { [1, 2].forEach(() => wrap(d)); }
  export const subject: MethodDecorator = (_t, _k, d) => { [1, 2].forEach(() => wrapAll(d)); };`,
  );
});

test('legacy: a helper is followed out of one closure, but not out of a second', () => {
  const helpers = `${WRAP}
  declare function whenReady(task: () => void): void;
  function wrapLater(d: PropertyDescriptor) { whenReady(() => wrap(d)); }`;
  const calling = (helper) =>
    `${helpers} export const subject: MethodDecorator = (_t, _k, d) => { whenReady(() => ${helper}(d)); };`;
  legacy('wraps', calling('wrap'));
  legacy('inert', calling('wrapLater'));
});

test('legacy: a descriptor that a helper builds wraps', () => {
  legacy(
    'wraps',
    `function around(fn: Function): PropertyDescriptor { return { value() { return fn.call(this); } }; }
  export const subject = (_t: object, _k: string, d: PropertyDescriptor) => around(d.value);`,
  );
});

test('legacy: a static method of a class may be the decorator', () => {
  legacy(
    'wraps',
    `class Aspects {
    static timed(): MethodDecorator {
      return (_t, _k, d: PropertyDescriptor) => { const f = d.value; d.value = function () { return f.call(this); }; };
    }
  }
  export const subject = Aspects.timed();`,
  );
});

test('legacy: metadata on the function marks', () => {
  legacy(
    'marks',
    `export const subject: MethodDecorator = (_t, _k, d) => { Reflect.defineMetadata('role', 'admin', d.value!); };`,
  );
});

test('legacy: a property on the function marks', () => {
  legacy('marks', `export function subject(t: any, k: string) { t[k].exposed = true; }`);
});

test('legacy: the function as the key of a map marks', () => {
  legacy(
    'marks',
    `export const roles = new WeakMap<object, string>();
  export function subject(_t: object, _k: string, d: PropertyDescriptor) { roles.set(d.value, 'admin'); }`,
  );
});

test('legacy: using only the target and the key registers', () => {
  legacy(
    'registers',
    `export function subject(t: object, k: string, d: PropertyDescriptor) {
    Reflect.defineMetadata('role', 'admin', t, k);
    return d;
  }`,
  );
});

test('legacy: checking the function before registering by key registers', () => {
  legacy(
    'registers',
    `export const names: string[] = [];
  function assertMethod(value: unknown) { if (typeof value !== 'function') throw new TypeError('no method'); }
  export function subject(_t: object, k: string, d: PropertyDescriptor) { assertMethod(d.value); names.push(k); }`,
  );
});

test('legacy: an empty body is inert', () => {
  legacy('inert', `export const subject: MethodDecorator = () => {};`);
});

test('legacy: a loop over decorators composes them', () => {
  legacy(
    'marks',
    `const mark: MethodDecorator = (_t, _k, d) => { Reflect.defineMetadata('a', 1, d.value!); };
  const note: MethodDecorator = (t, k) => { Reflect.defineMetadata('b', 1, t, k); };
  const all = (...parts: MethodDecorator[]): MethodDecorator => (t, k, d) => { for (const part of parts) part(t, k, d); };
  export const subject = all(note, mark);`,
  );
});

test('standard: returning a function wraps', () => {
  standard(
    'wraps',
    `export function subject(method: () => number, _c: ClassMethodDecoratorContext) {
    function replacement(this: unknown) { return method.call(this); }
    return replacement;
  }`,
  );
});

test("standard: returning a helper's function wraps", () => {
  standard(
    'wraps',
    `const once = (fn: () => number) => { let n: number; return function (this: unknown) { return (n ??= fn.call(this)); }; };
  export const subject = (method: () => number, _c: ClassMethodDecoratorContext) => once(method);`,
  );
});

test('standard: the function in a set marks', () => {
  standard(
    'marks',
    `export const exposed = new WeakSet<object>();
  export function subject(method: () => number, _c: ClassMethodDecoratorContext) { exposed.add(method); return method; }`,
  );
});

test('standard: context.metadata by name registers', () => {
  standard(
    'registers',
    `export function subject(_m: unknown, { name, metadata }: ClassMethodDecoratorContext) { metadata![name] = true; }`,
  );
});

test('standard: an initialiser that binds by name registers', () => {
  standard(
    'registers',
    `export function subject(_m: unknown, c: ClassMethodDecoratorContext) {
    c.addInitializer(function (this: any) { this[c.name] = this[c.name].bind(this); });
  }`,
  );
});

test('standard: a repeated subscription by name happens twice', () => {
  conflicts(`
    export const bus = { on(_topic: string, _listener: () => void) {} };
    const on = (topic: string) => (_m: unknown, c: ClassMethodDecoratorContext) => {
      c.addInitializer(function (this: any) { bus.on(topic, () => this[c.name]()); });
    };
    export class View { @on('save') draw() {} }
    export class Same extends View { @on('save') override draw() {} } // report: runsTwice
    export class Other extends View { @on('load') override draw() {} }
    export class Bare extends View { override draw() {} }
  `);
});

test('standard: a new initialiser loses a decorator of the value, even when assigned', () => {
  const source = `
    const trimmed = (_v: undefined, _c: ClassFieldDecoratorContext) => (text: string) => text.trim();
    export class Form { @trimmed title = ' a '; }
    export class Survey extends Form { override title = ' b '; } // report: lost
  `;
  expect(check(source)).toMatchSnapshot();
  check(source, { options: ASSIGN });
});

test('standard: a new accessor loses the wrapper of a getter or an auto-accessor', () => {
  check(`
    const memo = (get: () => number, _c: ClassGetterDecoratorContext) => function (this: unknown) { return get.call(this); };
    const clamp = (target: ClassAccessorDecoratorTarget<unknown, number>, _c: ClassAccessorDecoratorContext) => ({
      set(this: unknown, value: number) { target.set.call(this, Math.max(0, value)); },
    });
    export class Shape { @memo get area() { return 1; } @clamp accessor size = 1; }
    export class Disc extends Shape {
      override get area() { return 3; } // report: wraps
      override accessor size = 2; // report: lost
    }
  `);
});

test('a wrapper is kept only by super of the same member, and statics count', () => {
  check(`
    const locked = (m: () => number, _c: ClassMethodDecoratorContext) => function (this: unknown) { return m.call(this); };
    export class Base { @locked a() { return 1; } b() { return 1; } @locked static c() { return 1; } }
    export class Next extends Base {
      override a() { return super.b(); } // report: wraps
      static override c() { return 2; } // report: wraps
    }
  `);
});

test('class decorators: a registry is not inherited, a static or a returned subclass is', () => {
  check(
    `
    export const registry = new Map<string, unknown>();
    const Listed = (name: string): ClassDecorator => (target) => { registry.set(name, target); };
    const Versioned = (target: any) => { target.version = 1; };
    const Stamped = <T extends new (...args: any[]) => object>(target: T) => class extends target { at = 0; };
    @Listed('a') export class A {}
    export class A2 extends A {} // strict: dropped
    @Versioned export class B {}
    export class B2 extends B {}
    @Stamped export class C {}
    export class C2 extends C {}
  `,
    { options: LEGACY },
  );
});

test('a decorator is known by its symbol, not by its name', () => {
  check(
    {
      'barrel.ts': `export { Get as Fetch } from '@nestjs/common';`,
      'main.ts': `
        import { Fetch } from './barrel.js';
        const Get = (): MethodDecorator => (target, key) => { Object.assign(target, { last: key }); };
        export class Base { @Fetch() a() { return 1; } @Get() b() { return 1; } }
        export class Next extends Base {
          @Get() override a() { return 2; } // report: lost
          override b() { return 2; }
        }
      `,
    },
    { options: LEGACY },
  );
});

test('decorators that are defined by each other end the search', () => {
  check(
    `
    function a(): MethodDecorator { return b(); }
    function b(): MethodDecorator { return a(); }
    export class Base { @a() run() { return 1; } }
    export class Next extends Base { override run() { return 2; } } // strict: assumed
  `,
    { options: LEGACY },
  );
});

test('standard: a helper that registers the name and returns the function registers', () => {
  standard(
    'registers',
    `export const names = new Set<unknown>();
function register<F>(name: unknown, method: F): F { names.add(name); return method; }
export const subject = (method: () => number, c: ClassMethodDecoratorContext) => register(c.name, method);`,
  );
});

test('an override that hands its work to another wrapped method is still wrapped', () => {
  check(`
  const locked = (m: () => number, _c: ClassMethodDecoratorContext) => function (this: unknown) { return m.call(this); };
  export class Base { @locked save() { return 1; } }
  export class Next extends Base {
    override save() { return this.saveAll(); } // strict: dropped
    @locked saveAll() { return 2; }
  }
`);
});

test("legacy: registering the function's arity by key registers", () => {
  legacy(
    'registers',
    `export const commands: object[] = [];
export function subject(t: object, k: string, d: PropertyDescriptor) { commands.push({ t, k, arity: d.value.length }); }`,
  );
});

test('legacy: a copy of the descriptor with a new value wraps', () => {
  legacy(
    'wraps',
    `export function subject(_t: object, _k: string, d: PropertyDescriptor) {
  const next = { ...d };
  next.value = function () { return d.value.call(this); };
  return next;
}`,
  );
});

test('legacy: Object.assign onto a new descriptor wraps', () => {
  legacy(
    'wraps',
    `export const subject = (_t: object, _k: string, d: PropertyDescriptor): PropertyDescriptor =>
  Object.assign({}, d, { value() { return d.value.call(this); } });`,
  );
});

test('standard: returning the function that Object.assign has marked marks', () => {
  standard(
    'marks',
    `export const subject = (method: () => number, _c: ClassMethodDecoratorContext) =>
  Object.assign(method, { exposed: true });`,
  );
});

test('one factory is read again where its arguments decide what it does', () => {
  check(
    `
      const wraps: MethodDecorator = (_target, _key, descriptor: PropertyDescriptor) => {
        const inner = descriptor.value;
        descriptor.value = function () { return inner.call(this); };
      };
      const keys: unknown[] = [];
      const registers: MethodDecorator = (_target, key) => { keys.push(key); };
      const using = (inner: MethodDecorator): MethodDecorator => (target, key, descriptor) => inner(target, key, descriptor);
      export class Base {
        @using(registers) first() { return 1; }
        @using(wraps) second() { return 1; }
        @using(registers) third() { return 1; }
      }
      export class Sub extends Base {
        override first() { return 2; }
        override second() { return 2; } // report: wraps
        override third() { return 2; }
      }
    `,
    { options: LEGACY },
  );
});

test('each use of a library decorator keeps its own arguments', () => {
  conflicts(
    `
      import { Column } from 'typeorm';
      export class Base {
        @Column({ length: 10 }) name!: string;
        @Column({ length: 20 }) code!: string;
      }
      export class Sub extends Base {
        @Column({ length: 10 }) override name = '';
        @Column({ length: 10 }) override code = ''; // report: ignored
      }
    `,
    { options: { ...LEGACY, ...ASSIGN } },
  );
});

test('a decorator without a declaration is told apart by its arguments', () => {
  check(
    `
      export function make(role: (name: string) => MethodDecorator) {
        class Base { @role('user') read() {} @role('admin') write() {} }
        class Sub extends Base {
          @role('user') override write() {} // strict: assumed
        }
        return Sub;
      }
    `,
    { options: LEGACY },
  );
});

test.each([
  ['a destructured rest parameter', `(...[, key]) => { names.add(key); }`],
  ['an item of a rest parameter', `(...args) => { names.add(args[1]); }`],
  ['a rest parameter that is handed on', `(...args) => { note(args); }`],
  ['a rest parameter that is spread', `(...args) => { add(...args); }`],
])('legacy: the key in %s registers', (_, code) => {
  legacy(
    'registers',
    `export const names = new Set<unknown>();
    export const add = (_target: object, key: unknown, _descriptor?: unknown) => names.add(key);
    export const note = (all: unknown[]) => { const [, key] = all; names.add(key); };
    export const subject: MethodDecorator = ${code};`,
  );
});

test('legacy: a descriptor in a rest parameter wraps', () => {
  legacy(
    'wraps',
    `${WRAP} export const subject: MethodDecorator = (...args) => { wrap(args[2]); };`,
  );
});

test('legacy: a rest parameter whose items cannot be told apart is unknown', () => {
  legacy('unknown', `${WRAP} export const subject = (...args: any[]) => { wrap(args.pop()); };`);
});

test('legacy: a variable that is assigned later is followed', () => {
  legacy(
    'wraps',
    `export function subject(_t: object, _k: string, d: PropertyDescriptor) {
      let next;
      next = { value() { return d.value.call(this); } };
      return next;
    }`,
  );
});

test('legacy: a local named Reflect is not the built-in', () => {
  legacy(
    'inert',
    `const Reflect = { defineMetadata(_key: string, _value: unknown, _on: unknown) {} };
    export const subject: MethodDecorator = (_t, _k, d) => { Reflect.defineMetadata('a', 1, d.value); };`,
  );
});

test('DEBUG says why a decorator counts as unknown', () => {
  vi.stubEnv('DEBUG', 'heritage');
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    vi.unstubAllEnvs();
    log.mockRestore();
  });
  legacy('unknown', `export declare const subject: MethodDecorator;`);
  expect(log).toHaveBeenCalledWith(
    expect.stringMatching(/@subject in .*main\.ts counts as unknown: its code was not found/),
  );
});

test('printing the key, or naming it in an error, stores nothing', () => {
  legacy(
    'inert',
    `export function subject(target: object, key: string) {
    const label = String(key);
    if (Date.now() < 0) throw new Error(label);
    console.log(target.constructor.name, label);
  }`,
  );
  standard(
    'inert',
    `export function subject(_method: unknown, context: ClassMethodDecoratorContext) { console.info(context.name); }`,
  );
});

test('legacy: decorators that reduce applies in turn count as parts', () => {
  legacy(
    'wraps',
    `${WRAP}
  const timed: MethodDecorator = (_t, _k, d) => { wrap(d); };
  const all = (...list: MethodDecorator[]): MethodDecorator => (t, k, first) =>
    list.reduce((d, each) => each(t, k, d) ?? d, first);
  export const subject = all(timed);`,
  );
});

test('two decorators that one factory makes from named functions differ', () => {
  check(
    `
    const before = (step: () => void): MethodDecorator => (_t, _k, d: PropertyDescriptor) => {
      const { value } = d;
      d.value = function () { step(); return value.call(this); };
    };
    function authorise() { throw new Error('denied'); }
    function count() {}
    const Authorised = before(authorise);
    const Counted = before(count);
    export class Till { @Authorised open() {} }
    export class Kiosk extends Till { @Counted override open() {} } // report: wraps
  `,
    { options: LEGACY },
  );
});

test('standard: an initialiser subscribes the member that it reads through access', () => {
  conflicts(`
    declare function listen(handler: unknown): void;
    function subscribed(_method: unknown, { access, addInitializer }: ClassMethodDecoratorContext<any>) {
      addInitializer(function () { listen(access.get(this)); });
    }
    export class Bell { @subscribed ring() {} }
    export class Gong extends Bell { @subscribed override ring() {} } // report: runsTwice
  `);
});

test('legacy: defineProperties installs an accessor', () => {
  checkerFor('no-hiding-field')(
    `
    function Constant(target: object, key: string) {
      Object.defineProperties(target, { [key]: { get: () => 1, set() {} } });
    }
    export class Scale { @Constant declare factor: number; }
    export class Double extends Scale { override factor = 2; } // report: installed
  `,
    { options: LEGACY },
  );
});

test('marks replace each other where they are stored in the same place', () => {
  check(
    `
    import 'reflect-metadata';
    export const queues = new WeakMap<object, string>();
    export const owners = new WeakMap<object, string>();
    const Fast: MethodDecorator = (_t, _k, d) => { queues.set(d.value!, 'fast'); };
    const Slow: MethodDecorator = (_t, _k, d) => { queues.set(d.value!, 'slow'); };
    const Ours: MethodDecorator = (_t, _k, d) => { owners.set(d.value!, 'us'); };
    const Daily = (_t: object, _k: string, d: PropertyDescriptor) => { d.value.period = 1; };
    const Weekly = (_t: object, _k: string, d: PropertyDescriptor) => { d.value.period = 7; };
    const Note = (key: string): MethodDecorator => (_t, _k, d) => { Reflect.defineMetadata(key, 1, d.value!); };
    export class Jobs { @Fast a() {} @Fast b() {} @Daily c() {} @Note('x') d() {} }
    export class NightJobs extends Jobs {
      @Slow override a() {}
      @Ours override b() {} // report: lost
      @Weekly override c() {}
      @Note('y') override d() {} // report: lost
    }
  `,
    { options: LEGACY },
  );
});

test('giving back the function or the value unchanged wraps nothing', () => {
  legacy(
    'inert',
    `export const subject = (_t: object, _k: string, d: PropertyDescriptor) => ({ value: d.value, writable: false });`,
  );
  check(`
    export const names: unknown[] = [];
    const listed = (_field: undefined, context: ClassFieldDecoratorContext) => (value: number) => {
      names.push(context.name);
      return value;
    };
    export class Box { @listed width = 1; }
    export class Crate extends Box { override width = 2; }
  `);
});
