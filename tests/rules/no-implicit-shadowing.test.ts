import { describe, expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { createProject } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const IMPLICIT = { noImplicitOverride: false };
const checker = checkerFor('no-implicit-shadowing');
const check = (source, options = {}) => checker(source, { options: { ...IMPLICIT, ...options } });

test('a field redeclares an inherited one', () => {
  const report = check(`
    class Request { protected readonly timeout: number = 30; }
    class Download extends Request {}
    export class Upload extends Download {
      protected readonly timeout = 300; // warn: field
    }
  `);
  expect(report).toMatchSnapshot();
});

test('in JavaScript the fix writes the tag', () => {
  const report = check({
    'main.js': `
      class Request { timeout = 30; retries = 0; delay = 0; method = 'GET'; }
      export class Upload extends Request {
        timeout = 300; // warn: field
        /** How often. */
        retries = 3; // warn: field
        /**
         * How long.
         */
        delay = 3; // warn: field
        /** @override */
        method = 'PUT';
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a parameter property shadows unless it is passed on', () => {
  check(`
    class Service { constructor(protected store: object = {}) {} }
    export class Users extends Service {
      constructor(protected store: object) { super(store); }
    }
    export class Orders extends Service {
      constructor(protected store: object) { super(); } // warn: field
    }
  `);
});

test('quiet on what states the intent or is idiomatic', () => {
  check(`
    abstract class Failure extends Error {
      name = 'Failure';
      abstract code: number;
      level = 1;
      data: object = {};
      static kind = 'failure';
    }
    export class Missing extends Failure {
      name = 'Missing';
      code = 404;
      override level = 2;
      declare data: { path: string };
      static kind = 'missing';
    }
  `);
});

test('quiet where tsc asks for override', () => {
  checker('class A { size = 1; }\nexport class B extends A { size = 2; }', { errors: [4114] });
});

test('a private name is repeated', () => {
  const report = check(`
    class Meter { #total = 0; add() { return ++this.#total; } }
    export class Display extends Meter {
      #total = 0; // warn: privateName
      read() { return this.#total; }
    }
  `);
  expect(report).toMatchSnapshot();
});

const ROLES = `
  interface Artist { draw(): void }
  interface Gunslinger { draw(): void }
`;

test.each([
  ['two interfaces', '', 'Artist, Gunslinger', '// warn: interfaces'],
  [
    'the parents of one',
    'interface Hero extends Artist, Gunslinger {}',
    'Hero',
    '// warn: interfaces',
  ],
  [
    'an interface that unites them',
    'interface Hero extends Artist, Gunslinger { draw(): void }',
    'Hero',
    '',
  ],
  [
    'a class and its interface',
    'class Painter implements Artist { draw() {} }',
    'Artist, Painter',
    '',
  ],
  ['an interface and its parent', 'interface Painter extends Artist {}', 'Artist, Painter', ''],
  ['a diamond', 'interface A extends Artist {} interface B extends Artist {}', 'A, B', ''],
])('one member implements %s', (_, declarations, implemented, mark) => {
  check(
    `${ROLES}  ${declarations}\n  export class Cowboy implements ${implemented} { draw() {} } ${mark}`,
  );
});

test('the fix changes nothing at run time', () => {
  expectRepair({
    source: 'class A { size = 1; }\nexport class B extends A { size = 2; }',
    options: IMPLICIT,
    script: "import { B } from './main.js'; console.log(new B().size);",
    before: '2',
    after: '2',
  });
});

test('quiet for a property that a package declares and never sets', () => {
  check({
    'node_modules/view/package.json': '{ "name": "view", "type": "module", "main": "index.js" }',
    'node_modules/view/index.d.ts': 'export class View { id: number; state: object }',
    'node_modules/view/index.js': 'export class View { id = 0; }',
    'main.ts': `
      import { View } from 'view';
      export class Card extends View {
        id = 1; // warn: field
        state = {};
      }
    `,
  });
});

describe('a field that both classes use as their own state', () => {
  const COUNTERS = `
    export class Client { pending = 0; send() { this.pending++; } }
    export class Uploader extends Client {
      pending = 0; // warn: state
      enqueue() { this.pending += 1; }
    }
  `;

  test('has a message of its own', () => {
    expect(check(COUNTERS)).toMatchSnapshot();
  });

  test('gets a suggestion and no fix, since `override` would approve the collision', () => {
    const [message] = createProject(COUNTERS, IMPLICIT).lint();
    expect(message.fix).toBeUndefined();
    expect(message.suggestions.map(({ messageId }) => messageId)).toEqual(['mark']);
  });

  test('is changed by the methods of both', () => {
    check(`
      export class Client {
        queue: string[] = [];
        limit = 1;
        send() { this.queue.push('request'); }
      }
      export class Mutates extends Client {
        queue: string[] = []; // warn: state
        enqueue() { this.queue.push('file'); }
      }
      export class Reads extends Client {
        queue = ['first']; // warn: field
        count() { return this.queue.length; }
      }
      export class Tunes extends Client {
        limit = 2; // warn: field
        raise() { this.limit++; }
      }
    `);
  });

  test("may be one of Node's, which a constructor in JavaScript assigns", () => {
    const report = check({
      'main.js': `
        import { Socket } from 'node:net';
        export class Link extends Socket {
          constructor() {
            super();
            this.connecting = false; // warn: state
            this.dialling = false;
          }
          dial() { this.connecting = true; this.dialling = true; }
        }
      `,
    });
    expect(report).toMatchSnapshot();
  });
});

test('a private helper of an override changes the inherited state as a part of that override', () => {
  check(
    `
    class Clock { ticks = 0; tick() { this.ticks++; } }
    export class Fast extends Clock {
      ticks = 0; // warn: field
      override tick() { super.tick(); this.skip(); }
      private skip() { this.ticks++; }
    }
  `,
  );
});
