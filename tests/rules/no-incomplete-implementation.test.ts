import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';

const check = checkerFor('no-incomplete-implementation');

test('a lone setter for a readable member', () => {
  const report = check(`
    interface Themed { theme: string }
    export class Panel implements Themed {
      classes: string[] = [];
      set theme(value: string) { this.classes = [value]; } // report: noGetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a lone setter for an abstract property', () => {
  const report = check(`
    abstract class Field<T> {
      abstract value: T;
      show() { return String(this.value); }
    }
    export class TextField extends Field<string> {
      set value(text: string) {} // report: noGetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a lone getter for a member that another file writes', () => {
  const report = check({
    'score.ts': `
      export interface Scored { score: number }
      export function reward(player: Scored) { player.score += 1; }
    `,
    'main.ts': `
      import { reward, type Scored } from './score.js';
      export const Team = class implements Scored {
        get score() { return 0; } // report: noSetter
      };
      reward(new Team());
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a lone getter for an abstract property that the base writes', () => {
  const report = check(`
    abstract class Task {
      abstract done: boolean;
      finish() { this.done = true; }
    }
    export class Batch extends Task {
      get done() { return false; } // report: noSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a lone getter for an abstract pair', () => {
  const report = check(`
    abstract class Slider {
      abstract get position(): number;
      abstract set position(value: number);
    }
    export class Fixed extends Slider {
      get position() { return 0; } // report: noSetter
    }
    export function rewind(slider: Slider) { slider.position = 0; }
    rewind(new Fixed());
  `);
  expect(report).toMatchSnapshot();
});

test("an inherited getter is incomplete for the class's interface", () => {
  const report = check(`
    interface Named { name: string }
    class Person { get name() { return 'Ada'; } }
    export class Author extends Person implements Named {} // report: noSetter
    export function rename<T extends Named>(item: T) { item['name'] = 'new'; }
    rename(new Author());
  `);
  expect(report).toMatchSnapshot();
});

test('a lone getter that nothing writes is only a hazard', () => {
  const report = check(`
    interface Sized { size: number }
    export class Stack implements Sized {
      get size() { return 0; } // strict: writable
    }
    export const empty: Sized = { size: 1 };
    empty.size = 0;
  `);
  expect(report).toMatchSnapshot();
});

test('a write to a fresh copy does not reach the getter', () => {
  const report = check(`
    interface Point { x: number }
    export class Origin implements Point {
      get x() { return 0; } // strict: writable
    }
    export function shifted(point: Point): Point {
      const copy: Point = { ...point };
      copy.x += 1;
      return copy;
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a write to what a factory builds does not reach the getter', () => {
  const report = check(`
    interface Point { x: number }
    export class Origin implements Point {
      get x() { return 0; } // strict: writable
    }
    function create(): Point { return { x: 0 }; }
    export const point = create();
    point.x = 1;
  `);
  expect(report).toMatchSnapshot();
});

test('a write to another implementer does not reach the getter', () => {
  const report = check(`
    interface Sized { size: number }
    export class Box implements Sized { size = 0; }
    export class Stack implements Sized {
      get size() { return 0; } // strict: writable
    }
    export function grow(box: Box) { box.size++; }
  `);
  expect(report).toMatchSnapshot();
});

test('a lone getter under a symbol key', () => {
  const report = check(`
    const depth = Symbol('depth');
    interface Nested { [depth]: number }
    export class Root implements Nested {
      get [depth]() { return 0; } // report: noSetter
    }
    export function indent(node: Nested) { node[depth] = 1; }
    indent(new Root());
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on read-only and write-only contracts', () => {
  check(`
    interface Gauge {
      readonly level: number;
      get unit(): string;
      set sink(value: string);
    }
    export class Tank implements Gauge, Readonly<{ full: boolean }> {
      get level() { return 0; }
      get unit() { return 'l'; }
      get full() { return false; }
      set sink(value: string) {}
    }
  `);
});

test('a field for a setter that converts', () => {
  const report = check(`
    interface Timed {
      get delay(): number;
      set delay(value: number | string);
    }
    export class Toast implements Timed {
      delay = 0; // report: unconverted
    }
    export function slow(timed: Timed) { timed.delay = '2s'; }
    slow(new Toast());
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a field for a setter that is never asked to convert', () => {
  check(`
    interface Timed {
      get delay(): number;
      set delay(value: number | string);
    }
    export class Toast implements Timed { delay = 0; }
    export function slow(timed: Timed) { timed.delay = 2000; }
    slow(new Toast());
  `);
});

test('a merged interface promises methods that nothing defines', () => {
  const report = check(`
    export interface Mailer { send(): void; retry(): void; close?(): void }
    export class Mailer { // report: unbacked
      queue: string[] = [];
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a merged interface extends a class that is never copied in', () => {
  const report = check(`
    class Flying { fly() {} }
    export interface Duck extends Flying {}
    export class Duck {} // report: unbacked
    new Duck().fly();
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on merged methods that something supplies', () => {
  check(`
    export interface Mailer { send(): void }
    export class Mailer {}
    Mailer.prototype.send = () => {};

    export interface Printer { print(): void }
    export class Printer {}
    Object.assign(Printer.prototype, { print() {} });

    export interface Client { call(): void }
    export class Client {
      constructor() { return new Proxy(this, {}); }
    }
  `);
});

test('quiet on a merged interface that types inherited methods', () => {
  check(`
    import { EventEmitter } from 'node:events';
    export interface Watcher { on(event: 'change', listener: () => void): this }
    export class Watcher extends EventEmitter {}
  `);
});

test('quiet on an ambient class', () => {
  check(`
    export interface Native { call(): void }
    export declare class Native {}
  `);
});

test('a write that excludes the class does not reach the getter', () => {
  check(`
    interface Sized { size: number }
    export class Stack implements Sized {
      readonly items: string[] = [];
      get size() { return this.items.length; } // strict: writable
    }
    export function clear(sized: Sized) {
      if (sized instanceof Stack) return;
      sized.size = 0;
    }
    clear(new Stack());
  `);
});

test('quiet on merged methods that a factory supplies', () => {
  check(`
    export interface Api { list(): string[] }
    export class Api {
      private constructor() {}
      static create(): Api { return Object.assign(new Api(), { list: () => [] }); }
    }
  `);
});

test('quiet on a merged hook that only subclasses define', () => {
  check(`
    export interface Screen { draw(): void }
    export class Screen {
      protected constructor() {}
    }
    export class Home extends Screen { override draw() {} }
  `);
});

test('a merged function property that nothing defines', () => {
  check(`
    export interface Mailer { send: (to: string) => void }
    export class Mailer {} // report: unbacked
    new Mailer().send('ada');
  `);
});

test('quiet on a lone setter for a member that may be undefined', () => {
  check(`
    interface Traced { traceAs: string | undefined }
    export class Channel implements Traced {
      set traceAs(_name: string | undefined) {}
    }
  `);
});

test('a write to the data that a class wraps is no write to the class', () => {
  check(`
    interface Props { status: string }
    abstract class Entity<P> { constructor(protected props: P) {} }
    export class Order extends Entity<Props> implements Props {
      get status() { return this.props.status; } // strict: writable
      ship() { this.props.status = 'shipped'; }
    }
  `);
});

test('a write under a quoted name counts', () => {
  check(`
    interface Sized { 'max-width': number }
    export class Badge implements Sized {
      get 'max-width'() { return 20; } // report: noSetter
    }
    export function fit(box: Sized) { box['max-width'] -= 1; }
    fit(new Badge());
  `);
});

test.each([
  ['a parent', 'interface Parent { size: number } interface Sized extends Parent {}'],
  ['a merged declaration', 'interface Sized { name?: string } interface Sized { size: number }'],
  ['the base of a class', 'class Parent { size = 0; } class Sized extends Parent {}'],
  ['a computed name', "const KEY = 'size'; interface Sized { [KEY]: number }"],
  ['a utility type', "interface Sized extends Pick<{ size: number; name: string }, 'size'> {}"],
  [
    'a mapped type that lifts readonly',
    'interface Fixed { readonly size: number } type Sized = { -readonly [K in keyof Fixed]: Fixed[K] };',
  ],
  [
    'a namespace',
    'namespace Shapes { export interface Sized { size: number } } interface Sized extends Shapes.Sized {}',
  ],
])('an interface has its member from %s', (_, declarations) => {
  check(`
    ${declarations}
    export class List implements Sized {
      get size() { return 0; } // report: noSetter
    }
    export function clear(it: Sized) { it.size = 0; }
    clear(new List());
  `);
});

test('a type parameter is no member', () => {
  check(`
    interface Holder<size> { item?: size }
    export class List implements Holder<string> {
      item = '';
      set size(_value: number) {}
    }
  `);
});

test('equal imports in two places can mean two interfaces', () => {
  const user = (mark) => `
    import type { Sized } from 'sized';
    import type { Named } from './named.js';
    export class List implements Sized, Named {
      get size() { return 0; } ${mark}
      get name() { return ''; } ${mark}
    }
  `;
  const place = (folder, modifier, mark) => ({
    [`${folder}/node_modules/sized/package.json`]: '{ "name": "sized", "types": "index.d.ts" }',
    [`${folder}/node_modules/sized/index.d.ts`]: `export interface Sized { ${modifier} size: number }`,
    [`${folder}/named.ts`]: `export interface Named { ${modifier} name: string }`,
    [`${folder}/list.ts`]: user(mark),
  });
  check({ ...place('a', 'readonly', ''), ...place('b', '', '// strict: writable') });
});

test.each([
  '++it.size',
  '({ a: it.size } = { a: 1 })',
  'it.size++',
  'it.size *= 2',
  "it['size'] = 0",
  '[it.size] = [0]',
])('%s is a write', (write) => {
  check(`
    interface Sized { size: number }
    export class List implements Sized {
      get size() { return 0; } // report: noSetter
    }
    function change(it: Sized) { ${write}; }
    change(new List());
  `);
});

test.each(["const SIZE = Symbol('size');", 'declare const SIZE: unique symbol;'])(
  'an interface and a class agree on the key of %s',
  (declaration) => {
    check(`
    ${declaration}
    interface Sized { [SIZE]: number }
    export class List implements Sized {
      set [SIZE](_value: number) {} // report: noGetter
    }
  `);
  },
);

test('a write that could reach any implementer is only a hazard', () => {
  check(`
    interface Sized { size: number }
    export class Stack implements Sized {
      get size() { return 0; } // strict: writable
    }
    export function clear(sized: Sized) { sized.size = 0; }
  `);
});
