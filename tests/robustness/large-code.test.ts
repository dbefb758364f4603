import { expect, test } from 'vitest';
import { lintInMemory, programInMemory } from '../support/in-memory.js';

/* Valid programs whose paths grow exponentially, or that are too deep to read. None may hang or throw. */

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

function rulesReporting(source) {
  const messages = lintInMemory(
    programInMemory(source, { experimentalDecorators: true }),
    source,
    'correctness',
  );
  return messages.map(({ ruleId, message }) => ruleId?.replace('heritage/', '') ?? message);
}

const lateField = (declarations, members, condition) => `${declarations}
  class Base { size = 1; seen = 0; constructor(given: any) { if (${condition}) this.seen = this.size; } ${members} }
  export class Child extends Base { size = 2; }`;

test('constants that each use the one before twice are worked out', () => {
  const constants = `const c0 = 1; ${times(80, (n) => `const c${n + 1} = c${n} + c${n};`)}`;
  expect(rulesReporting(lateField(constants, '', 'c80 > 1'))).toEqual(['no-late-override']);
  expect(rulesReporting(lateField(constants, '', 'c80 < 1'))).toEqual([]);
});

test.each([
  [
    'strings that double',
    `const c0 = 'ab'; ${times(80, (n) => `const c${n + 1} = c${n} + c${n};`)}`,
    '',
    'c80.length < 1',
  ],
  [
    'getters that each use the one before twice',
    '',
    `get g0() { return 1; } ${times(60, (n) => `get g${n + 1}(): number { return this.g${n} + this.g${n}; }`)}`,
    'this.g60 < 1',
  ],
  [
    'functions that each call the one before twice',
    `const f0 = (n: number) => n; ${times(60, (n) => `const f${n + 1} = (n: number): number => f${n}(n) + f${n}(n + 1);`)}`,
    '',
    'f60(1) < 1',
  ],
  ['constants in a circle', 'const a: any = b + b; const b: any = a + a;', '', 'a'],
  ['an object that spreads itself', 'const all: any = { ...all, ...all };', '', 'all.on'],
  [
    'a method that calls itself four times',
    '',
    'count(n: any): number { return n ? this.count(n.a) + this.count(n.b) + this.count(n.c) + this.count(n.d) : 0; }',
    'this.count(given) > 1',
  ],
])('%s give no finding', (_name, declarations, members, condition) => {
  expect(rulesReporting(lateField(declarations, members, condition))).toEqual([]);
});

test('values that hold themselves, or the one before twice, are compared', () => {
  const reset = (declarations, first, second) => `${declarations}
    class Base { constructor() { this.reset(); } reset() {} }
    export class Child extends Base { data: any = [${first}]; reset() { this.data = [${second}]; } }`;
  const nested = `const c0 = [1]; ${times(80, (n) => `const c${n + 1} = [c${n}, c${n}];`)}`;
  expect(rulesReporting(reset(nested, 'c80', 'c80'))).toEqual([]);
  expect(rulesReporting(reset(nested, 'c80', 'c79'))).toEqual(['no-inherited-value-reset']);
  expect(rulesReporting(reset('const loop: any = [loop, loop];', 'loop', 'loop, 1'))).toEqual([]);
});

const mesh = (prefix) =>
  times(14, (n) => `${prefix}${n}(item: any) { ${times(14, (m) => `this.${prefix}${m}(item);`)} }`);
const TIMERS =
  'declare function start(): object; declare function clearInterval(timer: object): void;';

test('a mesh of helpers is read once, and one that cannot be read skips no release', () => {
  const source = (last) => `${TIMERS}
    class Base { timer = start(); dispose() { clearInterval(this.timer); } }
    export class Child extends Base { isOff = false; dispose() { this.isOff = true; ${last} } ${mesh('step')} }`;
  expect(rulesReporting(source(''))).toEqual(['require-super-call']);
  expect(rulesReporting(source('this.step0(1);'))).toEqual(['require-super-call']);
  expect(rulesReporting(source('this.step0(1);').replaceAll('(item);', '([item]);'))).toEqual([]);
});

test('a construction that cannot be read to its end gives no finding', () => {
  expect(rulesReporting(lateField('', mesh('step'), 'given'))).toEqual(['no-late-override']);
  expect(rulesReporting(lateField('', mesh('step'), 'this.step0(1), given'))).toEqual([]);
});

test('one lost release among 2,000 is found', () => {
  const releases = (count) => times(count, (n) => `clearInterval(this.timer${n});`);
  const source = (count) => `${TIMERS}
    class Base { ${times(2000, (n) => `timer${n} = start();`)} dispose() { ${releases(2000)} } }
    export class Child extends Base { dispose() { ${releases(count)} } }`;
  expect(rulesReporting(source(2000))).toEqual([]);
  expect(rulesReporting(source(1999))).toEqual(['require-super-call']);
});

test('a super call is found at any depth of syntax', () => {
  const source = (start) => `class Base {
      /** @mustCallSuper */
      text() { return ''; }
    }
    export class Child extends Base { text() { return ${start} ${times(450, () => "+ 'x'")}; } }`;
  expect(rulesReporting(source('super.text()'))).toEqual([]);
  expect(rulesReporting(source("''"))).toEqual(['require-super-call']);
});

test('methods that all forward a parameter to each other are followed once', () => {
  const source = `class Base { visit(item: string | number) {} go() { this.step3(7); }
      ${mesh('step').replace('{', '{ this.visit(item);')} }
    export class Child extends Base { visit(item: string) { item.trim(); } }`;
  expect(rulesReporting(source)).toEqual(['no-unsafe-narrowing']);
});

test('a subclass inside its generic base is checked', () => {
  const source = `export class Slot<T> { content: unknown; put(next: T) { this.content = next; }
    named() { return new (class extends Slot<T> { content: string = ''; })(); } }`;
  expect(rulesReporting(source)).toEqual([]);
});

test("a decorator's helpers that all call each other make it unknown", () => {
  const helpers = times(
    14,
    (n) => `function h${n}(d: any, n: number) { ${times(14, (m) => `h${m}(d, n);`)} }`,
  );
  const source = `${helpers} function Traced(_t: any, _k: any, d: any) { h0(d, 1); }
    class Base { @Traced save() {} }
    export class Child extends Base { save() {} }`;
  expect(rulesReporting(source)).toEqual([]);
});
