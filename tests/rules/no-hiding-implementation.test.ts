import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { createProject } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const IMPLICIT = { noImplicitOverride: false };
const checker = checkerFor('no-hiding-implementation');
const check = (source) => checker(source, { options: IMPLICIT });

test('a property hides a method', () => {
  const report = check(`
    class View { open() {} close() {} }
    export class Dialog extends View {
      open = () => {}; // warn: property
      override close = () => {};
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an interface is implemented again', () => {
  const report = check(`
    interface Saveable { save(): void; load(): void }
    class Draft implements Saveable { save() {} load() {} }
    export class Post extends Draft implements Saveable {
      save() {} // warn: reimplemented
      override load() {}
    }
    export class Note extends Draft {
      save() {}
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a getter implements a writable member', () => {
  const report = check(`
    interface Sized { size: number; readonly unit: string }
    export class Stack implements Sized {
      get size() { return 0; } // warn: getter
      get unit() { return 'items'; }
    }
    class Queue { get length() { return 0; } }
    interface Resizable { length: number }
    export class Buffer extends Queue implements Resizable {} // warn: getter
    export const clear = (it: Resizable) => (it.length = 0);
  `);
  expect(report).toMatchSnapshot();
});

test('a field implements a setter that converts', () => {
  const report = check(`
    interface Timed { get delay(): number; set delay(value: number | string) }
    export class Toast implements Timed {
      delay = 0; // warn: setter
    }
  `);
  expect(report).toMatchSnapshot();
});

const SWAPPED = `
  interface Mover { move(from: string, to: string): string }
  export class Files implements Mover {
    move(to: string, from: string) { return from + '>' + to; } // warn: swapped
  }
`;

test('parameters are swapped', () => {
  expect(check(SWAPPED)).toMatchSnapshot();
  check(`
    class Range { clamp(min: number, max: number) { return [min, max]; } }
    export class Inverted extends Range {
      override clamp(max: number, _min: number) { return [max]; } // warn: swapped
    }
    export class Renamed extends Range {
      override clamp(max: number, limit: number) { return [max, limit]; }
    }
  `);
});

const DROPPED = `
  export class Store { find(id: string, isFresh = false) { return isFresh ? 'new ' + id : id; } }
  export class Logged extends Store {
    override find(id: string) { return super.find(id); } // warn: dropped
  }
`;

test('an argument is not passed to super', () => {
  expect(check(DROPPED)).toMatchSnapshot();
  check(`
    class Store { find(id: string, hint?: Date) { return [id, hint]; } }
    export class Ignoring extends Store {
      override find(id: string, hint?: Date) { return super.find(id); } // warn: dropped
    }
  `);
});

test.each([
  ['uses it itself', 'find(id: string, hint?: Date) { void hint; return super.find(id); }'],
  ['spreads its arguments', 'find(...args: [string]) { return super.find(...args); }'],
  ['gives a value of its own', 'find(id: string) { return super.find(id, new Date()); }'],
  ['replaces the method', 'find(id: string) { return [id]; }'],
  ['drops what the base ignores', 'drop(id: string) { super.drop(id); }'],
])('quiet on an override that %s', (_, method) => {
  check(`
    class Store {
      find(id: string, hint?: Date) { return [id, hint]; }
      drop(_id: string, _reason?: string) {}
    }
    export class Cached extends Store { override ${method} }
  `);
});

test('a hook replaces the one of its base', () => {
  const report = checker(
    `
    import { Component, type OnInit } from '@angular/core';
    declare function load(kind: string): string[];
    @Component({ template: '{{ items }}' })
    class Books implements OnInit {
      items: string[] = [];
      ngOnInit() { this.items = load('books'); }
    }
    @Component({ template: '{{ items }}!' })
    export class Films extends Books {
      override ngOnInit() { if (this.items.length === 0) super.ngOnInit(); }
    }
    @Component({ template: '{{ genres }}' })
    export class Genres extends Books {
      genres: string[] = [];
      override ngOnInit() { this.genres = load('genres'); } // warn: hook
    }
  `,
    { options: { experimentalDecorators: true } },
  );
  expect(report).toMatchSnapshot();
});

test('an arrow function for a method is only a hazard', () => {
  const report = check(`
    interface Task { run(): void; onDone: () => void }
    export class Backup implements Task {
      run = () => {}; // strict: arrow
      onDone = () => {};
    }
  `);
  expect(report).toMatchSnapshot();
});

test('swapping the parameters gives each its own argument', () => {
  expectRepair({
    source: SWAPPED,
    suggestion: 'swap',
    script: "import { Files } from './main.js'; console.log(new Files().move('a', 'b'));",
    before: 'b>a',
    after: 'a>b',
  });
});

test('passing the argument on lets the base see it', () => {
  expectRepair({
    source: DROPPED,
    suggestion: 'pass',
    script: "import { Logged } from './main.js'; console.log(new Logged().find('a', true));",
    before: /^a$/,
    after: 'new a',
  });
});

test('a readonly interface member leaves the getter as it was', () => {
  expectRepair({
    source:
      'interface Sized { size: number }\nexport class Stack implements Sized { get size() { return 2; } }',
    suggestion: 'readonly',
    script: "import { Stack } from './main.js'; console.log(new Stack().size);",
    before: '2',
    after: '2',
  });
});

test('the lone getters for one interface get one warning, and a read-only class gets none', () => {
  const messagesFor = (getters) =>
    createProject(`
      interface Limits { a: number; b: number; c: number; d: number }
      export class Config implements Limits {
        ${['a', 'b', 'c', 'd'].map((name) => (getters.includes(name) ? `get ${name}() { return 1; }` : `${name} = 1;`)).join(' ')}
      }
    `)
      .lint('recommended')
      .map(({ message }) => message);
  expect(messagesFor('ab')).toEqual([
    expect.stringMatching(/^Limits allows assigning 'a'.* The same holds for 'b'\.$/),
  ]);
  expect(messagesFor('abc')).toEqual([]);
});

test("a getter is enough for an interface's member that the program only reads", () => {
  const source = (statement, mark) => `
    interface Door { isOpen: boolean }
    export class Gate implements Door {
      get isOpen() { return true; } ${mark}
    }
    export function use(door: Door) { ${statement} return door.isOpen; }
  `;
  check(source('', ''));
  check(source('door.isOpen = false;', '// warn: getter'));
});

test('a getter that hands out a private object is read-only by design', () => {
  check(`
    interface Source { listeners: string[]; title: string }
    export class Feed implements Source {
      private all: string[] = [];
      private name = '';
      get listeners() { return this.all; }
      get title() { return this.name; } // warn: getter
    }
  `);
});
