import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTsconfig } from '../../cli/projects/tsconfig.js';
import plugin from '../../rules/index.js';
import { FAMILIES } from '../../scripts/demo-families.js';
import {
  BASE,
  check,
  CLEAN,
  FAULT,
  folderWith,
  project,
  RULE,
  run,
  subclassOf,
  tsconfig,
} from './run.js';

describe('the report', () => {
  test('has the findings, a count by rule and the number of files', async () => {
    const { status, stdout, stderr } = await run(project({ 'a.ts': FAULT, 'b.tsx': FAULT }));
    expect(stdout).toMatch(new RegExp(`a\\.ts\\n +3:37 +error .* ${RULE}\\n`));
    expect(stdout).toContain(
      `\n    2  ${RULE}\n\nChecked 2 files with tsconfig.json: 2 errors, 0 warnings.\n`,
    );
    expect([status, stderr]).toEqual([1, '']);
  });

  test('of a clean project says what was checked', async () => {
    expect(await run(project({ 'a.ts': CLEAN }))).toEqual({
      status: 0,
      stdout: 'Checked 1 file with tsconfig.json: no problems.\n',
      stderr: '',
    });
  });

  test('in another format has stdout to itself', async () => {
    const folder = project({ 'a.ts': FAULT });
    const { stdout, stderr } = await run(folder, ['-f', 'json-with-metadata']);
    expect(Object.keys(JSON.parse(stdout).metadata.rulesMeta)).toEqual([RULE]);
    expect(stderr).toContain('Checked 1 file');
  });

  test("can come from the user's formatter", async () => {
    const folder = project({ 'a.ts': FAULT, 'f.mjs': 'export default (all) => `${all.length}`;' });
    expect((await run(folder, ['a.ts', '-f', './f.mjs'])).stdout).toBe('1\n');
  });

  test('follows progress on a terminal, which is erased', async () => {
    const written = [];
    const terminal = { columns: 20, write: (text) => written.push(text.replace('\r\u001B[K', '')) };
    await run(project({ 'a.ts': CLEAN }), [], terminal);
    expect(written).toEqual(['Loading tsconfig.js', 'Checking 1/1 of tsc', '']);
  });

  test('has a syntax error, and the other files too', async () => {
    const { status, findings, stderr } = await check(project({ 'a.ts': 'class {', 'b.ts': FAULT }));
    expect([status, findings]).toEqual([1, ['a.ts:1', 'b.ts:3']]);
    expect(stderr).toContain('1  syntax error');
  });

  test('says which files were skipped or had no tsconfig, and leaves out builds', async () => {
    const folder = folderWith({
      'tsconfig.json': tsconfig({ include: ['src'] }, { outDir: 'lib' }),
      ...Object.fromEntries(
        [
          'src/a.ts',
          'src/a.d.ts',
          'src/App.vue',
          'tool.ts',
          'lib/a.js',
          'dist/a.js',
          '.cache/a.ts',
        ].map((name) => [name, CLEAN]),
      ),
    });
    const { stdout } = await run(folder);
    expect(stdout).toContain('a default project for 1 file outside every tsconfig: tool.ts\n');
    expect(stdout).toMatch(/Skipped 1 file that only the ESLint plugin can read.*App\.vue\n/);
    const [, heading, page] = /To check components, see "(.+)" in (.+)\n/.exec(stdout);
    expect(fs.readFileSync(page, 'utf8')).toContain(`# ${heading}\n`);
    expect(stdout).toContain('Checked 2 files ');

    const chosen = await run(folder, ['tsconfig.json']);
    expect(chosen.stdout).toContain('Skipped 1 file that no tsconfig includes: tool.ts\n');
  });

  test('says which libraries are newer than any tested version', async () => {
    const folder = project({
      'node_modules/lit/package.json': { version: '99.0.0' },
      'node_modules/mobx/package.json': { version: '6.0.0' },
      'src/a.ts': CLEAN,
    });
    expect((await run(folder)).stdout.match(/.+(?= is newer than any version)/g)).toEqual([
      'lit 99.0.0',
    ]);
  });

  test('says which dependencies are not installed', async () => {
    const folder = project({
      'package.json': { dependencies: { lit: '3', mobx: '6' } },
      'node_modules/mobx/package.json': {},
      'a.ts': CLEAN,
    });
    expect((await run(folder)).stdout).toContain('Types are missing for 1 package (lit)');
  });
});

