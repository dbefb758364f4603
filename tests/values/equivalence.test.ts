import { expect, test } from 'vitest';
import { modelOf } from '../../src/core/model.js';
import { compareValues, mayBeSameCode } from '../../src/values/equivalence.js';
import { scoped } from '../../src/values/calls.js';
import { createProject } from '../support/project.js';

/** Two expressions, whether they are the same code, and how their values compare. */
const PAIRS = [
  ['LIMIT', '10', true, 'same'],
  ['Level.High', '2', true, 'same'],
  ['OPTIONS.limit', '0xa', true, 'same'],
  ['limit', 'LIMIT', true, 'same'],
  ['twice(LIMIT)', 'twice(10)', true, 'same'],
  ['changing', '1', false, 'unknown'],
  ['10', "'10'", false, 'different'],
  ['Guard', 'Renamed', true, 'same'],
  ['Guard', 'other.Guard', false, 'different'],
  ['OPTIONS', 'OPTIONS', true, 'same'],
  ['{ a: 1, b: [LIMIT] }', '{ b: [10], a: 1 }', true, 'different'],
  ['new Guard()', 'new Renamed()', true, 'different'],
  ['lookUp(Guard)', 'lookUp(Renamed)', true, 'unknown'],
  ['lookUp(Guard)', 'lookUp(other.Guard)', false, 'unknown'],
  [
    '(a: number) => a * LIMIT',
    'function (b: any) { /* ten */ return (b * 10); }',
    true,
    'different',
  ],
  ['({ value }: any) => value', '({ value: given }: any) => given', true, 'different'],
  ['({ value }: any) => value', '({ key: value }: any) => value', false, 'different'],
  ['(a: number, b: number) => a - b', '(a: number, b: number) => b - a', false, 'different'],
  ['(a: number) => { const by = 2; return a * by; }', '(a: number) => a * 2', true, 'different'],
  ['(a: number) => -a', '(a: number) => +a', false, 'different'],
  ['(a: number) => a', 'async (a: number) => a', false, 'different'],
];

const project = createProject({
  'guard.ts': 'export class Guard {}',
  'other.ts': 'export class Guard {}',
  'main.ts': `
    import { Guard, Guard as Renamed } from './guard.js';
    import * as other from './other.js';
    declare function lookUp(token: unknown): object;
    const twice = (value: number) => value * 2;
    const LIMIT = 10;
    const OPTIONS = { limit: LIMIT };
    const { limit } = OPTIONS;
    enum Level { Low = 1, High }
    let changing = Number(1);
    changing++;
    export default [${PAIRS.map(([a, b]) => `[${a}, ${b}]`).join(',\n')}];
  `,
});
const model = modelOf(project.program);
const rows = project.sourceFile().statements.at(-1).expression.elements;

test.each(PAIRS.map((pair, index) => [...pair, index]))(
  '%s and %s',
  (_a, _b, isSame, comparison, index) => {
    const [a, b] = rows[index].elements.map((node) => scoped(node));
    expect([mayBeSameCode(model, a, b), compareValues(model, a, b)]).toEqual([isSame, comparison]);
  },
);
