// Checks examples/ with tsc and then with the built `heritage` command. Succeeds when tsc has found
// nothing, and the command errors and warnings, with a fault of each family.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { countByFamily } from './demo-families.js';

const cwd = fs.realpathSync(fileURLToPath(new URL('../examples', import.meta.url)));
const TSC = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
const HERITAGE = fileURLToPath(new URL('../dist/cli/bin.js', import.meta.url));

function fail(message) {
  console.error(`The demo failed: ${message}`);
  process.exit(1);
}

/** Runs a tool in the example, and shows its output with short paths. */
function show(name, script, ...args) {
  console.log(`$ npx ${name} ${args.join(' ')}`);
  // The tool writes to a pipe, and would not use colour by itself.
  const colour = process.stdout.isTTY && process.stdout.hasColors() ? { FORCE_COLOR: '1' } : {};
  const { status, stdout } = spawnSync(process.execPath, [script, ...args], {
    cwd,
    env: { ...process.env, ...colour },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.stdout.write(stdout.replaceAll(cwd + path.sep, '').replaceAll(path.sep, '/'));
  return { status, output: stripVTControlCharacters(stdout) };
}

if (show('tsc', TSC, '--strict').status !== 0) fail('tsc has to accept the example.');

const { status, output } = show('heritage', HERITAGE, 'src');
if (status !== 1) fail(`heritage has to exit with 1, not ${status}.`);

if (!/^ +\d+:\d+ +warning /m.test(output)) fail('there is no warning.');

const ruleIds = output.match(/(?<=^ +\d+:\d+ .+ )heritage\/\S+$/gm) ?? [];
const counts = countByFamily(ruleIds);
const missing = counts.filter(({ count }) => count === 0).map(({ family }) => family);
if (missing.length > 0) fail(`no finding of these families: ${missing.join(', ')}.`);

const tally = counts.map(({ family, count }) => `${count} ${family}`).join(', ');
console.log(`tsc accepts all of them: ${tally}.`);
