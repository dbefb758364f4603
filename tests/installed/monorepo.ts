// A small monorepo: two packages with a project reference, and what else such a repository holds.
import fs from 'node:fs';
import path from 'node:path';
import { succeed } from './commands.js';
import { project } from './projects.js';

export const LOST_SETTER = 'heritage/no-partial-accessor-override';
export const LATE_FIELD = 'heritage/no-late-override';

/** A lost setter, on line 2. It is both TypeScript and JavaScript. */
export const FAULT = `class Base { #x = 1; get x() { return this.#x; } set x(x) { this.#x = x; } }
export class Sub extends Base { get x() { return 2; } }
new Sub().x = 3;
`;

const member = (rest = {}) => ({
  extends: '../../tsconfig.base.json',
  compilerOptions: { rootDir: '.', outDir: 'lib' },
  include: ['src'],
  ...rest,
});

const widget = (name) => `import { Widget } from './widget.js';
export class ${name} extends Widget { items: string[] = []; override render() { this.items.push(''); } }
`;

const FILES = {
  '.gitignore': 'node_modules\ngenerated\n',
  'README.md': '# Shop\n',
  'tsconfig.base.json': {
    compilerOptions: {
      target: 'es2022',
      module: 'nodenext',
      lib: ['es2022'],
      types: [],
      composite: true,
      experimentalDecorators: true,
    },
  },

  'packages/core/package.json': { name: 'core', type: 'module', exports: './lib/src/index.js' },
  'packages/core/tsconfig.json': member(),
  'packages/core/src/index.ts': `export class Product {
  #price = 1;
  get price() { return this.#price; }
  set price(price) { this.#price = price; }
}
export interface Ledger { total: number }
export const Audited = (): MethodDecorator => () => {};
`,

  'packages/app/tsconfig.json': member({ references: [{ path: '../core' }] }),
  'packages/app/src/sale.ts': `import { Product } from 'core';
export class Sale extends Product { override get price() { return 0; } }
new Sale().price = 2;
`,
  'packages/app/src/cash.ts': `import type { Ledger } from 'core';
export class Cash implements Ledger { total = 0; }
`,
  'packages/app/src/orders.ts': `import { Audited } from 'core';
export class Orders { @Audited() list() {} }
`,
  'packages/app/src/page.ts':
    'class Page { size = 1; }\nexport class Wide extends Page { size = 2; }\n',
  'packages/app/src/env.d.ts': 'declare const VERSION: string;\n',
  'packages/app/src/App.vue': '<script lang="ts"></script>\n',
  'packages/app/src/Card.svelte': '<script lang="ts"></script>\n',
  'packages/app/src/widget.ts':
    'export class Widget {\n  constructor() { this.render(); }\n  render() {}\n}\n',
  ...Object.fromEntries(
    [...'ABCDE'].map((name) => [`packages/app/src/widget-${name.toLowerCase()}.ts`, widget(name)]),
  ),

  'packages/app/lib/index.js': FAULT,
  'generated/tsconfig.json': '{ broken',
  'generated/client.ts': FAULT,
};

/** What a plain run reports: a warning, an error across packages, and a group on its base. */
export const FINDINGS = [
  'packages/app/src/page.ts:2 heritage/no-implicit-shadowing',
  `packages/app/src/sale.ts:2 ${LOST_SETTER}`,
  `packages/app/src/widget.ts:2 ${LATE_FIELD}`,
];

export function link(directory, name, target) {
  fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
  fs.symlinkSync(path.join(directory, target), path.join(directory, name), 'junction');
}

export function git(directory, ...args) {
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  return succeed(directory, 'git', ...author, '-c', 'commit.gpgSign=false', ...args);
}

/** A new repository with one commit, with some files added or replaced. */
export async function monorepo(files = {}) {
  const directory = project({ ...FILES, ...files });
  link(directory, 'node_modules/core', 'packages/core');
  await git(directory, 'init', '--initial-branch', 'main');
  await git(directory, 'add', '.');
  await git(directory, 'commit', '-m', 'Start');
  return directory;
}
