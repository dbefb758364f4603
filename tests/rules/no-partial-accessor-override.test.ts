import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';

const check = checkerFor('no-partial-accessor-override');

test('a lone getter drops the inherited setter', () => {
  const report = check(`
    export class Lamp {
      #level = 0;
      get level(): number { return this.#level; }
      set level(value: number) { this.#level = value; }
    }
    export class NightLamp extends Lamp {
      override get level(): number { return super.level / 2; } // report: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a lone setter drops the getter of a generic grandparent in another file', () => {
  const report = check({
    'cell.ts': `
      export class Cell<T> {
        constructor(private held: T) {}
        get value(): T { return this.held; }
        set value(next: T) { this.held = next; }
      }
      export class ListCell<T> extends Cell<T[]> {}
    `,
    'main.ts': `
      import { ListCell } from './cell.js';
      export const TagCell = class extends ListCell<string> {
        override set value(next: string[]) { // report: lostGetter
          super.value = next.toSorted();
        }
      };
    `,
  });
  expect(report).toMatchSnapshot();
});

test('an auto-accessor, a static and a symbol key are pairs too', () => {
  const report = check(`
    const zone = Symbol('zone');
    export class Clock {
      accessor hour = 0;
      static accessor locale = 'en';
      get [zone](): string { return 'UTC'; }
      set [zone](value: string) {}
    }
    export class StoppedClock extends Clock {
      override get hour() { return 12; } // report: lostSetter
      static override get locale() { return 'fr'; } // report: lostSetter
      override get [zone]() { return 'CET'; } // report: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a writable DOM property is a pair, and a read-only one is not', () => {
  const report = check(`
    export class Badge extends HTMLElement {
      override get title(): string { return 'badge'; } // report: lostSetter
      override get clientWidth(): number { return 16; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet where tsc rejects the getter', () => {
  check(
    `
      import { Readable } from 'node:stream';
      export class Feed extends Readable {
        override get destroyed(): boolean { return false; }
      }
    `,
    { errors: [2611] },
  );
});

test('the base is a declaration file', () => {
  const report = check({
    'charts.d.ts': `
      export declare class Axis {
        get max(): number;
        set max(value: number);
      }
    `,
    'main.ts': `
      import { Axis } from './charts.js';
      export class PercentAxis extends Axis {
        override get max(): number { return 100; } // report: lostSetter
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('both classes are JavaScript', () => {
  const report = check({
    'main.js': `
      export class Door {
        get open() { return this.state === 'open'; }
        set open(value) { this.state = value ? 'open' : 'shut'; }
      }
      export class LoggedDoor extends Door {
        set open(value) { super.open = Boolean(value); } // report: lostGetter
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('the pair comes from a mixin', () => {
  const report = check(`
    type Constructor = new (...args: any[]) => object;
    function Toggleable<T extends Constructor>(Base: T) {
      return class extends Base {
        #on = false;
        get on() { return this.#on; }
        set on(value: boolean) { this.#on = value; }
      };
    }
    export class Beacon extends Toggleable(class {}) {
      override get on() { return true; } // report: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet below the class that has dropped the half', () => {
  check(`
    class Lamp { accessor level = 0; }
    class DimLamp extends Lamp {
      // eslint-disable-next-line heritage/no-partial-accessor-override
      override get level() { return 1; }
    }
    export class DarkLamp extends DimLamp {
      override get level() { return 0; }
    }
  `);
});

test('a lost private setter is only a hazard', () => {
  const report = check(`
    export class Job {
      #state = 'new';
      get state(): string { return this.#state; }
      private set state(value: string) { this.#state = value; }
    }
    export class DoneJob extends Job {
      override get state(): string { return 'done'; } // strict: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a getter that only retypes is only a hazard', () => {
  const report = check(`
    export class Part { accessor owner: Part | undefined; }
    export class Wheel extends Part {
      override get owner() { return super.owner as Wheel | undefined; } // strict: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a whole pair, the same lone half, and an added half', () => {
  check(`
    class Gauge {
      accessor level = 0;
      get unit() { return 'bar'; }
      get limit() { return 10; }
      set sink(value: string) {}
    }
    export class TyreGauge extends Gauge {
      override get level() { return super.level; }
      override set level(value) { super.level = value; }
      override get unit() { return 'psi'; }
      override get limit() { return 40; }
      override set limit(value) {}
      override set sink(value: string) {}
    }
  `);
});

test('quiet when the lost setter only throws', () => {
  check(`
    class Frozen {
      get size(): number { return 0; }
      set size(value: number) { throw new Error('read-only'); }
    }
    export class FrozenPair extends Frozen {
      override get size(): number { return 2; }
    }
  `);
});

test('quiet on a static getter over a static field', () => {
  check(`
    class Model { static table = 'models'; }
    export class User extends Model {
      static override get table() { return 'users'; }
    }
  `);
});

test('a getter over the inherited setter of a base that assigns it while constructing', () => {
  const report = check(`
    class Shape {
      #sides = 0;
      constructor(sides: number) { this.sides = sides; }
      get sides() { return this.#sides; }
      set sides(value) { this.#sides = value; }
    }
    export class Square extends Shape {
      override get sides() { return 4; } // report: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a lone getter in a mixin drops the setter of its constraint', () => {
  const report = check(`
    class Control { accessor enabled = true; }
    export function Locked<T extends new (...args: any[]) => Control>(Base: T) {
      return class extends Base {
        override get enabled() { return false; } // report: lostSetter
      };
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on an instance getter beside a static pair', () => {
  check(`
    class Theme { static accessor colour = 'red'; }
    export class DarkTheme extends Theme {
      get colour() { return 'black'; }
    }
    export const { colour } = new DarkTheme();
  `);
});

test('a lone getter drops a protected setter', () => {
  const report = check(`
    class Session {
      #user = '';
      get user() { return this.#user; }
      protected set user(value) { this.#user = value; }
    }
    export class GuestSession extends Session {
      override get user() { return 'guest'; } // report: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test("a lone setter drops the getter of a Map's size", () => {
  const report = check(`
    export class Lru extends Map<string, string> {
      override set size(limit: number) {} // report: lostGetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an abstract redeclaration does not remove the pair', () => {
  const report = check(`
    class Lamp { accessor level = 0; }
    abstract class Dimmable extends Lamp { abstract override get level(): number; }
    export class NightLamp extends Dimmable {
      get level() { return 1; } // report: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a lost setter that ignores its value still kept writes from throwing', () => {
  const report = check(`
    class Shape {
      get area() { return 0; }
      set area(ignored: number) {}
    }
    export class Square extends Shape {
      override get area() { return 4; } // report: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a private getter whose namesake in the base is a pair', () => {
  check(`
    class Theme {
      get #tone() { return 1; }
      set #tone(value) {}
      reset() { this.#tone = 1; }
    }
    export class DarkTheme extends Theme {
      get #tone() { return 0; }
      describe() { return this.#tone; }
    }
  `);
});

test('a destructured constant is a known key', () => {
  check(`
    const { NAME } = { NAME: 'name' } as const;
    class Base {
      text = '';
      get [NAME]() { return this.text; }
      set [NAME](value: string) { this.text = value; }
    }
    export class Fixed extends Base {
      override get [NAME]() { return 'fixed'; } // report: lostSetter
    }
  `);
});

test("a stub of a setter is needed by the subclass's own write", () => {
  check({
    'main.js': `
      class View {
        get state() { throw new Error('abstract'); }
        set state(value) { throw new Error('abstract'); }
      }
      export class Page extends View {
        get state() { return 'ready'; } // report: lostSetter
        finish() { this.state = 'done'; }
      }
    `,
  });
});
