import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { untestedVersionNotice } from '../../src/libraries/tested-versions.js';
import { untestedVersionNotices } from '../../src/packages/untested-versions.js';
import { createProject } from '../support/project.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each([
  ['@nestjs/common', '99.0.0-next.1', true],
  ['@nestjs/common', '12.99.0', false],
  ['@nestjs/common', '9.0.0', false],
  ['class-transformer', '0.99.0', true],
  ['type-graphql', '2.0.0-rc.2', false],
  ['constructor', '99.0.0', false],
  ['lit', undefined, false],
])('%s %s gets a notice: %s', (name, version, isNewer) => {
  expect(untestedVersionNotice(name, version) !== undefined).toBe(isNewer);
});

const projectWithNewMobx = () =>
  createProject({
    'node_modules/mobx/package.json': JSON.stringify({ name: 'mobx', version: '99.1.0' }),
    'node_modules/mobx/index.d.ts': 'export declare const action: any;',
    'src/main.ts': `import { action } from 'mobx';
      class Store { @action save() {} }
      export class Cache extends Store { override save() {} }`,
  });

const NOTICE = expect.stringContaining('mobx 99.1.0 is newer than any version');

test('the files of a project get one notice for each such library', () => {
  const { directory } = projectWithNewMobx();
  const files = ['src/main.ts', 'src/deep/other.ts'].map((name) => path.join(directory, name));
  expect(untestedVersionNotices(files)).toEqual([NOTICE]);
});

test('DEBUG=heritage gives the notice', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.stubEnv('DEBUG', 'heritage');
  projectWithNewMobx().lint();
  expect(log).toHaveBeenCalledWith(NOTICE);
});
