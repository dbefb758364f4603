// The command and the documented steps, as a new user follows them in a fresh project.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { countByFamily } from '../../scripts/demo-families.js';
import { CHECKOUT, NPX, QUIETLY, run, succeed, write } from './commands.js';
import {
  documented,
  EXAMPLE_FINDINGS,
  expectCompiles,
  lint,
  parseReport,
  read,
} from './projects.js';
import { findingIn, JAVASCRIPT, nest, NEST_ESLINT_CONFIG, VITE } from './templates.js';

const NEST_FINDINGS = [...EXAMPLE_FINDINGS, findingIn('test/app.e2e-spec.ts')];
const VITE_FINDINGS = [findingIn('src/App.tsx'), findingIn('src/store.ts')];

/** A project with its own packages installed, and no other install above it. */
async function fresh(files) {
  const directory = fs.mkdtempSync(path.join(inject('root'), 'template-'));
  write(directory, files);
  await succeed(directory, 'npm', 'install', ...QUIETLY);
  return directory;
}

async function freshNest(devDependencies) {
  const directory = await fresh(nest(devDependencies));
  fs.cpSync(path.join(CHECKOUT, 'examples/src'), path.join(directory, 'src'), { recursive: true });
  return directory;
}

/** The words of the line of a page that begins so, with the real tarball. */
function documentedLine(page, start) {
  const line = read(CHECKOUT, page)
    .split('\n')
    .find((each) => each.startsWith(start));
  const words = line.split(' ').filter((word) => !word.startsWith('['));
  return words.map((word) => (word.endsWith('.tgz') ? inject('tarball') : word));
}

const installPlugin = () => [
  ...documentedLine('docs/setup.md', 'npm install --save-dev eslint'),
  ...QUIETLY,
];

/** Runs the command as docs/command.md says. */
function heritage(directory, ...args) {
  const [npx, ...words] = documentedLine('docs/command.md', 'npx --package');
  return run(directory, npx, '--yes', ...QUIETLY, ...words, ...args);
}

const compilerOf = (directory) => succeed(directory, ...NPX, 'tsc', '--version');

/** Every path in the folder, node_modules included, with a hash of each file. */
function contentsOf(directory) {
  return fs.readdirSync(directory, { recursive: true }).map((name) => {
    const file = path.join(directory, name);
    const content = fs.statSync(file).isFile() ? fs.readFileSync(file) : '';
    return `${name} ${createHash('sha256').update(content).digest('hex')}`;
  });
}

test('NestJS on TypeScript 7, without ESLint: the command finds each family and changes nothing', async () => {
  const directory = await freshNest({ typescript: '^7.0.2' });
  expect(await compilerOf(directory)).toContain('Version 7.');
  const before = contentsOf(directory);

  const { status, stdout, stderr } = await heritage(directory, '--format', 'json');
  const { findings, messages } = parseReport(directory, stdout);
  expect([status, findings]).toEqual([1, NEST_FINDINGS]);
  for (const { count } of countByFamily(messages.map(({ ruleId }) => ruleId)))
    expect(count).toBeGreaterThan(0);
  expect(stderr).toMatch(/^Checked \d+ files with tsconfig\.json: /m);

  const clean = await heritage(directory, 'src/catalog/product.ts');
  expect(clean).toMatchObject({
    status: 0,
    stdout: 'Checked 1 file with tsconfig.json: no problems.\n',
  });
  expect(await heritage(directory, '--nope')).toMatchObject({ status: 2, stdout: '' });
  expect(contentsOf(directory)).toEqual(before);
});

test('NestJS 11: the plugin keeps the compiler, and joins the typed config', async () => {
  const directory = await freshNest({
    eslint: '^9.18.0',
    typescript: '^5.7.3',
    'typescript-eslint': '^8.20.0',
  });
  const compiler = await compilerOf(directory);
  await succeed(directory, ...installPlugin());
  expect(await compilerOf(directory)).toBe(compiler);
  await expectCompiles(directory, '--project', 'tsconfig.build.json');

  for (const config of [NEST_ESLINT_CONFIG, documented('eslint.config.mjs')]) {
    write(directory, { 'eslint.config.mjs': config });
    const { findings } = await lint(directory);
    expect(findings.filter((each) => !each.includes(' @typescript-eslint/'))).toEqual(
      NEST_FINDINGS,
    );
  }
});

test('Vite on TypeScript 7: the command works at once, and the plugin beside TypeScript 6', async () => {
  const directory = await fresh(VITE);
  const { stdout } = await heritage(directory, '--format', 'json');
  expect(parseReport(directory, stdout).findings).toEqual(VITE_FINDINGS);

  const compiler = await compilerOf(directory);
  const manifest = read(directory, 'package.json');
  const refused = await run(directory, ...installPlugin(), '--loglevel', 'error');
  expect(refused.stderr).toContain('ERESOLVE');
  expect(read(directory, 'package.json')).toBe(manifest);

  const version = compiler.replace('Version', '').trim();
  const sideBySide = documentedLine(
    'docs/setup.md',
    'npm install --save-dev --save-exact typescript@npm:',
  );
  await succeed(directory, ...sideBySide.map((word) => word.replace('7.0.2', version)), ...QUIETLY);
  await succeed(directory, ...installPlugin());
  expect(await compilerOf(directory)).toBe(compiler);
  await expectCompiles(directory, '--build');

  write(directory, { 'eslint.config.mjs': documented('eslint.config.mjs') });
  expect((await lint(directory)).findings).toEqual(VITE_FINDINGS);
});

test('plain JavaScript: the command and the plugin', async () => {
  const expected = [findingIn('lib/store.js'), findingIn('lib/view.jsx')];
  const directory = await fresh({ ...JAVASCRIPT, 'jsconfig.json': documented('jsconfig.json') });
  const { stdout } = await heritage(directory, '--format', 'json');
  expect(parseReport(directory, stdout).findings).toEqual(expected);

  await succeed(directory, ...installPlugin());
  write(directory, { 'eslint.config.mjs': documented('eslint.config.mjs') });
  expect((await lint(directory)).findings).toEqual(expected);
});
