import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { createProject } from '../support/project.js';

const check = checkerFor('no-sealed-override');

test('a sealed class is extended', () => {
  const report = check(`
    /** @sealed */
    export class Money {
      /** @sealed */
      round() { return 0; }
    }
    export class Euro extends Money { // report: class
      override round() { return 1; }
    }
    export class Cent extends Euro {}

    /** @final */
    const Clock = class {};
    export class Alarm extends Clock {} // report: class

    const Named = <T extends new (...rest: any[]) => object>(Base: T) => class extends Base {};
    export class Price extends Named(Money) {} // report: class
  `);
  expect(report).toMatchSnapshot();
});

test('a sealed member of any kind is overridden', () => {
  const report = check(`
    export class Job {
      /** @sealed */
      run() { return this.step(); }
      step() { return 0; }
      /** @final */
      static create() { return 0; }
      /** @sealed */
      readonly queue: string = 'default';
      get size() { return 0; }
      /** @sealed */
      set size(_value: number) {}
      find(id: number): void;
      /** @sealed */
      find(name: string): void;
      find(_key: unknown) {}
    }
    export class Task extends Job {
      declare readonly queue: string;
    }
    export class Export extends Task {
      override run() { return super.run() + 1; } // report: member
      override step() { return 1; }
      static override create() { return 1; } // report: member
      override readonly queue: string = 'exports'; // report: member
      override get size() { return 1; } // report: member
      override set size(_value: number) {}
      override find(_key: unknown) {} // report: member
    }
    export class CsvExport extends Export {
      override run() { return super.run() + 2; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a mixin overrides a sealed member of the class that it is applied to', () => {
  check(`
    export class Job {
      /** @sealed */
      run() {}
    }
    const Timed = <T extends new (...rest: any[]) => { run(): void }>(Base: T) =>
      class extends Base { override run() { super.run(); } };
    export class Export extends Timed(Job) {} // report: member
  `);
});

test('the tag is read from the typings or the code of a package', () => {
  check({
    'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
    'node_modules/kit/index.d.ts': `
      /** @sealed */
      export declare class Token {}
      export declare class Store { save(): void; load(): void; }
    `,
    'node_modules/kit/index.js': `
      export class Token {}
      export class Store {
        /** @final */
        save() {}
        load() {}
      }
    `,
    'main.ts': `
      import { Store, Token } from 'kit';
      export class Key extends Token {} // report: class
      export class Cache extends Store {
        override save() {} // report: member
        override load() {}
      }
    `,
  });
});

test("Lit's final method is overridden", () => {
  check(`
    import { LitElement } from 'lit';
    export class Card extends LitElement {
      static override getPropertyOptions(name: PropertyKey) { // report: member
        return super.getPropertyOptions(name);
      }
    }
  `);
});

test('other tags, prose and `implements` are not reported', () => {
  check(`
    /** The final step. Not \`@sealed\` yet. @finalizer */
    export class Step {}
    export class Last extends Step {}
    /** @sealed */
    export class Clock { now() { return 0; } }
    export class FakeClock implements Clock { now() { return 1; } }
  `);
});

test('`allow` exempts a sealed class', () => {
  const project = createProject(`
    /** @sealed */
    class Money {}
    export class Euro extends Money {}
  `);
  const lint = (allow) =>
    project.lint('recommended', undefined, { 'heritage/no-sealed-override': [2, { allow }] });
  expect(lint(['Other'])).toHaveLength(1);
  expect(lint(['Money'])).toEqual([]);
});
