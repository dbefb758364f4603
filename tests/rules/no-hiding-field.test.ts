import { describe, expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const check = checkerFor('no-hiding-field');

test('a field hides a DOM accessor', () => {
  const report = check(`
    export class HelpTip extends HTMLElement {
      override title = 'Help'; // report: accessor
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a bare field and a parameter property hide DOM accessors', () => {
  const report = check(`
    export class Tile extends HTMLElement {
      override slot!: 'main' | 'aside'; // report: accessor
      constructor(public override id: string) { // report: accessor
        super();
      }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an assigned field goes through the setter, and throws on a lone getter', () => {
  const report = check(
    `
      export class Tile extends HTMLElement {
        override title = 'Tile';
        override clientWidth = 64; // report: readOnly
      }
    `,
    { options: ASSIGN },
  );
  expect(report).toMatchSnapshot();
});

test('a field hides the size of a Set', () => {
  const report = check(`
    export class Bag<T> extends Set<T> {
      override size = 0; // report: getter
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a tag is assigned to a read-only built-in', () => {
  const report = check(
    `
      export class Registry extends Map<string, number> {
        override readonly [Symbol.toStringTag] = 'Registry'; // report: readOnly
      }
    `,
    { options: ASSIGN },
  );
  expect(report).toMatchSnapshot();
});

test('quiet on a tag that is defined', () => {
  check(`
    export class Registry extends Map<string, number> {
      override readonly [Symbol.toStringTag] = 'Registry';
    }
  `);
});

test('a field hides the state of a stream', () => {
  const report = check(`
    import { Writable } from 'node:stream';
    export class Sink extends Writable {
      override destroyed = false; // report: accessor
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a JavaScript field hides an imported pair', () => {
  const report = check({
    'oven.js': `
      export class Oven {
        #heat = 0;
        get heat() { return this.#heat; }
        set heat(value) { this.#heat = Math.min(value, 250); }
      }
    `,
    'main.js': `
      import { Oven } from './oven.js';
      export class PizzaOven extends Oven {
        heat = 400; // report: accessor
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a mapped type conceals the accessor', () => {
  const report = check(`
    class Account {
      #balance = 0;
      get balance() { return this.#balance; }
      set balance(value) { this.#balance = Math.round(value); }
      audit() {}
    }
    const Public: new () => Omit<Account, 'audit'> = Account;
    export class Savings extends Public {
      override balance = 10.5; // report: accessor
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a static field hides a static pair', () => {
  const report = check(`
    class Logger {
      static #level = 0;
      static get level() { return Logger.#level; }
      static set level(value) { Logger.#level = value; }
    }
    export class DebugLogger extends Logger {
      static override level = 3; // report: accessor
    }
  `);
  expect(report).toMatchSnapshot();
});

test("a package's typings call its accessor a property", () => {
  const report = check({
    'node_modules/knobs/package.json': `
      { "name": "knobs", "type": "module", "main": "index.js" }
    `,
    'node_modules/knobs/index.d.ts': `
      export declare class Knob { angle: number; }
    `,
    'node_modules/knobs/index.js': `
      export class Knob {
        get angle() { return this._angle; }
        set angle(value) { this._angle = value % 360; }
      }
    `,
    'main.ts': `
      import { Knob } from 'knobs';
      export class Dial extends Knob {
        override angle = 90; // report: accessor
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a field hides the accessor that a decorator installs', () => {
  const report = check(
    `
      import { LitElement } from 'lit';
      import { property } from 'lit/decorators.js';
      export class Chip extends LitElement {
        @property() label = ''; // report: installed
      }
    `,
    { options: { ...LEGACY, useDefineForClassFields: true } },
  );
  expect(report).toMatchSnapshot();
});

test('a callback of a custom element is a field', () => {
  const report = check(`
    export class Ticker extends HTMLElement {
      connectedCallback = () => { // report: hook
        this.textContent = 'tick';
      };
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a field is set over a member that MobX has locked', () => {
  const report = check(`
    import { action, makeObservable } from 'mobx6';
    class Cart {
      constructor() { makeObservable(this, { clear: action }); }
      clear = () => {};
    }
    export class GiftCart extends Cart {
      override clear = () => {}; // report: lock
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an arrow function over a method is only a hazard', () => {
  const report = check(`
    class Button { click(times: number): void {} }
    export class Submit extends Button {
      override click = (times: number): void => { // strict: method
        super.click(times + 1);
      };
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a field that wraps the inherited method is only a hazard', () => {
  const report = check(`
    class Button { click(): void {} }
    declare function debounce(run: () => void): () => void;
    export class Search extends Button {
      override click = debounce(() => super.click()); // strict: method
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on declare and on an abstract accessor', () => {
  check(`
    export class Tile extends HTMLElement {
      declare slot: 'main' | 'aside';
    }
    abstract class Shape { abstract get sides(): number; }
    export class Square extends Shape { sides = 4; }
  `);
});

test('quiet on a field over a getter that gives a constant', () => {
  check({
    'main.js': `
      class Plugin {
        static get id() { return 'plugin'; }
        get priority() { return 0; }
      }
      export class Spellcheck extends Plugin {
        static id = 'spellcheck';
        priority = 5;
      }
    `,
  });
});

test('quiet on the name of an error', () => {
  check(
    `
      export class Timeout extends Error {
        override name = 'Timeout';
      }
    `,
    { options: ASSIGN },
  );
});

test('quiet where tsc rejects the field', () => {
  check(
    `
      class Lamp { accessor level = 0; }
      export class NightLamp extends Lamp { override level = 1; }
    `,
    { errors: [2610] },
  );
});

test('a declared field is written over a lone getter', () => {
  const report = check(`
    export class Tile extends HTMLElement {
      declare clientWidth: number; // report: readOnly
      shrink() { this.clientWidth = 1; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a field hides the accessor of a DOM event handler', () => {
  const report = check(`
    export class Link extends HTMLElement {
      override onclick = () => {}; // report: accessor
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a field hides an accessor of a mixin that is typed by an interface', () => {
  const report = check(`
    interface Sized { size: number }
    type Constructor<T = object> = new (...args: any[]) => T;
    function Sizable<T extends Constructor>(Base: T) {
      class Mixed extends Base {
        #size = 0;
        get size() { return this.#size; }
        set size(value) { this.#size = Math.max(value, 0); }
      }
      return Mixed as Constructor<Sized> & T;
    }
    export class Icon extends Sizable(Object) {
      override size = 16; // report: accessor
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a field over a member that the project adds to a DOM interface', () => {
  check(`
    declare global { interface HTMLElement { tooltip?: string } }
    export class Tile extends HTMLElement {
      override tooltip = 'Tile';
    }
  `);
});

test("quiet on Lit's declared property and accessor", () => {
  check(
    `
      import { LitElement } from 'lit';
      import { property } from 'lit/decorators.js';
      export class Chip extends LitElement {
        @property() declare label: string;
        @property() accessor tone = 'plain';
      }
    `,
    { options: { ...LEGACY, useDefineForClassFields: true } },
  );
});

test('quiet on a Lit property over a DOM accessor under assignment', () => {
  check(
    `
      import { LitElement } from 'lit';
      import { property } from 'lit/decorators.js';
      export class Chip extends LitElement {
        @property() override title = '';
      }
    `,
    { options: { ...LEGACY, ...ASSIGN } },
  );
});

test('quiet on a static name, and on the fields of an error', () => {
  check(`
    export class ParseError extends Error {
      static override readonly name = 'ParseError';
      override name = 'ParseError';
      override message = 'Cannot parse';
    }
  `);
});

test('a parameter property hides the target of an event', () => {
  const report = check(
    `
      export class Drop extends Event {
        constructor(override readonly target: EventTarget) { super('drop'); } // report: getter
      }
    `,
    { options: { lib: ['esnext', 'dom'] } },
  );
  expect(report).toMatchSnapshot();
});

test("a mixin's field hides the accessor of the class that it is applied to", () => {
  const report = check(`
    type Constructor = new (...args: any[]) => HTMLElement;
    export const Titled = <T extends Constructor>(Base: T) =>
      class extends Base {
        override title = 'Untitled'; // report: accessor
      };
  `);
  expect(report).toMatchSnapshot();
});

test('a parameter property is assigned to a lone getter', () => {
  const report = check(
    `
      export class Ring<T> extends Set<T> {
        constructor(override readonly size: number) { super(); } // report: readOnly
      }
    `,
    { options: ASSIGN },
  );
  expect(report).toMatchSnapshot();
});

test('quiet on the name of a DOMException, which is only a label', () => {
  check(
    `
      export class Aborted extends DOMException {
        override readonly name = 'AbortError';
      }
    `,
    { options: { lib: ['esnext', 'dom'] } },
  );
});

test('quiet on a field that stores what it passes to a read-only DOM property', () => {
  check(
    `
      export class SaveEvent extends Event {
        constructor(override readonly type: 'save' | 'autosave') { super(type); }
      }
    `,
    { options: { lib: ['esnext', 'dom'] } },
  );
});

test('quiet on a field over a getter that names the class', () => {
  check({
    'main.js': `
      class Command {
        get label() { return this.constructor.name; }
      }
      export class Quit extends Command { label = 'quit'; }
    `,
  });
});

test('a JavaScript constructor assigns to an inherited lone getter', () => {
  check({
    'main.js': `
      export class Ring extends Map {
        constructor(size) {
          super();
          this.size = size; // report: readOnly
        }
      }
    `,
  });
});

test("a field hides an accessor of Node's URL", () => {
  check(`
    import { URL } from 'node:url';
    export class ApiUrl extends URL {
      override pathname = '/api'; // report: accessor
    }
  `);
});

test('a field hides the length of a typed array', () => {
  check(`
    export class Packet extends Uint8Array {
      override length = 0; // report: getter
    }
  `);
});

test('the message does not advise assigning to a lone getter', () => {
  const report = check(`
    export class Bag extends Set<string> {
      override size = 0; // report: getter
    }
  `);
  expect(report).not.toContain('Assign in the constructor');
});

test('the message on a hook names its library well', () => {
  const report = check(`
    export class Ticker extends HTMLElement {
      connectedCallback = () => {}; // report: hook
    }
  `);
  expect(report).not.toContain('Custom elements looks');
});

test("quiet on a field over an interface's accessors, which are only types", () => {
  check(`
    interface Identified { get id(): string; set id(value: string) }
    declare const Entity: new () => Identified;
    export class Player extends Entity { override id = 'player'; }
  `);
});

test.each(['window', 'globalThis'])('a built-in base is found through %s', (holder) => {
  check(`
    export class Badge extends ${holder}.HTMLElement {
      override title = 'new'; // report: accessor
    }
  `);
});

test('a local variable named window is no way to a built-in', () => {
  check(`
    const window = { HTMLElement: class { title = ''; } };
    export class Badge extends window.HTMLElement {
      override title = 'new';
    }
  `);
});

test('Sequelize: a field hides the accessor of an attribute that init lists or implies', () => {
  const report = check(`
    import { DataTypes, Model, type Sequelize } from 'sequelize';
    export class Ticket extends Model {
      seat!: string; // report: installed
      price = 0; // report: installed
      createdAt!: Date; // report: installed
      declare row: number;
      isSelected = false;
    }
    export class Stub extends Model {
      seat!: string; // report: installed
      createdAt!: Date;
      static register(sequelize: Sequelize) {
        this.init({ seat: DataTypes.TEXT }, { sequelize, timestamps: false });
      }
    }
    export function register(sequelize: Sequelize) {
      Ticket.init({ seat: DataTypes.TEXT, row: DataTypes.INTEGER, price: DataTypes.INTEGER }, { sequelize });
    }
  `);
  expect(report).toMatchSnapshot();
});

test("Sequelize: a base's field hides the attribute of a subclass", () => {
  check(`
    import { DataTypes, Model, type Sequelize } from 'sequelize';
    export class Owned extends Model {
      owner!: string; // report: installed
    }
    export class Ticket extends Owned {}
    export const register = (sequelize: Sequelize) => Ticket.init({ owner: DataTypes.TEXT }, { sequelize });
  `);
});

test('Sequelize: a field hides a column, and overwrites a loaded association', () => {
  const report = check(
    `
      import { Column, HasMany, Model, Table } from 'sequelize-typescript';
      @Table export class Seat extends Model {}
      @Table
      export class Hall extends Model {
        @Column name!: string; // report: installed
        @Column declare floor: number;
        @HasMany(() => Seat) seats: Seat[] = []; // report: loaded
        @HasMany(() => Seat) declare boxes: Seat[];
      }
    `,
    { options: LEGACY },
  );
  expect(report).toMatchSnapshot();
});

test('FAST: a field hides an attribute, however it is listed', () => {
  check(
    `
      import { attr, customElement, FASTElement } from '@microsoft/fast-element';
      export class Chip extends FASTElement {
        static definition = { name: 'x-chip', attributes: ['tone', { property: 'size' }] };
        tone = 'grey'; // report: installed
        size = 'small'; // report: installed
        clicks = 0;
      }
      @customElement({ name: 'x-pill', attributes: ['tone'] })
      export class Pill extends FASTElement {
        tone = 'grey'; // report: installed
        @attr label = ''; // report: installed
        @attr declare hint: string;
      }
      export class Flag extends FASTElement {
        tone = 'grey'; // report: installed
      }
      void Flag.define({ name: 'x-flag', attributes: ['tone'] });
    `,
    { options: { ...LEGACY, lib: ['esnext', 'dom'] } },
  );
});

test('FAST: a field hides an observable, except in an element, which removes the field', () => {
  check(
    `
      import { FASTElement, observable } from '@microsoft/fast-element';
      export class Store {
        @observable count = 0; // report: installed
      }
      export class Counter extends FASTElement { @observable count = 0; }
    `,
    { options: { ...LEGACY, lib: ['esnext', 'dom'] } },
  );
});

test('a field hides the accessor of a schema decorator that gets its descriptor from a helper', () => {
  check(
    `
      const changes = new WeakMap<object, Map<string, unknown>>();
      function tracking(key: string): PropertyDescriptor {
        return {
          get() { return changes.get(this)?.get(key); },
          set(value) { changes.set(this, new Map(changes.get(this)).set(key, value)); },
        };
      }
      const type = (_name: string) => (target: object, key: string) => {
        Object.defineProperty(target, key, tracking(key));
      };
      export class Player {
        @type('number') score = 0; // report: installed
        @type('string') declare name: string;
      }
    `,
    { options: LEGACY },
  );
});

test('quiet on fields with decorators that only describe a schema', () => {
  check(
    `
      import { Field, ObjectType } from '@nestjs/graphql';
      import { Prop, Schema } from '@nestjs/mongoose';
      import { prop } from '@typegoose/typegoose';
      @Schema() @ObjectType() export class Cat { @Prop() @Field() name: string = ''; }
      export class Dog { @prop() name: string = ''; }
    `,
    { options: LEGACY },
  );
});

test('Lit: quiet on a property that asks for no accessor', () => {
  check(
    `
      import { LitElement } from 'lit';
      import { property } from 'lit/decorators.js';
      export class Chip extends LitElement {
        static override properties = { tone: { noAccessor: true } };
        tone = 'grey';
        @property({ noAccessor: true }) size = 'small';
      }
    `,
    { options: LEGACY },
  );
});

test('quiet on a class that deletes its fields again', () => {
  check(`
    import { LitElement } from 'lit';
    export class Chip extends LitElement {
      static override properties = { tone: {} };
      tone?: string;
      constructor() {
        super();
        for (const key of Object.keys(Chip.properties)) Reflect.deleteProperty(this, key);
      }
    }
  `);
});

test('Angular: a hook as a field is called only where it is looked up on the instance', () => {
  check(
    `
      import { Directive, Injectable } from '@angular/core';
      @Directive()
      export class Menu {
        ngOnDestroy = () => {}; // report: hook
      }
      @Injectable() export class Socket { ngOnDestroy = () => {}; }
    `,
    { options: LEGACY },
  );
});

test("a JavaScript field calls the base's field through super", () => {
  const report = check({
    'main.js': `
      class Form { submit = () => 'sent'; }
      export class Survey extends Form {
        submit = () => super.submit() + '!'; // report: superCall
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('MobX: a second annotation throws, and so does makeAutoObservable in a subclass', () => {
  const report = check(`
    import { action, makeAutoObservable, makeObservable, override } from 'mobx6';
    class Cart { constructor() { makeObservable(this, { clear: action }); } clear() {} }
    export class GiftCart extends Cart {
      constructor() { super(); makeObservable(this, { clear: action }); }
      override clear() {} // report: annotatedTwice
    }
    export class SavedCart extends Cart {
      constructor() { super(); makeObservable(this, { clear: override }); }
      override clear() {}
    }
    class Basket { items = 0; constructor() { makeAutoObservable(this); } }
    export class GiftBasket extends Basket {} // report: rejectsSubclass
  `);
  expect(report).toMatchSnapshot();
});

test("no assignment is offered that would set an attribute in an element's constructor", () => {
  const report = check(`
    export class HelpTip extends HTMLElement {
      override title = 'Help'; // report: accessor
    }
  `);
  expect(report).not.toContain('* Assign');
});

describe('the edited code runs', () => {
  const inBrowser = (name, code) => `
    import { Window } from 'happy-dom';
    const { HTMLElement, customElements, document } = new Window();
    globalThis.HTMLElement = HTMLElement;
    customElements.define('x-subject', (await import('./main.js')).${name});
    const element = document.body.appendChild(document.createElement('x-subject'));
    ${code}
  `;

  test('with the value assigned through the setter', () => {
    expectRepair({
      source: `
        import { URL } from 'node:url';
        export class ApiUrl extends URL {
          override pathname = '/api';
          constructor() { super('https://example.com/'); }
        }
      `,
      suggestion: 'assign',
      script: `import { ApiUrl } from './main.js'; console.log(new ApiUrl().href);`,
      before: /\.com\/$/,
      after: 'https://example.com/api',
    });
  });

  test('with a declared field over an accessor', () => {
    expectRepair({
      source: `export class Tile extends HTMLElement { override id!: 'main' | 'aside'; }`,
      suggestion: 'declare',
      script: inBrowser('Tile', `element.id = 'main'; console.log(element.getAttribute('id'));`),
      before: 'null',
      after: 'main',
    });
  });

  test.each([
    [
      'a column',
      '@Column name!: string; @HasMany(() => Seat, "hall") declare seats: Seat[];',
      'undefined 1',
    ],
    [
      'an association',
      '@Column declare name: string; @HasMany(() => Seat, "hall") seats: Seat[] = [];',
      'East 0',
    ],
  ])('with %s declared', (_, members, before) => {
    expectRepair({
      source: `
        import { Column, HasMany, Model, Table } from 'sequelize-typescript';
        @Table export class Seat extends Model {}
        @Table export class Hall extends Model { ${members} }
      `,
      options: LEGACY,
      suggestion: 'declare',
      script: `
        import { Sequelize } from 'sequelize-typescript';
        import { Hall, Seat } from './main.js';
        new Sequelize({ dialect: 'sqlite', dialectModule: {}, models: [Hall, Seat] });
        const hall = Hall.build({ name: 'East', seats: [{}] }, { include: [Seat] });
        console.log(hall.name, hall.seats.length);
      `,
      before,
      after: 'East 1',
    });
  });

  test('with the hook as a method', () => {
    expectRepair({
      source: `
        export class Ticker extends HTMLElement {
          connectedCallback = () => { this.textContent = 'tick'; };
        }
      `,
      suggestion: 'toMethod',
      script: inBrowser('Ticker', `console.log(element.textContent || 'silent');`),
      before: 'silent',
      after: 'tick',
    });
  });

  test('with the arrow function as a method, which a subclass can override', () => {
    expectRepair({
      source: `
        class Button { label() { return 'button'; } }
        export class Submit extends Button { override label = () => 'submit'; }
      `,
      preset: 'strict',
      suggestion: 'toMethod',
      script: `
        import { Submit } from './main.js';
        class Send extends Submit { label() { return super.label() + ' now'; } }
        console.log(new Send().label());
      `,
      before: /^submit$/,
      after: 'submit now',
    });
  });
});