describe('options', () => {
  test('--help and --version need no project', async () => {
    const folder = folderWith({});
    const help = await run(folder, ['--help']);
    expect([help.status, help.stdout]).toEqual([0, expect.stringContaining('--max-warnings')]);
    expect((await run(folder, ['-v'])).stdout).toMatch(/^v\d+\.\d+\.\d+.*\n$/);
  });

  test('--preset', async () => {
    const folder = project({ 'a.ts': 'class A { m() {} }\nexport class B extends A { m() {} }' });
    expect((await check(folder)).findings).toEqual([]);
    expect((await check(folder, '--preset', 'correctness')).findings).toEqual([]);
    expect((await check(folder, '--preset', 'strict')).findings).toContain('a.ts:2');
  });

  test('--max-warnings', async () => {
    const folder = project({ 'a.ts': `/* eslint ${RULE}: warn */${FAULT}` });
    expect((await run(folder)).status).toBe(0);
    expect((await run(folder, ['--max-warnings', '1'])).status).toBe(0);
    expect((await run(folder, ['--max-warnings', '-1'])).status).toBe(0);
    expect((await run(folder, ['--max-warnings=-1'])).status).toBe(0);
    const { status, stderr } = await run(folder, ['--max-warnings', '0']);
    expect([status, stderr]).toEqual([1, 'heritage: More than 0 warnings (--max-warnings).\n']);
  });

  test('--quiet hides warnings, which --max-warnings still counts', async () => {
    const folder = project({ 'a.ts': `/* eslint ${RULE}: warn */${FAULT}`, 'b.ts': FAULT });
    const { findings, stderr } = await check(folder, '--quiet');
    expect(findings).toEqual(['b.ts:3']);
    expect(stderr).toContain('Checked 2 files with tsconfig.json: 1 error.');
    expect((await run(folder, ['a.ts', '--quiet'])).status).toBe(0);
    expect((await run(folder, ['a.ts', '--quiet', '--max-warnings', '0'])).status).toBe(1);
  });

  test('--explain prints the page of each rule, by its name or its ID', async () => {
    const folder = folderWith({});
    for (const name of Object.keys(plugin.rules)) {
      const { status, stdout } = await run(folder, ['--explain', name]);
      expect([status, stdout.split('\n')[0]]).toEqual([0, `# heritage/${name}`]);
      expect(stdout).not.toContain('auto-generated');
    }
    expect((await run(folder, ['--explain', RULE])).stdout).toContain('## Incorrect');
  });
});

