import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { parseFile } from '../../src/packages/parse.js';

/** Every node and list with its place, and the kind of its parent. */
function layoutOf(node) {
  const layout = [[node.kind, node.pos, node.end, node.parent?.kind]];
  const add = (child) => void layout.push(...layoutOf(child));
  ts.forEachChild(node, add, (list) => {
    layout.push([list.pos, list.end]);
    list.forEach(add);
  });
  return layout.map(String);
}

function parseBoth(name, text) {
  const lazy = parseFile(name, text);
  const whole = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  expect(layoutOf(lazy)).toEqual(layoutOf(whole));
  expect(lazy.text).toBe(text);
  return lazy.nodeCount < whole.nodeCount;
}

test.each([
  'rxjs/src/internal/Subscriber.ts',
  'rxjs/dist/cjs/internal/Subject.js',
  '@lit/reactive-element/development/reactive-element.js',
  'typeorm/repository/Repository.js',
])('%s is parsed body by body into the tree that the compiler makes', (name) => {
  const text = fs.readFileSync(path.join(import.meta.dirname, '../../node_modules', name), 'utf8');
  expect(parseBoth(name, text)).toBe(true);
  expect(parseBoth(name, text.replace(/\r?\n/g, '\r\n'))).toBe(true);
});

const LINES = `    first(1, 2, 3, 4, 5, 6, 7, 8);\n    second(1, 2, 3, 4, 5, 6, 7, 8);`;

test.each([
  ['a template', `const text = \`\n  run() {\n${LINES}\n  }\n\`;`],
  ['a comment', `/*\n  run() {\n${LINES}\n  }\n*/`],
  ['a class', `class A\n  extends mixin(B) {\n${LINES.replace(/\d/g, 'p$&')}\n  }`],
  ['a brace out of line', `class A {\n  a() {\n${LINES} }\n  b() {\n    third();\n  }\n}`],
])('the look of a body in %s changes nothing', (_, text) => {
  expect(parseBoth('main.ts', text)).toBe(false);
});

test.each([
  ['is malformed', `${LINES} = ;`],
  ['nests too deeply', `    ${'('.repeat(50_000)}1${')'.repeat(50_000)};`],
])('a body that %s counts as empty', (_, body) => {
  const file = parseFile('main.ts', `class A {\n  a() {\n${body}\n  }\n  b() {\n${LINES}\n  }\n}`);
  expect(file.statements[0].members.map((each) => each.body.statements.length)).toEqual([0, 2]);
});
