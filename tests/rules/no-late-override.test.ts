import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';

const check = checkerFor('no-late-override');

test('a base initialiser has read the field', () => {
  const report = check({
    'grid.ts': `
      export class Grid<T> {
        protected size = 3;
        cells = new Array<T>(this.size);
      }
    `,
    'main.ts': `
      import { Grid } from './grid.js';
      export const Chess = class extends Grid<string> {
        protected override size = 8; // report: field
      };
    `,
  });
  expect(report).toMatchSnapshot();
});

test('the base reads an abstract field through a method and a getter', () => {
  const report = check(`
    abstract class Repository {
      protected abstract readonly table: string;
      readonly query: string;
      constructor() { this.query = this.select(); }
      private select() { return \`select * from \${this.quoted}\`; }
      private get quoted() { return \`"\${this.table}"\`; }
    }
    export class Users extends Repository {
      protected readonly table = 'users'; // report: field
    }
  `);
  expect(report).toMatchSnapshot();
});

test('the base calls a method that the subclass makes a field', () => {
  const report = check(
    `
      class View {
        html: string;
        constructor() { this.html = this.render(); }
        render(): string { return ''; }
      }
      export class Page extends View {
        override render = (): string => 'page'; // report: field
      }
    `,
    { options: ASSIGN },
  );
  expect(report).toMatchSnapshot();
});

