import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, CLEAN, configOf, FAULT, folderWith, project, RULE, run, tsconfig } from './run.js';

const SOURCES = { 'src/a.ts': FAULT, 'src/a.gen.ts': FAULT, 'test/a.ts': FAULT };
const withConfig = (...objects) =>
  project({ ...SOURCES, 'heritage.config.js': configOf(...objects) });

/** Each file that has a message, with the severity of its first one. */
async function severities(cwd, ...args) {
  const { results, checked } = await check(cwd, ...args);
  return Object.fromEntries(
    results.flatMap(({ messages: [first] }, index) =>
      first ? [[checked[index], first.severity]] : [],
    ),
  );
}

describe('the config file', () => {
  test('sets rules by `files` and `ignores`, and a later object wins', async () => {
    const folder = withConfig(
      { rules: { [RULE]: 'warn' } },
      { files: ['src/**'], ignores: ['**/*.gen.ts'], rules: { [RULE]: 'error' } },
      { name: 'tests', files: ['test/**'], rules: { [RULE]: 'off' } },
    );
    expect(await severities(folder)).toEqual({ 'src/a.ts': 2, 'src/a.gen.ts': 1 });
  });

  test('ignores files with `ignores` alone, and takes some back with `!`', async () => {
    const folder = withConfig({ name: 'x', ignores: ['test/', 'src/*', '!src/a.ts', '*.js'] });
    expect((await check(folder)).checked).toEqual(['src/a.ts']);
  });

  test('is found from a subfolder, and its patterns stay relative to itself', async () => {
    const folder = withConfig({ ignores: ['src/*.gen.ts'] });
    expect((await check(path.join(folder, 'src'))).checked).toEqual(['a.ts']);
  });

  test('may be an .mjs file that exports one object, with the key that a preset has', async () => {
    const config = `export default { plugins: { heritage: {} }, rules: { '${RULE}': 1 } };`;
    const folder = project({ 'a.ts': FAULT, 'heritage.config.mjs': config });
    expect(await severities(folder)).toEqual({ 'a.ts': 1 });
  });

  test('does not apply outside its folder, where the preset still does', async () => {
    const folder = project({
      'a.ts': FAULT,
      'inner/a.ts': FAULT,
      'inner/heritage.config.js': configOf({ rules: { [RULE]: 'warn' } }),
    });
    const found = await severities(path.join(folder, 'inner'), 'a.ts', '../a.ts');
    expect(found).toEqual({ '../a.ts': 2, 'a.ts': 1 });
  });

  test("keeps the preset's options when it gives only a severity", async () => {
    const folder = project({
      'a.ts': 'class A { id = 1; }\nexport class B extends A { declare id: 1; }',
      'heritage.config.js': configOf({ rules: { 'heritage/no-unsafe-narrowing': 'warn' } }),
    });
    expect(await severities(folder, '--preset', 'strict')).toEqual({ 'a.ts': 1 });
    expect(await severities(folder, '--preset', 'correctness')).toEqual({});
  });
});

describe('the command line', () => {
  test('--config replaces the file, with patterns relative to the working folder', async () => {
    const folder = project({
      ...SOURCES,
      'heritage.config.js': 'throw new Error("Loaded");',
      'ci/other.mjs': configOf({ ignores: ['src'] }),
    });
    expect(await severities(folder, '--config', 'ci/other.mjs')).toEqual({ 'test/a.ts': 2 });
  });

  test('--rule overrides the file, and can be repeated', async () => {
    const folder = withConfig({ files: ['src/**'], rules: { [RULE]: 'off' } });
    const rules = [
      '--rule',
      `${RULE}: [warn, { strict: true }]`,
      '--rule',
      'heritage/no-hiding-field: 0',
    ];
    expect(await severities(folder, 'src/a.ts', ...rules)).toEqual({ 'src/a.ts': 1 });
    expect(await severities(folder, '--rule', JSON.stringify({ [RULE]: 'off' }))).toEqual({});
  });

  test('--ignore-pattern is relative to the working folder, and can be repeated', async () => {
    const cwd = path.join(withConfig(), 'src');
    const patterns = ['--ignore-pattern', '*.ts', '--ignore-pattern', '!a.gen.ts'];
    expect((await check(cwd, ...patterns)).checked).toEqual(['a.gen.ts']);
  });
});

