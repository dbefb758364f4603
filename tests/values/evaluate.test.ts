import vm from 'node:vm';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { modelOf } from '../../src/core/model.js';
import { scoped } from '../../src/values/calls.js';
import { evaluate, truthOfGuards } from '../../src/values/evaluate.js';
import { programInMemory } from '../support/in-memory.js';

/** The last statement of a program, in its model. */
function lastOf(source) {
  const program = programInMemory(source);
  return {
    program,
    model: modelOf(program),
    node: program.getSourceFile('/main.ts').statements.at(-1).expression,
  };
}

test.each([
  '1 + 2 * 3 >= 7;',
  "typeof [] === 'object' && 'ab'.length;",
  'null == undefined;',
  'null === undefined;',
  'enum Flag { A = 1, B = 2 } (Flag.A | Flag.B) & Flag.B;',
  "const base = 'api'; `${base}/v${1 + 1}`;",
  'const size = (given = 3) => given; size() + size(4);',
  'const isOn = ({ on = true }: any = {}) => on; isOn({ ...{ on: false }, other: 1 });',
  'const count = (...all: number[]) => all.length; count(1, 2);',
  "function pick(kind: string) { switch (kind) { case 'a': if (kind) return 1; case 'b': return 2; } return 3; } pick('b') * 10 + pick('a');",
  'function first(this: any, key: string) { return this[key]; } first.call({ a: 5 }, "a");',
  'const options: any = {}; options.retries ?? 2;',
  'class Limits { static max = 4; } Limits.max;',
])('%s has the value that the engine gives', (source) => {
  const { model, node } = lastOf(source);
  const expected = vm.runInNewContext(ts.transpile(source, { target: ts.ScriptTarget.ES2022 }));
  expect(evaluate(model, scoped(node))).toMatchObject({ kind: 'primitive', value: expected });
});

test.each([
  'const settings = { on: false }; function enable() { settings.on = true; } settings.on;',
  'const settings = { inner: { on: false } }; const { inner } = settings; inner.on = true; inner.on;',
  'const settings = { on: false }; const alias = settings; alias.on = true; settings.on;',
  'const settings = { on: false }; function enable(all: any) { all.on = true; } enable(settings); settings.on;',
  'const settings: any = {}; (Object as any).assign(settings, { on: true }); settings.on;',
  'const items: number[] = []; items.push(1); items.length;',
  'class App { static on = false; static enable() { this.on = true; } } App.on;',
  'let on = false; function enable() { on = true; } on;',
])('%s can go either way', (source) => {
  const { model, node } = lastOf(source);
  expect(truthOfGuards(model, [{ test: node, needs: 'truthy', scope: scoped(node).scope }])).toBe(
    'either',
  );
});