describe('--fix', () => {
  const files = {
    'a.ts': 'export class A { m() { return 1; } n() { return 1; } }',
    'b.ts':
      "\uFEFFimport { A } from './a.js';\r\nexport class B extends A {\r\n  m() { return 2; }\r\n  n() { return 2; }\r\n}\r\n",
  };
  const read = (folder, name) => fs.readFileSync(path.join(folder, name));

  test('keeps the byte order mark and line ends, and reports on the fixed text', async () => {
    const folder = project({ ...files, 'c.ts': FAULT });
    await run(folder, ['--preset', 'strict']);
    expect(read(folder, 'b.ts').toString()).toBe(files['b.ts']);

    const { results, stderr } = await check(folder, '--preset', 'strict', '--fix');
    expect(read(folder, 'b.ts').toString()).toBe(files['b.ts'].replace(/[mn]\(/g, 'override $&'));
    expect(results.flatMap(({ messages }) => messages)).toMatchObject([
      { ruleId: RULE, column: read(folder, 'c.ts').toString().split('\n')[2].indexOf('x()') + 1 },
    ]);
    expect(stderr).toMatch(/Fixed \d files?\./);
  });

  test.for([
    ['latin1', `// café\n${files['b.ts'].slice(1)}`],
    ['utf16le', files['b.ts']],
  ])('leaves a file in %s, and says so', async ([encoding, text]) => {
    const bytes = Buffer.from(text, encoding);
    const folder = project({ ...files, 'b.ts': bytes });
    const { status, stdout } = await run(folder, ['--preset', 'strict', '--fix']);
    expect([status, read(folder, 'b.ts')]).toEqual([1, bytes]);
    expect(stdout).toContain('Did not fix 1 file whose encoding is not UTF-8: b.ts\n');
  });

  test('leaves the errors that the baseline records', async () => {
    const folder = project(files);
    await run(folder, ['--preset', 'strict', '--suppress-all']);
    expect((await run(folder, ['--preset', 'strict', '--fix'])).status).toBe(0);
    expect(read(folder, 'b.ts').toString()).toBe(files['b.ts']);
  });
});

describe('comments and config files', () => {
  test('its own disable comments count', async () => {
    const disabled = (rules) =>
      FAULT.replace('export class Sub', `// eslint-disable-next-line ${rules}\n$&`);
    const folder = project({
      'a.ts': disabled(`other/rule, ${RULE} -- meant`),
      'b.ts': `/* eslint-disable */\n${FAULT}`,
      'c.ts': disabled('other/rule'),
      'd.ts': `// eslint-disable-next-line heritage/misspelt\n${CLEAN}`,
    });
    expect((await check(folder)).findings).toEqual(['c.ts:4', 'd.ts:1']);
  });

  test.for([
    [`/* eslint ${RULE} off */`, 'Failed to parse JSON'],
    [`/* eslint ${RULE}: [error, { strikt: true }] */`, 'strikt'],
    [`/* eslint ${RULE}: loud */`, 'loud'],
    [`/* eslint-disable-line\n${RULE} */`, 'should not span multiple lines'],
  ])('a malformed one is an error: %s', async ([comment, says]) => {
    const { status, findings, results } = await check(project({ 'a.ts': CLEAN + comment }));
    expect([status, findings]).toEqual([1, ['a.ts:2']]);
    expect(results[0].messages[0].message).toContain(says);
  });

  test("those for other rules do not, and nor does the project's ESLint config", async () => {
    const folder = project({
      'eslint.config.js': 'throw new Error("Loaded");',
      'a.ts': `/* eslint no-var: error, other/rule: [warn, { a: 1 }], eqeqeq: [error, wrong] */
        /* eslint not json at all: { */
        /* eslint-env node */
        /* global a:nonsense */
        // eslint-disable-next-line @typescript-eslint/no-explicit-any, no-console
        export var a: any;`,
    });
    const { status, results } = await check(folder, 'a.ts', '--max-warnings', '0');
    expect(results).toMatchObject([{ messages: [], errorCount: 0, fatalErrorCount: 0 }]);
    expect(status).toBe(0);
  });
});

describe('paths', () => {
  const files = { 'src/base.ts': BASE, 'src/sub/a.ts': subclassOf('../base.js'), 'b.ts': FAULT };

  test('select files and folders, each file once, and the program stays whole', async () => {
    const { checked, findings } = await check(project(files), 'src/sub', 'src/sub/a.ts');
    expect([checked, findings]).toEqual([['src/sub/a.ts'], ['src/sub/a.ts:2']]);
  });

  test('work from a subfolder, and outside the working folder', async () => {
    const cwd = path.join(project(files), 'src/sub');
    expect((await check(cwd)).findings).toEqual(['a.ts:2']);
    expect((await check(cwd, '../../b.ts')).findings).toEqual(['../../b.ts:3']);
  });

  test('can choose a tsconfig', async () => {
    const folder = project({ ...files, 'tsconfig.build.json': tsconfig({ files: ['b.ts'] }) });
    const { checked, stderr } = await check(folder, 'tsconfig.build.json');
    expect(checked).toEqual(['b.ts']);
    expect(stderr).toContain('with tsconfig.build.json:');
  });
});

describe('tsconfig files', () => {
  test('solution-style, with a reference in a hidden folder', async () => {
    const folder = folderWith({
      'tsconfig.json': {
        files: [],
        references: [{ path: '.gen/app.json' }, { path: 'tsconfig.node.json' }],
      },
      '.gen/app.json': tsconfig({ include: ['../src', '*.ts'] }),
      '.gen/generated.ts': FAULT,
      'tsconfig.node.json': tsconfig({ include: ['vite.config.ts'] }),
      'src/App.tsx': FAULT,
      'vite.config.ts': CLEAN,
    });
    expect((await check(folder)).checked).toEqual([
      '.gen/generated.ts',
      'src/App.tsx',
      'vite.config.ts',
    ]);
  });

  test('a file in two is checked once, and a variant only adds the rest', async () => {
    const folder = folderWith({
      'tsconfig.json': tsconfig({ include: ['src'] }),
      'tsconfig.build.json': { extends: './tsconfig.json' },
      'tsconfig.spec.json': { extends: './tsconfig.json', include: ['src', 'test'] },
      'src/a.ts': FAULT,
      'test/a.ts': FAULT,
    });
    const { findings, stderr } = await check(folder);
    expect(findings).toEqual(['src/a.ts:3', 'test/a.ts:3']);
    expect(stderr).toContain('with tsconfig.json and tsconfig.spec.json:');
  });

  test('a file that is only imported is checked, also as the only path', async () => {
    const folder = folderWith({
      'tsconfig.json': tsconfig({ files: ['main.ts'] }),
      'main.ts': "import './a.js';",
      'a.ts': FAULT,
      'unused.ts': FAULT,
    });
    expect((await check(folder, 'tsconfig.json')).checked).toEqual(['a.ts', 'main.ts']);
    expect((await run(folder)).stdout).toContain('1 file outside every tsconfig: unused.ts\n');
    expect((await check(folder, 'a.ts')).findings).toEqual(['a.ts:3']);
  });

  test('in a monorepo a referenced package needs no build, and a base is no project', async () => {
    const member = (rest) => ({
      extends: '../../tsconfig.base.json',
      compilerOptions: { composite: true, rootDir: 'src', outDir: 'dist' },
      ...rest,
    });
    const folder = folderWith({
      'tsconfig.base.json': tsconfig(),
      'stray.ts': CLEAN,
      'packages/core/package.json': { name: 'core', exports: './dist/index.js' },
      'packages/core/tsconfig.json': member(),
      'packages/core/src/index.ts': BASE,
      'packages/app/tsconfig.json': member({ references: [{ path: '../core' }] }),
      'packages/app/src/index.ts': subclassOf('core'),
    });
    fs.mkdirSync(path.join(folder, 'node_modules'));
    fs.symlinkSync(
      path.join(folder, 'packages/core'),
      path.join(folder, 'node_modules/core'),
      'junction',
    );
    const { checked, findings, stderr } = await check(folder);
    expect(checked).toEqual([
      'packages/app/src/index.ts',
      'packages/core/src/index.ts',
      'stray.ts',
    ]);
    expect(stderr).toContain('outside every tsconfig: stray.ts\n');
    expect(findings).toEqual(['packages/app/src/index.ts:2']);
  });

  test('the nearest one checks a file', async () => {
    const folder = project({ 'inner/tsconfig.json': tsconfig(), 'inner/a.ts': CLEAN });
    expect((await run(folder)).stdout).toContain(`with ${path.join('inner', 'tsconfig.json')}:`);
  });

  test('jsconfig.json, and allowJs', async () => {
    const sources = { 'a.js': FAULT, 'b.jsx': `${FAULT}<p />;` };
    for (const config of [
      { 'jsconfig.json': tsconfig() },
      { 'tsconfig.json': tsconfig({}, { allowJs: true }) },
    ])
      expect((await check(folderWith({ ...config, ...sources }))).findings).toEqual([
        'a.js:3',
        'b.jsx:3',
      ]);
  });

  test('a broken one fails the run, after the others are checked', async () => {
    const folder = project({ 'a.ts': FAULT, 'b/tsconfig.json': '{ "include": [', 'b/b.ts': FAULT });
    const { status, findings, stderr } = await check(folder);
    expect([status, findings]).toEqual([2, ['a.ts:3']]);
    expect(stderr).toMatch(/Cannot check the files of b.tsconfig\.json: .*tsconfig\.json:1\)\n$/);
  });

  test('a broken one that no file needs does no harm', async () => {
    const folder = project({
      'a.ts': CLEAN,
      'a.config.js': '',
      'tsconfig.old.json': { extends: 'gone' },
    });
    expect((await run(folder)).status).toBe(0);
  });
});

