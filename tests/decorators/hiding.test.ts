import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';

const hiding = checkerFor('no-hiding-field');
const unreachable = checkerFor('no-unreachable-override');

const watched = (mark) => `
  function Watched(target: object, key: string) {
    const values = new WeakMap<object, unknown>();
    Object.defineProperty(target, key, { get() { return values.get(this); }, set(value) { values.set(this, value); } });
  }
  export class Theme { @Watched declare colour: string; }
  export class Dark extends Theme { override colour = 'black'; } ${mark}
`;

test('a defined field hides the accessor that a decorator installs', () => {
  expect(hiding(watched('// report: installed'), { options: LEGACY })).toMatchSnapshot();
});

test('an assigned field goes through that accessor', () => {
  hiding(watched(''), { options: { ...LEGACY, ...ASSIGN } });
});

test("a defined field hides Lit's accessors, from decorators and from the static table", () => {
  hiding(
    `
    import { LitElement } from 'lit';
    import { property } from 'lit/decorators.js';
    export class Card extends LitElement {
      static override properties = { wide: { type: Boolean } };
      declare wide: boolean;
      @property() declare tone: string;
    }
    export class Alert extends Card {
      override wide = true; // report: installed
      override tone = 'red'; // report: installed
    }
    export class Note extends Card { declare tone: 'grey'; }
  `,
    { options: LEGACY },
  );
});

const observed = (mark) => `
  import { makeObservable, observable } from 'mobx6';
  export class List {
    @observable size: number = 10;
    constructor() { makeObservable(this); }
  }
  export class LongList extends List { override size = 50; } ${mark}
`;

test('MobX 6 locks an observable field against definition, but not assignment', () => {
  expect(hiding(observed('// report: lock'), { options: LEGACY })).toMatchSnapshot();
  hiding(observed(''), { options: { ...LEGACY, ...ASSIGN } });
});

test("a decorator that binds the base's function makes an override unreachable", () => {
  const report = unreachable(`
    function bound(method: () => void, context: ClassMethodDecoratorContext) {
      context.addInitializer(function (this: any) { this[context.name] = method.bind(this); });
    }
    export class Button { @bound press() {} }
    export class Submit extends Button { override press() { super.press(); } } // report: pinned
    export class Reset extends Button { @bound override press() { super.press(); } }
  `);
  expect(report).toMatchSnapshot();
});

test("a binding getter pins the base's function once it is read through super", () => {
  const report = unreachable(
    `
    function autobind(_target: object, key: string, descriptor: PropertyDescriptor): PropertyDescriptor {
      return {
        configurable: true,
        get() {
          const value = descriptor.value.bind(this);
          Object.defineProperty(this, key, { value, configurable: true });
          return value;
        },
      };
    }
    export class Button { @autobind press() {} }
    export class Submit extends Button { override press() { super.press(); } } // report: evicted
  `,
    { options: LEGACY },
  );
  expect(report).toMatchSnapshot();
});

test("a base's field covers the accessor of a decorator from a package that Babel 6 built", () => {
  unreachable(
    `
    import { tracked } from '@glimmer/tracking';
    export class Search { text?: string; }
    export class LiveSearch extends Search { @tracked declare text?: string; } // report: property
    export class Pager { @tracked page = 1; }
  `,
    { options: LEGACY },
  );
});
