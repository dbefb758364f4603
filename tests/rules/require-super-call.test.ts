import { describe, expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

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

test('a release may be repeated with other arguments', () => {
  check(`
    declare function connect(): { close(done: () => void, failed?: () => void): void };
    class Driver {
      protected link = connect();
      stop(done: () => void) { this.link.close(() => done()); }
    }
    export class MobileDriver extends Driver {
      override stop(done: () => void) { this.link.close(done, done); }
    }
  `);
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

test('the tag applies down the chain, from an interface, and to an arrow field', () => {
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

describe("a framework's set-up hook", () => {
  test.each([
    ['this.load();', "this.load('open');", ''],
    ["this.title = 'Untitled';", "this.title = 'Home';", ''],
    ["console.log('ready');", 'this.load();', ''],
    ["this.load(); this.title = '';", "this.load('open');", ''],
    ["this.api.fetch('a');", "this.api.fetch('b');", ''],
    ['if (this.title) this.api.fetch();', 'const { api } = this; api.fetch();', ''],
    ['this.load();', 'if (this.title) super.onModuleInit();', ''],
    ['this.nothing();', 'this.load();', ''],
    ['this.load();', "/* this.load(); */ this.title = 'Home';", '// report: hook'],
    ["this.jobs.push('a');", "this.jobs.push('b');", '// report: hook'],
    ['this.api.fetch();', '', '// report: hook'],
  ])('that does %s is overridden with %s', (base, override, mark) => {
    legacy(`
      import { Injectable } from '@nestjs/common';
      class Page {
        title = '';
        filter = '';
        jobs: string[] = [];
        api = { fetch(_path?: string) {} };
        load(filter = 'all') { this.filter = filter; }
        nothing() {}
        onModuleInit() { ${base} }
      }
      @Injectable()
      export class Home extends Page {
        override onModuleInit() { ${override} } ${mark}
      }
    `);
  });

  test("loses the work of the base's own base", () => {
    legacy(`
      import { Directive } from '@angular/core';
      @Directive() export class Root { user = ''; ngOnInit() { this.user = 'guest'; } }
      @Directive() export class Middle extends Root { override ngOnInit() { super.ngOnInit(); } }
      @Directive() export class Leaf extends Middle { page = 0; override ngOnInit() { this.page = 1; } } // report: hook
    `);
  });

  test('may be called from another member instead', () => {
    legacy(`
      import { Directive } from '@angular/core';
      @Directive() export class Chart { width = 0; ngOnInit() { this.width = 1; } }
      @Directive() export class Late extends Chart {
        override ngOnInit() {}
        ngAfterViewInit() { super.ngOnInit(); }
      }
    `);
  });

  test("is not rewritten by a copy of the subclass's own callback", () => {
    legacy(`
      import { Directive } from '@angular/core';
      @Directive() export class Widget {
        checks = 0;
        ngDoCheck() { this.onCheck(); this.checks++; }
        onCheck() {}
      }
      @Directive() export class Grid extends Widget {
        rows = 0;
        override onCheck() { this.rows = 1; }
        override ngDoCheck() { this.rows = 1; } // report: hook
      }
    `);
  });

  test('loses nothing that the next hook does', () => {
    check(`
      import { LitElement } from 'lit';
      export class Sized extends LitElement {
        size = 0;
        #measure() { this.size = this.childElementCount; }
        protected override firstUpdated() { this.#measure(); }
        protected override updated() { this.#measure(); }
      }
      export class First extends Sized { protected override firstUpdated() { this.title = 'a'; } }
      export class Every extends Sized { protected override updated() { this.title = 'a'; } } // report: hook
    `);
  });

  test('may feed a template that the subclass replaces', () => {
    legacy(`
      import { Component } from '@angular/core';
      @Component({ template: '{{ news }}' })
      export class Feed { news = ''; own = 0; ngOnInit() { this.news = 'today'; } }
      @Component({ template: '{{ own }}' })
      export class Other extends Feed { override ngOnInit() { this.own = 1; } }
      // Templates are compared, and not read.
      @Component({ template: '{{ own }} {{ news }}' })
      export class Shows extends Feed { override ngOnInit() { this.own = 1; } }
      @Component({ template: '{{ news }}' })
      export class Keeps extends Feed { override ngOnInit() { this.own = 1; } } // report: hook
      @Component({ template: '{{ own }}' })
      export class Reads extends Feed { override ngOnInit() { this.own = this.news.length; } } // report: hook

      @Component({ templateUrl: './list.html' })
      export class List { rows = 0; own = 0; ngOnInit() { this.rows = 1; } }
      @Component({ templateUrl: './tiles.html' })
      export class Tiles extends List { override ngOnInit() { this.own = 1; } }
      @Component({ templateUrl: 'list.html' })
      export class Same extends List { override ngOnInit() { this.own = 1; } } // report: hook
    `);
  });

  test('may feed a render method that the subclass replaces', () => {
    check(`
      import { LitElement } from 'lit';
      export class Card extends LitElement {
        heading = '';
        protected override willUpdate() { this.heading = 'Card'; }
        protected override render() { return this.heading; }
      }
      export class Blank extends Card {
        protected override willUpdate() { this.lang = 'en'; }
        protected override render() { return this.lang; }
      }
      export class Framed extends Card {
        protected override willUpdate() { this.lang = 'en'; } // report: hook
        protected override render() { return '[' + super.render() + ']'; }
      }
    `);
  });
});

describe("a framework's teardown hook", () => {
  const WATCHER = {
    'watcher.ts': `
      import { Directive } from '@angular/core';
      import { interval, type Subscription } from 'rxjs';
      @Directive()
      export class Watcher {
        feeds: Subscription[] = [];
        ngOnInit() { this.feeds.push(interval(5).subscribe()); }
        ngOnDestroy() { this.feeds.forEach((feed) => feed.unsubscribe()); this.feeds = []; }
      }
    `,
  };

  test.each([
    ['override ngOnDestroy() { for (const each of this.feeds) if (each) each.unsubscribe(); }', ''],
    ['override ngOnDestroy() { if (this.chart) super.ngOnDestroy(); }', ''],
    [
      'override ngOnDestroy() { if (this.done) return; this.done = true; super.ngOnDestroy(); }',
      '',
    ],
    ['override ngOnDestroy() { this.feeds = []; }', '// report: hook'],
    [
      'override ngOnDestroy() { if (!this.chart) return; this.chart.abort(); super.ngOnDestroy(); }',
      '',
    ],
  ])('%s', (members, mark) => {
    legacy({
      ...WATCHER,
      'main.ts': `
        import { Directive } from '@angular/core';
        import { Watcher } from './watcher.js';
        @Directive()
        export class Panel extends Watcher {
          chart?: { abort(): void };
          done = false;
          ${members} ${mark}
        }
      `,
    });
  });

  test('has nothing to release if the subclass replaces the acquisition too', () => {
    legacy(`
      import { Directive } from '@angular/core';
      import { interval, type Subscription } from 'rxjs';
      @Directive() export class Clock {
        label = '';
        private feed?: Subscription;
        ngOnInit() { this.label = 'live'; this.start(); }
        private start() { this.feed = interval(5).subscribe(); }
        ngOnDestroy() { this.feed?.unsubscribe(); this.feed = undefined; }
      }
      @Directive() export class Still extends Clock {
        override ngOnInit() { this.label = 'still'; }
        override ngOnDestroy() { this.label = ''; }
      }
    `);
  });

  test('loses any call that it does not repeat', () => {
    legacy(`
      import { Directive } from '@angular/core';
      const tags = new Set<object>();
      @Directive() export class Tagged { shown = true; ngOnDestroy() { this.shown = false; tags.delete(this); } }
      @Directive() export class Page extends Tagged { override ngOnDestroy() { this.shown = false; } } // report: hook
    `);
  });
});

describe('a method that releases a resource', () => {
  const OWNER = {
    'owner.ts': `
      export class Handle { dispose() {} }
      export class Owner {
        #parts: Handle[] = [];
        protected own(part: Handle) { this.#parts.push(part); return part; }
        stop() { for (const part of this.#parts) part.dispose(); this.#parts.length = 0; }
      }
    `,
  };

  test('must run if the subclass has registered something', () => {
    const report = check({
      ...OWNER,
      'main.ts': `
        import { Handle, Owner } from './owner.js';
        export class Editor extends Owner {
          cursor = this.own(new Handle());
          text = '';
          override stop() { // report: release
            this.text = '';
          }
        }
        export class Viewer extends Owner {
          constructor() { super(); this.own(new Handle()); }
          override stop() {} // report: release
        }
        export class Idle extends Owner { text = ''; override stop() { this.text = ''; } }
      `,
    });
    expect(report).toMatchSnapshot();
  });

  test.each([
    ['this.held = setInterval(() => {}, 5);', 'clearInterval(this.held);'],
    ['this.held = new AbortController();', 'const { held } = this; held?.abort();'],
    ['this.held = new DisposableStack();', 'this.held[Symbol.dispose]();'],
    [
      "document.addEventListener('click', this.onClick);",
      "document.removeEventListener('click', this.onClick);",
    ],
    ['this.held = watch();', 'this.held?.(); this.held = undefined;'],
    ['this.all.add(watch());', 'this.all.forEach((stop) => stop()); this.all.clear();'],
  ])('after %s', (acquire, release) => {
    check(
      `
      declare function watch(): () => void;
      export class Base {
        held: any;
        all = new Set<() => void>();
        count = 0;
        onClick = () => {};
        start() { ${acquire} }
        [Symbol.dispose]() { ${release} }
      }
      export class Leaks extends Base { override [Symbol.dispose]() { this.count = 0; } } // report: release
      export class Repeats extends Base { override [Symbol.dispose]() { if (this.count) { ${release} } } }
      export class Shared extends Base { override [Symbol.dispose]() {} }
      export class Inert extends Base { override start() {} override [Symbol.dispose]() { this.count = 0; } }
    `,
      { options: { lib: ['esnext', 'dom'] } },
    );
  });

  test('quiet if it also acquires, returns a value, or only notifies', () => {
    check(`
      declare function connect(): { close(): boolean };
      export class Link {
        socket = connect();
        listeners = [() => {}];
        count = 0;
        reopen() { this.socket.close(); this.socket = connect(); }
        tryClose() { return this.socket.close(); }
        notify() { this.listeners.forEach((listener) => listener()); }
        close() { this.socket.close(); }
      }
      declare function retire(socket: object): void;
      export class Fake extends Link {
        override reopen() { this.count++; }
        override tryClose() { return this.count > 0; }
        override notify() { this.count++; }
        override close() { retire(this.socket); }
      }
    `);
  });
});

test("a mixin's hook must run, and its default need not", () => {
  const report = check(`
    class Row { name = ''; beforeSave(): void {} reset(): void {} describe() { return ''; } }
    const Stamped = <Base extends new (...args: any[]) => Row>(base: Base) =>
      class extends base {
        savedAt = 0;
        override beforeSave() { super.beforeSave(); this.savedAt = Date.now(); }
        override reset() { this.savedAt = 0; }
        override describe() { this.savedAt++; return super.describe(); }
      };
    export class User extends Stamped(Row) {
      override beforeSave() { this.name = this.name.trim(); } // report: mixin
      override reset() { this.name = ''; }
      override describe() { return this.name; }
    }
    export class Fixed extends Stamped(Row) { override beforeSave() { this.savedAt = 1; } }
  `);
  expect(report).toMatchSnapshot();
});

test("an override of a package's hook loses the only assignment of a member", () => {
  const report = check({
    'node_modules/runner/package.json': '{"name":"runner","type":"module","main":"index.js"}',
    'node_modules/runner/index.js': 'export class Task { prepare() {} run() { this.prepare(); } }',
    'node_modules/runner/index.d.ts': 'export class Task { prepare(): void; run(): void }',
    'main.ts': `
      import { Task } from 'runner';
      export class Signed extends Task { token = ''; host = ''; override prepare() { this.token = 'secret'; } }
      export class Remote extends Signed {
        override prepare() { this.host = 'north'; } // report: initialization
      }
      export class Upload extends Remote { header() { return this.token; } }
      export class Local extends Signed { override prepare() { this.host = 'here'; } }
    `,
  });
  expect(report).toMatchSnapshot();
});

test("a hook hands its parameters to another hook's super method", () => {
  const report = check(`
    import { LitElement, type PropertyValues } from 'lit';
    export class Zone extends LitElement {
      protected override willUpdate(changed: PropertyValues) { super.updated(changed); } // report: wrongSuper
    }
    export class Door {
      state = '';
      protected opened(by: string) { this.state = 'opened by ' + by; }
      protected closed(by: string) { this.state = 'closed by ' + by; }
      protected slammed(by: string) { this.closed(by); }
      use() { this.opened('a'); this.closed('a'); this.slammed('a'); }
      info(text: string) { this.state = text; }
      debug(text: string) { this.state = text.toLowerCase(); }
    }
    export class Gate extends Door {
      protected override closed(by: string) { super.opened(by); } // report: wrongSuper
      protected override slammed(by: string) { super.closed(by); }
      override debug(text: string) { super.info(text); }
    }
    export class Stuck extends Door { protected override closed() { super.opened('nobody'); } }
  `);
  expect(report).toMatchSnapshot();
});

test("Lit's own work is lost through a base that only calls super, and with its list", () => {
  const report = check(`
    import { LitElement } from 'lit';
    export class Base extends LitElement { override disconnectedCallback() { super.disconnectedCallback(); } }
    export class Menu extends Base {
      override disconnectedCallback() { this.title = ''; } // report: hook
    }
    export class Chip extends LitElement {
      static override get observedAttributes() { return ['tone']; } // report: computedList
    }
    export class Tag extends LitElement {
      static override get observedAttributes() { return [...super.observedAttributes, 'tone']; }
    }
  `);
  expect(report).toMatchSnapshot();
});

describe('the suggestion, when the code is run,', () => {
  test('releases the resource after the override has used it', () => {
    expectRepair({
      source: `
        class File { isOpen = true; close() { this.isOpen = false; } }
        class Writer { file = new File(); end() { this.file.close(); } }
        export class Report extends Writer {
          wasOpen = false;
          override end() { this.wasOpen = this.file.isOpen; }
        }
      `,
      suggestion: 'callSuper',
      script: `import { Report } from './main.js'; const report = new Report(); report.end(); console.log(report.wasOpen, report.file.isOpen);`,
      before: 'true true',
      after: 'true false',
    });
  });

  test('calls the right hook', () => {
    expectRepair({
      source: `
        class Counter {
          level = 0;
          protected up(step: number) { this.level += step; }
          protected down(step: number) { this.level -= step; }
          bounce() { this.up(2); this.down(2); return this.level; }
        }
        export class Lift extends Counter { protected override down(step: number) { super.up(step); } }
      `,
      suggestion: 'redirect',
      script: `import { Lift } from './main.js'; console.log(new Lift().bounce());`,
      before: '4',
      after: '0',
    });
  });

  test('includes the inherited attributes', () => {
    expectRepair({
      source: `
        export class Field extends HTMLElement {
          static observedAttributes = ['label'];
          attributeChangedCallback() { this.title = 'changed'; }
        }
        export class Range extends Field { static override observedAttributes = ['max']; }
      `,
      suggestion: 'spread',
      script: `
        import { Window } from 'happy-dom';
        const { HTMLElement, customElements, document } = new Window();
        globalThis.HTMLElement = HTMLElement;
        customElements.define('x-range', (await import('./main.js')).Range);
        const range = document.createElement('x-range');
        range.setAttribute('label', 'Size');
        console.log(range.title || 'unchanged');
      `,
      before: 'unchanged',
      after: 'changed',
    });
  });
});

test('a protected helper acquires a resource only for the subclasses that call it', () => {
  legacy(`
    import { Directive } from '@angular/core';
    import { interval, type Subscription } from 'rxjs';
    @Directive() export class Screen {
      private ticks?: Subscription;
      protected poll() { this.ticks = interval(100).subscribe(); }
      ngOnDestroy() { this.ticks?.unsubscribe(); }
    }
    @Directive() export class About extends Screen {
      isOpen = true;
      override ngOnDestroy() { this.isOpen = false; }
    }
    @Directive() export class Status extends Screen {
      isOpen = true;
      ngOnInit() { this.poll(); }
      override ngOnDestroy() { this.isOpen = false; } // report: hook
    }
  `);
});

test('a set-up hook whose only work is a value that nothing reads need not run', () => {
  legacy(`
    import { Directive } from '@angular/core';
    @Directive() export class Popup {
      protected openedAt = 0;
      ngOnInit() { this.openedAt = Date.now(); }
    }
    @Directive() export class Hint extends Popup {
      text = '';
      override ngOnInit() { this.text = 'hint'; }
    }
    @Directive() export class Toast extends Popup {
      text = '';
      override ngOnInit() { this.text = 'toast'; } // report: hook
      age() { return Date.now() - this.openedAt; }
    }
  `);
});

test('a copy of a teardown has to repeat each release, also a completion', () => {
  legacy(`
    import { Directive } from '@angular/core';
    import { interval, Subject } from 'rxjs';
    @Directive() export class Feed {
      protected changes = new Subject<void>();
      protected ticks = interval(100).subscribe();
      ngOnDestroy() { this.changes.complete(); this.ticks.unsubscribe(); }
    }
    @Directive() export class News extends Feed {
      override ngOnDestroy() { this.ticks.unsubscribe(); } // report: hook
    }
    @Directive() export class Prices extends Feed {
      override ngOnDestroy() { this.changes.complete(); } // report: hook
    }
    @Directive() export class Weather extends Feed {
      override ngOnDestroy() { this.ticks.unsubscribe(); this.changes.complete(); }
    }
  `);
});

test("a method that only calls back into the subclass's own teardown may be replaced", () => {
  check(
    `
    class Overlay {
      protected handle = new AbortController();
      dismiss() { this.close(); }
      close() { this.handle.abort(); }
    }
    export class Menu extends Overlay {
      parent?: Menu;
      override close() { this.handle.abort(); }
      override dismiss() { this.parent?.close(); }
    }
  `,
    { options: { lib: ['es2022', 'dom'] } },
  );
});

test.each([
  ['dispose', 'this.feed.end();', '// report: release'],
  ['destroy', 'for (const undo of this.undos) undo();', '// report: release'],
  ['pause', 'this.feed.end();', ''],
  ['notify', 'for (const undo of this.undos) undo();', ''],
])('%s() { %s } releases only if it ends the object', (name, body, mark) => {
  check(`
    declare function openFeed(): { end(): void };
    class Source {
      protected feed = openFeed();
      protected undos = [() => {}];
      ${name}() { ${body} }
    }
    export class Tail extends Source {
      lines = 1;
      override ${name}() { this.lines = 0; } ${mark}
    }
  `);
});

test('a teardown that returns `this`, or names the base method without calling it', () => {
  check(`
    class Voice {
      protected signal = { abort() {} };
      release(): this { this.signal.abort(); return this; }
    }
    export class Bass extends Voice {
      gain = 1;
      override release(): this { this.gain = 0; return this; } // report: release
    }
    export class Alto extends Voice {
      gain = 1;
      override release(): this { this.gain = 0; super.release; return this; } // report: release
    }
  `);
});

test('an override that only logs refuses the release on purpose', () => {
  check(`
    class Transfer {
      protected signal = { abort() {} };
      cancel() { this.signal.abort(); }
    }
    export class Payment extends Transfer {
      override cancel() { console.warn('A payment cannot be cancelled.'); }
    }
  `);
});

test('a public helper that only other subclasses call gives this class no resource', () => {
  check(`
    export class Widget {
      private timers: number[] = [];
      later(run: () => void) { this.timers.push(setTimeout(run)); }
      dispose() { for (const timer of this.timers) clearTimeout(timer); }
    }
    export class Toast extends Widget {
      show() { this.later(() => {}); }
      override dispose() { document.title = ''; } // report: release
    }
    export class Label extends Widget {
      override dispose() { document.title = ''; }
    }
  `);
});

test("the `update` of a Lit directive is no element's hook", () => {
  check(`
    import { AsyncDirective, type Part } from 'lit/async-directive.js';
    export class Focus extends AsyncDirective {
      render() { return ''; }
      override update(part: Part) { document.title = String(part.type); return ''; }
    }
  `);
});

test('a function is the same under its name and through its module', () => {
  check({
    'timers.ts': 'export function clearTimer(ids: number[]) { ids.pop(); }',
    'main.ts': `
      import { LitElement } from 'lit';
      import * as timers from './timers.js';
      import { clearTimer } from './timers.js';
      export class Clock extends LitElement {
        ids = [1];
        override firstUpdated() { clearTimer(this.ids); }
      }
      export class Alarm extends Clock {
        override firstUpdated() { timers.clearTimer(this.ids); }
      }
    `,
  });
});
