import { describe, expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { createProject, LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

/* The warnings of no-hiding-implementation for an override that never calls `super`. */

const check = checkerFor('no-hiding-implementation');

describe('the other overrides call super', () => {
  const BASE =
    'declare function log(text: string): void; export class Job { start() { log("job"); } }';
  const override = (name, body) =>
    `export class ${name} extends Job { override start() { ${body} } }`;
  const callers = (count) =>
    Array.from({ length: count }, (_, index) => override(`Caller${index}`, 'super.start();'));

  test('the message gives their number and one to compare with', () => {
    const report = check(`
      ${BASE}
      ${callers(2).join(' ')}
      export class Purge extends Job {
        override start() { log('purge'); } // warn: leftOut
      }
    `);
    expect(report).toMatchSnapshot();
  });

  test.each([
    [0, 1, 0],
    [1, 1, 1],
    [1, 2, 2],
    [1, 3, 0],
    [2, 4, 0],
  ])('with %i that do and %i that do not, %i are reported', (calling, replacing, reported) => {
    const others = Array.from({ length: replacing }, (_, index) =>
      override(`Own${index}`, 'Date.now();'),
    );
    const messages = createProject([BASE, ...callers(calling), ...others].join('\n')).lint();
    expect(messages.map(({ messageId }) => messageId)).toEqual(Array(reported).fill('leftOut'));
  });

  test('quiet where no work is lost, or the override shows that it replaces the method', () => {
    check(`
      ${BASE}
      ${callers(24).join(' ')}
      export class Busy extends Job {
        override start() { log('busy'); } // warn: leftOut
      }
      ${override('Off', '')}
      ${override('Copy', 'log("job"); log("copy");')}
      ${override('Removed', 'throw new Error("unsupported");')}
      export class Tagged extends Job {
        /** @replacesSuper */
        override start() { log('tagged'); }
      }
    `);
  });

  test('overrides of a method that only returns its argument do not count', () => {
    const plain = Array.from(
      { length: 4 },
      (_, index) =>
        `export class Plain${index} extends Row { override load(data: object) { log('plain'); return data; } }`,
    );
    check(`
      declare function log(text: string): void;
      class Row { load(data: object): object | void { return data; } }
      ${plain.join(' ')}
      export class User extends Row { id = 0; override load(): void { this.id++; } show() { return this.id; } }
      export class Admin extends User {
        override load() { log('admin'); } // warn: leftOut
      }
    `);
  });

  test('a class is not compared with its own base', () => {
    check(`
      ${BASE}
      export class Timed extends Job { override start() { super.start(); log('timed'); } }
      export class Quick extends Job { override start() { super.start(); } }
      export class Manual extends Timed { override start() { log('job'); } }
    `);
  });

  test('quiet for a method that is empty or gives a result', () => {
    check(`
      declare function log(text: string): void;
      export class Job { start() {} name() { log('name'); return 'job'; } }
      export class A extends Job { override start() { super.start(); } override name() { return super.name(); } }
      export class B extends Job { override start() { super.start(); } override name() { return super.name(); } }
      export class C extends Job { override start() { log('c'); } override name() { return 'c'; } }
    `);
  });
});

describe('there is no family', () => {
  test('a teardown is expected to run, even under an empty override', () => {
    const report = check(`
      declare function log(text: string): void;
      export class Session { dispose() { log('over'); } pause() { log('paused'); } }
      export class Guest extends Session {
        override dispose() {} // warn: leftOut
        override pause() {}
      }
    `);
    expect(report).toMatchSnapshot();
  });

  test("a teardown that repeats some of the base's work still has to release the rest", () => {
    check(`
      export class Font {
        pages: unknown;
        source?: { destroy(): void };
        destroy() { this.source?.destroy(); this.pages = null; }
      }
      export class Atlas extends Font {
        override destroy() { this.pages = null; } // warn: leftOut
      }
      export class Copy extends Font { override destroy() { this.source?.destroy(); } }
    `);
  });

  test('a method that calls super itself is expected to run', () => {
    const report = check(`
      declare function log(text: string): void;
      declare function beep(): void;
      class Job { start() { log('job'); } }
      export class Timed extends Job { override start() { super.start(); log('timed'); } }
      export class Loud extends Timed {
        override start() { beep(); } // warn: leftOut
      }
    `);
    expect(report).toMatchSnapshot();
  });

  test('an empty override turns such a method off', () => {
    check(`
      declare function log(text: string): void;
      class Job { start() { log('job'); } }
      export class Timed extends Job { override start() { super.start(); log('timed'); } }
      export class Off extends Timed { override start() {} }
    `);
  });

  const STATE = `
    export class Door {
      isOpen = false;
      open() { this.isOpen = true; }
      describe() { return this.isOpen ? 'open' : 'shut'; }
    }
    export class Gate extends Door {
      visits = 0;
      override open() { this.visits++; } // warn: leftOut
    }
  `;

  test('a method that sets what other code reads is expected to run', () => {
    expect(check(STATE)).toMatchSnapshot();
  });

  test('so it is where another method sets that too', () => {
    check(STATE.replace('describe()', 'shut() { this.isOpen = false; } describe()'));
  });

  test('an argument that only the base would use is expected to reach it', () => {
    const report = check(`
      declare function log(text: string): void;
      export class Inbox { receive(text: string) { log(text); } drop(text: string) { log(text); } }
      export class Counter extends Inbox {
        count = 0;
        override receive(text: string) { this.count++; } // warn: leftOut
        override drop() { this.count--; }
      }
    `);
    expect(report).toMatchSnapshot();
  });

  test('an override that leaves throwing to a helper removes the method', () => {
    check(`
      function refuse(): void { throw new Error('read-only'); }
      export class Table { size = 0; add(rows: number) { this.size += rows; } }
      export class Fixed extends Table { override add(rows: number) { refuse(); } }
    `);
  });

  test('the message names a symbol in brackets', () => {
    const report = check(`
      declare function log(text: string): void;
      declare function beep(): void;
      export class Session { [Symbol.dispose]() { log('over'); } }
      export class Guest extends Session {
        override [Symbol.dispose]() { beep(); } // warn: leftOut
      }
    `);
    expect(report).toContain("Call 'super[Symbol.dispose]()', or tag it");
  });

  test('the suggested call sets that state', () => {
    expectRepair({
      source: STATE,
      suggestion: 'callSuper',
      script:
        "import { Gate } from './main.js'; const gate = new Gate(); gate.open(); console.log(gate.describe(), gate.visits);",
      before: 'shut 1',
      after: 'open 1',
    });
  });

  test.each([
    ['no code reads it', 'force() { this.isOpen = true; }', ''],
    ['the override sets it', 'ask() { return this.isOpen; }', 'this.isOpen = this.visits > 1;'],
  ])('quiet about state where %s', (_, members, statement) => {
    check(`
      export class Door { isOpen = false; open() { this.isOpen = true; } ${members} }
      export class Gate extends Door { visits = 0; override open() { this.visits++; ${statement} } }
    `);
  });
});

test('a teardown that most overrides replace is there to be replaced', () => {
  check(`
    declare function log(text: string): void;
    export class Session { dispose() { log('over'); } }
    export class A extends Session { override dispose() {} }
    export class B extends Session { override dispose() {} }
    export class C extends Session { override dispose() {} }
  `);
});

test("the lifecycle methods of React's class components are hooks", () => {
  const report = check(`
    import { Component } from 'react';
    declare function track(event: string): void;
    declare function focus(): void;
    export class Screen extends Component {
      override componentDidMount() { track('shown'); }
      override componentWillUnmount() { track('left'); }
      override render() { track('drawn'); return null; }
    }
    export class Search extends Screen {
      override componentDidMount() { focus(); } // warn: hook
      override componentWillUnmount() {} // warn: hook
      override render() { return null; }
    }
    export class Help extends Screen {
      override componentDidMount() { super.componentDidMount(); focus(); }
    }
    export class Bare extends Component {
      override componentDidMount() { focus(); }
    }
  `);
  expect(report).toMatchSnapshot();
});

describe('@replacesSuper', () => {
  const lint = (source) => createProject(source, LEGACY).lint();
  const hookWith = (comment) => `
    import { Injectable } from '@nestjs/common';
    @Injectable() export class Pool { isOpen = false; onModuleInit() { this.isOpen = true; } }
    @Injectable() export class Fake extends Pool {
      calls = 0;
      ${comment}
      override onModuleInit() { this.calls = 1; }
    }
  `;

  test.each([
    ['no comment', '', /\/\*\* @replacesSuper \*\/\n\s+override/],
    ['a short comment', '/** Counts. */', /Counts\.[^/]*@replacesSuper[^/]*\/\n\s+override/],
    [
      'a long comment',
      '/**\n       * Counts.\n       */',
      /Counts\.\n {7}\* @replacesSuper\n {7}\*\//,
    ],
  ])('is suggested for a method with %s, and leaves no warning behind', (_, comment, tagged) => {
    const project = createProject(hookWith(comment), LEGACY);
    const [{ rule, suggestions }] = project.lint();
    expect(rule).toBe('require-super-call');
    const { fix } = suggestions.find(({ messageId }) => messageId === 'replaces');
    const edited = project.edited('main.ts', fix);
    expect(edited.files['main.ts']).toMatch(tagged);
    expect(edited.lint('strict')).toEqual([]);
  });

  test('counts only as a JSDoc tag', () => {
    expect(lint(hookWith('// @replacesSuper'))).toHaveLength(1);
  });

  test('does not speak for the overrides below it', () => {
    const messages = lint(`${hookWith('/** @replacesSuper */')}
      @Injectable() export class Idle extends Fake { rows = 0; override onModuleInit() { this.rows = 1; } }
    `);
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining('of Fake')]);
  });

  test('does not overrule @mustCallSuper, and is not suggested there', () => {
    const messages = lint(`
      export class Pool {
        /** @mustCallSuper */
        drain() {}
      }
      export class Tagged extends Pool {
        /** @replacesSuper */
        override drain() {}
      }
      export class Plain extends Pool { override drain() {} }
    `);
    expect(messages.map(({ suggestions }) => suggestions.map((each) => each.messageId))).toEqual([
      ['callSuper'],
      ['callSuper'],
    ]);
  });
});

test('a hook that makes the same call with another argument is a version of its own', () => {
  check(
    `
    import { Directive } from '@angular/core';
    import { Subject } from 'rxjs';
    @Directive() export class Panel {
      protected readonly gone = new Subject<unknown>();
      ngOnDestroy() { this.gone.next(this); this.gone.complete(); }
    }
    @Directive() export class Chart extends Panel {
      override ngOnDestroy() { this.gone.next(true); this.gone.complete(); }
    }
  `,
    { options: LEGACY },
  );
});