describe("the project's version of TypeScript", () => {
  const optionsOf = (compilerOptions, files) =>
    readTsconfig(
      path.join(folderWith({ 'tsconfig.json': { compilerOptions }, ...files }), 'tsconfig.json'),
    );
  const installed = (version) => ({ 'node_modules/typescript/package.json': { version } });

  test('5 has its old defaults, whether installed or only declared', () => {
    const declared = { 'package.json': { devDependencies: { typescript: '^5.7.3' } } };
    for (const files of [installed('5.9.3'), declared]) {
      expect(optionsOf({}, files).parsed.options).toMatchObject({ strict: false, types: ['*'] });
      const own = { strict: true, types: [] };
      expect(optionsOf(own, files).parsed.options).toMatchObject(own);
    }
    expect(optionsOf({}, installed('7.0.2')).parsed.options).not.toHaveProperty('strict');
  });

  test('decides whether a bare field resets an inherited value', async () => {
    const files = {
      'tsconfig.json': { compilerOptions: { lib: ['es5'] } },
      'a.ts': 'export class Failure extends Error { message!: string; }',
    };
    const on = async (version) =>
      (await check(folderWith({ ...files, ...installed(version) }))).findings;
    expect(await on('5.9.3')).toEqual([]);
    expect(await on('7.0.2')).toEqual(['a.ts:1']);
  });

  test('may know options that the command does not', () => {
    const future = { singleThreaded: true, checkers: 4, target: 'es2099', lib: ['es2099', 'dom'] };
    const { problem, parsed } = optionsOf(future, installed('7.0.2'));
    expect(problem).toBeUndefined();
    expect(parsed.options.lib).toEqual(['lib.dom.d.ts', 'lib.esnext.d.ts']);

    const past = {
      importsNotUsedAsValues: 'error',
      moduleResolution: 'node',
      target: 'es3',
      baseUrl: '.',
    };
    expect(optionsOf(past, installed('5.4.5')).problem).toBeUndefined();
  });
});

