import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, committed, folderWith, project, run, tsconfig, write } from './run.js';

const LATE = 'heritage/no-late-override';

/** The constructor, on line 2, uses a field that each subclass sets too late. */
const BASE = `export class Base {
  constructor() { this.start(); }
  start() {}
}`;
const subclass = (name, module = './base.js') => `import { Base } from '${module}';
export class ${name} extends Base { items: number[] = []; override start() { this.items.push(1); } }`;
const family = (module, prefix = '') =>
  Object.fromEntries(
    [...'abcde'].map((name) => [`${prefix}${name}.ts`, subclass(name.toUpperCase(), module)]),
  );

const touch = (folder, name) => fs.appendFileSync(path.join(folder, name), '\n');

describe('a report that is grouped on a base', () => {
  const files = { 'base.ts': BASE, ...family() };

  test('stays there when the base is checked, and else goes to the checked subclass', async () => {
    const folder = committed(project(files));
    expect((await check(folder)).findings).toEqual(['base.ts:2']);
    expect((await check(folder, 'c.ts')).findings).toEqual(['c.ts:2']);
    expect((await check(folder, '--ignore-pattern', 'base.ts')).findings).toHaveLength(5);
    touch(folder, 'c.ts');
    expect((await check(folder, '--changed')).findings).toEqual(['c.ts:2']);
    touch(folder, 'base.ts');
    expect((await check(folder, '--changed')).findings).toEqual(['base.ts:2']);
  });

  test('goes to the first subclass when the base is in another project', async () => {
    const folder = folderWith({
      'core/tsconfig.json': tsconfig(),
      'core/base.ts': BASE,
      'app/tsconfig.json': tsconfig(),
      ...family('../core/base.js', 'app/'),
    });
    expect((await check(folder)).findings).toEqual(['app/a.ts:2']);
  });

  test('does not come back on a subclass once the baseline has it', async () => {
    const folder = committed(project(files));
    await run(folder, ['--suppress-all']);
    touch(folder, 'c.ts');
    expect(await check(folder, '--changed')).toMatchObject({ status: 0, checked: ['c.ts'] });

    write(folder, {
      'c.ts': `${files['c.ts']}\n${BASE.replaceAll('Base', 'Own')}\n${files['d.ts'].split('\n')[1].replace('Base', 'Own')}`,
    });
    expect((await check(folder, '--changed')).findings).toEqual(['c.ts:7']);
  });

  test('does not come back once a comment on the base disables it', async () => {
    const comment = `$& // eslint-disable-line ${LATE}`;
    const folder = project({ ...files, 'base.ts': BASE.replace('this.start(); }', comment) });
    expect([(await run(folder)).status, (await run(folder, ['c.ts'])).status]).toEqual([0, 0]);
    write(folder, { 'base.ts': BASE.replace('start() {}', comment) });
    expect((await check(folder, 'c.ts')).findings).toEqual(['c.ts:2']);
  });

  test('is not hidden by the accepted group of another base', async () => {
    const folder = project({ 'old/base.ts': BASE, ...family('./base.js', 'old/') });
    await run(folder, ['--suppress-all']);
    write(folder, files);
    expect((await check(folder, 'c.ts')).findings).toEqual(['c.ts:2']);
  });
});

test('a group on its first class does not come back on another once the baseline has it', async () => {
  const folder = project({
    'node_modules/kit/package.json': {
      name: 'kit',
      version: '1.0.0',
      type: 'module',
      main: 'index.js',
    },
    'node_modules/kit/index.js': BASE,
    'node_modules/kit/index.d.ts': 'export declare class Base { constructor(); start(): void; }',
    ...family('kit'),
  });
  expect((await check(folder)).findings).toEqual(['a.ts:2']);
  expect((await check(folder, 'c.ts')).findings).toEqual(['c.ts:2']);
  await run(folder, ['--suppress-all']);
  expect((await check(folder, 'c.ts')).findings).toEqual([]);
});
