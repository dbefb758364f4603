import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN } from '../support/project.js';

const check = checkerFor('no-inherited-value-reset');

test('a bare field wipes a method', () => {
  const report = check(`
    class Emitter { emit(name: string): void {} }
    export class Clicks extends Emitter {
      override emit!: (name: 'click' | string) => void; // report: member
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a bare static wipes the inherited one', () => {
  const report = check(`
    class Model { static defaults: object = { id: 0 }; }
    export class User extends Model {
      static override defaults: { id: number }; // report: member
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a bare JavaScript field wipes what the constructor stored', () => {
  const report = check({
    'node.js': `
      export class TreeNode {
        constructor(parent) { this.parent = parent; }
      }
    `,
    'main.js': `
      import { TreeNode } from './node.js';
      export class Leaf extends TreeNode {
        parent; // report: value
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a bare field wipes the cause of an error', () => {
  const report = check(`
    export class QueryError extends Error {
      override cause?: Error; // report: value
      constructor(cause: Error) { super('query failed', { cause }); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a bare field wipes a value under a symbol key', () => {
  const report = check(`
    const owner = Symbol('owner');
    class Lock { [owner]: object = {}; }
    export class FileLock extends Lock {
      override [owner]!: Date; // report: value
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a mapped type conceals the wiped field', () => {
  const report = check(`
    class Draft { tags: string[] = []; id = 0; }
    const Tagged: new () => Omit<Draft, 'id'> = Draft;
    export class Memo extends Tagged {
      override tags!: ('urgent' | 'later')[]; // report: value
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a field that is not emitted', () => {
  check(
    `
      class Lock { owner: object = {}; release(): void {} }
      export class FileLock extends Lock {
        override owner!: Date;
        override release!: () => void;
      }
    `,
    { options: ASSIGN },
  );
});

test('quiet on declare', () => {
  check(`
    class Lock { owner: object = {}; }
    export class FileLock extends Lock { declare owner: Date; }
  `);
});

test("an initialiser discards the caller's argument", () => {
  const report = check(`
    class Queue<T> {
      items: T[] = [];
      constructor(public capacity = 10) {}
    }
    export class Inbox extends Queue<string> {
      override capacity = 50; // report: argument
    }
    export const inbox = new Inbox(5);
  `);
  expect(report).toMatchSnapshot();
});

test('an initialiser discards an option', () => {
  const report = check(
    `
      class Queue {
        capacity: number;
        constructor(options: { capacity?: number }) { this.capacity = options.capacity ?? 10; }
      }
      export class Inbox extends Queue {
        override capacity = 50; // report: argument
      }
      export const inbox = new Inbox({ capacity: 5 });
    `,
    { options: ASSIGN },
  );
  expect(report).toMatchSnapshot();
});

test('an initialiser discards what its own constructor passes up', () => {
  const report = check(`
    class Queue { constructor(public capacity: number) {} }
    export class Inbox extends Queue {
      override capacity = 50; // report: argument
      constructor(capacity: number) { super(capacity); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a parameter property undoes what the base made of it', () => {
  const report = check(`
    class Route {
      path: string;
      constructor(path: string) { this.path = path.toLowerCase(); }
    }
    export class Page extends Route {
      constructor(public override path: string) { super(path); } // report: argument
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a parameter property is only a hazard where one branch of the base stores it unchanged', () => {
  check(`
    class Notice {
      text = '';
      constructor(body: string | { text: string }) {
        if (typeof body === 'string') this.text = body;
        else this.text = body.text;
      }
    }
    export class Alert extends Notice {
      constructor(public override text: string) { super(text); } // strict: redeclared
    }
  `);
});

test('a parameter property that is passed through is only a hazard', () => {
  const report = check(`
    class Service { constructor(protected readonly store: object) {} }
    export class Users extends Service {
      constructor(protected override readonly store: Map<string, string>) { super(store); } // strict: redeclared
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a parameter property that is passed through in an options object is only a hazard', () => {
  const report = check(`
    class Service {
      protected store: object;
      constructor({ store }: { store: object }) { this.store = store; }
    }
    export class Users extends Service {
      constructor(protected override store: Map<string, string>) { super({ store }); } // strict: redeclared
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a parameter property for the message of an error', () => {
  check(`
    export class ApiError extends Error {
      constructor(public override message: string, public override cause?: unknown) { super(message, { cause }); }
    }
  `);
});

test('a new default is only a hazard', () => {
  const report = check(`
    class Queue { constructor(public capacity = 10) {} }
    export class Inbox extends Queue {
      override capacity = 50; // strict: redeclared
    }
    export const inbox = new Inbox();
  `);
  expect(report).toMatchSnapshot();
});

test('a field wipes what a hook stored', () => {
  const report = check(`
    abstract class View {
      constructor() { this.build(); }
      protected abstract build(): void;
    }
    export class List extends View {
      private rows: string[] = []; // report: hook
      private title!: string; // report: hook
      protected build() {
        this.rows = ['first'];
        this.title = 'List';
      }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when a hook stores into a field that is not emitted', () => {
  check(
    `
      abstract class View {
        constructor() { this.build(); }
        protected abstract build(): void;
      }
      export class List extends View {
        private title!: string;
        protected build() { this.title = 'List'; }
      }
    `,
    { options: ASSIGN },
  );
});

test('quiet when the constructor runs the hook again', () => {
  check(`
    class View {
      constructor() { this.build(); }
      protected build() {}
    }
    export class List extends View {
      private rows: string[] = [];
      constructor() { super(); this.build(); }
      protected override build() { this.rows = ['first']; }
    }
  `);
});

test('fields wipe what the base copied in', () => {
  const report = check(`
    class Entity<T> {
      constructor(values: Partial<T>) { Object.assign(this, values); }
    }
    export class Book extends Entity<Book> {
      title!: string; // report: copy
      pages = 0; // report: copy
    }
    export const book = new Book({ title: 'Emma', pages: 474 });
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a field that the copied object cannot have', () => {
  check(`
    class Entity {
      constructor(values: { id: number }) { Object.assign(this, values); }
    }
    export class Book extends Entity { pages = 0; }
  `);
});

test('quiet on a default when the subclass passes nothing to copy', () => {
  check(`
    class Entity<T> {
      constructor(values?: Partial<T>) { Object.assign(this, values); }
    }
    export class Book extends Entity<Book> {
      pages = 0;
      constructor() { super(); }
    }
  `);
});

test('quiet on a private cache beside copied values', () => {
  check(`
    class Entity {
      constructor(values: Record<string, unknown>) { Object.assign(this, values); }
    }
    export class Book extends Entity { private cache = new Map<string, string>(); }
  `);
});

test('a field that extends the inherited value is only a hazard', () => {
  const report = check(`
    class Form { fields = ['id']; }
    export class Login extends Form {
      override fields: string[] = [...(this as Form).fields, 'password']; // strict: redeclared
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on an error that passes its cause up and stores it again', () => {
  check(`
    export class QueryError extends Error {
      override readonly cause: Error;
      constructor(cause: Error) { super('query failed', { cause }); this.cause = cause; }
    }
  `);
});

test('quiet on the name of an error', () => {
  check(`
    export class FieldError extends Error {
      override name = 'FieldError';
      constructor(readonly field: string) { super(\`\${field} is invalid\`); }
    }
  `);
});

test("a parameter property undoes the prefix of an error's message", () => {
  const report = check(`
    export class FieldError extends Error {
      constructor(public override message: string) { super(\`Invalid: \${message}\`); } // report: argument
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a constant discards the message of an error', () => {
  const report = check(`
    export class Forbidden extends Error {
      override message = 'Forbidden'; // report: argument
    }
    export const error = new Forbidden('No access to reports');
  `);
  expect(report).toMatchSnapshot();
});

test('a bare JavaScript field that its constructor fills is only a hazard', () => {
  const report = check({
    'main.js': `
      class Shape { sides = 0; }
      export class Polygon extends Shape {
        sides; // strict: redeclared
        constructor(sides) { super(); this.sides = sides; }
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a parameter property beside a base that gets something else is only a hazard', () => {
  const report = check(`
    class Service { constructor(protected log: string[]) {} }
    export class Users extends Service {
      constructor(protected override log: string[]) { super([]); } // strict: redeclared
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a parameter property of which the base gets a copy is only a hazard', () => {
  const report = check(`
    class Service { constructor(protected options: { url: string }) {} }
    export class Users extends Service {
      constructor(protected override options: { url: string; page: number }) { // strict: redeclared
        super({ url: options.url });
      }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a parameter property with a default is passed through', () => {
  const report = check(`
    class Service { constructor(protected retries = 1) {} }
    export class Users extends Service {
      constructor(protected override retries = 3) { super(retries); } // strict: redeclared
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a field wipes what the base copied in a loop', () => {
  const report = check(`
    class Entity {
      constructor(values: Record<string, unknown>) {
        for (const [key, value] of Object.entries(values)) (this as any)[key] = value;
      }
    }
    export class Book extends Entity {
      title?: string; // report: copy
    }
    export const book = new Book({ title: 'Emma' });
  `);
  expect(report).toMatchSnapshot();
});

test('a field wipes what an overriding setter stored', () => {
  const report = check(
    `
      class Box {
        constructor(width: number) { this.width = width; }
        get width() { return 0; }
        set width(value: number) {}
      }
      export class Card extends Box {
        private held = 0; // report: hook
        override get width() { return this.held; }
        override set width(value: number) { this.held = value; }
      }
    `,
    { options: ASSIGN },
  );
  expect(report).toMatchSnapshot();
});

test('a parameter property that the base stores through a variable is only a hazard', () => {
  check(`
    class Service {
      protected store: object;
      constructor(store: object) {
        const given = store;
        this.store = given;
      }
    }
    export class Users extends Service {
      constructor(protected override store: Date) { super(store); } // strict: redeclared
    }
  `);
});

test('a parameter property for which the base has a fallback is only a hazard', () => {
  check(`
    class Service {
      protected store: object;
      constructor(store: object | undefined) { this.store = store ? store : {}; }
    }
    export class Users extends Service {
      constructor(protected override store: Date) { super(store); } // strict: redeclared
    }
  `);
});

test('quiet when a hook stores only after the object is ready', () => {
  check(`
    class View {
      protected ready = false;
      constructor() { this.refresh(); }
      refresh() { if (this.ready) this.draw(); }
      protected draw() {}
    }
    export class List extends View {
      private drawnAt = 0;
      protected override draw() { this.drawnAt = Date.now(); }
    }
  `);
});

test('quiet when a hook clears a field that starts empty', () => {
  check(`
    class View {
      constructor() { this.reset(); }
      reset() {}
    }
    export class List extends View {
      private selected?: string;
      override reset() { this.selected = undefined; }
    }
  `);
});

test('quiet on a default that no caller passes in for copying', () => {
  check(`
    class Entity<T> {
      constructor(values: Partial<T>) { Object.assign(this, values); }
    }
    export class Book extends Entity<Book> {
      declare title: string;
      selected = false;
    }
    export const book = new Book({ title: 'Emma' });
  `);
});

test('an initialiser discards an argument that the base stores through a method', () => {
  check(`
    class Queue {
      capacity = 0;
      constructor(capacity: number) { this.resize(capacity); }
      resize(capacity: number) { this.capacity = capacity; }
    }
    export class Inbox extends Queue {
      override capacity = 50; // report: argument
    }
    export const inbox = new Inbox(5);
  `);
});

test('an initialiser discards an argument that the base clamps', () => {
  check(`
    class Queue {
      capacity: number;
      constructor(capacity: number) { this.capacity = Math.max(capacity, 1); }
    }
    export class Inbox extends Queue {
      override capacity = 50; // report: argument
    }
    export const inbox = new Inbox(5);
  `);
});

test('a field wipes what the base copied in a method', () => {
  check(`
    class Entity<T> {
      constructor(values: Partial<T>) { this.fill(values); }
      fill(values: Partial<T>) { Object.assign(this, values); }
    }
    export class Book extends Entity<Book> {
      title!: string; // report: copy
    }
    export const book = new Book({ title: 'Emma' });
  `);
});

test('the message does not advise declare in JavaScript', () => {
  const report = check({
    'main.js': `
      class TreeNode { parent = null; }
      export class Leaf extends TreeNode {
        parent; // report: value
      }
    `,
  });
  expect(report).not.toContain('declare');
});

test('the message does not advise passing what is already passed', () => {
  const report = check(`
    class Service { constructor(protected store: object) {} }
    export class Users extends Service {
      constructor(protected override store: object) { super(store); } // strict: redeclared
    }
  `);
  expect(report).not.toContain("Pass the value to 'super'");
});

test('a bare field over a method that a mixin overrides is left to tsc', () => {
  const source = `
    class Base { run() {} }
    const Timed = <T extends new (...args: any[]) => Base>(Parent: T) =>
      class extends Parent { override run() {} };
    export class Job extends Timed(Base) {
      override run!: () => void;
    }
  `;
  check(source, { errors: [2612] });
});

test('a helper copies the values that a field then resets', () => {
  check(`
    function load(target: object, values: object) { Object.assign(target, values); }
    class Row {
      constructor(values: Record<string, unknown>) { load(this, values); }
    }
    export class Invoice extends Row {
      total?: number; // report: copy
    }
  `);
});

test('an argument is lost only if it serves nothing but the field', () => {
  const source = (statement, mark) => `
    class Timer {
      delay: number;
      steps = 0;
      constructor(wanted: number) { this.delay = Math.round(wanted); ${statement} }
    }
    export class Slow extends Timer {
      override delay = 900; // ${mark}
    }
  `;
  check(source('', 'report: argument'));
  check(source('this.steps = wanted;', 'strict: redeclared'));
});

test('a parameter property that arrives unchanged through an options object is only a hazard', () => {
  check(`
    class Problem { constructor(public code?: string) {} }
    class ApiProblem extends Problem {
      constructor(details?: { code?: string }) { super(details?.code); }
    }
    export class Timeout extends ApiProblem {
      constructor(override code: string) { super({ code }); } // strict: redeclared
    }
  `);
});

test('a static block that assigns the field repairs it, and one that only mentions it does not', () => {
  const source = (block, mark) => `
    class Model { static table = 'models'; }
    export class User extends Model {
      static override table: string; ${mark}
      static { ${block} }
    }
  `;
  check(source("this.table = 'users';", ''));
  check(source('/* sets table */', '// report: member'));
});

test('a field resets what Reflect.set has copied', () => {
  check(`
    class Row {
      constructor(cells: { note: string }) {
        for (const [name, cell] of Object.entries(cells)) Reflect.set(this, name, cell);
      }
    }
    export class Memo extends Row {
      note?: string; // report: copy
    }
  `);
});

test.each([
  'Object.assign(this, structuredClone(cells));',
  'const merged = { id: 0, ...cells }; Object.assign(this, merged);',
])('a field resets what is copied by `%s`', (body) => {
  check(
    `
      class Row { constructor(cells: { note: string }) { ${body} } }
      export class Memo extends Row {
        note?: string; // report: copy
      }
    `,
    { options: { lib: ['es2022', 'dom'] } },
  );
});

test('a default resets an untyped copy only if some `new` passes that name', () => {
  check({
    'main.js': `
      class Row { constructor(cells) { Object.assign(this, cells); } }
      export class Memo extends Row {
        note = ''; // report: copy
        isOpen = false;
      }
      new Memo({ note: 'Call back' });
    `,
  });
});
