import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';

const check = checkerFor('no-unreachable-override');

test('a getter for the message of an error that is given one', () => {
  const report = check(`
    export class HttpError extends Error {
      constructor(readonly status: number) { super('failed'); }
      override get message() { return \`HTTP \${this.status}\`; } // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a getter for the name of an error, or a message that it is not given', () => {
  check(`
    export class HttpError extends Error {
      constructor(readonly status: number) { super(); }
      override get message() { return \`HTTP \${this.status}\`; }
      override get name() { return 'HttpError'; }
    }
  `);
});

test('a getter for the length of an array', () => {
  const report = check(`
    export class Padded extends Array<number> {
      override get length() { return 8; } // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a method under a constructor assignment in another file', () => {
  const report = check({
    'sorter.ts': `
      export class Sorter<T> {
        constructor() { this.compare = () => 0; }
        compare(a: T, b: T): number { return 0; }
      }
    `,
    'main.ts': `
      import { Sorter } from './sorter.js';
      export class NumberSorter extends Sorter<number> {
        override compare(a: number, b: number) { return a - b; } // report: property
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test("a method under the base's own function, bound in a helper", () => {
  const report = check(`
    class Poller {
      constructor() { this.bindAll(); }
      private bindAll() { this.tick = Poller.prototype.tick.bind(this); }
      tick(): void {}
    }
    export class FastPoller extends Poller {
      override tick(): void {} // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('JavaScript members under fields', () => {
  const report = check({
    'main.js': `
      const kind = Symbol('kind');
      class View {
        render = () => '';
        [kind] = 'view';
      }
      export class Page extends View {
        render() { return 'page'; } // report: property
        get [kind]() { return 'page'; } // report: property
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test("a lone getter refuses the base's assignment", () => {
  const report = check({
    'main.js': `
      class Pet {
        constructor(sound) { this.sound = sound; }
      }
      export class Dog extends Pet {
        get sound() { return 'woof'; } // report: refusedWrite
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test("a pair takes the base's assignment", () => {
  check(
    {
      'main.js': `
        class Pet { sound = ''; }
        export class Dog extends Pet {
          get sound() { return this.heard; }
          set sound(value) { this.heard = value; }
        }
      `,
    },
    { options: ASSIGN },
  );
});

test('a mapped type conceals the field', () => {
  const report = check(`
    class Draft { title = ''; id = 0; }
    const Titled: new () => Pick<Draft, 'title'> = Draft;
    export class Memo extends Titled {
      override get title() { return 'Memo'; } // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test("a mixin's field covers a getter", () => {
  const report = check(`
    interface Labelled { readonly label: string }
    type Constructor<T = object> = new (...args: any[]) => T;
    function WithLabel<T extends Constructor>(Base: T): T & Constructor<Labelled> {
      return class extends Base { label = ''; };
    }
    export class Tab extends WithLabel(class {}) {
      override get label() { return 'Tab'; } // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a conditional assignment is only a hazard', () => {
  const report = check(`
    class Parser {
      constructor(options: { parse?: (text: string) => unknown } = {}) {
        if (options.parse) this.parse = options.parse;
      }
      parse(text: string): unknown { return text; }
    }
    export class JsonParser extends Parser {
      override parse(text: string): unknown { return JSON.parse(text); } // strict: conditional
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when the assignment derives from the member', () => {
  check(`
    declare function once(run: () => void): () => void;
    class Dialog {
      constructor(onShow?: () => void) {
        this.open = this.open.bind(this);
        this.close = once(this.close.bind(this));
        this.show = onShow ?? this.show;
      }
      open() {}
      close() {}
      show() {}
    }
    export class Alert extends Dialog {
      override open() {}
      override close() {}
      override show() {}
    }
  `);
});

test('quiet when the subclass deletes the property', () => {
  check({
    'main.js': `
      class View { render = () => ''; }
      export class Page extends View {
        constructor() { super(); delete this.render; }
        render() { return 'page'; }
      }
    `,
  });
});

test('quiet on an assignment in a closure, and on a static', () => {
  check({
    'main.js': `
      class Timer {
        static unit = 's';
        constructor() { this.mute = () => { this.ring = () => {}; }; }
        ring() {}
      }
      export class Alarm extends Timer {
        static get unit() { return 'ms'; }
        ring() {}
      }
    `,
  });
});

test('quiet when the subclass overrides the method that assigns', () => {
  check(`
    class Codec {
      constructor() { this.setUp(); }
      protected setUp() { this.encode = (text) => text; }
      encode(text: string): string { return text; }
    }
    export class UpperCodec extends Codec {
      protected override setUp() {}
      override encode(text: string) { return text.toUpperCase(); }
    }
  `);
});

test("a decorator pins the base's function", () => {
  const report = check(`
    function bound(method: Function, context: ClassMethodDecoratorContext) {
      context.addInitializer(function (this: any) { this[context.name] = method.bind(this); });
    }
    class Menu { @bound toggle() {} }
    export class SubMenu extends Menu {
      override toggle() {} // report: pinned
    }
    export class SideMenu extends Menu {
      @bound override toggle() {}
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when a decorator binds by name', () => {
  check(`
    function bound(method: Function, context: ClassMethodDecoratorContext) {
      context.addInitializer(function (this: any) { this[context.name] = this[context.name].bind(this); });
    }
    class Menu { @bound toggle() {} }
    export class SubMenu extends Menu {
      override toggle() {}
    }
  `);
});

test('a binding getter evicts an override that calls super', () => {
  const report = check(
    `
      function autobind(target: object, key: string, { value: method }: PropertyDescriptor): PropertyDescriptor {
        return {
          configurable: true,
          get() {
            const value = method.bind(this);
            Object.defineProperty(this, key, { value, configurable: true });
            return value;
          },
        };
      }
      class Menu { @autobind toggle() {} }
      export class SubMenu extends Menu {
        override toggle() { super.toggle(); } // report: evicted
      }
    `,
    { options: LEGACY },
  );
  expect(report).toMatchSnapshot();
});

test('the base assigns after a guard that throws', () => {
  const report = check(`
    class Output {
      constructor(sink?: (text: string) => void) {
        if (!sink) throw new Error('no sink');
        this.write = sink;
      }
      write(text: string): void {}
    }
    export class FileOutput extends Output {
      override write(text: string): void {} // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a getter for the message of an error with the inherited constructor', () => {
  const report = check(`
    export class NotFound extends Error {
      override get message() { return 'Not found'; } // report: property
    }
    export const error = new NotFound('missing');
  `);
  expect(report).toMatchSnapshot();
});

test('a getter for the message of an error that no caller gives one is only a hazard', () => {
  const report = check(`
    export class NotFound extends Error {
      override get message() { return 'Not found'; } // strict: conditional
    }
    export const error = new NotFound();
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a default for a missing member', () => {
  check({
    'main.js': `
      class Sorter {
        constructor() {
          this.compare ??= () => 0;
          this.key = this.key || ((item) => item);
          if (!this.label) this.label = () => '';
        }
      }
      export class NumberSorter extends Sorter {
        compare(a, b) { return a - b; }
        key(item) { return Number(item); }
        label() { return 'numbers'; }
      }
    `,
  });
});

test('quiet on the hooks of a stream', () => {
  check(`
    import { Transform } from 'node:stream';
    export class Upper extends Transform {
      override _transform(chunk: string, encoding: string, done: () => void) { done(); }
      override _flush(done: () => void) { done(); }
    }
  `);
});

test('a getter for the stack of an error', () => {
  const report = check(`
    export class QuietError extends Error {
      override get stack() { return ''; } // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a mapped type conceals a parameter property', () => {
  const report = check(`
    class Shape { constructor(readonly sides: number) {} }
    const Sided: new (sides: number) => Readonly<Shape> = Shape;
    export class Square extends Sided {
      override get sides() { return 4; } // report: property
    }
  `);
  expect(report).toMatchSnapshot();
});

test("a package's code creates what its typings call a method", () => {
  const report = check({
    'node_modules/pagers/package.json': `
      { "name": "pagers", "type": "module", "main": "index.js" }
    `,
    'node_modules/pagers/index.d.ts': `
      export declare class Pager { next(): number; }
    `,
    'node_modules/pagers/index.js': `
      export class Pager {
        constructor() { this.next = () => 1; }
      }
    `,
    'main.ts': `
      import { Pager } from 'pagers';
      export class SkipPager extends Pager {
        override next() { return 2; } // report: property
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('quiet when the assignment derives from the member through a variable', () => {
  check(`
    class Dialog {
      constructor() {
        const original = this.open.bind(this);
        this.open = () => { original(); };
        const { close } = this;
        this.close = () => { close.call(this); };
      }
      open() {}
      close() {}
    }
    export class Alert extends Dialog {
      override open() {}
      override close() {}
    }
  `);
});

test('quiet when the bound function is looked up on the actual prototype', () => {
  check(`
    class Dialog {
      constructor() {
        this.open = new.target.prototype.open.bind(this);
        this.close = Object.getPrototypeOf(this).close.bind(this);
      }
      open() {}
      close() {}
    }
    export class Alert extends Dialog {
      override open() {}
      override close() {}
    }
  `);
});

test('quiet when the subclass binds its own method over the property', () => {
  check({
    'main.js': `
      class View { render = () => ''; }
      export class Page extends View {
        constructor() { super(); this.render = Page.prototype.render.bind(this); }
        render() { return 'page'; }
      }
    `,
  });
});

test('quiet when the base binds every method in a loop', () => {
  check(`
    class Controller {
      constructor() {
        for (const name of ['open'] as const) this[name] = this[name].bind(this);
      }
      open() {}
    }
    export class Files extends Controller { override open() {} }
  `);
});

test('the base defines the property with Object.defineProperty', () => {
  check(`
    class Token {
      constructor() { Object.defineProperty(this, 'describe', { value: () => 'token' }); }
      describe(): string { return ''; }
    }
    export class Keyword extends Token {
      override describe() { return 'keyword'; } // report: property
    }
  `);
});

test('the base assigns in both branches', () => {
  check(`
    class Output {
      constructor(quiet: boolean) {
        if (quiet) this.write = () => {};
        else this.write = (text) => { JSON.stringify(text); };
      }
      write(text: string): void {}
    }
    export class FileOutput extends Output {
      override write(text: string): void {} // report: property
    }
  `);
});

const PARSER = (body, mark) => `
  class Parser {
    constructor(format: string) { ${body} }
    parse(text: string): unknown { return text; }
  }
  export class Yaml extends Parser {
    override parse(text: string) { return [text]; } ${mark}
  }
`;

test.each([
  "if (format === 'a') this.parse = Number; else if (format === 'b') this.parse = String; else this.parse = Boolean;",
  "switch (format) { case 'a': this.parse = Number; break; default: this.parse = String; }",
  "if (format === 'a') { this.parse = Number; return; } this.parse = String;",
  'const self = this; self.parse = Number;',
])('every path assigns the property: %s', (body) => {
  check(PARSER(body, '// report: property'));
});

test.each([
  "if (format === 'a') this.parse = Number; else if (format === 'b') this.parse = String;",
  "switch (format) { case 'a': this.parse = Number; break; case 'b': this.parse = String; }",
])('some path does not assign the property: %s', (body) => {
  check(PARSER(body, '// strict: conditional'));
});

test('quiet on a helper that binds the method by name', () => {
  const helpers = `
    const bind = (target: any, key: string) => target[key].bind(target);
    function rebind(target: any, key: string) { target[key] = target[key].bind(target); }`;
  check(helpers + PARSER("this.parse = bind(this, 'parse');", ''));
  check(helpers + PARSER("rebind(this, 'parse');", ''));
});

test('quiet when the base keeps the method in another member before it replaces it', () => {
  check(`
    class Form {
      isPaused = false;
      readonly #validate: () => void;
      constructor() {
        this.#validate = this.validate;
        this.validate = () => { if (!this.isPaused) this.#validate(); };
      }
      validate() {}
    }
    export class Login extends Form {
      checks = 0;
      override validate() { this.checks++; }
    }
  `);
});
