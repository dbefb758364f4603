// Checks examples/ with tsc and then with the built plugin. Succeeds when tsc has found nothing,
// and the plugin a fault of each family.
import { ESLint } from 'eslint';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { countByFamily } from './demo-families.js';

const cwd = fileURLToPath(new URL('../examples', import.meta.url));

function fail(message) {
  console.error(`The demo failed: ${message}`);
  process.exit(1);
}

const tsc = [fileURLToPath(import.meta.resolve('typescript/bin/tsc')), '--strict'];
console.log('$ npx tsc --strict');
if (spawnSync(process.execPath, tsc, { cwd, stdio: 'inherit' }).status !== 0)
  fail('tsc has to accept the example.');

console.log('$ npx eslint .');
const eslint = new ESLint({ cwd });
const results = (await eslint.lintFiles('.'))
  .map((result) => ({
    ...result,
    filePath: path.relative(cwd, result.filePath).replaceAll(path.sep, '/'),
  }))
  .sort((a, b) => a.filePath.localeCompare(b.filePath, 'en'));
const formatter = await eslint.loadFormatter('stylish');
console.log(await formatter.format(results));

const messages = results.flatMap((result) => result.messages);
if (messages.some(({ fatal }) => fatal)) fail('a file could not be parsed.');
const counts = countByFamily(messages);
const missing = counts.filter(({ count }) => count === 0).map(({ family }) => family);
if (missing.length > 0) fail(`no finding of these families: ${missing.join(', ')}.`);

const tally = counts.map(({ family, count }) => `${count} ${family}`).join(', ');
console.log(`tsc accepts all of them: ${tally}.`);
