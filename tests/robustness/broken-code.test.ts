import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_CHAIN_DEPTH, MAX_NESTING } from '../../src/core/limits.js';
import { lintInMemory, programInMemory } from '../support/in-memory.js';
import { FIXTURES, OPTIONS } from './fixtures.js';

// MUTANTS=20000 npx vitest run tests/robustness
const numRuns = Number(process.env.MUTANTS ?? 600);

/** Lints with every rule, and checks that each report and each edit lies inside the file. */
function lint(source, options = OPTIONS) {
  const messages = lintInMemory(programInMemory(source, options), source, 'strict');
  for (const { message, fix, suggestions = [], fatal } of messages) {
    if (!fatal) expect(message).not.toMatch(/\{\{\w+\}\}/);
    for (const { range } of [fix, ...suggestions.map((each) => each.fix)].filter(Boolean)) {
      expect(0 <= range[0] && range[0] <= range[1] && range[1] <= source.length).toBe(true);
    }
  }
  return messages;
}

const TOKEN = /\s+|#?[\w$]+|'[^']*'|=>|\.\.\.|[^]/g;
const STRANGERS = [
  'Missing',
  'null',
  'undefined',
  'any',
  'this',
  'super',
  '(0 as any)',
  '[key]',
  'class {}',
  'static',
  'abstract',
  'declare',
  'accessor',
  'async',
  'constructor',
  '#x',
  '__proto__',
  '@Missing',
  '?',
  '...',
];

const mutation = fc.record({
  kind: fc.constantFrom(
    'delete',
    'rename',
    'rename',
    'rename',
    'replace',
    'replace',
    'insert',
    'dropLine',
    'copyLine',
  ),
  at: fc.nat(),
  from: fc.nat(),
  stranger: fc.constantFrom(...STRANGERS),
});

function mutate(source, { kind, at, from, stranger }) {
  const byLine = kind.endsWith('Line');
  const parts = byLine ? source.split(/(?<=\n)/) : source.match(TOKEN);
  const places = parts.flatMap((part, index) => (byLine || /^[#\w]/.test(part) ? [index] : []));
  const index = kind === 'delete' ? at % parts.length : places[at % places.length];
  const other = parts[places[from % places.length]];
  const part = parts[index];
  const next = {
    rename: other,
    replace: stranger,
    insert: `${stranger} ${part}`,
    copyLine: other + part,
  };
  return parts.with(index, next[kind] ?? '').join('');
}

test('no rule throws on a mutated file', { timeout: 0 }, () => {
  let reported = 0;
  const property = fc.property(
    fc.constantFrom(...FIXTURES),
    fc.array(mutation, { minLength: 1, maxLength: 3 }),
    fc.record({ experimentalDecorators: fc.boolean(), useDefineForClassFields: fc.boolean() }),
    (fixture, mutations, options) => {
      if (lint(mutations.reduce(mutate, fixture), options).some(({ ruleId }) => ruleId)) reported++;
    },
  );
  fc.assert(property, { seed: 20261221, numRuns });
  // A mutant that does not parse never reaches a rule, so enough of them have to.
  expect(reported).toBeGreaterThan(numRuns / 4);
});

test.each([
  [
    'an unresolved import',
    `import { Base, Mix, Dec } from './gone'; @Dec class A extends Mix(Base) implements Base { @Dec x = 1; get y() { return 1; } }`,
  ],
  ['an any base', 'declare const Base: any; class A extends Base { x; get y() { return 1; } }'],
  ['a class that extends itself', 'class A extends A { x = 1; m() { super.m(); } }'],
  [
    'circular extends',
    'class A extends B { x = 1; } class B extends C { m() {} } class C extends A { y = 1; }',
  ],
  [
    'circular interfaces',
    '/** @requiresDecorator D */ interface I extends J {} interface J extends I {} abstract class A implements J {}',
  ],
  ['circular constants', 'const X = Y; const Y = X; class A extends X { @X x = 1; }'],
  [
    'a recursive mixin',
    'const M = (B: any): any => class extends M(B) { x = 1; }; class A extends M(Object) {}',
  ],
  [
    'a mixin that recurses twice',
    'function M(B: any): any { return M(M(B)); } class A extends M(class {}) { x = 1; }',
  ],
  [
    'a recursive decorator',
    'const D = (): any => D(); function E(t: any, k: any, d: any) { E(t, k, d); E(t, k, d); } class A { @D() @E m() {} }',
  ],
  [
    'a decorator that branches',
    'const D = (n: number): any => (n ? [D(n), D(n), D(n)] : D(n)); class A { @D(1) m() {} }',
  ],
  [
    'an option that holds itself',
    'const o: any = { o, list: [o, o] }; declare const D: any; class A { @D(o) x = 1; }',
  ],
  [
    'recursive construction',
    'class A { constructor() { this.a(); } a() { this.b(); } b() { this.a(); } } class B extends A { x = 1; }',
  ],
  ['extends null', 'class A extends null { x = 1; get y() { return 1; } }'],
  [
    'anonymous classes',
    'export default class extends (class extends (class { m() {} }) {}) { x = 1; }',
  ],
  [
    'dynamic keys',
    'declare const k: string; class A { [k]() {} constructor() { (this as any)[k] = 1; } } class B extends A { [k + 1]() {} }',
  ],
  [
    'names from Object.prototype',
    `class A extends Map { ['__proto__'] = 1; hasOwnProperty() { return true; } static toString() { return ''; } }`,
  ],
])('%s gives no finding in recommended', (_name, source) => {
  lint(source);
  expect(lintInMemory(programInMemory(source, OPTIONS), source)).toEqual([]);
});

function chain(depth) {
  const levels = Array.from(
    { length: depth },
    (_, index) => `class C${index + 1} extends C${index} {}`,
  );
  const leaf = `class Leaf extends C${depth} { get x() { return 1; } }`;
  // The leaf comes first, so that its whole chain is resolved in one walk.
  return [leaf, 'class C0 { get x() { return 0; } set x(value) {} }', ...levels].join('\n');
}

test('a chain is followed up to the limit of depth, and quietly no further', () => {
  const ids = (depth) =>
    lintInMemory(programInMemory(chain(depth)), chain(depth)).map(({ messageId }) => messageId);
  expect(ids(MAX_CHAIN_DEPTH - 10)).toEqual(['lostSetter']);
  expect(ids(MAX_CHAIN_DEPTH + 10)).toEqual([]);
});

test('calls are followed up to the limit of depth, and quietly no further', () => {
  const ids = (depth) => {
    const methods = Array.from(
      { length: depth },
      (_, index) => `m${index}() { this.m${index + 1}(); }`,
    );
    const source = `class A { x = 1; constructor() { this.m0(); } ${methods.join(' ')} m${depth}() { String(this.x); } } class B extends A { override x = 2; }`;
    return lintInMemory(programInMemory(source), source).map(({ messageId }) => messageId);
  };
  expect(ids(MAX_NESTING - 2)).toEqual(['field']);
  expect(ids(MAX_NESTING + 2)).toEqual([]);
});
