import { EventEmitter } from 'node:events';
import * as streams from 'node:stream';
import { expect, test } from 'vitest';
import { NODE_INTERNALS } from '../../src/hierarchy/builtins.js';
import { checkerFor } from '../support/check.js';
import { ASSIGN, createProject } from '../support/project.js';

const check = checkerFor('no-accidental-override');

const KIT = {
  'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
  'node_modules/kit/index.d.ts': `
    export declare class Queue {
      constructor(options?: object);
      add(item: string): void;
      private trim;
    }
  `,
  'node_modules/kit/index.js': `
    export class Queue {
      static prefix = 'queue';
      constructor(options = {}) {
        this.options = options;
        this.items = [];
        this.count = 0;
        this.limit = 10;
        this.label = 'unused';
      }
      add(item) {
        this.items.push(this.constructor.prefix + item);
        this.count++;
        if (this.count > this.limit || this.options.eager) this.flush();
        this.trim();
        this.added();
      }
      flush() { this.items.length = 0; }
      trim() { this.items.splice(100); }
      added() {}
    }
  `,
};

const withKit = (body, name = 'main.ts') => ({
  ...KIT,
  [name]: `import { Queue } from 'kit';\n${body.replace(/^ {4}/gm, '')}`,
});

test('a member takes the name of one that the typings leave out', () => {
  const report = check(
    withKit(`
    export class Mailer extends Queue {
      private items = new Set<string>(); // report: untyped
      static prefix = 'Re: '; // report: untyped
      send(to: string) { this.items.add(Mailer.prefix + to); this.flush(); }
      private flush() { this.items.clear(); } // report: untyped
    }
    export class Bulk extends Mailer {
      static override prefix = 'Fwd: ';
    }
    `),
  );
  expect(report).toMatchSnapshot();
});

test('a member that nothing else uses is reported where it cannot serve the base', () => {
  check(
    withKit(`
    export class Basket extends Queue {
      count = 5; // report: untyped
      items() { return ['apple']; } // report: untyped
      flush(_reason: string) {} // report: untyped
    }
    `),
  );
});

test.each([{}, ASSIGN])(
  'a member that is set in the constructor is reported, with %o',
  (options) => {
    check(
      withKit(`
    export class Plan extends Queue {
      readonly limit: string; // report: untyped
      constructor(limit: string, readonly items: string) { // report: untyped
        super();
        this.limit = limit;
      }
    }
    export const describe = (plan: Plan) => plan.limit + plan.items;
    `),
      { options },
    );
  },
);

test('an override that is written for the base is not reported', () => {
  check(
    withKit(`
    export class Tuned extends Queue {
      limit = 50;
      flush() {}
      added() {}
      declare items: string[];
      count!: number;
      label = 'tuned';
      constructor(readonly options: object) { super(options); }
      describe() { this.added(); return [this.items, this.count, this.label, this.options]; }
    }
    export class Tagged extends Queue {
      /** @override */
      flush() {}
      // @ts-expect-error The typings lack it.
      override limit = 1;
      close() { this.flush(); return this.limit; }
    }
    export class Logged extends Queue {
      flush() { (Queue.prototype as any).flush.call(this); }
      close() { this.flush(); }
    }
    export class Rewritten extends Queue {
      override add() { this.flush(); }
      flush() {}
    }
    `),
    { options: ASSIGN },
  );
});

test('a package without typings hides nothing', () => {
  const files = withKit(
    `
    export class Mailer extends Queue {
      flush() {}
      close() { this.flush(); }
    }
    `,
    'main.js',
  );
  delete files['node_modules/kit/index.d.ts'];
  check(files);
});

const TRIMMED = `
    export class Text extends Queue {
      trim() { return ''; } // report: private
      print() { return this.trim(); }
    }
`;

test('JavaScript takes the name of a private member', () => {
  expect(check(withKit(TRIMMED, 'main.js'))).toMatchSnapshot();
  check({
    'main.js': `
      class Timer {
        constructor() {
          /** @private */
          this.delay = 1;
        }
        start() { return this.tick() + this.delay; }
        /** @private */
        tick() { return 1; }
      }
      export class Checklist extends Timer {
        constructor() { super(); this.delay = 2; }
        tick() { return 2; } // report: private
        finish() { return this.tick() + this.delay; }
      }
    `,
  });
});

test('where tsc reports the private member, the rule does not', () => {
  const source = TRIMMED.replace(' // report: private', '');
  check(withKit(source, 'main.js'), { options: { checkJs: true }, errors: [2415, 4119] });
});

