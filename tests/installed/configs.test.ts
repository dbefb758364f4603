import { describe, expect, test } from 'vitest';
import { NPX, run, succeed, write } from './commands.js';
import {
  documented,
  example,
  EXAMPLE_FINDINGS,
  expectCompiles,
  expectExampleFindings,
  lint,
  project,
  read,
} from './projects.js';

const IMPORTS = `
  import heritage from 'eslint-plugin-heritage';
  import { defineConfig } from 'eslint/config';
  import tseslint from 'typescript-eslint';
`;

describe('presets', () => {
  test('as an object in defineConfig', async () => {
    await expectExampleFindings(example({ 'eslint.config.js': documented('eslint.config.mjs') }));
  });

  test('as a string in extends, with `project` in place of the project service', async () => {
    const config = `${IMPORTS}
      export default defineConfig({
        files: ['**/*.ts'],
        plugins: { heritage },
        extends: ['heritage/recommended'],
        languageOptions: { parser: tseslint.parser, parserOptions: { project: './tsconfig.json' } },
      });`;
    await expectExampleFindings(example({ 'eslint.config.js': config }));
  });

  test('from a CommonJS config', async () => {
    const directory = example({ 'eslint.config.cjs': documented('eslint.config.cjs') });
    await expectExampleFindings(directory, '--config', 'eslint.config.cjs');
  });
});

describe('type information', () => {
  const FAULT = `class A { get x() { return 1; } set x(value) {} }
export class B extends A { get x() { return 2; } }`;

  test('without it, JavaScript is skipped and TypeScript gets one error', async () => {
    const directory = project({
      'eslint.config.js': `${IMPORTS}
        export default defineConfig(tseslint.configs.base, { files: ['**/*.ts'] }, heritage.configs.strict);`,
      'script.js': FAULT,
      'module.ts': FAULT,
    });
    const { status, messages } = await lint(directory);
    expect(messages).toMatchObject([
      { file: 'module.ts', line: 1, message: expect.stringContaining('projectService: true') },
    ]);
    expect(status).toBe(1);
  });

  test.for(['tseslint', 'heritage'])(
    '%s.configs.disableTypeChecked silences that error',
    async (owner) => {
      const directory = project({
        'eslint.config.js': `${IMPORTS}
        export default defineConfig(tseslint.configs.base, heritage.configs.strict, {
          files: ['**/*.ts'],
          extends: [${owner}.configs.disableTypeChecked],
        });`,
        'module.ts': FAULT,
      });
      expect(await lint(directory)).toMatchObject({ status: 0, messages: [] });
    },
  );

  test('under oxlint, the error points to the command', async () => {
    const rules = { 'heritage/no-hiding-field': 'error', 'heritage/no-late-override': 'error' };
    const directory = project({
      '.oxlintrc.json': { jsPlugins: ['eslint-plugin-heritage'], rules },
      'module.ts': FAULT,
      'script.js': FAULT,
    });
    const { stdout } = await run(directory, ...NPX, 'oxlint', '--format', 'json');
    const ours = JSON.parse(stdout).diagnostics.filter(({ code }) => code.startsWith('heritage'));
    const pointer = { message: expect.stringContaining('npx heritage') };
    expect(ours).toMatchObject([pointer, pointer]);
  });
});

describe('a monorepo with project references', () => {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    types: [],
    strict: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    composite: true,
    rootDir: 'src',
    outDir: 'dist',
  };

  /** The base has a decorator of a library and one of its own, and the package is linked. */
  async function monorepo(config) {
    const directory = project({
      'package.json': { private: true, type: 'module', workspaces: ['packages/*'] },
      'eslint.config.js': config,
      'tsconfig.json': {
        files: [],
        references: [{ path: 'packages/core' }, { path: 'packages/app' }],
      },
      'packages/core/package.json': {
        name: '@shop/core',
        version: '1.0.0',
        type: 'module',
        exports: './dist/index.js',
      },
      'packages/core/tsconfig.json': { compilerOptions },
      'packages/core/src/index.ts': `import { Get } from '@nestjs/common';
export function Audited(_target: object, key: string, descriptor: PropertyDescriptor) {
  const original = descriptor.value;
  descriptor.value = function (...args: unknown[]) {
    console.log(key);
    return original.apply(this, args);
  };
}
export class Base {
  @Get() list() { return [1]; }
  @Audited remove() { return 1; }
}`,
      'packages/app/package.json': { name: '@shop/app', version: '1.0.0', type: 'module' },
      'packages/app/tsconfig.json': { compilerOptions, references: [{ path: '../core' }] },
      'packages/app/src/index.ts': `import { Controller } from '@nestjs/common';
import { Base } from '@shop/core';
@Controller() export class Users extends Base {
  override list() { return [2]; }
  override remove() { return 2; }
}`,
    });
    await succeed(directory, 'npm', 'install', '--offline', '--no-audit');
    return directory;
  }

  async function expectBothLosses(directory) {
    const { findings, messages } = await lint(directory);
    expect(findings).toEqual([
      'packages/app/src/index.ts:4:12 heritage/require-inherited-decorators',
      'packages/app/src/index.ts:5:12 heritage/require-inherited-decorators',
    ]);
    // Not 'assumed': the project's decorator was read across the packages.
    expect(messages.map(({ messageId }) => messageId)).toEqual(['lost', 'wraps']);
  }

  test('the project service needs no build', async () => {
    await expectBothLosses(await monorepo(documented('eslint.config.mjs')));
  });

  test('`project` reads the built package', async () => {
    const config = documented('eslint.config.mjs').replace(
      'projectService: true',
      "project: './packages/*/tsconfig.json'",
    );
    const directory = await monorepo(config);
    await expectCompiles(directory, '--build');
    await expectBothLosses(directory);
  });
});

