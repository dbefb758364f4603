import { describe, expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { createProject } from '../support/project.js';

/* Mistakes that tsc would reject, in JavaScript that it does not check. */

const checker = checkerFor('no-hiding-implementation');
const check = (source, more) => checker({ 'main.js': source }, more);

describe('a method with an inherited name and more parameters', () => {
  test("replaces a method of the DOM or of the project's base", () => {
    const report = check(`
      export class TagList extends HTMLElement {
        tags = new Set();
        remove(tag) { this.tags.delete(tag); } // warn: parameters
      }
      export class Timer { reset() { this.time = 0; } label() { return ''; } }
      export class Laps extends Timer {
        reset(laps) { return laps.length; } // warn: parameters
        label(unit) { return unit.name; }
      }
    `);
    expect(report).toMatchSnapshot();
  });

  test.each([
    ['has a default', 'reset(laps = []) { return laps.length; }'],
    ['takes the rest', 'reset(...laps) { return laps.length; }'],
    ['tests the parameter', 'reset(laps) { if (!laps) return 0; return laps.length; }'],
    ['ignores the parameter', 'reset(laps) { return 1; }'],
    ['calls super', 'reset(laps) { return super.reset() + laps.length; }'],
    ['is tagged as an override', '/** @override */\n        reset(laps) { return laps.length; }'],
    ['fills an empty method', 'tick(laps) { return laps.length; }'],
    ['fills a method that only throws', 'stop(laps) { return laps.length; }'],
    ['takes what the base passes', 'show(laps) { return laps.length; }'],
  ])('is fine if it %s', (_, method) => {
    check(`
      export class Timer {
        reset() { this.time = 0; }
        tick() {}
        stop() { throw new Error('abstract'); }
        show() { return 0; }
        draw() { return this.show([]); }
      }
      export class Laps extends Timer {
        ${method}
      }
    `);
  });

  test('is left to tsc in a file that it checks', () => {
    check(
      `
      export class Timer { reset() { this.time = 0; } }
      export class Laps extends Timer { reset(/** @type {number[]} */ laps) { return laps.length; } }
    `,
      { options: { checkJs: true, noImplicitOverride: false }, errors: [2416] },
    );
  });
});

describe('this._super', () => {
  const LEGACY_CALL = `
    export class Greeter { greet(name) { return 'Hello ' + name; } }
    export class Loud extends Greeter {
      greet(name) { return this._super(name) + '!'; } // warn: legacySuper
    }
  `;

  test('means nothing in a native class', () => {
    expect(check(LEGACY_CALL)).toMatchSnapshot();
  });

  test('throws, and the suggestion calls the overridden method', () => {
    const script = "import { Loud } from './main.js'; console.log(new Loud().greet('Ada'));";
    const project = createProject({ 'main.js': LEGACY_CALL });
    const [{ suggestions }] = project.lint();
    expect(() => project.run(script)).toThrow('this._super is not a function');
    expect(project.edited('main.js', suggestions[0].fix).run(script)).toBe('Hello Ada!');
  });

  test('is fine where a base provides it, may provide it, or the code tests for it', () => {
    check(`
      class Declares { _super() {} }
      export class A extends Declares { greet() { this._super(); } }
      class Assigns { wrap(method) { this._super = method; } }
      export class B extends Assigns { greet() { this._super(); } }
      export class C extends globalThis.Unknown { greet() { this._super(); } }
      class Plain {}
      export class D extends Plain { isWrapped() { return this._super ? 1 : 0; } }
    `);
  });
});

// Mongoose has typings for its entry point only.
describe.each([
  ['main.cjs', "const Base = require('mongoose/lib/error/validation.js');", 'exports.Own ='],
  ['main.mjs', "import Base from 'mongoose/lib/error/validation.js';", 'export const Own ='],
])('a base without typings, in %s', (file, head, exported) => {
  const lint = (member) =>
    createProject({ [file]: `${head}\n${exported} class extends Base {\n${member}\n};` })
      .lint()
      .map(({ rule, messageId }) => `${rule}/${messageId}`);

  test.each([
    ['addEror(path) { return path; }', ['no-orphaned-override/spelling']],
    [
      'addError(path, error, list) { list.push(path, error); }',
      ['no-hiding-implementation/parameters'],
    ],
    ['addError(path, error) { super.addError(path.trim(), error); }', []],
  ])('is compared with %s', (member, expected) => {
    expect(lint(member)).toEqual(expected);
  });
});

test('a member with @override that its own class uses is in use', () => {
  const lint = (body) =>
    createProject({
      'main.js': `class View {}\nexport class List extends View {\n/** @override */\nfill() {}\nopen() { ${body} } }`,
    })
      .lint()
      .map(({ messageId }) => messageId);
  expect(lint('')).toEqual(['staleTag']);
  expect(lint('this.fill();')).toEqual([]);
});
