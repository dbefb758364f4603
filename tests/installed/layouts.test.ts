import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { asDeveloped, install, NPX, succeed, write } from './commands.js';
import { lint } from './projects.js';

/* Base classes in the packages of a workspace, as real package managers link them. */

const TSCONFIG = {
  compilerOptions: {
    target: 'es2022',
    module: 'nodenext',
    types: [],
    strict: true,
    declaration: true,
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
};

const manifest = (name, fields) => ({ name, version: '1.0.0', type: 'module', ...fields });

/** A published package. Only its build for Node calls `open` while constructing. */
const WIRE = {
  'package.json': manifest('wire', {
    exports: { types: './index.d.ts', node: './node.js', default: './index.js' },
  }),
  'index.d.ts': 'export declare class Wire { open(): void }',
  'index.js': 'export class Wire { open() {} }',
  'node.js': 'export class Wire { constructor() { this.open(); } open() {} }',
};

const ESLINT_CONFIG = `
  import heritage from 'eslint-plugin-heritage';
  import tseslint from 'typescript-eslint';
  export default [
    { ignores: ['**/dist', '*.js'] },
    { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
    heritage.configs.correctness,
  ];
`;

const APP = `import { Grid, Link } from 'kit';
export class Feed extends Link { log = ['']; override open() { this.log.push('open'); } }
export class Board extends Grid { override size = 8; }
`;

let tools;
let wire;

beforeAll(async () => {
  const root = inject('root');
  tools = await install(root, [
    inject('tarball'),
    ...asDeveloped('eslint', 'typescript'),
    'pnpm@10',
  ]);
  write(path.join(tools, 'wire'), WIRE);
  await succeed(path.join(tools, 'wire'), 'npm', 'pack');
  wire = `file:${path.join(tools, 'wire/wire-1.0.0.tgz')}`;
});

test.each([
  [
    'pnpm',
    'workspace:*',
    (directory) =>
      succeed(directory, path.join(tools, 'node_modules/.bin/pnpm'), 'install', '--offline'),
  ],
  ['npm', '*', (directory) => succeed(directory, 'npm', 'install', '--offline', '--no-audit')],
])(
  "%s: the app's bases are read from a workspace package and its dependency",
  async (manager, range, link) => {
    const directory = fs.mkdtempSync(path.join(tools, 'workspace-'));
    write(directory, {
      'package.json': manifest('root', { private: true, workspaces: ['packages/*'] }),
      'pnpm-workspace.yaml': "packages: ['packages/*']",
      'eslint.config.js': ESLINT_CONFIG,
      'packages/kit/package.json': manifest('kit', {
        exports: './dist/index.js',
        dependencies: { wire },
      }),
      'packages/kit/tsconfig.json': TSCONFIG,
      'packages/kit/src/index.ts': `import { Wire } from 'wire';
      export class Link extends Wire {}
      export class Grid { size = 3; cells = new Array<string>(this.size); }`,
      'packages/app/package.json': manifest('app', { dependencies: { kit: range } }),
      'packages/app/tsconfig.json': TSCONFIG,
      'packages/app/src/main.ts': APP,
    });
    await link(directory);
    // pnpm keeps a dependency where only the package that asks for it finds it.
    expect(fs.existsSync(path.join(directory, 'node_modules/wire'))).toBe(manager === 'npm');
    for (const name of ['kit', 'app'])
      await succeed(directory, ...NPX, 'tsc', '-p', `packages/${name}`);

    const script = `const { Feed, Board } = await import('./packages/app/dist/main.js');
    try { new Feed(); } catch ({ name }) { console.log(name, new Board().cells.length); }`;
    expect(await succeed(directory, 'node', '--input-type=module', '-e', script)).toBe(
      'TypeError 3\n',
    );
    const { messages } = await lint(directory);
    expect(messages.map(({ file, line, ruleId }) => `${file}:${line} ${ruleId}`)).toEqual([
      'packages/app/src/main.ts:2 heritage/no-late-override',
      'packages/app/src/main.ts:3 heritage/no-late-override',
    ]);
  },
);
