import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { createProject, LEGACY } from '../support/project.js';
import { installed } from './installed.js';

const inherited = checkerFor('require-inherited-decorators');
const implemented = checkerFor('require-implemented-decorators');
const superCall = checkerFor('require-super-call');

test('@decoratorUsage decides inheritance from a declaration file', () => {
  const typings = `
    /** @decoratorUsage inherited=true */
    export declare function Kept(): any;
    /** @decoratorUsage inherited=false */
    export declare const Own: () => any;
  `;
  const main = `
    import { Kept, Own } from 'marks';
    @Own() export class Base {
      @Kept() a() { return 1; }
      @Own() size: number = 1;
      constructor(@Own() readonly name: string) {}
    }
    export class Bare extends Base {} // report: class
    export abstract class Middle extends Base {}
    @Own() export class Next extends Base {
      override a() { return 2; }
      override size = 2; // report: lost
      constructor(name: string) { super(name); } // report: parameter
    }
  `;
  inherited({ ...installed('marks', '1.0.0', typings), 'main.ts': main }, { options: LEGACY });
});

test('@decoratorUsage beats what the source shows', () => {
  inherited(`
    export const names = new Set<unknown>();
    /** @decoratorUsage inherited=false */
    function listed(_m: unknown, context: ClassMethodDecoratorContext) { names.add(context.name); }
    export class Base { @listed run() { return 1; } }
    export class Next extends Base { override run() { return super.run(); } } // report: lost
  `);
});

test('@mustCallSuper works from a declaration file, and on an overload', () => {
  const typings = `
    export declare class Stream {
      /** @mustCallSuper */
      end(): void;
      end(code: number): void;
    }
  `;
  const main = `
    import { Stream } from 'streams';
    export class Sink extends Stream { override end() {} } // report: tagged
  `;
  superCall({ ...installed('streams', '1.0.0', typings), 'main.ts': main });
});

test('@requiresDecorator may be repeated, span lines, and stand among other tags', () => {
  implemented(`
    export const Route = (_options: { path: string }) => (_v: unknown, _c: DecoratorContext) => {};
    export const traced = (_v: unknown, _c: DecoratorContext) => {};
    /**
     * Serves one page.
     * @requiresDecorator Route({
     *   path: '/',
     * })
     * @requiresDecorator traced
     * @see Route
     */
    export interface Page {}
    @Route({ path: '/' }) @traced export class Home implements Page {}
    export class Blank implements Page {} // report: required, required
  `);
});

test('@requiresDecorator gives one report where an override also loses the decorator', () => {
  implemented(`
    export const timed = (m: () => void, _c: ClassMethodDecoratorContext) => function (this: unknown) { m.call(this); };
    export interface Job {
      /** @requiresDecorator timed */
      run(): void;
    }
    export class Base implements Job { n = 0; @timed run() { this.n = 1; } }
    export class Next extends Base { override run() { this.n = 2; } } // report: required
  `);
});

function complaints(tag, declaration) {
  const project = createProject(`export interface Known {}\n/** ${tag} */\n${declaration}\n`);
  return project.lint().map(({ line, messageId }) => `${line} ${messageId}`);
}

const INTERFACE = 'export interface Subject {}';
const FUNCTION = 'export function subject() {}';

test.each([
  ['@requiresDecorator Name', INTERFACE],
  ["@requiresDecorator ns.Name('a)', [1]) - why", INTERFACE],
  ['@requiresDecorator {@link Name}(1)', INTERFACE],
  ['@requiresDecorator Name', 'export abstract class Subject {}'],
  ['@decoratorUsage', FUNCTION],
  ['@decoratorUsage targets = class, field requires={@link Known} - why', FUNCTION],
])('%s is well formed', (tag, declaration) => {
  expect(complaints(tag, declaration)).toEqual([]);
});

test.each([
  ['@requiresDecorator @Name', INTERFACE],
  ['@requiresDecorator First Second', INTERFACE],
  ['@requiresDecorator 12', INTERFACE],
  ['@requiresDecorator Name(,)', INTERFACE],
  ['@requiresDecorator Name', 'export class Subject {}'],
  ['@decoratorUsage targets=', FUNCTION],
  ['@decoratorUsage allowMultiple', FUNCTION],
  ['@decoratorUsage requires=1', FUNCTION],
  ['@decoratorUsage constructor=1', FUNCTION],
  ['@mustCallSuper', 'export class Subject {}'],
  ['@mustCallSuper', FUNCTION],
])('%s is malformed on %s', (tag, declaration) => {
  expect(complaints(tag, declaration)).toEqual(['2 malformed']);
});
