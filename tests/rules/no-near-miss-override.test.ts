import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';

const check = checkerFor('no-near-miss-override');

test('an optional member in another case', () => {
  const report = check(`
    interface Plugin { name: string; onStartUp?(): void }
    export class Metrics implements Plugin {
      name = 'metrics';
      onStartup(): void {} // report: case
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an inherited hook of a generic base in another case', () => {
  const report = check({
    'importer.ts': `
      export class Importer<T> {
        run(row: T) { this.preProcess(row); }
        protected preProcess(row: T): void {}
      }
    `,
    'main.ts': `
      import { Importer } from './importer.js';
      export const CsvImporter = class extends Importer<string> {
        preprocess(row: string): void {} // report: case
      };
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a private name for an inherited hook', () => {
  const report = check(`
    class Form {
      submit() { return this.validate(); }
      protected validate() { return true; }
    }
    export class Login extends Form {
      #validate() { return false; } // report: private
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a static for an optional member', () => {
  const report = check(`
    interface Resource { id: number; dispose?(): void }
    export class Socket implements Resource {
      id = 0;
      static dispose(): void {} // report: static
    }
  `);
  expect(report).toMatchSnapshot();
});

test('an instance field for an inherited static', () => {
  const report = check(`
    class Model {
      static table = 'models';
      static query() { return \`select * from \${this.table}\`; }
    }
    export class User extends Model {
      table = 'users'; // report: instance
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a hook of a declaration file', () => {
  const report = check({
    'scenes.d.ts': `
      export declare class Scene { protected onLoad(): void; }
    `,
    'main.ts': `
      import { Scene } from './scenes.js';
      export class Intro extends Scene {
        protected onload(): void {} // report: case
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a JavaScript hook in another case', () => {
  const report = check({
    'main.js': `
      class Job {
        run() { this.cleanUp(); }
        cleanUp() {}
      }
      export class Backup extends Job {
        cleanup() {} // report: case
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a callback of a custom element in another case', () => {
  const report = check(`
    export class Ticker extends HTMLElement {
      connectedcallback(): void {} // report: case
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet when the real member is supplied too, or the twin is used', () => {
  check(`
    interface Plugin { name: string; onStartUp?(): void; onShutDown?(): void; reset?(): void }
    export class Metrics implements Plugin {
      name = 'metrics';
      onStartUp() {}
      onStartup() {}
      onShutdown() {}
      #reset() {}
      stop() { this.#reset(); }
    }
    new Metrics().onShutdown();
  `);
});

test('quiet on a name that is merely close', () => {
  check(`
    interface Plugin { name: string; onStart?(): void }
    export class Metrics implements Plugin {
      name = 'metrics';
      onStarted() {}
    }
  `);
});

test('quiet on a constant beside its namesake', () => {
  check(`
    class Request {
      timeout = 0;
      send() { return this.timeout; }
    }
    export class Upload extends Request { readonly TIMEOUT = 60; }
  `);
});

test('quiet on a twin that is used by destructuring or by name', () => {
  check(`
    class Job {
      run() { this.cleanUp(); this.setUp(); }
      cleanUp() {}
      setUp() {}
    }
    export class Backup extends Job {
      cleanup() {}
      setup() {}
    }
    export const { cleanup } = new Backup();
    export const step: keyof Backup = 'setup';
  `);
});

test('an optional method of the base class in another case', () => {
  const report = check(`
    abstract class Step {
      afterRun?(): void;
      run() { this.afterRun?.(); }
    }
    export class Deploy extends Step {
      afterrun(): void {} // report: case
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a static field for an inherited instance field', () => {
  const report = check(`
    class Client {
      protected retries = 0;
      send() { return this.retries; }
    }
    export class Patient extends Client {
      protected static retries = 5; // report: static
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a twin that meets another interface', () => {
  check(`
    interface Events { id: string; onClick?(): void }
    interface Legacy { onclick(): void }
    export class Button implements Events, Legacy {
      id = '';
      onclick() {}
    }
  `);
});

test('quiet on a field beside a method of another case', () => {
  check(`
    class Request {
      send() { return this.userName(); }
      protected userName() { return ''; }
    }
    export class Login extends Request { username = ''; }
  `);
});

test("a twin of an optional member that the parent's interface has", () => {
  const report = check(`
    interface Plugin { name: string; onStop?(): void }
    class BasePlugin implements Plugin { name = ''; }
    export class Metrics extends BasePlugin {
      onstop() {} // report: case
    }
  `);
  expect(report).toMatchSnapshot();
});

test('quiet on a static helper that hands over to the instance member', () => {
  check(`
    class Value {
      equals(other: Value) { return this === other; }
      differs(other: Value) { return !this.equals(other); }
    }
    export class Money extends Value {
      static equals(a: Money, b: Money) { return a.equals(b); }
    }
  `);
});

test('quiet on an instance method that hands over to the inherited static', () => {
  check(`
    class Model {
      static describe() { return 'model'; }
      static log() { return this.describe(); }
    }
    export class User extends Model {
      describe() { return User.describe(); }
    }
  `);
});

test('quiet on an alias that calls the real member', () => {
  check(`
    class Store {
      toJSON() { return {}; }
      save() { return JSON.stringify(this.toJSON()); }
    }
    export class UserStore extends Store {
      toJson() { return JSON.stringify(this.toJSON()); }
    }
  `);
});

test('quiet on a static toString', () => {
  check(`
    class Shape {
      toString() { return 'shape'; }
      log() { return this.toString(); }
    }
    export class Square extends Shape {
      static override toString() { return 'Square'; }
    }
  `);
});

test('quiet on a static shortcut for an instance method', () => {
  check(`
    class Query {
      where(clause: string) { return this; }
      byId() { return this.where('id'); }
    }
    export class Users extends Query {
      static where(clause: string) { return new Users().where(clause); }
    }
  `);
});

test('quiet on a class reference beside its instance namesake', () => {
  check(`
    class Service {
      protected model: object = {};
      load() { return this.model; }
    }
    export class Users extends Service { readonly Model = Date; }
  `);
});

test('a public hook that only outside code calls', () => {
  check(`
    class Handler { onError(): void {} }
    export class Retry extends Handler {
      onerror(): void {} // report: case
    }
    export function fail(handler: Handler) { handler.onError(); }
  `);
});

test('a stream hook in another case', () => {
  check(`
    import { Transform } from 'node:stream';
    export class Upper extends Transform {
      _Flush(done: () => void): void { done(); } // report: case
    }
  `);
});

test('an optional function property is missed by a field that holds a function', () => {
  check(`
    interface Options { url: string; onError?: () => void }
    declare function report(): void;
    export class Defaults implements Options {
      url = '/';
      onerror = report; // report: case
    }
  `);
});

test('toJSON in another case', () => {
  check(`
    class Entity { toJSON() { return {}; } }
    export class User extends Entity {
      toJson() { return { id: 1 }; } // report: case
    }
    export const text = JSON.stringify(new User());
  `);
});

test('a private twin of a protected hook becomes protected', () => {
  const report = check(`
    class Form { protected validate() { return true; } }
    export class Login extends Form {
      #validate() { return false; } // report: private
    }
  `);
  expect(report).toContain('protected override validate');
});

test("an optional method of a package's merged interface", () => {
  check({
    'node_modules/view/package.json': '{ "name": "view", "types": "index.d.ts" }',
    'node_modules/view/index.d.ts':
      'export class View {} export interface View { didMount?(): void }',
    'main.ts': `
      import { View } from 'view';
      export class Card extends View {
        didmount() {} // report: case
      }
    `,
  });
});

test('a static that is read through a constructor type is in use', () => {
  const source = (use, mark) => `
    class Model { describe() { return 'model'; } label() { return this.describe(); } }
    export class Axis extends Model {
      static describe() { return 'axis'; } ${mark}
    }
    interface ModelClass { new (): Model; describe(): string }
    export function list(classes: ModelClass[]) { return classes.map((each) => ${use}); }
  `;
  check(source('each.describe()', ''));
  check(source('new each().describe()', '// report: static'));
});
