import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';

const check = checkerFor('no-ambiguous-members');

test('two imported mixins supply one method', () => {
  const report = check({
    'mixins.ts': `
      type Constructor = new (...args: any[]) => object;
      export const Cached = <T extends Constructor>(Base: T) =>
        class extends Base { reset() { return 'cache'; } };
      export function Counted<T extends Constructor>(Base: T) {
        class Counter extends Base { reset() { return 'count'; } }
        return Counter;
      }
    `,
    'main.ts': `
      import { Cached, Counted } from './mixins.js';
      class Service {}
      export class Search extends Cached(Counted(Service)) {} // report: mixin
    `,
  });
  expect(report).toMatchSnapshot();
});

test("a mixin's field collides with the base's", () => {
  const report = check(`
    type Constructor = new (...args: any[]) => object;
    const Loading = <T extends Constructor>(Base: T) => class extends Base { status = 'idle'; };
    class Order { status = 'unpaid'; }
    const LoadingOrder = Loading(Order);
    export class Checkout extends LoadingOrder {} // report: mixin
  `);
  expect(report).toMatchSnapshot();
});

test('two JavaScript mixins supply one symbol', () => {
  const report = check({
    'main.js': `
      const Rows = (Base) => class extends Base { *[Symbol.iterator]() { yield 'row'; } };
      const Columns = (Base) => class extends Base { *[Symbol.iterator]() { yield 'column'; } };
      export class Grid extends Rows(Columns(Object)) {} // report: mixin
    `,
  });
  expect(report).toMatchSnapshot();
});

