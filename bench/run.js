// Usage: npm run bench [-- tsconfig.json...]
// Measures `recommended` beside a peer rule: on real code, and as generated programs grow tenfold.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { SHAPES } from './shapes.js';

const RUNS = 3;
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'heritage-bench-'));
process.on('exit', () => {
  fs.rmSync(scratch, { recursive: true });
});

/** The median of each figure over several fresh processes. */
function measure(tsconfig, subject) {
  const run = () =>
    JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', here('measure.js'), tsconfig, subject], {
        encoding: 'utf8',
      }),
    );
  const runs = Array.from({ length: RUNS }, run);
  const median = (name) => runs.map((each) => each[name]).sort((a, b) => a - b)[RUNS >> 1];
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, median(name)]));
}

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

/** Without arguments, the real code is that of RxJS, whose package ships its sources. */
function realProjects() {
  if (process.argv.length > 2) return process.argv.slice(2).map((each) => path.resolve(each));
  const copy = (directory) =>
    fs.cpSync(here('../node_modules/rxjs/src/internal'), path.join(directory, 'src'), {
      recursive: true,
    });
  return [project('rxjs', ['es2022', 'dom'], copy)];
}

const share = ({ rules, wall }) => `${((100 * rules) / wall).toFixed(1)}%`;
const ratio = (a, b) => `${(a / b).toFixed(2)}x`;

const real = realProjects().map((tsconfig) => {
  const [none, empty, heritage, peer] = ['none', 'empty', 'heritage', 'peer'].map((subject) =>
    measure(tsconfig, subject),
  );
  return [
    path.basename(path.dirname(tsconfig)),
    {
      'share of run': share(heritage),
      "peer's share": share(peer),
      'time / peer': ratio(heritage.rules, peer.rules),
      'peak RSS / no rules': ratio(heritage.peak, none.peak),
      'peak RSS / an empty rule': ratio(heritage.peak, empty.peak),
      'live heap / no rules': ratio(heritage.live, none.live),
    },
  ];
});
console.table(Object.fromEntries(real));

const growth = Object.entries(SHAPES).map(([name, { size, source }]) => {
  const [small, large] = [size, size * 10].map((count) => {
    const write = (directory) => fs.writeFileSync(path.join(directory, 'main.ts'), source(count));
    const tsconfig = project(`${name}-${count}`, ['es2022'], write);
    return { heritage: measure(tsconfig, 'heritage').rules, peer: measure(tsconfig, 'peer').rules };
  });
  return [
    `${name} ${size} to ${size * 10}`,
    {
      ms: `${small.heritage.toFixed(0)} to ${large.heritage.toFixed(0)}`,
      growth: ratio(large.heritage, small.heritage),
      "peer's growth": ratio(large.peer, small.peer),
      'time / peer': ratio(large.heritage, large.peer),
    },
  ];
});
console.table(Object.fromEntries(growth));