test('the base takes the value as an argument', () => {
  const report = check(`
    class Pool {
      slots: number[];
      constructor(protected size = 4) { this.slots = new Array(this.size); }
    }
    export class BigPool extends Pool {
      protected override size = 64; // report: field
      constructor() { super(); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('the base writes an auto-accessor before its storage exists', () => {
  const report = check(`
    class Toggle {
      accessor on = false;
      constructor() { this.on = true; }
    }
    export class Switch extends Toggle {
      override accessor on = false; // report: storage
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an override reads a parameter property too early', () => {
  const report = check(`
    abstract class Greeter {
      text: string;
      constructor() { this.text = this.greet(); }
      protected abstract greet(): string;
    }
    export class Welcome extends Greeter {
      constructor(private readonly name: string) { super(); }
      protected greet() { return \`Hello, \${this.name}\`; } // report: method
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a Set calls add before the private field exists', () => {
  const report = check(`
    export class History extends Set<string> {
      #log: string[] = [];
      constructor(values: string[]) { super(values); }
      override add(value: string) { this.#log.push(value); return super.add(value); } // report: method
    }
    export class EmptyHistory extends Set<string> {
      #log: string[] = [];
      constructor() { super(); }
      override add(value: string) { this.#log.push(value); return super.add(value); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a JavaScript override reads what its constructor assigns', () => {
  const report = check({
    'main.js': `
      class Widget {
        constructor() { this.render(); }
        render() {}
      }
      export class Label extends Widget {
        constructor(text) { super(); this.text = text; }
        render() { return this.text.trim(); } // report: method
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test("a mixin's constructor reads the field", () => {
  const report = check(`
    type Constructor = new (...args: any[]) => object;
    const Logged = <T extends Constructor>(Base: T) =>
      class extends Base { channel = 'app'; prefix = \`[\${this.channel}]\`; };
    export class Billing extends Logged(Object) {
      override channel = 'billing'; // report: field
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a use in a closure or after await', () => {
  check(`
    class Poller {
      protected interval = 10;
      next = () => this.interval;
      constructor() { void this.start(); }
      async start() { await null; return this.interval; }
    }
    export class FastPoller extends Poller { protected override interval = 1; }
  `);
});

test('quiet when what depends on the field is overridden too', () => {
  check(`
    class Grid {
      size = 3;
      area = this.size ** 2;
    }
    export class Chess extends Grid {
      override size = 8;
      override area = 64;
    }
  `);
});

test('quiet when the value is the same, or is a getter', () => {
  check(`
    class Grid {
      size = 3;
      get depth() { return 1; }
      volume = this.size * this.depth;
    }
    export class Cube extends Grid {
      override size = 3;
      override get depth() { return 3; }
    }
  `);
});

test('quiet when the override checks that the field is there', () => {
  check(`
    class Widget {
      constructor() { this.update(); }
      update() {}
    }
    export class Label extends Widget {
      private parts = ['a'];
      override update() { this.parts?.push('b'); }
    }
    export class Caption extends Widget {
      private ready = true;
      private parts = ['a'];
      override update() { if (!this.ready) return; this.parts.push('b'); }
    }
  `);
});

test('quiet when the base only binds the overridden method', () => {
  check(`
    class Widget {
      constructor() { this.update = this.update.bind(this); }
      update() {}
    }
    export class Label extends Widget {
      private parts = ['a'];
      override update() { this.parts.push('b'); }
    }
  `);
});

test('quiet when the base binds a method that the subclass makes an arrow function', () => {
  check(`
    class Widget {
      constructor() { this.update = this.update.bind(this); }
      update() {}
    }
    export class Label extends Widget {
      override update = () => {};
    }
  `);
});

test('quiet when the base reads the field only as its own fallback', () => {
  check(`
    class Client {
      timeout = 10;
      constructor(options: { timeout?: number } = {}) { this.timeout = options.timeout ?? this.timeout; }
    }
    export class SlowClient extends Client {
      override timeout = 60;
      constructor() { super(); }
    }
  `);
});

test('quiet when the base reads a parameter property that is passed through', () => {
  check(`
    class Client {
      origin: string;
      constructor(protected url: string) { this.origin = this.url.slice(0, 8); }
    }
    export class Api extends Client {
      constructor(protected override url: string) { super(url); }
    }
  `);
});

test('quiet when the override waits for a microtask', () => {
  check(`
    class Widget {
      constructor() { void this.load(); }
      async load() {}
    }
    export class Label extends Widget {
      private parts = ['a'];
      override async load() { await super.load(); this.parts.push('b'); }
    }
  `);
});

test('a callback of forEach runs at once, and that of a promise later', () => {
  check(`
    class Collection {
      constructor(items: string[]) {
        items.forEach((item) => this.add(item));
        void Promise.resolve().then(() => this.flush());
      }
      add(item: string) {}
      flush() {}
    }
    export class Unique extends Collection {
      private seen = new Set<string>();
      override add(item: string) { this.seen.add(item); } // report: method
      override flush() { this.seen.clear(); }
    }
  `);
});

test('the base calls the override in a loop', () => {
  const report = check(`
    class Collection {
      constructor(items: string[]) { for (const item of items) this.add(item); }
      add(item: string) {}
    }
    export class Unique extends Collection {
      private seen = new Set<string>();
      override add(item: string) { this.seen.add(item); } // report: method
    }
  `);
  expect(report).toMatchSnapshot();
});

test('the override reads the field in a condition', () => {
  const report = check(`
    class Collection {
      constructor(first: string) { this.add(first); }
      add(item: string) {}
    }
    export class Bounded extends Collection {
      private limit = 5;
      override add(item: string) { if (item.length < this.limit) super.add(item); } // report: method
    }
  `);
  expect(report).toMatchSnapshot();
});

test('the base hands on an arrow function that the subclass replaces', () => {
  const report = check(`
    declare function listen(handler: () => void): void;
    class Widget {
      onResize = () => {};
      constructor() { listen(this.onResize); }
    }
    export class Chart extends Widget {
      override onResize = () => { JSON.stringify(this); }; // report: field
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an overriding setter writes a private field too early', () => {
  const report = check(`
    class Box {
      constructor() { this.width = 1; }
      get width() { return 0; }
      set width(value: number) {}
    }
    export class Card extends Box {
      #width = 0;
      override get width() { return this.#width; }
      override set width(value: number) { this.#width = value; } // report: method
    }
  `);
  expect(report).toMatchSnapshot();
});

test('the base has already added to the value', () => {
  const report = check(`
    class Pipeline {
      protected steps: string[] = [];
      constructor(first: string) { this.steps.push(first); }
    }
    export class Build extends Pipeline {
      protected override steps = ['compile']; // report: field
    }
    export const build = new Build('fetch');
  `);
  expect(report).toMatchSnapshot();
});

test("the value can go to the base's constructor", () => {
  const report = check(`
    class Pool {
      slots: number[];
      constructor(protected size = 4) { this.slots = new Array(this.size); }
    }
    export class BigPool extends Pool {
      protected override size = 64; // report: field
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when the base stores the instance for later', () => {
  check(`
    declare function register(widget: { id: string }): void;
    class Widget {
      id = 'widget';
      constructor() { register(this); }
    }
    export class Chart extends Widget { override id = 'chart'; }
  `);
});

test('quiet when the base reads the field lazily', () => {
  check(`
    class Grid {
      protected size = 3;
      #cells?: number[];
      get cells() { return (this.#cells ??= new Array(this.size)); }
    }
    export class Chess extends Grid { protected override size = 8; }
  `);
});

test('quiet when the override reads a static or a field of the base', () => {
  check(`
    class Widget {
      protected parts: string[] = [];
      constructor() { this.build(); }
      protected build() {}
    }
    export class Label extends Widget {
      static #tag = 'span';
      text = '';
      protected override build() { this.parts.push(Label.#tag); }
    }
  `);
});

test('quiet when the override tests for its private name', () => {
  check(`
    class Widget {
      constructor() { this.update(); }
      update() {}
    }
    export class Label extends Widget {
      #parts: string[] = [];
      override update() { if (#parts in this) this.#parts.push('b'); }
    }
  `);
});

test('quiet when the override creates the field on demand', () => {
  check(
    `
      export class Index extends Set<string> {
        private log?: string[];
        constructor() { super(['a']); }
        override add(value: string) { (this.log ??= []).push(value); return super.add(value); }
      }
    `,
    { options: ASSIGN },
  );
});

test('quiet on a Map whose own constructor fills it afterwards', () => {
  check(`
    export class Counted extends Map<string, number> {
      writes = 0;
      constructor(entries: [string, number][] = []) {
        super();
        for (const [key, value] of entries) this.set(key, value);
      }
      override set(key: string, value: number) { this.writes++; return super.set(key, value); }
    }
    export const counted = new Counted([['a', 1]]);
  `);
});

test("quiet when the base's initialiser only captures the field", () => {
  check(`
    class Store {
      items: string[] = [];
      count = () => this.items.length;
    }
    export class Seeded extends Store { override items = ['a']; }
  `);
});

test("the base reads a field that the subclass's constructor assigns", () => {
  const report = check(`
    abstract class Repository {
      protected abstract table: string;
      query: string;
      constructor() { this.query = this.select(); }
      select() { return \`select * from \${this.table}\`; }
    }
    export class Users extends Repository {
      protected table: string; // report: field
      constructor(schema: string) { super(); this.table = \`\${schema}.users\`; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an overriding getter reads a field too early', () => {
  const report = check(`
    abstract class Repository {
      query: string;
      constructor() { this.query = this.select(); }
      select() { return \`select * from \${this.table}\`; }
      protected abstract get table(): string;
    }
    export class Users extends Repository {
      private schema = 'public';
      protected get table() { return \`\${this.schema}.users\`; } // report: method
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when the subclass turns the early call off', () => {
  check(`
    class Widget {
      constructor(eager: boolean) { if (eager) this.render(); }
      render() {}
    }
    export class Label extends Widget {
      private parts = ['a'];
      constructor() { super(false); }
      override render() { this.parts.push('b'); }
    }
  `);
});

test('quiet when the subclass turns the early call off with an option', () => {
  check(`
    class Widget {
      constructor(options: { eager?: boolean } = {}) { if (options.eager) this.render(); }
      render() {}
    }
    export class Label extends Widget {
      private parts = ['a'];
      constructor() { super({ eager: false }); }
      override render() { this.parts.push('b'); }
    }
  `);
});

test('quiet when the base reads the field only to word an error', () => {
  check(`
    class Logger {
      protected prefix = 'app';
      constructor(file: string) {
        if (!file) throw new Error(\`\${this.prefix}: no file\`);
      }
    }
    export class Audit extends Logger { protected override prefix = 'audit'; }
  `);
});

test('the override uses the field under a condition on its argument', () => {
  check(`
    class Collection {
      constructor() { this.add('first'); }
      add(item: string) {}
    }
    export class Unique extends Collection {
      private seen = new Set<string>();
      override add(item: string) { if (item) this.seen.add(item); } // report: method
    }
  `);
});

test('the base is placed where it calls into the subclass', () => {
  const report = check(`
    class Widget {
      constructor() { this.render(); }
      render() {}
    }
    export class Label extends Widget {
      private parts = ['a'];
      override render() { this.parts.push('b'); } // report: method
    }
  `);
  expect(report).toContain('Widget (main.ts:2)');
});

test('a directory is not the file of the same name beside it', () => {
  const subclass = (specifier, mark) => `
    import { Base } from '${specifier}';
    export class Sub extends Base {
      runs: number[] = [];
      override run() { this.runs.push(1); } ${mark}
    }
  `;
  check(
    {
      'shapes.ts': 'export class Base { constructor() { this.run(); } run() {} }',
      'shapes/index.ts': 'export class Base { run() {} }',
      'outer.ts': subclass('./shapes', '// report: method'),
      'shapes/inner.ts': subclass('.', ''),
    },
    { options: { module: 'esnext', moduleResolution: 'bundler' } },
  );
});

test("a package's code is read however long its expressions are", () => {
  check({
    'node_modules/base/package.json': '{ "name": "base", "type": "module", "main": "index.js" }',
    'node_modules/base/index.d.ts': 'export declare class Base { run(): void }',
    'node_modules/base/index.js': `export const text = ''${"\n+ 'a'".repeat(9000)};\nexport class Base { constructor() { this.run(); } run() {} }`,
    'main.ts': `
      import { Base } from 'base';
      export class Sub extends Base {
        runs: number[] = [];
        override run() { this.runs.push(1); } // report: method
      }
    `,
  });
});

const LIST = (body, mark, call = 'super(options)') => `
  interface Options { items: string[]; isEager?: boolean }
  function fill(list: List, items: string[]) { for (const item of items) list.add(item); }
  class List {
    private isReady = false;
    private readonly pending: string[] = [];
    private readonly options: Options;
    constructor(options: Options) {
      this.options = { isEager: true, ...options };
      ${body}
      this.isReady = true;
    }
    add(_item: string) {}
  }
  export class Journal extends List {
    entries: string[] = [];
    constructor(options: Options) { ${call}; }
    override add(item: string) { this.entries.push(item); } ${mark}
  }
`;

test.each([
  ['an alias of this', "const self = this; self.add('a');"],
  ['forEach', 'options.items.forEach((item) => this.add(item));'],
  [
    'a function with this passed after it',
    'options.items.forEach(function (this: List, item) { this.add(item); }, this);',
  ],
  ['a function that is called in place', "(() => this.add('a'))();"],
  ["a promise's executor", "void new Promise(() => this.add('a'));"],
  ['a helper that is given this', 'fill(this, options.items);'],
  ['a condition on stored options', "if (this.options.isEager) this.add('a');"],
  ['a condition that holds', "if (!this.isReady) this.add('a');"],
])('the constructor calls an override through %s', (_, body) => {
  check(LIST(body, '// report: method'));
});

test.each([
  ['a flag that is not yet set', "if (this.isReady) this.add('a');"],
  ['an early return', "if (!this.isReady) return; this.add('a');"],
  ['a list that is still empty', 'this.pending.forEach((item) => this.add(item));'],
  ['a callback that runs later', "void Promise.resolve().then(() => this.add('a'));"],
  ["a map that is not an array's", "({ map(_later: () => void) {} }).map(() => this.add('a'));"],
  [
    'an option that the subclass turns off',
    "if (this.options.isEager) this.add('a');",
    'super({ ...options, isEager: false })',
  ],
])('quiet on %s', (_, body, call = undefined) => {
  check(LIST(body, '', call));
});

test('a late value counts only if it changes what a test gives', () => {
  const source = (value, mark) => `
    class Link {
      target = '';
      readonly icon: string;
      constructor() { this.icon = this.isExternal ? 'out' : 'in'; }
      get isExternal() { return this.target; }
    }
    export class Button extends Link { override target = ${value}; } ${mark}
  `;
  check(source("'_blank'", '// report: field'));
  check(source("'' as string", ''));
  check(source("'_blank'", '').replace("target = '';", "target = '_self';"));
});

test('quiet on the same call as the base, and not on the same new', () => {
  const source = (value, mark) => `
    declare function lookUp(): Date;
    class Clock {
      protected now = ${value};
      readonly start = this.now;
    }
    export class Alarm extends Clock { override now = ${value}; } ${mark}
  `;
  check(source('lookUp()', ''));
  check(source('new Date()', '// report: field'));
});

test('quiet on a replaced part that the subclass registers again', () => {
  check(`
    const parts = new Set<object>();
    class Car {
      horn = {};
      constructor() { parts.add(this.horn); }
    }
    export class Van extends Car {
      override horn = { isLoud: true };
      constructor() { super(); parts.add(this.horn); }
    }
  `);
});

test('one line that breaks five subclasses is reported once, and four are reported each', () => {
  const project = (count, baseMark, mark) => ({
    'widget.ts': `
      export default class Widget {
        kind = 'widget';
        readonly id: string;
        constructor() {
          this.id = this.kind + '-1'; ${baseMark}
        }
      }
    `,
    'main.ts': [
      "import Base from './widget.js';",
      'export abstract class Middle extends Base {}',
      ...['A', 'B', 'C', 'D', 'E']
        .slice(0, count)
        .map(
          (name) => `export class ${name} extends Middle { override kind = '${name}'; } ${mark}`,
        ),
    ].join('\n'),
  });
  expect(check(project(5, '// report: shared', ''))).toMatchSnapshot();
  check(project(4, '', '// report: field'));
});

test('a getter is followed again where its first call could not happen', () => {
  check(`
    class Panel {
      declare host?: string;
      declare kind?: string;
      readonly id: string;
      constructor() {
        if (this.host) this.id = this.label;
        if (!this.host) this.id = this.label;
        this.id ??= '';
      }
      get label() { return \`\${this.kind}\`; }
    }
    export class Menu extends Panel {
      override kind = 'menu'; // report: field
    }
  `);
});

test('quiet on a flag that is false where the constructor saw undefined', () => {
  check(`
    class Chip {
      readonly config: object;
      constructor() { this.config = { isMuted: this.isMuted() }; }
      isMuted() { return false; }
    }
    export class Editable extends Chip {
      isEditing = false;
      override isMuted() { return super.isMuted() || this.isEditing; }
    }
  `);
});

test('quiet when a subclass takes as an argument what the base looks up', () => {
  check(`
    class Clock { now() { return 0; } }
    declare function lookUp<T>(type: new () => T): T;
    class Job {
      protected clock = lookUp(Clock);
      protected spare = new Clock();
      readonly startedAt: number;
      constructor() { this.startedAt = this.clock.now() + this.spare.now(); }
    }
    export class Backup extends Job {
      constructor(protected override clock: Clock) { super(); }
    }
    export class Restore extends Job {
      constructor(protected override spare: Clock) { super(); } // report: field
    }
  `);
});

test("quiet when the subclass repeats some of the base's set-up on its own value", () => {
  check(`
    class Queue { isSorted = false; size() { return 0; } }
    class Planner {
      protected queue = new Queue();
      readonly backlog: number;
      constructor() { this.queue.isSorted = true; this.backlog = this.queue.size(); }
    }
    export class Weekly extends Planner {
      protected override queue = new Queue();
      constructor() { super(); this.queue.isSorted = true; }
    }
    export class Daily extends Planner {
      protected override queue = new Queue(); // report: field
    }
  `);
});

test('quiet when a later reactive field runs the early code again', () => {
  check(
    `
      import { LitElement } from 'lit';
      import { state } from 'lit/decorators.js';
      export class Tags extends LitElement {
        names = ['new'];
        @state() isOpen = false;
        override requestUpdate() { this.title = String(this.names); }
      }
      export class Labels extends LitElement {
        @state() isOpen = false;
        names = ['new'];
        override requestUpdate() { this.title = String(this.names); } // report: method
      }
    `,
    { options: { ...LEGACY, ...ASSIGN } },
  );
});

test.each([
  ['a local arrow function', 'const fill = () => this.add(1); fill();'],
  ['a local function', 'const self = this; function fill() { self.add(1); } fill();'],
  ['a method that is passed with its receiver', 'items.forEach(this.add, this);'],
  ['a bound method', 'items.map(this.add.bind(this));'],
  ['a default value', 'this.start();'],
  ['a counted loop', 'for (let at = 0; at < items.length; at++) this.add(at);'],
])('construction is followed through %s', (_, body) => {
  check(`
    class Tally {
      constructor(items: number[]) { ${body} }
      start(first = this.add(0)) {}
      add(item: number) {}
    }
    export class Journal extends Tally {
      lines: number[] = [];
      override add(item: number) { this.lines.push(item); } // report: method
    }
  `);
});

test('a local function that is only stored, and a default that is not used, do not run', () => {
  check(`
    class Tally {
      constructor() { const fill = () => this.add(1); Promise.resolve().then(fill); this.start(0); }
      start(first = this.add(0)) {}
      add(item: number) { return item; }
    }
    export class Journal extends Tally {
      lines: number[] = [];
      override add(item: number) { return this.lines.push(item); }
    }
  `);
});

test.each([
  ['switch (level) { case 1: case 2: this.warm(); break; default: }', '0', '1'],
  ['switch (level) { case 0: return; } this.warm();', '0', '1'],
  ['switch (level) { case 0: break; default: this.warm(); }', '0', '1'],
  ['if (level > 0) this.warm();', '0', '1'],
  ["if (typeof level === 'string') this.warm();", '0', "'high'"],
  ['if (level.length) this.warm();', "''", "'high'"],
  ['if (level.isHot) this.warm();', 'COLD', '{ isHot: true }'],
  ['if (level & 1) this.warm();', '2', 'Date.now()'],
  ['for (let at = 0; at < level; at++) this.warm();', '0', '1'],
  ['for (const _ of [1, 2]) { if (!level) continue; this.warm(); }', '0', '1'],
  ['if (level !== undefined) { if (level === 0) return; } this.warm();', '0', '1'],
  ['level?.toFixed(this.warm());', 'undefined', '1'],
])('the argument of super decides `%s`', (body, skipping, reaching) => {
  const subclass = (name, argument, mark) => `
    export class ${name} extends Oven {
      trays: string[] = [];
      constructor() { super(${argument}); }
      override warm() { return this.trays.length; } ${mark}
    }`;
  check(`
    const COLD = Object.freeze({ isHot: false });
    class Oven {
      constructor(level: any) { ${body} }
      warm() { return 0; }
    }
    ${subclass('Cold', skipping, '')}
    ${subclass('Hot', reaching, '// report: method')}
  `);
});

test('a condition on `arguments` is unknown', () => {
  check(`
    class Oven {
      constructor(level?: number) { if (arguments.length) this.warm(); }
      warm() {}
    }
    export class Cold extends Oven {
      trays: string[] = [];
      constructor() { super(); }
      override warm() { this.trays.pop(); }
    }
  `);
});

test.each([
  'const trays = this.trays; if (trays) trays.pop();',
  'const { trays } = this; trays?.pop();',
  'if (Array.isArray(this.trays)) this.trays.pop();',
])('quiet when the override checks its field: %s', (body) => {
  check(`
    class Oven { constructor() { this.warm(); } warm() {} }
    export class Bakery extends Oven {
      trays: string[] = [];
      override warm() { ${body} }
    }
  `);
});

test('construction is followed into an object that is given the instance', () => {
  check(`
    class Ruler {
      length: number;
      constructor(page: Page) { this.length = page.width(); }
    }
    class Page {
      ruler: Ruler = new Ruler(this);
      width() { return 1; }
    }
    export class Poster extends Page {
      format = { width: 8 };
      override width() { return this.format.width; } // report: method
    }
  `);
});

test('a copy in the base runs a setter before its private field exists', () => {
  check(`
    class Pen { constructor(style: { ink?: string }) { Object.assign(this, style); } }
    export class Marker extends Pen {
      #ink = 'black';
      #tip = 1;
      get ink() { return this.#ink; }
      set ink(next: string) { this.#ink = next; } // report: method
      get tip() { return this.#tip; }
      set tip(next: number) { this.#tip = next; }
    }
  `);
});
