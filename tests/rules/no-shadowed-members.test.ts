import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';

const check = checkerFor('no-shadowed-members');

test('a repeated private name that only the base reads', () => {
  const report = check({
    'client.ts': `
      export class Client<T> {
        #retries = 1;
        send(body: T) { return [body, this.#retries]; }
      }
    `,
    'main.ts': `
      import { Client } from './client.js';
      export const Patient = class extends Client<string> {
        #retries = 5; // report: private
      };
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a repeated private method in JavaScript', () => {
  const report = check({
    'main.js': `
      class Report {
        print() { return this.#header(); }
        #header() { return 'Report'; }
      }
      export class Invoice extends Report {
        #header() { return 'Invoice'; } // report: private
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a repeated private name that the subclass only writes', () => {
  const report = check(`
    class Player {
      #volume = 5;
      play() { return this.#volume; }
    }
    export class Radio extends Player {
      #volume = 5; // report: private
      mute() { this.#volume = 0; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a private name that each class uses is only a hazard', () => {
  const report = check(`
    class Player {
      #timer = 0;
      play() { return this.#timer; }
    }
    export class Radio extends Player {
      #timer = 0; // strict: repeated
      scan() { return this.#timer; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a private name beside an inherited member is only a hazard', () => {
  const report = check(`
    class Player { volume = 5; }
    export class Radio extends Player {
      #volume = 0; // strict: beside
      level() { return this.#volume; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test("an auto-accessor splits the base's storage", () => {
  const report = check(`
    class Counter {
      #count = 0;
      get count() { return this.#count; }
      set count(value) { this.#count = value; }
      step() { this.#count++; }
    }
    export class Lap extends Counter {
      override accessor count = 1; // report: split
    }
  `);
  expect(report).toMatchSnapshot();
});

test("an auto-accessor splits the base's protected storage", () => {
  const report = check(`
    class Counter {
      protected _count = 0;
      get count() { return this._count; }
      set count(value) { this._count = value; }
      step() { this._count++; }
    }
    export class Lap extends Counter {
      override accessor count = 1; // report: split
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on an auto-accessor when the base goes through this', () => {
  check(`
    class Counter {
      accessor count = 0;
      step() { this.count++; }
    }
    export class Lap extends Counter { override accessor count = 1; }
  `);
});

test('a static that the base reads by its own name', () => {
  const report = check(`
    class Pager {
      static pageSize = 20;
      pages(total: number) { return total / Pager.pageSize; }
    }
    export class WidePager extends Pager {
      static override pageSize = 100; // report: static
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a static method that the base calls by its own name', () => {
  const report = check(`
    class Parser {
      static parse(text: string) { return Parser.clean(text); }
      protected static clean(text: string) { return text; }
    }
    export class TrimParser extends Parser {
      protected static override clean(text: string) { return text.trim(); } // report: static
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a static from which the base has computed another', () => {
  const report = check(`
    class Resource {
      static path = 'items';
      static url = \`/api/\${this.path}\`;
    }
    export class Users extends Resource {
      static override path = 'users'; // report: derived
    }
    export class Posts extends Resource {
      static override path = 'posts';
      static override url = '/api/posts';
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a static from which the base has computed another by name', () => {
  const report = check(`
    class Resource {
      static path = 'items';
      static url = \`/api/\${Resource.path}\`;
    }
    export class Users extends Resource {
      static override path = 'users'; // report: static
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when the base reads a static through this', () => {
  check(`
    class Pager {
      static size = 20;
      static limit = 5;
      static describe() { return this.size; }
      pages() { return (this.constructor as typeof Pager).limit ?? Pager.limit; }
    }
    export class WidePager extends Pager {
      static override size = 100;
      static override limit = 9;
    }
  `);
});

test('quiet when each class uses its own static', () => {
  check(`
    class Editor {
      static readonly ID: string = 'editor';
      id() { return Editor.ID; }
    }
    export class DiffEditor extends Editor {
      static override readonly ID = 'diff';
      override id() { return DiffEditor.ID; }
    }
  `);
});

test('quiet on a static that a closure of the base reads later', () => {
  check(`
    class Resource {
      static path = 'items';
      static url() { return this.path; }
      static describe = function (this: typeof Resource) { return this.path; };
    }
    export class Users extends Resource { static override path = 'users'; }
  `);
});

test('quiet on a static that a registry reads from each class', () => {
  check(`
    class Command {
      static id = 'command';
      describe() { return Command.id; }
    }
    export class Quit extends Command { static override id = 'quit'; }
    export const ids = [Command, Quit].map((each) => each.id);
  `);
});

test('quiet on a singleton that each class keeps', () => {
  check(`
    class Logger {
      protected static instance?: Logger;
      static get() { return (Logger.instance ??= new Logger()); }
    }
    export class FileLogger extends Logger {
      protected static override instance?: FileLogger;
      static override get() { return (FileLogger.instance ??= new FileLogger()); }
    }
  `);
});

test('a private static is repeated', () => {
  const report = check(`
    class Ticket {
      static #next = 1;
      id = Ticket.#next++;
    }
    export class Refund extends Ticket {
      static #next = 1000; // report: private
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a JavaScript static that the base reads by its own name', () => {
  const report = check({
    'main.js': `
      class Pager {
        static size = 20;
        pages(total) { return total / Pager.size; }
      }
      export class WidePager extends Pager {
        static size = 100; // report: static
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('quiet on a static that other code reads', () => {
  check(`
    class Pager {
      static size = 20;
      pages(total: number) { return total / Pager.size; }
    }
    export class WidePager extends Pager { static override size = 100; }
    export const size = WidePager.size;
  `);
});

test('quiet on a static factory that each class has for its callers', () => {
  check(`
    export class Vector {
      static from(values: number[]) { return new Vector(); }
      clone() { return Vector.from([]); }
    }
    export class Colour extends Vector {
      static override from(values: number[]) { return new Colour(); }
    }
  `);
});

test('quiet on a static type guard that each class has for its callers', () => {
  check(`
    export class AppError extends Error {
      static is(value: unknown): boolean { return value instanceof AppError; }
      static wrap(value: unknown) { return AppError.is(value) ? value : new AppError(); }
    }
    export class AuthError extends AppError {
      static override is(value: unknown): boolean { return value instanceof AuthError; }
    }
  `);
});

test("quiet on a static list that extends the base's for a framework", () => {
  check(`
    export class Field extends HTMLElement {
      static observedAttributes = ['value'];
      attributeChangedCallback(name: string) { return Field.observedAttributes.includes(name); }
    }
    export class DateField extends Field {
      static override observedAttributes = [...Field.observedAttributes, 'min'];
    }
    customElements.define('date-field', DateField);
  `);
});

test('quiet on a private brand that each class tests', () => {
  check(`
    class Shape {
      #brand = true;
      static is(value: object) { return #brand in value && value.#brand; }
    }
    export class Circle extends Shape {
      #brand = true; // strict: repeated
      static isCircle(value: object) { return #brand in value; }
    }
  `);
});

test("a pair with storage of another name splits the base's", () => {
  check(`
    class Counter {
      #count = 0;
      get count() { return this.#count; }
      set count(value) { this.#count = value; }
      step() { this.#count++; }
    }
    export class Lap extends Counter {
      #laps = 0;
      override get count() { return this.#laps; } // report: split
      override set count(value) { this.#laps = value; }
    }
  `);
});
