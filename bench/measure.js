// Usage: node bench/measure.js <measurement> <tsconfig...>
// Takes one measurement and prints it as JSON. Each has a process of its own, so that none warms
// up the engine or fills the memory for another.
import ts from 'typescript';
import { CONFIGS, loadProgram, programAfterEdit, sourcesOf, sum, timeRules } from './lint.js';

const EDITS = 20;
const GROWTH = { rounds: 12, smallRuns: 4 };

function load(tsconfig) {
  const program = loadProgram(tsconfig);
  const files = sourcesOf(program);
  if (files.length === 0)
    throw new Error(`${tsconfig} has no source files. If it has references, give one of those.`);
  return { program, files };
}

function alone(config, tsconfig) {
  const { program, files } = load(tsconfig);
  return timeRules(config, program, files);
}

function hasSubclass(node) {
  const isExtends = ({ token }) => token === ts.SyntaxKind.ExtendsKeyword;
  return (
    (ts.isClassLike(node) && node.heritageClauses?.some(isExtends)) ||
    ts.forEachChild(node, hasSubclass)
  );
}

const MEASUREMENTS = {
  alone: (tsconfig) => alone(CONFIGS.heritage, tsconfig),
  peer: (tsconfig) => alone(CONFIGS.peer, tsconfig),

  /** A whole typed run, with the building of its program, and then the rules on the same checker. */
  async added(tsconfig) {
    const start = performance.now();
    const { program, files } = load(tsconfig);
    await timeRules(CONFIGS.typed, program, files);
    const run = performance.now() - start;
    return { files: files.length, run, rules: await timeRules(CONFIGS.heritage, program, files) };
  },

  /** The typed rules and then these, on one file and a new checker. The files are evenly spaced. */
  async edits(tsconfig) {
    const { program, files } = load(tsconfig);
    const withSubclasses = files.filter(hasSubclass);
    const pool = withSubclasses.length > 0 ? withSubclasses : files;
    const edits = [];
    for (let index = 0; index <= EDITS; index++) {
      const file = pool[Math.floor((index * (pool.length - 1)) / EDITS)];
      const next = programAfterEdit(program, file);
      const typed = await timeRules(CONFIGS.typed, next, [file]);
      edits.push({ typed, rules: await timeRules(CONFIGS.heritage, next, [file]) });
    }
    // The first only warms the engine up.
    const rules = edits.slice(1).map((edit) => edit.rules);
    const typed = sum(edits.slice(1).map((edit) => edit.typed));
    return { typed, rules: sum(rules), worst: Math.max(...rules) };
  },

  /**
   * The rules' time on a small and a large project, with the engine warm: the fastest of many runs.
   * In a cold process the small one pays mostly for compiling the rules, which hides their growth.
   * Each run has a new program, so that no cache of the rules or the checker carries over.
   */
  async growth(small, large) {
    const times = { small: [], large: [] };
    for (let round = 0; round < GROWTH.rounds; round++) {
      times.large.push(await alone(CONFIGS.heritage, large));
      for (let run = 0; run < GROWTH.smallRuns; run++)
        times.small.push(await alone(CONFIGS.heritage, small));
    }
    return { small: Math.min(...times.small), large: Math.min(...times.large) };
  },
};

const [name, ...tsconfigs] = process.argv.slice(2);
console.log(JSON.stringify(await MEASUREMENTS[name](...tsconfigs)));
