import fs from 'node:fs';
import path from 'node:path';
import { expect, inject } from 'vitest';
import { CHECKOUT, NPX, run, write } from './commands.js';

/** What `recommended` reports in the example: errors and warnings of all three families. */
export const EXAMPLE_FINDINGS = [
  'src/catalog/sale-product.ts:6:16 heritage/no-partial-accessor-override',
  'src/orders/errors.ts:8:16 heritage/no-unreachable-override',
  'src/orders/gift-order.ts:4:21 heritage/no-inherited-value-reset',
  'src/orders/invoice.ts:4:14 heritage/no-ambiguous-members',
  'src/payments/card-payment.ts:10:12 heritage/no-hiding-implementation',
  'src/payments/card-payment.ts:4:3 heritage/no-implicit-shadowing',
  'src/payments/cash-ledger.ts:4:3 heritage/no-dropped-decorators',
  'src/reports/regional.controller.ts:7:12 heritage/require-inherited-decorators',
];

/** A new project in a subfolder of an install, whose packages it uses. */
export function project(files, installed = inject('shared')) {
  const directory = fs.mkdtempSync(path.join(installed, 'project-'));
  write(directory, { 'package.json': { private: true, type: 'module' }, ...files });
  return directory;
}

/** A copy of examples/, with some files added or replaced. */
export function example(files = {}, installed = inject('shared')) {
  const directory = project({}, installed);
  fs.cpSync(path.join(CHECKOUT, 'examples'), directory, { recursive: true });
  write(directory, files);
  return directory;
}

/** Runs `npx eslint .`. `findings` has the place and the rule of each message. */
export async function lint(directory, ...args) {
  const { status, stdout, stderr } = await run(
    directory,
    ...NPX,
    'eslint',
    '.',
    '-f',
    'json',
    ...args,
  );
  expect([0, 1], stderr).toContain(status);
  return { status, ...parseReport(directory, stdout) };
}

/** Reads the output of ESLint's `json` formatter. */
export function parseReport(directory, stdout) {
  const messages = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ ...message, file: path.relative(directory, filePath) })),
  );
  const findings = messages
    .map(
      ({ file, line, column, ruleId, message }) => `${file}:${line}:${column} ${ruleId ?? message}`,
    )
    .sort();
  return { messages, findings };
}

export async function expectExampleFindings(directory, ...args) {
  const { status, findings } = await lint(directory, ...args);
  expect(findings).toEqual(EXAMPLE_FINDINGS);
  expect(status).toBe(1);
}

export async function expectCompiles(directory, ...args) {
  const { status, stdout, stderr } = await run(directory, ...NPX, 'tsc', ...args);
  expect(stdout + stderr).toBe('');
  expect(status).toBe(0);
}

export function read(directory, name) {
  return fs.readFileSync(path.join(directory, name), 'utf8');
}

/** The code block of a page that begins with this comment, so that the page cannot drift. */
export function documented(comment, page = 'docs/setup.md') {
  const blocks = read(CHECKOUT, page).split(/^```\w*\n/m);
  const block = blocks.find((each) => each.startsWith(`// ${comment}\n`));
  if (!block) throw new Error(`${page} has no code block that begins "// ${comment}".`);
  return block;
}

/** Checks the types of a config and of a use of `reflect`, with those of the package's typings. */
export async function expectTypesToWork(installed) {
  const directory = project(
    {
      'tsconfig.json': {
        compilerOptions: {
          target: 'es2022',
          module: 'nodenext',
          types: [],
          strict: true,
          noEmit: true,
        },
      },
      'config.ts': `
        import heritage, { type Settings } from 'eslint-plugin-heritage';
        import { defineConfig } from 'eslint/config';

        const settings: Settings = {};
        export default defineConfig(
          heritage.configs.recommended,
          { extends: [heritage.configs.strict], settings: { heritage: settings } },
          { plugins: { heritage }, extends: ['heritage/strict'] },
        );
        // @ts-expect-error There is no such preset.
        heritage.configs.all;
      `,
      'reflect.ts': `
        import { createReflector, type ReflectedMember } from 'eslint-plugin-heritage/reflect';
        import type ts from 'typescript';

        export function winner(program: ts.Program, cls: ts.ClassDeclaration): ReflectedMember | undefined {
          // @ts-expect-error A class is given by its declaration.
          createReflector(program).resolveMember('Product', 'price');
          return createReflector(program).resolveMember(cls, 'price')?.winner;
        }
      `,
    },
    installed,
  );
  await expectCompiles(directory);
}