describe('one line and exit code 2', () => {
  const files = {
    'tsconfig.json': tsconfig({ include: ['src'] }),
    'src/a.ts': CLEAN,
    'b.js': CLEAN,
    'docs/a.md': '',
  };

  test.for([
    { args: ['--nope'], says: "Unknown option '--nope'. See heritage --help." },
    { args: ['--preset'], says: 'argument missing' },
    { args: ['--preset', 'all'], says: "Unknown preset 'all'" },
    { args: ['--preset', 'disableTypeChecked'], says: 'Unknown preset' },
    { args: ['--max-warnings', 'few'], says: 'takes a whole number' },
    { args: ['--format', 'nope'], says: "Cannot load the formatter 'nope'" },
    { args: ['src', 'gone'], says: "'gone' does not exist" },
    { args: ['src/**/*.ts'], says: 'not a pattern' },
    { args: ['docs'], says: "'docs' has no TypeScript or JavaScript source files" },
    { args: ['--explain', 'nope'], says: "Unknown rule 'nope'. The rules are no-" },
    { args: ['--changed'], says: 'not a git repository' },
    { args: ['--suppress-all', '--prune-suppressions'], says: 'cannot be used together' },
    { args: ['--suppressions-location', 'gone.json'], says: "'gone.json' does not exist" },
    {
      args: ['tsconfig.json'],
      only: { 'a.js': CLEAN, 'tsconfig.json': tsconfig() },
      says: "No tsconfig includes a source file of 'tsconfig.json'",
    },
    {
      only: { 'a.ts': CLEAN, 'tsconfig.json': '{ nope' },
      says: 'Cannot check the files of tsconfig.json',
    },
    {
      only: { 'a.ts': CLEAN, 'tsconfig.json': { extends: '@gone/base' } },
      says: "'@gone/base' not found",
    },
    {
      only: { 'a.ts': CLEAN, 'tsconfig.json': { files: [], references: [{ path: 'gone.json' }] } },
      says: 'references gone.json',
    },
  ])('$says', async ({ args, only, says }) => {
    const { status, stdout, stderr } = await run(folderWith(only ?? files), args);
    expect(stderr).toMatch(/^heritage: .+\n$/);
    expect(stderr).toContain(says);
    expect([status, stdout]).toEqual([2, '']);
  });
});

test('the demo knows the family of every rule', () => {
  expect(Object.values(FAMILIES).flat()).toEqual(expect.arrayContaining(Object.keys(plugin.rules)));
});
