import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  BASE,
  check,
  CLEAN,
  configOf,
  FAULT,
  folderWith,
  git,
  linkTo,
  project,
  run,
  subclassOf,
  tsconfig,
} from './run.js';

const each = (names, content) => Object.fromEntries(names.map((name) => [name, content]));

describe('a list of paths, as lint-staged passes it', () => {
  const files = {
    '.gitignore': 'generated.ts',
    'a.ts': FAULT,
    'generated.ts': FAULT,
    'a.d.ts': '',
    'README.md': '',
    'package.json': {},
    'App.vue': '',
  };

  test('skips and counts what is no source, and what is ignored', async () => {
    const folder = project(files);
    const paths = Object.keys(files).map((name) => path.join(folder, name));
    const { status, findings, stderr } = await check(folder, ...paths);
    expect([status, findings]).toEqual([1, ['a.ts:3']]);
    expect(stderr).toContain('Skipped 4 files with no source to check: .gitignore, a.d.ts, README');
    expect(stderr).toContain('Skipped 1 file listed as ignored: generated.ts\n');
    expect(stderr).toContain('Skipped 1 file that only the ESLint plugin can read');
  });

  test('passes when all are skipped', async () => {
    const { status, results, stderr } = await check(project(files), 'README.md', 'generated.ts');
    expect([status, results]).toEqual([0, []]);
    expect(stderr).toContain('Checked 0 files: no problems.');
  });
});

describe('.gitignore', () => {
  test('leaves out the same files as git', async () => {
    const names = ['a.ts', 'top.ts', 'Upper.ts', 'x.gen.ts', 'keep.gen.ts', 'lib/a.ts', 'src/a.ts'];
    const folders = ['', 'pkg/', 'pkg/deep/', 'app/[id]/', 'app/i/', 'a b/'];
    const folder = project({
      '.gitignore': '\uFEFF# note\r\n/top.ts\r\nlib/\r\n*.gen.ts  \r\nupper.ts\r\n',
      'pkg/.gitignore': '!lib/\n!keep.gen.ts\n/a.ts\n\nsrc/a.ts\n',
      'app/[id]/.gitignore': 'a.ts\n',
      'a b/.gitignore': '*\n!*/\n!**/src/*\n',
      ...each(
        folders.flatMap((prefix) => names.map((name) => prefix + name)),
        CLEAN,
      ),
    });
    git(folder, 'init');
    const listedIn = (cwd) =>
      git(cwd, 'ls-files', '-z', '--others', '--exclude-standard', '*.ts').split('\0').slice(0, -1);
    expect(listedIn(folder)).toContain('pkg/lib/a.ts');
    expect(listedIn(folder)).not.toContain('lib/a.ts');
    for (const cwd of [folder, path.join(folder, 'pkg/deep')])
      expect((await check(cwd)).checked.sort()).toEqual(listedIn(cwd).sort());
  });

  test('does not reach into another repository, nor into the ignored folder that it runs in', async () => {
    const inner = { 'tsconfig.json': tsconfig(), 'a.ts': FAULT };
    const within = (name) => Object.entries(inner).map(([file, text]) => [`${name}/${file}`, text]);
    const folder = folderWith({
      '.gitignore': 'a.ts\nscratch/',
      ...Object.fromEntries([...within('own'), ...within('scratch')]),
    });
    git(path.join(folder, 'own'), 'init');
    for (const name of ['own', 'scratch'])
      expect((await check(path.join(folder, name))).findings).toEqual(['a.ts:3']);
  });

  test('hides no base class from the program', async () => {
    const folder = project({ '.gitignore': 'b.ts', 'b.ts': BASE, 'a.ts': subclassOf('./b.js') });
    expect(await check(folder)).toMatchObject({ checked: ['a.ts'], findings: ['a.ts:2'] });
  });
});

describe('outDir', () => {
  test('is left out, also where a tsconfig includes it', async () => {
    const folder = folderWith({
      'tsconfig.json': tsconfig({ exclude: [] }, { allowJs: true, outDir: 'lib' }),
      'src/a.ts': FAULT,
      'lib/compiled.js': FAULT,
    });
    expect((await check(folder)).checked).toEqual(['src/a.ts']);
  });

  test.for([
    ['.', 'src/a.ts'],
    ['src', 'src/a.ts'],
    ['src', 'src/a.js'],
  ])("is kept where it is '%s' and holds %s", async ([outDir, name]) => {
    const config = tsconfig({ exclude: [] }, { allowJs: true, outDir });
    const folder = folderWith({ 'tsconfig.json': config, [name]: FAULT });
    expect((await check(folder)).findings).toEqual([`${name}:3`]);
  });
});

