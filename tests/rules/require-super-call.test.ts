import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';

const check = checkerFor('require-super-call');
const legacy = (source) => check(source, { options: { ...LEGACY, ...ASSIGN } });

const RESOURCE = {
  'resource.ts': `
    export class Resource {
      closed = false;
      /** @mustCallSuper */
      close(_force?: boolean): void { this.closed = true; }
      /** @mustCallSuper */
      async flush(): Promise<void> { this.closed = false; }
    }
  `,
};

test('an override skips a tagged method', () => {
  const report = check({
    ...RESOURCE,
    'main.ts': `
      import { Resource } from './resource.js';
      export class Socket extends Resource {
        sent = 0;
        override close(force?: boolean): void { // report: tagged
          // Nothing is left to send.
          this.sent = force ? 0 : 1;
        }
        override async flush(): Promise<void> { // report: tagged
          this.sent = 0;
        }
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a path without the call is reported, with no suggestion', () => {
  const report = check({
    ...RESOURCE,
    'main.ts': `
      import { Resource } from './resource.js';
      export class Early extends Resource {
        override close(force?: boolean) { if (!force) return; super.close(force); } // report: tagged
      }
      export class Short extends Resource {
        override close(force?: boolean) { force && super.close(force); } // report: tagged
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('quiet when every path that returns calls it', () => {
  check({
    ...RESOURCE,
    'main.ts': `
      import { Resource } from './resource.js';
      export class Branches extends Resource {
        override close(force?: boolean) { if (force) super.close(true); else super.close(); }
        override async flush() { try { await Promise.resolve(); } finally { await super.flush(); } }
      }
      export class Throws extends Resource {
        override close(force?: boolean) { if (!force) throw new Error('busy'); super.close(); }
        override flush() { return Promise.resolve().then(() => super.flush()); }
      }
      export class Indirect extends Resource {
        override close(force?: boolean) { Resource.prototype.close.call(this, force); }
        override flush() { return this.#drain(); }
        #drain() { return super.flush(); }
      }
      export class Cases extends Resource {
        override close(force?: boolean) { switch (force) { case true: super.close(true); break; default: super.close(); } }
        override async flush() { await Promise.all([super.flush(), Promise.resolve()]); }
      }
    `,
  });
});

test('an exhaustive switch has no path without the call', () => {
  check({
    ...RESOURCE,
    'main.ts': `
      import { Resource } from './resource.js';
      export class Moded extends Resource {
        mode: 'hard' | 'soft' = 'hard';
        override close() { switch (this.mode) { case 'hard': return super.close(true); case 'soft': return super.close(); } }
      }
    `,
  });
});

test('the duty passes down the chain, and comes from interfaces and to arrow fields', () => {
  check({
    ...RESOURCE,
    'main.ts': `
      import { Resource } from './resource.js';
      export class File extends Resource { override close() { super.close(); } }
      export class Log extends File { override close() { void super.flush(); } } // report: tagged
      export class Pipe extends File { override close = () => {}; } // report: tagged
      export interface Stoppable {
        /** @mustCallSuper */
        stop(): void;
      }
      export class Worker implements Stoppable { busy = true; stop() { this.busy = false; } }
      export class Idle extends Worker { override stop() {} } // report: tagged
    `,
  });
});

test('Angular and Nest hooks with work in the base', () => {
  const report = legacy(`
    import { Directive } from '@angular/core';
    import { Injectable } from '@nestjs/common';
    @Directive()
    export class Polling {
      timer = 0;
      ngOnInit() {}
      ngOnDestroy() { this.timer = 0; }
    }
    @Directive()
    export class Ticker extends Polling {
      override ngOnInit() { this.timer = 1; }
      override ngOnDestroy() { console.log('gone'); } // report: hook
    }
    @Injectable()
    export class Db {
      open = false;
      async onModuleInit() { this.open = true; }
    }
    @Injectable()
    export class Seeded extends Db {
      override async onModuleInit() { console.log('seed'); } // report: hook
    }
  `);
  expect(report).toMatchSnapshot();
});

test("quiet when the hook's name is a coincidence, or the override repeats the base", () => {
  legacy(`
    import { Directive } from '@angular/core';
    export class Plain { n = 0; ngOnInit() { this.n = 1; } update() { this.n = 2; } }
    export class Plainer extends Plain { override ngOnInit() { this.n = 3; } override update() {} }
    @Directive() export class Base { n = 0; m = 0; ngOnDestroy() { this.n = 0; } }
    @Directive() export class Next extends Base { override ngOnDestroy() { this.m = 0; this.n = 0; } }
  `);
});

test('a hook that calls the base through optional chaining', () => {
  check(`
    import { LitElement } from 'lit';
    type Element = new (...args: any[]) => HTMLElement & { connectedCallback?(): void };
    export const Focusable = <Base extends Element>(base: Base) =>
      class extends base {
        override connectedCallback() { if (super.connectedCallback) super.connectedCallback(); this.tabIndex = 0; }
      };
    export class Button extends Focusable(LitElement) {}
  `);
});

test("Lit's own class works in some hooks only", () => {
  const report = check(`
    import { LitElement, type PropertyValues } from 'lit';
    export class Clock extends LitElement {
      override connectedCallback() { this.title = 'on'; } // report: hook
      protected override update(_changed: PropertyValues) { this.title = 'new'; } // report: hook
      protected override firstUpdated() { this.title = 'first'; }
      protected override willUpdate() { this.title = 'soon'; }
    }
    export class Alarm extends Clock {
      protected override firstUpdated() { this.lang = 'en'; } // report: hook
    }
  `);
  expect(report).toMatchSnapshot();
});

test("a custom element drops the attributes that its base's hook handles", () => {
  const report = check(`
    export class Field extends HTMLElement {
      static observedAttributes = ['label'];
      attributeChangedCallback(name: string) { if (name === 'label') this.title = name; }
    }
    export class Range extends Field {
      static override observedAttributes = ['max']; // report: list
    }
    export class Wide extends Field { static override observedAttributes = [...Field.observedAttributes, 'max']; }
    export class Listed extends Field { static override observedAttributes = ['label', 'max']; }
    export class Own extends Field {
      static override observedAttributes = ['max'];
      override attributeChangedCallback(name: string) { this.lang = name; } // report: hook
    }
    export class Tab extends HTMLElement {
      static get observedAttributes() { return ['open']; }
      attributeChangedCallback() { this.hidden = false; }
    }
    export class LazyTab extends Tab {
      static override get observedAttributes() { return ['src']; } // report: list
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a malformed tag is reported on the tag', () => {
  const report = check(`
    export class Pool {
      /** @mustCallSuper */ // report: malformed
      size = 0;
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a hook that calls the one method which the base calls does all of its work', () => {
  legacy(`
    import { Directive } from '@angular/core';
    @Directive() export class List { rows = 0; ngOnInit() { this.load(); } load() { this.rows = 1; } }
    @Directive() export class Paged extends List { override ngOnInit() { this.rows = 0; this.load(); } }
  `);
});

test('an abstract hook has no work, and a hook with parameters may handle some cases itself', () => {
  legacy(`
    import { Directive } from '@angular/core';
    @Directive() export abstract class A { n = 0; abstract ngOnInit(): void; ngOnChanges(_c: object) { this.n++; } }
    @Directive() export class B extends A {
      ngOnInit() { this.n = 1; }
      override ngOnChanges(changes: object) { if ('n' in changes) return; super.ngOnChanges(changes); }
    }
  `);
});

test('a hook may skip a base that only returns', () => {
  legacy(`
  import { Injectable } from '@nestjs/common';
  @Injectable() export class Base {
    onModuleInit(): Promise<void> { return Promise.resolve(); }
    onModuleDestroy(): void { return; }
  }
  @Injectable() export class Next extends Base {
    open = false;
    override async onModuleInit() { this.open = true; }
    override onModuleDestroy() { this.open = false; }
  }
`);
});

test('a path that ends in a function that never returns needs no call', () => {
  check({
    ...RESOURCE,
    'main.ts': `
    import { Resource } from './resource.js';
    function fail(): never { throw new Error('busy'); }
    export class Guarded extends Resource {
      override close(force?: boolean) { if (force) super.close(); else fail(); }
    }
  `,
  });
});

test.each([
  ['this.load();', "this.load('open');", ''],
  ["this.title = 'Untitled';", "this.title = 'Home';", ''],
  ["console.log('ready');", 'this.load();', ''],
  ["this.load('a');", "this.load('b');", '// report: hook'],
  ["this.load(); this.title = '';", "this.load('open');", '// report: hook'],
])('a hook that does %s is overridden with %s', (base, override, mark) => {
  const source = `
    import { Injectable } from '@nestjs/common';
    class Page {
      title = '';
      load(filter = 'all') {}
      onModuleInit() { ${base} }
    }
    @Injectable()
    export class Home extends Page {
      override onModuleInit() { ${override} } ${mark}
    }
  `;
  check(source, { options: LEGACY });
});