test("a mixin takes the name of Lit's private method, and is reported once", () => {
  const files = {
    'mixins.js': `
      export const Notice = (Base) => class extends Base {
        connectedCallback() { super.connectedCallback(); this.__initialize(); }
        __initialize() {} // report: private
      };
      export function Styled(Base) { return class extends Notice(Base) {}; }
    `,
    'main.js': `
      import { LitElement } from 'lit';
      import { Styled as WithStyle } from './mixins.js';
      export class Banner extends WithStyle(LitElement) {}
      export class Toast extends WithStyle(LitElement) {}
    `,
  };
  expect(check(files)).toMatchSnapshot();
});

test("React replaces a component's `updater`", () => {
  const source = `
    import { Component, PureComponent } from 'react';
    export class Clock extends Component {
      private updater = { now: () => 'noon' }; // report: untyped
      override render() { return this.updater.now(); }
    }
    export class Watch extends PureComponent {
      updater() { return 'noon'; } // report: untyped
      override render() { return this.updater(); }
    }
  `;
  check(source);
  const printed = createProject(source).run(`
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { Clock, Watch } from './main.js';
    for (const each of [Clock, Watch])
      try { renderToString(createElement(each)); } catch (error) { console.log(error.message); }
  `);
  expect(printed).toBe('this.updater.now is not a function\nthis.updater is not a function');
});

test("Node takes an emitter's `domain` for its own", () => {
  const source = `
    import { EventEmitter } from 'node:events';
    import { Readable } from 'node:stream';
    export class Site extends EventEmitter {
      constructor(readonly domain: string) { super(); } // report: node
    }
    export class Log extends Readable {
      _events: string[] = []; // report: node
      declare _readableState: { length: number };
      _writableState = 'open';
    }
    export class Plain extends Map { domain = ''; }
  `;
  expect(check(source)).toMatchSnapshot();
  const printed = createProject(source).run(`
    import 'node:domain';
    import { Site } from './main.js';
    try { new Site('example.test').emit('open'); } catch (error) { console.log(error.message); }
  `);
  expect(printed).toMatch(/enter is not a function/);
});

test.each(Object.entries(NODE_INTERNALS))("Node's %s has %j", (name, properties) => {
  const instance = new { EventEmitter, ...streams }[name]();
  // `domain` appears once `node:domain` is loaded, as the test above shows.
  expect(Object.keys(instance).concat('domain')).toEqual(expect.arrayContaining(properties));
});

test('a property that a method of the package creates on first use', () => {
  check({
    'node_modules/hub/package.json': '{ "name": "hub", "type": "module", "main": "index.js" }',
    'node_modules/hub/index.d.ts': 'export class Hub { join(name: string): void }',
    'node_modules/hub/index.js':
      'export class Hub { join(name) { this._peers ??= {}; this._peers[name] = true; } }',
    'main.ts': `
      import { Hub } from 'hub';
      export class Room extends Hub {
        private _peers = 0; // report: untyped
        private _topic = '';
      }
    `,
  });
});

test('a class that replaces many internals of its base is written for them', () => {
  const names = ['scan', 'peek', 'skip', 'take'];
  const reportsFor = (count) =>
    createProject({
      'node_modules/lexer/package.json':
        '{ "name": "lexer", "type": "module", "main": "index.js" }',
      'node_modules/lexer/index.d.ts': 'export declare class Lexer { run(): void; }',
      'node_modules/lexer/index.js': `
        export class Lexer {
          run() { ${names.map((name) => `this.${name}();`).join(' ')} }
          ${names.map((name) => `${name}() { return this.at++; }`).join(' ')}
        }
      `,
      'main.ts': `
        import { Lexer } from 'lexer';
        export class Fast extends Lexer {
          ${names
            .slice(0, count)
            .map((name) => `${name}(step: number) { return step; }`)
            .join(' ')}
        }
      `,
    })
      .lint()
      .map(({ rule }) => rule);
  expect(reportsFor(3)).toEqual(Array(3).fill('no-accidental-override'));
  expect(reportsFor(4)).toEqual([]);
});

test('a private static that the base only reads is a setting', () => {
  check({
    'main.js': `
      class Flags {
        /** @private */
        static empty = 0;
        isEmpty(bits) { return bits === this.constructor.empty; }
      }
      export class Rights extends Flags {
        static empty = 0n;
        clear() { return Rights.empty; }
      }
    `,
  });
});
