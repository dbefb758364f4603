// The command from the packed tarball, as a team puts it in the CI of a monorepo.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { schemaErrorsOf } from '../support/sarif.js';
import { NPX, run, write } from './commands.js';
import { FAULT, FINDINGS, git, LATE_FIELD, link, LOST_SETTER, monorepo } from './monorepo.js';
import { documented, lint, parseReport, project, read } from './projects.js';

const [WARNING, SALE, GROUP] = FINDINGS;
const APP = 'packages/app/src';
const BASELINE = 'eslint-suppressions.json';

const heritage = (directory, ...args) => run(directory, ...NPX, 'heritage', ...args);
const withoutColumns = (findings) => findings.map((each) => each.replace(/:\d+ /, ' '));
const configOf = (...objects) => `export default ${JSON.stringify(objects)};\n`;

async function check(directory, ...args) {
  const { status, stdout, stderr } = await heritage(directory, '--format', 'json', ...args);
  const checked = JSON.parse(stdout).map(({ filePath }) => path.relative(directory, filePath));
  return {
    status,
    stderr,
    checked,
    findings: withoutColumns(parseReport(directory, stdout).findings),
  };
}

/** An ESLint config with the plugin, a core rule and the command's config file. */
const ESLINT_CONFIG = `
  import heritage from 'eslint-plugin-heritage';
  import tseslint from 'typescript-eslint';
  import shared from './heritage.config.js';

  export default [
    { ignores: ['generated', '**/lib', '*.js'] },
    {
      files: ['**/*.ts'],
      languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
      rules: { 'no-var': 'error' },
    },
    heritage.configs.recommended,
    ...shared,
  ];
`;

describe('which files', () => {
  test('ignored folders and outDir are left out, and components are counted', async () => {
    const { status, findings, stderr } = await check(await monorepo());
    expect([status, findings]).toEqual([1, FINDINGS]);
    expect(stderr).toMatch(/Skipped 2 files that only the ESLint plugin can read.*App\.vue/);
    expect(fs.existsSync(/To check components, see .* in (.*)/.exec(stderr)[1])).toBe(true);
  });

  test('a linked folder, a hidden one, and a file outside every tsconfig are checked once', async () => {
    const directory = await monorepo({
      'packages/tools/tsconfig.json': {
        extends: '../../tsconfig.base.json',
        include: ['src', '.hooks/*'],
      },
      'packages/tools/.hooks/hook.ts': FAULT,
      'shared/tool.ts': FAULT,
      'scripts/release.js': FAULT,
    });
    link(directory, 'packages/tools/src', 'shared');
    const added = [
      'packages/tools/.hooks/hook.ts',
      'packages/tools/src/tool.ts',
      'scripts/release.js',
    ];
    expect((await check(directory)).findings).toEqual([
      ...FINDINGS,
      ...added.map((file) => `${file}:2 ${LOST_SETTER}`),
    ]);
  });

  test('JavaScript needs no tsconfig', async () => {
    const { findings } = await check(project({ 'lib/store.js': FAULT }));
    expect(findings).toEqual([`lib/store.js:2 ${LOST_SETTER}`]);
  });

  test('the list that lint-staged passes has its other files skipped and counted', async () => {
    const directory = await monorepo();
    const staged = ['README.md', `${APP}/env.d.ts`, 'generated/client.ts', `${APP}/sale.ts`];
    const { findings, stderr } = await check(
      directory,
      ...staged.map((name) => path.join(directory, name)),
    );
    expect(findings).toEqual([SALE]);
    expect(stderr).toMatch(/Skipped 2 files with no source.*\nSkipped 1 file listed as ignored/);
    expect((await heritage(directory, 'README.md')).status).toBe(0);
  });

  test('--fix names a file that it leaves because of its encoding', async () => {
    const directory = await monorepo();
    const text = 'class A { m() {} }\nexport class B extends A { m() {} } // café\n';
    write(directory, { [`${APP}/utf8.ts`]: text });
    fs.writeFileSync(path.join(directory, APP, 'latin.ts'), text, 'latin1');
    const rule = ['--rule', 'heritage/require-explicit-override: error'];
    const { stdout } = await heritage(
      directory,
      `${APP}/utf8.ts`,
      `${APP}/latin.ts`,
      '--fix',
      ...rule,
    );
    expect(stdout).toContain(`whose encoding is not UTF-8: ${APP}/latin.ts\nFixed 1 file.`);
    expect(read(directory, `${APP}/utf8.ts`)).toContain('override m()');
  });
});

describe('--changed', () => {
  const touch = (directory, name) => fs.appendFileSync(path.join(directory, name), '\n');

  test('checks the subclasses, the implementers and the users of a decorator in other packages', async () => {
    const directory = await monorepo();
    expect(await check(directory, '--changed')).toMatchObject({ status: 0, checked: [] });
    await git(directory, 'switch', '--create', 'feature');
    touch(directory, 'packages/core/src/index.ts');
    await git(directory, 'commit', '--all', '-m', 'Edit');
    expect(await check(directory, '--changed', 'main')).toMatchObject({
      status: 1,
      checked: [
        `${APP}/cash.ts`,
        `${APP}/orders.ts`,
        `${APP}/sale.ts`,
        'packages/core/src/index.ts',
      ],
      findings: [SALE],
    });
  });

  test('moves a grouped report to the checked subclass, unless the baseline has the group', async () => {
    const directory = await monorepo();
    touch(directory, `${APP}/widget-c.ts`);
    const { findings } = await check(directory, '--changed');
    expect(findings).toEqual([`${APP}/widget-c.ts:2 ${LATE_FIELD}`]);
    await heritage(directory, '--suppress-all');
    expect(await check(directory, '--changed')).toMatchObject({ status: 0, findings: [] });
  });
});