test('two mixins supply one static', () => {
  const report = check(`
    type Constructor = new (...args: any[]) => object;
    const Dated = <T extends Constructor>(Base: T) => class extends Base { static columns = ['date']; };
    const Owned = <T extends Constructor>(Base: T) => class extends Base { static columns = ['owner']; };
    export class Note extends Dated(Owned(Object)) {} // report: mixin
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when the class settles it, or the origin is the same', () => {
  check(`
    type Constructor = new (...args: any[]) => object;
    const Cached = <T extends Constructor>(Base: T) => class extends Base { reset() { return 1; } };
    const Counted = <T extends Constructor>(Base: T) => class extends Base { reset() { return 2; } };
    export class Search extends Cached(Counted(Object)) {
      override reset() { return 3; }
    }
    export class Lookup extends Cached(Cached(Object)) {}
  `);
});

test('quiet when the mixins cooperate through super', () => {
  check(`
    class Service { stop(): string[] { return ['service']; } }
    type Constructor = new (...args: any[]) => Service;
    const Cached = <T extends Constructor>(Base: T) =>
      class extends Base { override stop() { return [...super.stop(), 'cache']; } };
    const Counted = <T extends Constructor>(Base: T) =>
      class extends Base { override stop() { return [...super.stop(), 'count']; } };
    export class Search extends Cached(Counted(Service)) {}
  `);
});

test("quiet when a mixin chains through the base's prototype", () => {
  check(`
    type Constructor = new (...args: any[]) => object;
    const Cached = <T extends Constructor>(Base: T) => class extends Base { stop() { return 1; } };
    const Counted = <T extends Constructor>(Base: T) =>
      class extends Base { stop() { return Base.prototype.stop?.call(this) + 1; } };
    export class Search extends Counted(Cached(Object)) {}
  `);
});

test("quiet when a mixin's constraint names the member that it replaces", () => {
  check(`
    class Service { label() { return 'service'; } }
    const Anonymous = <T extends new (...args: any[]) => { label(): string }>(Base: T) =>
      class extends Base { override label() { return '?'; } };
    export class Search extends Anonymous(Service) {}
  `);
});

test('quiet when two mixins have the same private name', () => {
  check(`
    type Constructor = new (...args: any[]) => object;
    const Cached = <T extends Constructor>(Base: T) =>
      class extends Base { #count = 0; hit() { return ++this.#count; } };
    const Counted = <T extends Constructor>(Base: T) =>
      class extends Base { #count = 1; call() { return ++this.#count; } };
    export class Search extends Cached(Counted(Object)) {}
  `);
});

test('quiet when a mixin only declares what another supplies', () => {
  check(`
    type Constructor = new (...args: any[]) => object;
    const Keyed = <T extends Constructor>(Base: T) => class extends Base { id = 1; };
    const Linked = <T extends Constructor>(Base: T) =>
      class extends Base { declare id: number; link() { return \`/\${this.id}\`; } };
    export class Post extends Linked(Keyed(Object)) {}
  `);
});

test('copied prototypes supply one method', () => {
  const report = check(`
    declare function applyMixins(target: Function, sources: Function[]): void;
    class Swimmer { move() { return 'swim'; } }
    class Walker { move() { return 'walk'; } }
    export interface Otter extends Swimmer, Walker {}
    export class Otter {} // report: copied
    applyMixins(Otter, [Swimmer, Walker]);
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when copied prototypes inherit one method', () => {
  check(`
    declare function applyMixins(target: Function, sources: Function[]): void;
    class Animal { move() { return 'move'; } }
    class Swimmer extends Animal { swim() {} }
    class Walker extends Animal { walk() {} }
    export interface Otter extends Swimmer, Walker {}
    export class Otter {}
    applyMixins(Otter, [Swimmer, Walker]);
  `);
});

test('an intersection collapses a member', () => {
  const report = check(`
    interface Row { id: number }
    interface Doc { id: string; body: string }
    export type Stored = Row & Doc; // report: never
    export type Both = { kind: 'row' } & { kind: 'doc' }; // report: never
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on an intersection that refines, forbids, brands or picks', () => {
  check(`
    interface Row { id: number | string; draft?: boolean }
    export type Numbered = Row & { id: number };
    export type Published = Row & { draft?: never };
    export type Id = string & { length: 36 };
    export type Circle = ({ kind: 'circle' } | { kind: 'square' }) & { kind: 'circle' };
    export type Replaced = Omit<Row, 'id'> & { id: boolean };
    export type Tagged<T> = { id: T } & { id: string };
  `);
});

test('quiet on an intersection of brands', () => {
  check(`
    type Brand<Name> = { readonly brand: Name };
    export type Email = string & Brand<'trimmed'> & Brand<'email'>;
  `);
});

test('one property serves two writable types', () => {
  const report = check(`
    interface Listed { key: string | number }
    interface Indexed { key: string | null }
    export class Entry implements Listed, Indexed {
      key = ''; // report: writable
    }
    export function unindex(item: Indexed) { item.key = null; }
    unindex(new Entry());
  `);
  expect(report).toMatchSnapshot();
});

test('one member for unrelated interfaces is only a hazard', () => {
  const report = check(`
    interface Artist { draw(): void }
    interface Gunslinger { draw(): void }
    export class Cowboy implements Artist, Gunslinger {
      draw() {} // strict: shared
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on one member for related interfaces', () => {
  check(`
    interface Closable { close(): void }
    interface Reader extends Closable { read(): void }
    interface Writer extends Closable { close(): void }
    export class Pipe implements Reader, Writer {
      read() {}
      close() {}
    }
  `);
});

test('quiet when a mixin implements an abstract member of the base', () => {
  check(`
    abstract class Repository { abstract table(): string; }
    const Users = <T extends abstract new (...args: any[]) => object>(Base: T) => {
      abstract class WithUsers extends Base { table() { return 'users'; } }
      return WithUsers;
    };
    export abstract class Accounts extends Users(Repository) {}
  `);
});

test('quiet when JavaScript mixins chain with an optional call', () => {
  check({
    'main.js': `
      const Cached = (Base) => class extends Base { stop() { super.stop?.(); this.cache = null; } };
      const Counted = (Base) => class extends Base { stop() { super.stop?.(); this.count = 0; } };
      export class Search extends Cached(Counted(Object)) {}
    `,
  });
});

test('an inner mixin that chains is cut off by an outer one that does not', () => {
  const report = check({
    'main.js': `
      const Cached = (Base) => class extends Base { stop() { this.cache = null; } };
      const Counted = (Base) => class extends Base { stop() { super.stop?.(); this.count = 0; } };
      export class Search extends Cached(Counted(Object)) {} // report: mixin
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a mixin clashes with one that the parent class applied', () => {
  const report = check(`
    type Constructor = new (...args: any[]) => object;
    const Cached = <T extends Constructor>(Base: T) => class extends Base { reset() { return 1; } };
    const Counted = <T extends Constructor>(Base: T) => class extends Base { reset() { return 2; } };
    class Service extends Counted(Object) {}
    export class Search extends Cached(Service) {} // report: mixin
  `);
  expect(report).toMatchSnapshot();
});

test('an intersection collapses a member of two classes', () => {
  const report = check(`
    class Row { id = 0; }
    class Doc { id = ''; }
    export function save(item: Row & Doc) { return item; } // report: never
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when a mixin replaces a method of Object or the name of an error', () => {
  check(`
    type Constructor = new (...args: any[]) => object;
    const Printable = <T extends Constructor>(Base: T) =>
      class extends Base { override toString() { return 'printed'; } };
    const Named = <T extends Constructor>(Base: T, name: string) => class extends Base { name = name; };
    export class Note extends Printable(Object) {}
    export class Timeout extends Named(Error, 'Timeout') {}
  `);
});

test('quiet on a type-level test of an intersection', () => {
  check(`
    type Expect<T extends true> = T;
    type IsNever<T> = [T] extends [never] ? true : false;
    export type Disjoint = Expect<IsNever<{ kind: 'a' } & { kind: 'b' }>>;
  `);
});

test('an intersection collapses a required member with an optional one', () => {
  check(`
    interface Attributes { size?: number }
    export type Props = Attributes & { size: 'small' | 'large' }; // report: never
  `);
});

test('members with a choice in common agree, unless it is only spelled alike', () => {
  check(`
    type Id = string;
    interface Row { id: Id | number }
    export type Narrowed = Row & { id: Id };
    export namespace Numbered {
      type Id = boolean;
      export type Broken = Row & { id: Id }; // report: never
    }
    interface Box<T> { value: T }
    export type Mixed = Box<string> & Box<number>; // report: never
  `);
});

test('the parts of an intersection are followed through parents, aliases and utility types', () => {
  check(`
    interface Row { id: number; name: string }
    interface User extends Row { email: string }
    type Draft = Partial<User>;
    class Token { constructor(public id: string) {} }
    export type A = User & Token; // report: never
    export type B = Draft & { id: string }; // report: never
    export type C = Omit<User, 'name'> & { id: string }; // report: never
    export type D = Omit<User, 'id'> & { id: string };
  `);
});

test('a clash that is cut out of the intersection is none', () => {
  check(`
    interface Row { id: number; a: string }
    interface Form { id: string; b: string }
    export type Merged = Omit<Row & Form, 'id'>;
    export type Shown = Pick<Row & Form, 'a' | 'b'>;
    export type Column = keyof (Row & Form);
    export type Kept = Omit<Row & Form, 'a'>; // report: never
  `);
});

test('a generic intersection collapses where it is applied', () => {
  check(`
    type WithId<T> = T & { id: string };
    type Both<T> = { id: number } & { id: string } & { data: T }; // report: never
    export type Migrated = WithId<{ id: number }>; // report: never
    export type Fine = WithId<{ name: string }>;
    export type Again = Both<string>;
  `);
});

const MIXINS = (inner, outer, mark = '') => `
  type Constructor = new (...args: any[]) => object;
  const Inner = <T extends Constructor>(Base: T) => class extends Base { ${inner} };
  const Outer = <T extends Constructor>(Base: T) => class extends Base { ${outer} };
  export class Both extends Outer(Inner(Object)) {} ${mark}
`;

test('quiet on a protected constant that another mixin replaces', () => {
  const outer = 'items = [1]; protected get isDirty(): boolean { return this.items.length > 0; }';
  check(MIXINS('protected get isDirty(): boolean { return false; }', outer));
  check(
    MIXINS(
      'protected get isDirty(): boolean { return Math.random() > 0.5; }',
      outer,
      '// report: mixin',
    ),
  );
});

test('quiet on members that differ only in comments and local names', () => {
  const inner = 'twice(value: number) { const result = value * 2; return result; }';
  check(
    MIXINS(inner, 'twice(n: number) { /* the same */ const doubled = n * 2; return doubled; }'),
  );
  check(
    MIXINS(
      inner,
      'twice(n: number) { const doubled = n * 3; return doubled; }',
      '// report: mixin',
    ),
  );
});

test('an intersection with a computed part collapses too', () => {
  check(`
    declare const schema: { output: { id: number } };
    type Infer<S> = S extends { output: infer T } ? T : never;
    export type Row = Infer<typeof schema> & { id: string }; // report: never
  `);
});

test('quiet when a mixin supplies a method that only throws in the base', () => {
  check(`
    class Card { body(): string { throw new Error('Not implemented'); } }
    function withText<T extends new (...args: any[]) => object>(Base: T) {
      return class extends Base { body(): string { return String(this); } };
    }
    export class Note extends withText(Card) {}
  `);
});

test("a field that is assigned shares its value with a mixin's getter and setter", () => {
  const source = (mark) => `
    class Knob { muted = false; }
    const Traced = <T extends new (...args: any[]) => object>(Base: T) =>
      class extends Base {
        stored = false;
        get muted() { return this.stored; }
        set muted(value: boolean) { this.stored = value; }
      };
    export class Dial extends Traced(Knob) {} ${mark}
  `;
  check(source(''), { options: { useDefineForClassFields: false } });
  check(source('// report: mixin'));
});

test('an intersection that a file repeats gets one report', () => {
  check(`
    interface Row { id: number }
    interface Tagged { id: string }
    interface Flagged { id: boolean }
    export declare const first: Row & Tagged; // report: never
    export declare const again: (Tagged & Row)[];
    export declare const other: Row & Flagged; // report: never
  `);
});
