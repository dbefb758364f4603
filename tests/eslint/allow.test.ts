import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const project = createProject(
  {
    'node_modules/kit/package.json': '{ "name": "kit", "types": "index.d.ts" }',
    'node_modules/kit/index.d.ts': 'export declare class Panel { title: string }',
    'lib/base.ts': 'export class Model { title = ""; limit = 1; }',
    'main.ts': `import { Panel } from 'kit';
import { Model } from './lib/base.js';
export class Side extends Panel { title = 'side'; }
export class User extends Model { title = 'user'; }
export class Page extends Model { limit = 2; }
export class Problem extends Error { stack = 'none'; }
`,
  },
  { noImplicitOverride: false },
);

const lint = (allow) =>
  project.lint('recommended', undefined, { 'heritage/no-implicit-shadowing': ['warn', { allow }] });

test.each([
  [[], [3, 4, 5, 6]],
  [['title'], [5, 6]],
  [['Model'], [3, 6]],
  [['Model.title'], [3, 5, 6]],
  [[{ from: 'package', package: 'kit', name: 'title' }], [4, 5, 6]],
  [[{ from: 'package', package: 'other', name: 'Panel' }], [3, 4, 5, 6]],
  [[{ from: 'file', name: ['Model', 'Panel'] }], [3, 6]],
  [[{ from: 'file', name: 'limit', path: 'lib/base.ts' }], [3, 4, 6]],
  [[{ from: 'file', name: 'Model', path: 'main.ts' }], [3, 4, 5, 6]],
  [[{ from: 'lib', name: 'Error' }], [3, 4, 5]],
])('allow: %j', (allow, lines) => {
  expect(lint(allow).map(({ line }) => line)).toEqual(lines);
});

test('a specifier of a package has to name the package', () => {
  expect(() => lint([{ from: 'package', name: 'Panel' }])).toThrow(/should/);
});

test('a message gives a path from the project, or from the name of a package', () => {
  const [side, user] = lint([]);
  expect(side.message).toContain('Panel (kit/index.d.ts:1)');
  expect(user.message).toContain('Model (lib/base.ts:1)');
});