describe('config', () => {
  test('the command and ESLint give the same findings from one file', async () => {
    const directory = await monorepo({
      'eslint.config.js': ESLINT_CONFIG,
      'heritage.config.js': configOf(
        { ignores: ['**/page.ts'] },
        { files: ['**/sale.ts'], rules: { [LOST_SETTER]: 'off' } },
        { settings: { heritage: { groupReports: false } } },
      ),
      [`${APP}/syntax.ts`]: 'export class Both extends Map, Set {}\n',
      [`${APP}/disabled.ts`]: FAULT.replace('2; } }', `$& // eslint-disable-line ${LOST_SETTER}`),
    });
    const { findings } = await check(directory);
    expect(findings).toEqual([
      expect.stringContaining('syntax.ts:1 Parsing error'),
      ...[...'abcde'].map((name) => `${APP}/widget-${name}.ts:2 ${LATE_FIELD}`),
    ]);
    expect(withoutColumns((await lint(directory)).findings)).toEqual(findings);
  });

  test("the docs' config file is accepted", async () => {
    const directory = await monorepo({
      'heritage.config.mjs': documented('heritage.config.js', 'docs/command.md'),
      [`${APP}/vendor/old.ts`]: FAULT,
    });
    expect(await check(directory)).toMatchObject({ status: 1, findings: FINDINGS });
  });

  test('--config, --rule, --ignore-pattern, --quiet and --max-warnings -1', async () => {
    const directory = await monorepo({ 'ci.mjs': configOf({ rules: { [LATE_FIELD]: 'warn' } }) });
    const lenient = [
      '--config',
      'ci.mjs',
      '--ignore-pattern',
      '**/sale.ts',
      '--max-warnings',
      '-1',
    ];
    expect(await check(directory, ...lenient)).toMatchObject({
      status: 0,
      findings: [WARNING, GROUP],
    });
    const quiet = await check(directory, '--quiet', '--rule', `${LOST_SETTER}: warn`);
    expect(quiet).toMatchObject({ status: 1, findings: [GROUP] });
  });

  test('a wrong key, a malformed comment and an unmatched decorator are named', async () => {
    const decorators = [{ from: 'file', name: ['Audited', 'Audted'], ignore: true }];
    const directory = await monorepo({
      'heritage.config.js': configOf({ settings: { heritage: { decorators } } }),
      'wrong.js': configOf({ rule: {} }),
      [`${APP}/comment.ts`]: `/* eslint ${LOST_SETTER} off */\n`,
    });
    const { findings, stderr } = await check(directory);
    expect(findings[0]).toMatch(/comment\.ts:1 Failed to parse JSON.*no-partial-accessor-override/);
    expect(stderr.match(/'\w+'(?=.*matches nothing)/g)).toEqual(["'Audted'"]);
    expect(await heritage(directory, '--config', 'wrong.js')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^heritage: wrong\.js, object 1: Unknown key 'rule'\..*\n$/),
    });
  });
});

test('the command and ESLint share one baseline', async () => {
  const directory = await monorepo({
    'eslint.config.js': ESLINT_CONFIG,
    'heritage.config.js': configOf(),
    [`${APP}/legacy.ts`]: 'export var legacy = 1;\n',
  });
  await lint(directory, '--suppress-all');
  const fromEslint = read(directory, BASELINE);
  expect(await check(directory)).toMatchObject({ status: 0, findings: [WARNING] });

  const foreign = { [`${APP}/legacy.ts`]: { 'no-var': { count: 1 } } };
  write(directory, { [BASELINE]: foreign });
  expect((await heritage(directory, '--suppress-all')).status).toBe(0);
  expect(read(directory, BASELINE)).toBe(fromEslint);

  write(directory, { [`${APP}/sale.ts`]: 'export {};\n' });
  expect((await heritage(directory)).status).toBe(2);
  expect((await heritage(directory, '--prune-suppressions')).status).toBe(0);
  expect(JSON.parse(read(directory, BASELINE))).toEqual({
    ...foreign,
    [`${APP}/widget.ts`]: { [LATE_FIELD]: { count: 1 } },
  });
  expect((await lint(directory)).status).toBe(0);

  write(directory, { [`${APP}/new.ts`]: FAULT });
  expect((await heritage(directory)).status).toBe(1);
});

describe('output for CI', () => {
  test('-f github, from a package', async () => {
    const { stdout } = await heritage(path.join(await monorepo(), 'packages/app'), '-f', 'github');
    expect(stdout.match(/^::\w+ file=.*?,line=\d+/gm)).toEqual([
      `::warning file=${APP}/page.ts,line=2`,
      `::error file=${APP}/sale.ts,line=2`,
      `::error file=${APP}/widget.ts,line=2`,
    ]);
  });

  test("-f sarif is valid, has the base's line, and has no link into node_modules", async () => {
    const { stdout } = await heritage(await monorepo(), '-f', 'sarif');
    const log = JSON.parse(stdout);
    expect(schemaErrorsOf(log)).toEqual([]);
    const { relatedLocations } = log.runs[0].results.find(({ ruleId }) => ruleId === LOST_SETTER);
    expect(relatedLocations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'packages/core/src/index.ts' },
      region: { startLine: expect.toBeOneOf([3, 4]) },
    });
    expect(stdout).not.toContain('node_modules');
  });

  test("--explain prints the rule's page", async () => {
    const { status, stdout } = await heritage(project({}), '--explain', LATE_FIELD);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(`^# ${LATE_FIELD}\n[^]*## Incorrect`),
    ]);
  });
});
