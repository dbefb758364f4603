import { describe, expect, test } from 'vitest';
import { isSlip } from '../../src/checks/hiding/no-orphaned-override/misspellings.js';
import { checkerFor } from '../support/check.js';
import { LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const check = checkerFor('no-orphaned-override');
const legacy = (source) => check(source, { options: LEGACY });

describe('a misspelling', () => {
  const MISSPELT = `
    export class Printer {
      print() { return this.heading(); }
      heading() { return 'plain'; }
    }
    export class Poster extends Printer {
      haeding() { return 'bold'; } // warn: spelling
    }
  `;

  test('of an inherited method', () => {
    expect(check(MISSPELT)).toMatchSnapshot();
  });

  test('is called by the base after the rename', () => {
    expectRepair({
      source: MISSPELT,
      suggestion: 'rename',
      script: "import { Poster } from './main.js'; console.log(new Poster().print());",
      before: 'plain',
      after: 'bold',
    });
  });

  test('of a field, a getter or a static that the base reads', () => {
    check(`
      export class Printer {
        static margin = 1;
        copies = 1;
        comment = '';
        get paper() { return 'A4'; }
        static width() { return 80 - this.margin; }
        print() { return this.paper.repeat(this.copies); }
      }
      export class Poster extends Printer {
        static margn = 0; // warn: spelling
        coppies = 2; // warn: spelling
        get papre() { return 'A0'; } // warn: spelling
        coment = 'the base never reads its own';
      }
    `);
  });

  test('of an optional member of an interface', () => {
    const report = check(`
      interface Stage { run(): void; rollBack?(): void }
      export class Copy implements Stage {
        run() {}
        rolBack() {} // warn: spelling
      }
      export class Move implements Stage {
        run() {}
        rollBack() {}
        rolBack() {}
      }
    `);
    expect(report).toMatchSnapshot();
  });

  test("of a framework's hook that the class lacks", () => {
    const report = legacy(`
      import { Directive } from '@angular/core';
      import { Injectable } from '@nestjs/common';
      export class Badge extends HTMLElement {
        connectedCalback() {} // warn: spelling
      }
      @Directive() export class Tooltip {
        ngOnDestory() {} // warn: spelling
      }
      @Injectable() export class Queue {
        onModulInit() {} // warn: spelling
        ngOnDestory() {}
      }
      @Directive() export class Menu {
        ngOnDestroy() {}
        ngOnDestory() {}
      }
    `);
    expect(report).toMatchSnapshot();
  });

  test("of a method in React's typings", () => {
    check(`
      import { Component } from 'react';
      export class Clock extends Component {
        componentDidMuont() {} // warn: spelling
      }
    `);
  });

  test.each([
    ['heading', 'headng'],
    ['heading', 'headding'],
    ['heading', 'heaxing'],
    ['heading', 'heaidng'],
    ['heading', 'eading'],
    ['heading', 'headign'],
    ['process', 'proces'],
  ])('%s becomes %s by one slip', (name, other) => {
    expect([isSlip(name, other), isSlip(other, name)]).toEqual([true, true]);
  });

  test.each([
    ['heading', 'heading'],
    ['heading', 'hxadinx'],
    ['heading', 'haedign'],
    ['heading', 'headings'],
    ['getTitle', 'setTitle'],
    ['close', 'closed'],
    ['heading', '_heading'],
    ['heading', 'heading$'],
    ['heading1', 'heading2'],
    ['offsetX', 'offsetY'],
  ])('%s and %s differ on purpose', (name, other) => {
    expect([isSlip(name, other), isSlip(other, name)]).toEqual([false, false]);
  });

  test('is not a plural, a setter beside a getter, or a short name', () => {
    check(`
      export class Shelf { addBook() {} getLabel() {} sort() {} }
      export class Rack extends Shelf { addBooks() {} setLabel() {} sorb() {} }
      export class Crate extends Shelf { addBok() {} } // warn: spelling
    `);
  });

  test.each([
    ['nothing uses', '', '// warn: spelling'],
    ['code calls', 'new Poster().headng();', ''],
    ['code reads by a string', "export const read = new Poster()['headng'];", ''],
    ['code may reach through `any`', 'export const call = (it: any) => it.headng();', ''],
    [
      'code may reach through a structural type',
      'export const call = (it: { headng(): void }) => it.headng();',
      '',
    ],
  ])('in a method that %s', (_, use, mark) => {
    check(`
      export class Printer { heading() {} }
      export class Poster extends Printer { headng() {} } ${mark}
      ${use}
    `);
  });

  test('needs a signature that fits', () => {
    check(`
      export class Printer { heading(_text: string) {} }
      export class Fewer extends Printer { headng() {} } // warn: spelling
      export class Optional extends Printer { headng(_text: string, _size = 1) {} } // warn: spelling
      export class More extends Printer { headng(_text: string, _size: number) {} }
      export class Value extends Printer { headng = 'text'; }
      export class Static extends Printer { static headng(_text: string) {} }
    `);
  });

  test('is not a shortcut to the real member, but may call it through super', () => {
    check(`
      export class Printer { heading() {} }
      export class Alias extends Printer { headng() { return this.heading(); } }
      export class Poster extends Printer { headng() { super.heading(); } } // warn: spelling
    `);
  });

  test('has no decorator, or that of the inherited member', () => {
    legacy(`
      import { Controller, Get, Post } from '@nestjs/common';
      export class Orders { @Get() latest() { return 1; } }
      @Controller() export class Copied extends Orders {
        @Get() latset() { return 2; } // warn: spelling
      }
      @Controller() export class Other extends Orders {
        @Post() latset() { return 2; }
      }
    `);
  });
});

describe('a method that a rename left behind', () => {
  const RENAMED = `
    export class Importer {
      run() { return this.onRowRead('row'); }
      protected onRowRead(row: string) { return row; }
    }
    export class Shouting extends Importer {
      protected rowRead(row: string) { return row.toUpperCase(); }
    }
  `;

  test('is called by the base after the rename', () => {
    expectRepair({
      source: RENAMED,
      suggestion: 'rename',
      script: "import { Shouting } from './main.js'; console.log(new Shouting().run());",
      before: 'row',
      after: 'ROW',
    });
  });

  test('calls the hook through super', () => {
    check({
      'main.js': `
        export class Importer {
          rows = [];
          run() { this.afterRow(); this.store(); }
          afterRow() {}
          store() { this.rows.push(1); }
        }
        export class Counting extends Importer {
          rowDone() { super.afterRow(); } // warn: renamed
        }
        export class Eager extends Importer {
          storeNow() { super.store(); }
        }
      `,
    });
  });

  test('is protected and unused, and has the words of a hook that its class lacks', () => {
    const report = check(`
      export class Importer {
        run() { this.onRowRead(); }
        protected onRowRead() {}
        protected onFileRead() {}
      }
      export class Stale extends Importer { protected rowRead() {} } // warn: renamed
      export class Open extends Importer { rowRead() {} }
      export class Called extends Importer { protected rowRead() {} again() { this.rowRead(); } }
      export class Both extends Importer { protected rowRead() {} protected override onRowRead() {} }
      export class Unhooked extends Importer { protected fileRead() {} }
    `);
    expect(report).toMatchSnapshot();
  });
});

describe('@override in JavaScript', () => {
  test('on a member that the base lacks', () => {
    const report = check({
      'main.js': `
        export class Importer { run() { this.finish?.(); } open() {} }
        export class Csv extends Importer {
          /** @override */
          validate() {} // warn: staleTag
          /** @override */
          open() {}
          /** @override */
          finish() {}
          /** @override */
          toString() { return 'csv'; }
        }
      `,
    });
    expect(report).toMatchSnapshot();
  });

  test('may stand for a member of an interface, or of a base that cannot be read', () => {
    check({
      'main.js': `
        /** @typedef {{ validate(): void }} Checked */
        class Importer {}
        /** @implements {Checked} */
        export class Csv extends Importer {
          /** @override */
          validate() {}
        }
        class Client extends globalThis.Unknown {}
        export class Remote extends Client {
          /** @override */
          validate() {}
        }
      `,
    });
  });

  test('is left to tsc in a file that it checks', () => {
    const source = `
      class Importer {}
      export class Csv extends Importer {
        /** @override */
        validate() {}
      }
    `;
    check({ 'main.js': source }, { options: { checkJs: true }, errors: [4122] });
  });
});

test('a hook that its class runs with call is still a hook', () => {
  check(`
    export class Loop { run() { this.onTick.call(this); } protected onTick() {} }
    export class Game extends Loop {
      protected tick() {} // warn: renamed
    }
  `);
});

test('a member that reaches the real one through a private helper is a shortcut', () => {
  check(`
    class Page { heading() {} }
    export class Cover extends Page { headng() { this.draw(); } private draw() { this.heading(); } }
  `);
});

test('`as` beside `is` is no slip', () => {
  check(`
    class Span { isInterval() { return false; } }
    export class Days extends Span { asInterval() { return this; } }
  `);
});
