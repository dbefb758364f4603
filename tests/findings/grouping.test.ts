import path from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

/* Where one report stands for many findings. */

const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const pair = (name) => `get ${name}() { return 1; } set ${name}(value: number) { Date.now(); }`;
const getter = (name) => `override get ${name}() { return 2; }`;

test.each([
  [4, 4],
  [5, 1],
])('%i errors in one class that may all be meant give %i reports', (count, reports) => {
  const names = numbers(count).map((index) => `size${index}`);
  const messages = createProject(`
    class Box { ${names.map(pair).join(' ')} }
    export class Frozen extends Box { ${names.map(getter).join(' ')} }
  `).lint();
  expect(messages.map(({ severity }) => severity)).toEqual(Array(reports).fill(2));
  expect(messages[0].message.includes("The same holds for 'size1'")).toBe(reports === 1);
});

const heirsOf = (base) =>
  numbers(6)
    .map((index) => `export class Heir${index} extends ${base} { ${getter('size')} }`)
    .join('\n');

test('a family is found although a class of a package stands in between', () => {
  const messages = createProject({
    'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
    'node_modules/kit/index.d.ts': `
      export declare class Box { get size(): number; set size(value: number); }
      export declare class Panel extends Box {}
    `,
    'node_modules/kit/index.js': `
      export class Box { get size() { return 1; } set size(value) { Date.now(); } }
      export class Panel extends Box {}
    `,
    'main.ts': `import { Panel } from 'kit';\n${heirsOf('Panel')}`,
  }).lint();
  expect(messages.map(({ line }) => line)).toEqual([2]);
  expect(messages[0].message).toContain('It is also in Heir1');
});

test('a report stays with the subclasses when their base belongs to another project', () => {
  const project = createProject(
    {
      'shared/box.ts': `export class Box { ${pair('size')} }`,
      'main.ts': `import { Box } from './shared/box.js';\n${heirsOf('Box')}`,
    },
    {},
    ['main.ts'],
  );
  expect(project.program.getRootFileNames().map((name) => path.basename(name))).toEqual([
    'main.ts',
  ]);
  expect(project.lint().map(({ file, line }) => `${file}:${line}`)).toEqual(['main.ts:2']);
});
