// Usage: npm run bench -- [--runs n] [--shape name]... [tsconfig.json]...
// Measures what `recommended` costs on each tsconfig, and how its time grows with each generated
// shape. With neither, it takes the source of RxJS and all shapes.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { SHAPES } from './shapes.js';

const LEGEND = `added:         the rules after typescript-eslint's recommendedTypeChecked, over that whole run
peer:          the rules alone, over the inheritance check of no-misused-promises alone
after an edit: the rules, over those of recommendedTypeChecked, on one file and a new checker`;

const mean = (values) => values.reduce((total, value) => total + value) / values.length;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'heritage-bench-'));
process.on('exit', () => {
  fs.rmSync(scratch, { recursive: true });
});

function fail(message) {
  console.error(message);
  process.exit(2);
}

function measure(name, ...tsconfigs) {
  const { status, stdout } = spawnSync(process.execPath, [here('measure.js'), name, ...tsconfigs], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) fail(`The measurement '${name}' failed.`);
  return JSON.parse(stdout);
}

/** The tsconfig of a new project, whose folder `fill` puts the sources in. */
function project(name, lib, fill) {
  const directory = path.join(scratch, name);
  const compilerOptions = {
    target: 'es2022',
    lib,
    types: [],
    strict: true,
    experimentalDecorators: true,
  };
  fs.mkdirSync(directory);
  fs.writeFileSync(path.join(directory, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  fill(directory);
  return path.join(directory, 'tsconfig.json');
}

/** The package of RxJS ships its sources. */
function rxjs() {
  const sources = here('../node_modules/rxjs/src/internal');
  return project('rxjs', ['es2022', 'dom'], (directory) =>
    fs.cpSync(sources, path.join(directory, 'src'), { recursive: true }),
  );
}

function costOf(tsconfig) {
  const [added, alone, peer, edits] = ['added', 'alone', 'peer', 'edits'].map((name) =>
    measure(name, tsconfig),
  );
  return {
    files: added.files,
    'added, %': (100 * added.rules) / added.run,
    peer: alone / peer,
    'after an edit, %': (100 * edits.rules) / edits.typed,
    'alone, ms': alone,
    'worst edit, ms': edits.worst,
  };
}

/** One row, from a statistic of each column of these rows. */
function combine(rows, statistic) {
  const column = (name) => [name, Number(statistic(rows.map((row) => row[name])).toFixed(2))];
  return Object.fromEntries(Object.keys(rows[0]).map(column));
}

function reportCost(tsconfigs, runs) {
  const rows = Object.entries(tsconfigs).map(([label, tsconfig]) => {
    const costs = Array.from({ length: runs }, () => costOf(tsconfig));
    return [label, combine(costs, median)];
  });
  const table = Object.fromEntries(rows);
  console.table(rows.length > 1 ? { ...table, mean: combine(Object.values(table), mean) } : table);
  console.log(LEGEND);
}

function growthOf(name) {
  const { size, source } = SHAPES[name];
  const tsconfigs = [size, size * 10].map((count) =>
    project(`${name}-${count}`, ['es2022'], (directory) =>
      fs.writeFileSync(path.join(directory, 'main.ts'), source(count)),
    ),
  );
  const { small, large } = measure('growth', ...tsconfigs);
  return {
    size: `${size} to ${size * 10}`,
    'rules, ms': `${small.toFixed(1)} to ${large.toFixed(1)}`,
    growth: Number((large / small).toFixed(1)),
  };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '1' },
    shape: { type: 'string', multiple: true, default: [] },
  },
});
if (!/^[1-9]\d*$/.test(values.runs)) fail('--runs takes a positive whole number.');
if (values.shape.some((name) => !Object.hasOwn(SHAPES, name)))
  fail(`--shape takes one of ${Object.keys(SHAPES).join(', ')}.`);

// npm runs a script in the package's root, and says in INIT_CWD where it was started.
const given = positionals.map((name) => [name, path.resolve(process.env.INIT_CWD ?? '.', name)]);
for (const [name, file] of given)
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) fail(`${name} is not a file.`);

const isDefault = given.length === 0 && values.shape.length === 0;
if (isDefault || given.length > 0)
  reportCost(isDefault ? { rxjs: rxjs() } : Object.fromEntries(given), Number(values.runs));
const shapes = new Set(isDefault ? Object.keys(SHAPES) : values.shape);
if (shapes.size > 0)
  console.table(Object.fromEntries([...shapes].map((name) => [name, growthOf(name)])));
