// Lints one project with one set of rules, and prints the figures as JSON.
// It runs as a process of its own, so that no run warms up or fills memory for another.
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import path from 'node:path';
import tseslint from 'typescript-eslint';

const [tsconfig, subject] = process.argv.slice(2);

const CONFIGS = {
  none: () => ({}),
  // With any rule on, ESLint walks each tree, and that alone moves the peak of memory.
  empty: () => ({
    plugins: { empty: { rules: { rule: { create: () => ({ Program() {} }) } } } },
    rules: { 'empty/rule': 'error' },
  }),
  heritage: async () => (await import('eslint-plugin-heritage')).default.configs.recommended,
  // The peer, cut down to its one check of inheritance.
  peer: () => {
    const off = ['arguments', 'attributes', 'properties', 'returns', 'variables'].map((name) => [
      name,
      false,
    ]);
    const options = {
      checksConditionals: false,
      checksSpreads: false,
      checksVoidReturn: Object.fromEntries(off),
    };
    return {
      plugins: { ts: tseslint.plugin },
      rules: { 'ts/no-misused-promises': ['error', options] },
    };
  },
};

const config = await CONFIGS[subject]();
const cwd = path.dirname(tsconfig);
const start = performance.now();
const program = parser.createProgram(tsconfig, cwd);
const languageOptions = { parser, parserOptions: { programs: [program] } };
const eslint = new ESLint({
  cwd,
  stats: true,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    { ignores: ['**/*.d.ts'] },
    { files: ['**/*.{ts,tsx}'], languageOptions },
    config,
  ],
});
const results = await eslint.lintFiles('**/*.{ts,tsx}');
const wall = performance.now() - start;

const fatal = results.flatMap(({ messages }) => messages).find((message) => message.fatal);
if (fatal) throw new Error(fatal.message);
const rules = results
  .flatMap(({ stats }) => stats.times.passes)
  .flatMap((pass) => Object.values(pass.rules ?? {}))
  .reduce((sum, { total }) => sum + total, 0);
const peak = process.resourceUsage().maxRSS;
// The peak depends on when the collector happens to run. What the program holds on to does not.
globalThis.gc();
const live = process.memoryUsage().heapUsed;
// Using the program keeps it alive until here.
if (program.getRootFileNames().length === 0) throw new Error(`${tsconfig} has no files.`);
console.log(JSON.stringify({ wall, rules, peak, live }));
