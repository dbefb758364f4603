import { beforeAll, describe, expect, inject, test } from 'vitest';
import { asDeveloped, install, NPX, run, succeed } from './commands.js';
import {
  documented,
  example,
  EXAMPLE_FINDINGS,
  expectExampleFindings,
  expectTypesToWork,
  lint,
  parseReport,
} from './projects.js';

// The other test files have ESLint 10 with TypeScript 6.0.
describe.for([
  // ESLint 8 has neither typings nor `defineConfig`.
  { eslint: '8.57', tsc: '5.9', packages: ['eslint@8.57', 'typescript@5.9'], hasTypes: false },
  { eslint: '9', tsc: '5.4', packages: ['eslint@9', 'typescript@5.4'], hasTypes: true },
  {
    eslint: '10',
    tsc: '7',
    packages: [
      ...asDeveloped('eslint'),
      'typescript@npm:@typescript/typescript6',
      '@typescript/native@npm:typescript@7',
    ],
    hasTypes: true,
  },
])('ESLint $eslint with TypeScript $tsc', ({ eslint, tsc, packages, hasTypes }) => {
  let installed;
  beforeAll(async () => {
    installed = await install(inject('root'), [inject('tarball'), ...packages]);
    expect(await succeed(installed, ...NPX, 'eslint', '--version')).toContain(`v${eslint}.`);
    expect(await succeed(installed, ...NPX, 'tsc', '--version')).toContain(`Version ${tsc}.`);
  });

  test('recommended, from an ES module', async () => {
    await expectExampleFindings(example({}, installed));
  });

  test('strict, from a CommonJS config', async () => {
    const config = documented('eslint.config.cjs').replace('.recommended', '.strict');
    const directory = example({ 'eslint.config.cjs': config }, installed);
    const { findings, messages } = await lint(directory, '--config', 'eslint.config.cjs');
    // Under `strict`, another rule may report the same fault.
    const placeOf = (finding) => finding.split(' ')[0];
    expect(findings.map(placeOf)).toEqual(EXAMPLE_FINDINGS.map(placeOf));
    expect(messages.filter(({ severity }) => severity !== 2)).toEqual([]);
  });

  test('the command, on the installed tools', async () => {
    const directory = example({}, installed);
    const { status, stdout } = await run(directory, ...NPX, 'heritage', '--format', 'json');
    expect([status, parseReport(directory, stdout).findings]).toEqual([1, EXAMPLE_FINDINGS]);
  });

  if (hasTypes) {
    test('the typings compile', async () => {
      await expectTypesToWork(installed);
    });
  }
});