test('a Vue component gets the right place, and a suggestion that applies cleanly', async () => {
  const component = `<template>
  <p>{{ new Offer('a').price }} €</p>
</template>

<script setup lang="ts">
import { Product } from './catalog/product.js';

class Offer extends Product {
  override get price(): number {
    return super.price / 2;
  }
}
</script>
`;
  const directory = example({
    'eslint.config.js': documented('eslint.config.mjs, with Vue'),
    'src/Offer.vue': component,
  });
  const { messages, findings } = await lint(directory);
  expect(findings).toEqual([
    'src/Offer.vue:9:16 heritage/no-partial-accessor-override',
    ...EXAMPLE_FINDINGS,
  ]);
  const { endLine, endColumn, suggestions } = messages.find(({ file }) => file.endsWith('.vue'));
  expect([endLine, endColumn]).toEqual([9, 21]);

  const { range, text } = suggestions[0].fix;
  const edited = component.slice(0, range[0]) + text + component.slice(range[1]);
  const setter =
    /(?<=\n {2}\})\n+ {2}override set price\(value: number\) \{\s+super\.price = value;\s+\}/;
  expect(edited).toMatch(setter);
  expect(edited.replace(setter, '')).toBe(component);
  write(directory, { 'src/Offer.vue': edited });
  expect((await lint(directory)).findings).toEqual(EXAMPLE_FINDINGS);
});

test('a Svelte component and a module with runes get the right places', async () => {
  const offer = `import { Product } from './catalog/product.js';
class Offer extends Product {
  override get price(): number { return super.price / 2; }
}
const offer = new Offer('a');
offer.price = 1;
let count = $state(0);
`;
  const directory = example({
    'eslint.config.js': documented('eslint.config.mjs, with Svelte'),
    'src/Offer.svelte': `<h1>Offer</h1>\n<script lang="ts">\n${offer}</script>\n<p>{offer.price} {count}</p>\n`,
    'src/Offers.svelte.ts': offer,
  });
  expect((await lint(directory)).findings).toEqual([
    'src/Offer.svelte:5:16 heritage/no-partial-accessor-override',
    'src/Offers.svelte.ts:3:16 heritage/no-partial-accessor-override',
    ...EXAMPLE_FINDINGS,
  ]);
});

describe('what docs/setup.md says of the command line', () => {
  test('bulk suppressions leave only new errors', async () => {
    const directory = example();
    await succeed(directory, ...NPX, 'eslint', '.', '--suppress-all');
    write(directory, { 'src/catalog/new.ts': read(directory, 'src/catalog/sale-product.ts') });
    const { findings } = await lint(directory, '--quiet');
    expect(findings).toEqual(['src/catalog/new.ts:6:16 heritage/no-partial-accessor-override']);

    write(directory, { 'src/catalog/new.ts': '', 'src/orders/invoice.ts': '' });
    expect(read(directory, 'eslint-suppressions.json')).toContain('invoice.ts');
    await succeed(directory, ...NPX, 'eslint', '.', '--prune-suppressions');
    expect(read(directory, 'eslint-suppressions.json')).not.toContain('invoice.ts');
  });

  test('--cache keeps a finding after only the base has changed', async () => {
    const directory = example();
    await expectExampleFindings(directory, '--cache');
    const base = 'src/reports/reports.controller.ts';
    write(directory, { [base]: read(directory, base).replace('@UseGuards(AdminGuard)', '') });
    await expectExampleFindings(directory, '--cache');
    expect((await lint(directory)).findings).toEqual(EXAMPLE_FINDINGS.slice(0, -1));
  });
});
