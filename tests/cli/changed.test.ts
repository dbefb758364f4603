import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  BASE,
  check,
  CLEAN,
  committed,
  configOf,
  FAULT,
  folderWith,
  git,
  linkTo,
  project,
  run,
  subclassOf,
  tsconfig,
  write,
} from './run.js';

const touch = (folder, name) => fs.appendFileSync(path.join(folder, name), '\n');

describe('the changed files', () => {
  const files = { 'a.ts': FAULT, 'b.ts': FAULT, 'sub/ü c.ts': FAULT, 'README.md': '' };

  test('are the staged, the unstaged and the new ones', async () => {
    const folder = committed(project(files));
    touch(folder, 'a.ts');
    git(folder, 'add', '.');
    touch(folder, 'sub/ü c.ts');
    write(folder, { 'new.ts': CLEAN });
    const { checked, stderr } = await check(folder, '--changed');
    expect(checked).toEqual(['a.ts', 'new.ts', 'sub/ü c.ts']);
    expect(stderr).toContain('Since HEAD: 3 source files changed, 0 other files affected.');
    expect((await check(folder, 'sub', '--changed', '--quiet')).checked).toEqual(['sub/ü c.ts']);
    expect((await check(path.join(folder, 'sub'), '--changed')).checked).toEqual(['ü c.ts']);
  });

  test('can be those since a ref, with renamed and deleted ones', async () => {
    const folder = committed(project(files));
    git(folder, 'switch', '--create', 'feature');
    git(folder, 'mv', 'a.ts', 'moved.ts');
    git(folder, 'rm', 'b.ts');
    git(folder, 'commit', '-m', 'Move');
    expect((await check(folder, '--changed')).checked).toEqual([]);
    for (const args of [['--changed', 'main'], ['--changed=HEAD~1'], ['--changed', 'main...']])
      expect((await check(folder, ...args)).checked).toEqual(['moved.ts']);
  });

  test('are all files before the first commit', async () => {
    const folder = project(files);
    git(folder, 'init');
    git(folder, 'add', 'a.ts');
    expect((await check(folder, '--changed')).checked).toHaveLength(3);
  });

  test('need no program when none of them is code', async () => {
    const folder = committed(project(files));
    touch(folder, 'README.md');
    const written = [];
    const terminal = { columns: 80, write: (text) => written.push(text) };
    const { status, stdout } = await run(folder, ['--changed'], terminal);
    expect([status, stdout]).toEqual([0, expect.stringContaining('Checked 0 files: no problems.')]);
    expect(written.join('')).not.toContain('Loading');
  });

  test('are found behind a link', async () => {
    const config = tsconfig({ include: ['src'] });
    const folder = committed(
      folderWith({
        'tsconfig.json': config,
        src: linkTo('code'),
        'code/a.ts': FAULT,
        'code/b.ts': FAULT,
      }),
    );
    touch(folder, 'code/a.ts');
    expect((await check(folder, '--changed')).checked).toEqual(['src/a.ts']);
  });

  test.for(['nope', 'sub'])("'%s' is no ref", async (ref) => {
    const { status, stderr } = await run(committed(project(files)), ['--changed', ref]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(`^heritage: .*'${ref}'.*\n$`)]);
  });
});

describe('the affected files', () => {
  const files = {
    'base.ts': 'export class Base {}',
    'barrel.ts': "export * from './base.js';",
    'middle.ts': "import { Base as B } from './barrel.js'; export default class extends B {}",
    'leaf.ts': "import Middle from './middle.js'; export const leaf = class extends Middle {};",
    'space.ts': "import * as all from './base.js'; export class Space extends all.Base {}",
    'user.ts': "import { Base } from './base.js'; export class User { base = new Base(); }",

    'shape.d.ts': 'export interface Shape {}',
    'solid.ts':
      "import type { Shape } from './shape.js'; interface A extends Shape {} export type Solid = A & {};",
    'cube.ts': "import type { Solid } from './solid.js'; export class Cube implements Solid {}",

    'key.ts': "export const KEY = 'key';",
    'mark.ts':
      "import { KEY } from './key.js'; export const Mark = (...args: any[]): any => ({ KEY });",
    'composed.ts':
      "import { Mark } from './mark.js'; export function Both(): any { return Mark(Both); }",
    'marked.ts': `import { Both } from './composed.js'; import { Base } from './base.js';
      export class Marked { @Both(() => Base) method() {} }`,
    'heir.ts': "import { Marked } from './marked.js'; export class Heir extends Marked {}",

    'mixin.ts': 'export const Mixin = (base: any) => class extends base {};',
    'mixed.ts': "import { Mixin } from './mixin.js'; export class Mixed extends Mixin(Object) {}",

    'init.ts': 'export function init(self: object) {}',
    'built.ts':
      "import { init } from './init.js'; export class Built { constructor() { init(this); } }",

    'cycle-a.ts': "import { B } from './cycle-b.js'; export class A extends B {}",
    'cycle-b.ts': "import { A } from './cycle-a.js'; export class B extends A {}",
  };

  test.for([
    ['base.ts', ['leaf.ts', 'middle.ts', 'space.ts']],
    ['barrel.ts', ['leaf.ts', 'middle.ts']],
    ['leaf.ts', []],
    ['shape.d.ts', ['cube.ts']],
    ['mark.ts', ['heir.ts', 'marked.ts']],
    ['key.ts', ['heir.ts', 'marked.ts']],
    ['mixin.ts', ['mixed.ts']],
    ['init.ts', ['built.ts']],
    ['cycle-a.ts', ['cycle-b.ts']],
  ])('of %s are %j', async ([changed, affected]) => {
    const folder = committed(project(files));
    touch(folder, changed);
    const { checked } = await check(folder, '--changed');
    expect(checked.filter((name) => name !== changed)).toEqual(affected);
  });

  const packages = {
    'tsconfig.base.json': tsconfig({}, { composite: true }),
    'core/tsconfig.json': tsconfig({}, { composite: true }),
    'core/base.ts': BASE.replace(/set x.*? }/, ''),
    'app/tsconfig.json': { extends: '../tsconfig.base.json', references: [{ path: '../core' }] },
    'app/sub.ts': subclassOf('../core/base.js'),
    'app/other.ts': CLEAN,
    'heritage.config.js': configOf({ ignores: ['*.js'] }),
  };

  test('include a subclass in another package, which the change breaks', async () => {
    const folder = committed(folderWith(packages));
    expect((await run(folder)).status).toBe(0);
    write(folder, { 'core/base.ts': BASE });
    expect(await check(folder, '--changed')).toMatchObject({
      status: 1,
      checked: ['app/sub.ts', 'core/base.ts'],
      findings: ['app/sub.ts:2'],
    });
  });

  test.for([
    ['core/tsconfig.json', ['core/base.ts']],
    ['tsconfig.base.json', ['app/other.ts', 'app/sub.ts']],
    ['heritage.config.js', ['app/other.ts', 'app/sub.ts', 'core/base.ts']],
  ])('of %s are all that it configures', async ([changed, affected]) => {
    const folder = committed(folderWith(packages));
    touch(folder, changed);
    expect((await check(folder, '--changed')).checked).toEqual(affected);
  });
});