describe('described decorators', () => {
  const files = {
    'node_modules/acl/package.json': { name: 'acl', version: '1.0.0', types: 'index.d.ts' },
    'node_modules/acl/index.d.ts': `
      export declare function Guard(): any;
      export declare const role: { admin: any };
      export default function audit(): any;`,
    'a/tsconfig.json': tsconfig({}, { experimentalDecorators: true }),
    'a/own.ts': 'export declare function Own(): any;',
    'a/a.ts': `import logged, { Guard as Check, role } from 'acl';
      class Base { @Check() list() {} @role.admin @logged() other() {} }
      export class Sub extends Base { override list() {} }`,
    'b/tsconfig.json': tsconfig(),
    'b/b.ts': CLEAN,
  };
  const describing = (...decorators) =>
    folderWith({
      ...files,
      'heritage.config.js': configOf({ settings: { heritage: { decorators } } }),
    });
  const fromAcl = (name) => ({ from: 'package', package: 'acl', name, ignore: true });

  test('reach the rules', async () => {
    expect((await check(describing(), 'a')).findings).toEqual(['a/a.ts:3']);
    expect((await check(describing(fromAcl('Guard')), 'a')).findings).toEqual([]);
  });

  test('get a line for each name that matches nothing in any project', async () => {
    const folder = describing(
      fromAcl(['Guard', 'Gaurd', 'role.admin', 'default']),
      { ...fromAcl('Guard'), package: 'alc' },
      { from: 'file', name: 'Own', path: 'a/own.ts', ignore: true },
      { from: 'file', name: 'Own', path: 'own.ts', ignore: true },
    );
    const { status, stderr } = await run(folder);
    expect(stderr.match(/(?<=describes ).*(?=, which matches nothing)/g)).toEqual([
      "'Gaurd' from acl",
      "'Guard' from alc",
      "'Own' from own.ts",
    ]);
    expect(status).toBe(0);
    expect((await run(folder, ['b'])).stderr).toBe('');
  });
});

describe('one line and exit code 2', () => {
  test.for([
    {
      config: configOf({}, { ignore: ['x'] }),
      says: "heritage.config.js, object 2: Unknown key 'ignore'",
    },
    { config: configOf('recommended'), says: 'A config must be an object' },
    { config: configOf({ files: 'src' }), says: "'files' must be a list" },
    { config: configOf({ files: [] }), says: "'files' must not be empty" },
    { config: configOf({ ignores: [1] }), says: "'ignores' must be a list" },
    { config: configOf({ plugins: { other: {} } }), says: "Unknown key 'plugins.other'" },
    {
      config: configOf({ rules: { 'heritage/nope': 'off' } }),
      says: "Unknown rule 'heritage/nope'",
    },
    {
      config: configOf({ rules: { 'no-hiding-field': 2 } }),
      says: "Write 'heritage/no-hiding-field'",
    },
    { config: configOf({ rules: { [RULE]: 'loud' } }), says: 'Expected severity' },
    {
      config: configOf({ files: ['none'], rules: { [RULE]: [2, { strikt: 1 }] } }),
      says: 'strikt',
    },
    { config: configOf({ settings: { heritge: {} } }), says: "Unknown key 'settings.heritge'" },
    {
      config: configOf({ settings: { heritage: { decorator: [] } } }),
      says: 'settings.heritage.decorator is not',
    },
    { config: 'export const config = [];', says: 'has no default export' },
    {
      config: 'throw new Error("Two\\nlines");',
      says: 'Cannot load heritage.config.js: Two lines',
    },
    { args: ['--config', 'gone.js'], says: "The config file 'gone.js' does not exist" },
    { args: ['--rule', RULE], says: '--rule takes an entry like' },
    { args: ['--rule', 'no-var: error'], says: "--rule: Unknown rule 'no-var'" },
  ])('$says', async ({ config = configOf(), args, says }) => {
    const folder = project({ 'a.ts': CLEAN, 'heritage.config.js': config });
    const { status, stdout, stderr } = await run(folder, args);
    expect(stderr).toMatch(/^heritage: .+\n$/);
    expect(stderr).toContain(says);
    expect([status, stdout]).toEqual([2, '']);
  });
});