test.for([
  { files: { '.gitignore': 'vendor' }, args: [] },
  { files: { 'heritage.config.mjs': configOf({ ignores: ['vendor/**'] }) }, args: [] },
  { files: {}, args: ['--ignore-pattern', 'vendor/'] },
])('a broken tsconfig in an ignored folder does no harm: %j', async ({ files, args }) => {
  const broken = { 'vendor/tsconfig.json': '{ nope', 'vendor/b.ts': FAULT };
  const folder = project({ 'a.ts': CLEAN, ...broken, ...files });
  expect(await run(folder, args)).toMatchObject({ status: 0, stderr: '' });
  expect(await run(folder, ['a.ts', 'vendor/b.ts', ...args])).toMatchObject({ status: 0 });
});

describe('the default project', () => {
  test('checks JavaScript without any tsconfig, across files, with defined fields', async () => {
    const folder = folderWith({
      'base.js': BASE,
      'sub.mjs': subclassOf('./base'),
      'view.jsx': `${FAULT}<p />;`,
      'failure.cjs': 'class Failure extends Error { message; }\nmodule.exports = Failure;',
      'dist/bundle.js': FAULT,
    });
    const { status, findings, stderr } = await check(folder);
    expect([status, findings]).toEqual([1, ['failure.cjs:1', 'sub.mjs:2', 'view.jsx:3']]);
    expect(stderr).toContain('Checked 4 files: 3 errors');
  });

  test('reports a syntax error in a file that has no class, and so needs no types', async () => {
    const folder = folderWith({ 'a.config.js': 'export default { size = 1 };', 'b.ts': CLEAN });
    expect(await check(folder)).toMatchObject({ status: 1, findings: ['a.config.js:1'] });
  });

  test('gives an excluded TypeScript file the options of the nearest tsconfig', async () => {
    const options = { useDefineForClassFields: false, paths: { '@base': ['./src/base.ts'] } };
    const folder = folderWith({
      'tsconfig.json': tsconfig({ include: ['src'] }, options),
      'src/base.ts': BASE,
      'test/sub.ts': subclassOf('@base'),
      'test/failure.ts': 'export class Failure extends Error { message!: string; }',
    });
    const { checked, findings } = await check(folder);
    expect([checked.length, findings]).toEqual([3, ['test/sub.ts:2']]);
  });
});

describe('links and hidden folders', () => {
  test('a linked folder that a tsconfig includes is checked', async () => {
    const folder = folderWith({
      'app/tsconfig.json': tsconfig({ files: ['src/main.ts'] }),
      'app/src': linkTo('../code'),
      'code/main.ts': "import './a.js';",
      'code/a.ts': FAULT,
    });
    const cwd = path.join(folder, 'app');
    for (const paths of [[], ['src'], ['src/a.ts'], ['tsconfig.json']]) {
      const { findings, stderr } = await check(cwd, ...paths);
      expect(findings).toEqual(['src/a.ts:3']);
      expect(stderr).not.toContain('default project');
    }
  });

  test('a file is checked once, by whichever paths it is reached', async () => {
    const folder = folderWith({
      'tsconfig.json': tsconfig({ include: ['src'] }),
      src: linkTo('code'),
      'code/a.ts': FAULT,
      'code/again.ts': linkTo('a.ts'),
      'code/cycle': linkTo('.'),
      'code/dangling.ts': linkTo('gone.ts'),
    });
    for (const paths of [[], ['code/a.ts'], ['src', 'code']])
      expect((await check(folder, ...paths)).findings).toEqual(['src/a.ts:3']);
  });

  test('those that no tsconfig includes are left out', async () => {
    const folder = folderWith({
      'app/tsconfig.json': tsconfig({ include: ['src', '.storybook/*'] }),
      'app/other': linkTo('../other'),
      ...each(['app/src/a.ts', 'app/.storybook/a.ts', 'app/.cache/a.ts', 'other/a.ts'], FAULT),
    });
    const { findings } = await check(path.join(folder, 'app'));
    expect(findings).toEqual(['.storybook/a.ts:3', 'src/a.ts:3']);
  });

  test('an absolute path through a link to the project is the same file', async () => {
    const folder = project({ 'a.ts': FAULT });
    const alias = path.join(folderWith({}), 'alias');
    fs.symlinkSync(folder, alias);
    expect((await check(folder, path.join(alias, 'a.ts'), 'a.ts')).findings).toEqual(['a.ts:3']);
  });
});
