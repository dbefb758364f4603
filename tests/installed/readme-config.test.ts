// The configs that a new user copies, in a monorepo that has files outside every tsconfig.
import { expect, test } from 'vitest';
import { write } from './commands.js';
import { documented, lint, project } from './projects.js';
import { findingIn, VITE } from './templates.js';

const FAULT = VITE['src/store.ts'];
const CLEAN = 'export const port: number = 80;\n';
const README_CONFIG = documented('eslint.config.mjs', 'README.md');

const tsconfig = {
  compilerOptions: { target: 'es2022', module: 'nodenext', types: [], strict: true },
  include: ['src'],
};

const MONOREPO = {
  'package.json': { private: true, type: 'module', workspaces: ['apps/*', 'packages/*'] },
  'scripts/release.ts': CLEAN,
  'scripts/clean.mjs': 'export {};\n',
  'apps/web/tsconfig.json': tsconfig,
  'apps/web/vite.config.ts': CLEAN,
  'apps/web/postcss.config.cjs': 'module.exports = {};\n',
  'apps/web/src/main.tsx': CLEAN,
  'packages/core/tsconfig.json': tsconfig,
  'packages/core/vitest.config.mts': CLEAN,
  'packages/core/scripts/generate.ts': CLEAN,
  'packages/core/dist/src/index.d.ts': 'export {};\n',
  'packages/core/src/index.ts': CLEAN,
};

/** The config in docs/setup.md needs an entry in `ignores` for each of these. */
const OTHER_STRAYS = {
  'vitest.workspace.ts': CLEAN,
  'tools/seed.js': 'export {};\n',
  'apps/web/e2e/login.spec.ts': CLEAN,
  'apps/web/src/legacy.js': 'export {};\n',
};

test.for([
  ['README.md', { ...OTHER_STRAYS, 'eslint.config.mjs': README_CONFIG }],
  ['docs/setup.md', { 'eslint.config.mjs': documented('eslint.config.mjs') }],
])('the config in %s passes the monorepo, and finds a fault in each package', async ([, files]) => {
  const directory = project({ ...MONOREPO, ...files });
  expect(await lint(directory)).toMatchObject({ status: 0, findings: [] });

  const faulty = ['apps/web/src/main.tsx', 'packages/core/src/stores/cart.ts'];
  write(directory, Object.fromEntries(faulty.map((file) => [file, FAULT])));
  expect(await lint(directory)).toMatchObject({ status: 1, findings: faulty.map(findingIn) });
});
