import { fileURLToPath } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { ASSIGN, createProject, LEGACY } from '../support/project.js';
import { createWorkspace } from './workspace.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const BODY = '{ constructor() { this.depth = 1; this.cells = new Array(this.depth); } }';
const CLASS = `class Grid ${BODY}`;
const TYPINGS = 'export declare class Grid { depth: number }';
const manifest = (fields) => JSON.stringify({ name: 'kit', main: 'index.js', ...fields });

/** An app with a field that comes too late for the constructor of a base in `node_modules`. */
function setUp(files, { from = 'kit', name = 'Grid', base = name } = {}) {
  const workspace = createWorkspace();
  for (const [file, text] of Object.entries({ 'kit/package.json': manifest(), ...files }))
    workspace.write(`app/node_modules/${file}`, text);
  const main = `import { ${name} } from '${from}';\nexport class Cube extends ${base} { override depth = 3; }`;
  workspace.add('app', { 'main.ts': main });
  return workspace;
}

const rulesOf = (messages) => messages.map(({ ruleId }) => ruleId);
const LATE = ['heritage/no-late-override'];

test.each([
  [
    'a constructor function with a prototype',
    {
      'kit/index.d.ts': TYPINGS,
      'kit/index.js': `
        function Grid() { this.fill(); }
        Grid.prototype.depth = 1;
        Grid.prototype.fill = function () { this.cells = new Array(this.depth); };
        exports.Grid = Grid;`,
    },
  ],
  [
    'typings in @types',
    {
      '@types/kit/package.json': JSON.stringify({ name: '@types/kit' }),
      '@types/kit/index.d.ts': TYPINGS,
      'kit/package.json': manifest({ main: 'lib/main.js' }),
      'kit/lib/main.js': `exports.Grid = ${CLASS};`,
    },
  ],
  [
    'a module that exports another one',
    {
      'kit/index.d.ts': TYPINGS,
      'kit/index.js': `module.exports = require('./lib/grid');`,
      'kit/lib/grid.js': `${CLASS}\nmodule.exports = { Grid };`,
    },
  ],
  [
    'a subpath whose typings lie apart',
    {
      'kit/package.json': manifest({
        type: 'module',
        exports: { './grid': { types: './types/a.d.ts', default: './esm/b.js' } },
      }),
      'kit/types/a.d.ts': TYPINGS,
      'kit/esm/b.js': `export ${CLASS}`,
    },
    { from: 'kit/grid' },
  ],
  [
    'a factory',
    {
      'kit/index.d.ts': 'export declare function gridOf(): new () => { depth: number };',
      'kit/index.js': `exports.gridOf = function () { return class ${BODY}; };`,
    },
    { name: 'gridOf', base: 'gridOf()' },
  ],
])("the base's code is found behind %s", async (_layout, files, use) => {
  expect(rulesOf(await setUp(files, use).lint('app'))).toEqual(LATE);
});

test('a package that is rebuilt is read again, although the program stays', async () => {
  const workspace = setUp({
    'kit/index.d.ts': TYPINGS,
    'kit/index.js': `exports.Grid = ${CLASS};`,
  });
  const eslint = workspace.eslint('app', { programs: [workspace.programOf('app')] });
  const lint = async () => rulesOf((await eslint.lintFiles('src'))[0].messages);
  expect(await lint()).toEqual(LATE);
  workspace.write('app/node_modules/kit/index.js', 'exports.Grid = class Grid { depth = 1; };');
  expect(await lint()).toEqual([]);
});

test('DEBUG=heritage says why a package counts as unknown', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const files = { 'kit/index.d.ts': TYPINGS, 'kit/index.js': 'class {{ (' };
  vi.stubEnv('DEBUG', '');
  await setUp(files).lint('app');
  expect(log).not.toHaveBeenCalled();
  vi.stubEnv('DEBUG', 'eslint:none,heritage');
  await setUp(files).lint('app');
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/kit\/index\.js is unknown: .*syntax/));
});

test('a JavaScript class may extend the default export of a CommonJS package', async () => {
  const workspace = createWorkspace();
  workspace.write('app/node_modules/kit/package.json', manifest());
  workspace.write('app/node_modules/kit/index.d.ts', 'export default class Grid { depth: number }');
  workspace.write('app/node_modules/kit/index.js', `module.exports = ${CLASS};`);
  const main = `import Grid from 'kit';\nexport class Cube extends Grid { depth = 3; }`;
  workspace.add('app', { 'main.js': main }, { options: { allowJs: true } });
  expect(rulesOf(await workspace.lint('app'))).toEqual(LATE);
});

test('a library is recognised when `paths` maps it to its JavaScript', () => {
  const paths = { 'lit/decorators': [fileURLToPath(import.meta.resolve('lit/decorators.js'))] };
  const project = createProject(
    `import { LitElement } from 'lit';
    import { property } from 'lit/decorators';
    class Chip extends LitElement { @property({ reflect: true }) tone: string = 'grey'; }
    export class Alert extends Chip { @property() override tone: string = 'red'; }`,
    { ...LEGACY, ...ASSIGN, module: 'preserve', allowJs: false, paths },
  );
  expect(project.lint().map(({ messageId }) => messageId)).toEqual(['dropsOptions']);
});
