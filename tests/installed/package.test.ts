import fs from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { asDeveloped, CHECKOUT, install, run, succeed } from './commands.js';
import { example, expectExampleFindings, expectTypesToWork } from './projects.js';

const fixture = (name) => fs.readFileSync(path.join(import.meta.dirname, 'fixtures', name), 'utf8');

test('from the tarball, ESLint reports a fault of each family and exits with 1', async () => {
  await expectExampleFindings(example());
});

test('from a git URL, the install builds the plugin', { timeout: 900_000 }, async () => {
  const packages = [inject('gitUrl'), ...asDeveloped('eslint', 'typescript')];
  await expectExampleFindings(example({}, await install(inject('root'), packages)));
});

test('the types of the presets and of reflect are right', async () => {
  await expectTypesToWork(inject('shared'));
});

test('reflect answers without loading ESLint', async () => {
  const directory = example({ 'reflect.js': fixture('reflect.js') });
  const { resolved, packages } = JSON.parse(
    await succeed(directory, process.execPath, 'reflect.js'),
  );
  expect(resolved).toEqual(['SaleProduct', 'Product']);
  expect(packages).toContain('typescript');
  expect(packages.filter((name) => name.includes('eslint'))).toEqual([]);
});

test('no program stays in memory after one that reuses its files has replaced it', async () => {
  const directory = example({ 'retention.js': fixture('retention.js') });
  const rounds = JSON.parse(
    await succeed(directory, process.execPath, '--expose-gc', 'retention.js'),
  );
  for (const { rules } of rounds) expect(rules).toContain('heritage/require-inherited-decorators');
  expect(rounds.slice(1).every(({ reused }) => reused > 0)).toBe(true);
  // The last one is still in use, which shows that the probe can see a live program.
  expect(rounds.map(({ isAlive }) => isAlive)).toEqual([false, false, false, true]);
});

test.for([
  ['publint', '--strict'],
  ['attw', '--profile', 'esm-only'],
])('%s accepts the tarball', async ([tool, ...args]) => {
  const bin = path.join(CHECKOUT, 'node_modules/.bin', tool);
  const { status, stdout, stderr } = await run(inject('root'), bin, inject('tarball'), ...args);
  expect(status, stdout + stderr).toBe(0);
});
