import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';

const IMPLICIT = { noImplicitOverride: false };
const check = checkerFor('require-explicit-override');

test('the modifier goes in its place among the others', () => {
  const report = check(
    `
      class Job {
        static queue = 'jobs';
        protected readonly tries: number = 1;
        accessor state = 'new';
        async run() {}
        *steps() {}
      }
      export class Mail extends Job {
        public static queue = 'mail'; // strict: missing
        protected readonly tries = 3; // strict: missing
        accessor state = 'draft'; // strict: missing
        /** Sends it. */
        public async run() {} // strict: missing
        *steps() {} // strict: missing
      }
    `,
    { options: IMPLICIT },
  );
  expect(report).toMatchSnapshot();
});

test('a parameter property', () => {
  const report = check(
    `
      class Service { constructor(protected readonly store: object, readonly id: string) {} }
      export class Users extends Service {
        constructor(
          protected readonly store: object, // strict: missing
          readonly id: string, // strict: missing
        ) { super(store, id); }
      }
    `,
    { options: IMPLICIT },
  );
  expect(report).toMatchSnapshot();
});

test('both halves of a pair and every overload get one report', () => {
  const report = check(
    `
      class Cell {
        accessor value = 0;
        read(key: string | number): void {}
      }
      export class Formula extends Cell {
        get value() { return 1; } // strict: missing
        set value(next) {}
        read(key: string): void;
        read(key: number): void;
        read(key: string | number): void {} // strict: missing
      }
    `,
    { options: IMPLICIT },
  );
  expect(report).toMatchSnapshot();
});

test('the modifier follows a decorator and precedes a computed key', () => {
  const report = check(
    `
      const traced = (method: unknown, context: ClassMethodDecoratorContext) => {};
      export class Tags extends Set<string> {
        @traced clear() {} // strict: missing
        [Symbol.iterator]() { return super.values(); } // strict: missing
      }
    `,
    { options: IMPLICIT },
  );
  expect(report).toMatchSnapshot();
});

test('a class expression over a mixin over a declaration file', () => {
  const report = check(
    {
      'scenes.d.ts': `
        export declare class Scene<T> { load(data: T): void; }
      `,
      'main.ts': `
        import { Scene } from './scenes.js';
        const Fading = <T extends new (...args: any[]) => object>(Base: T) => class extends Base { fade() {} };
        export const Intro = class extends Fading(Scene<string>) {
          load(data: string) {} // strict: missing
          fade() {} // strict: missing
        };
      `,
    },
    { options: IMPLICIT },
  );
  expect(report).toMatchSnapshot();
});

test('an abstract member that redeclares a concrete one', () => {
  const report = check(
    `
      class Shape { area() { return 0; } }
      export abstract class Polygon extends Shape {
        abstract area(): number; // strict: missing
      }
    `,
    { options: IMPLICIT },
  );
  expect(report).toMatchSnapshot();
});

test('quiet on override, declare, and implementing an abstract member', () => {
  check(
    `
      abstract class Shape {
        owner: object = {};
        abstract area(): number;
        draw() {}
      }
      export class Square extends Shape {
        declare owner: Date;
        area() { return 1; }
        override draw() {}
      }
    `,
    { options: IMPLICIT },
  );
});

test("quiet on a member that the base's type leaves out", () => {
  check(
    `
      class Draft { save() {} id = 0; }
      const Plain: new () => Omit<Draft, 'save'> = Draft;
      export class Memo extends Plain { save() {} }
    `,
    { options: IMPLICIT },
  );
});

test('quiet on a member that another rule reports', () => {
  check(
    `
      class Lamp { accessor level = 0; }
      export class NightLamp extends Lamp {
        // eslint-disable-next-line heritage/no-partial-accessor-override
        get level() { return 1; }
      }
    `,
    { options: IMPLICIT },
  );
});

test('quiet in JavaScript', () => {
  check(
    {
      'main.js': `
        class Shape { draw() {} }
        export class Square extends Shape { draw() {} }
      `,
    },
    { options: IMPLICIT },
  );
});

test('quiet when noImplicitOverride reports it', () => {
  check(
    `
      class Shape { draw() {} }
      export class Square extends Shape { draw() {} }
    `,
    { errors: [4114] },
  );
});

test('quiet on an ambient class', () => {
  check(
    `
      declare class Shape { draw(): void }
      export declare class Square extends Shape { draw(): void }
    `,
    { options: IMPLICIT },
  );
});

test('the modifier is kept apart from one that needs no space after it', () => {
  const source = `
    const key = Symbol();
    class Job { static [key]() {} static *steps() {} }
    export class Mail extends Job {
      static[key]() {} // strict: missing
      static*steps() {} // strict: missing
    }
  `;
  check(source, { options: IMPLICIT });
});

test('a field that both classes use as their own state gets a suggestion, and no fix', () => {
  const report = check(
    `
    class Queue { count = 0; push() { this.count++; } }
    export class Printer extends Queue {
      count = 0; // strict: missing
      print() { this.count++; }
    }
  `,
    { options: IMPLICIT },
  );
  expect(report).toContain("* Add 'override'.");
  expect(report).not.toContain('* Fix.');
});
