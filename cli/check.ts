import type { ESLint } from 'eslint';
import { assign, mayImport } from './assign.js';
import { writeFixes } from './fix.js';
import { createLinter, lintFile, type LinterSetup } from './linter.js';
import { createProgram } from './program.js';
import type { Progress } from './progress.js';
import type { Tsconfig } from './tsconfig.js';

/** ESLint's limit. */
const MAX_FIX_PASSES = 10;

export interface CheckSetup extends LinterSetup {
  readonly fix: boolean;
  readonly progress: Progress;
}

export interface Outcome {
  /** One for each file that was checked. */
  readonly results: ESLint.LintResult[];
  /** The files that `--fix` has changed. */
  readonly fixed: Set<string>;
  /** The tsconfig files whose programs had sources to check. */
  readonly used: Tsconfig[];
  /** The tsconfig files that were needed and have a problem. */
  readonly broken: Tsconfig[];
}

/** Checks each source once. Only one program is in memory at a time. */
export async function check(
  sources: Iterable<string>,
  tsconfigs: readonly Tsconfig[],
  setup: CheckSetup,
): Promise<Outcome> {
  const outcome: Outcome = { results: [], fixed: new Set(), used: [], broken: [] };
  const { owned, unowned } = assign(sources, tsconfigs);
  const remaining = new Set(unowned);
  for (const [tsconfig, own] of owned) {
    if (own.length === 0 && ![...remaining].some((file) => mayImport(tsconfig, file))) continue;
    if (tsconfig.problem !== undefined) {
      outcome.broken.push(tsconfig);
      continue;
    }
    const files = [...own, ...remaining];
    let results = await lintProject(tsconfig, files, setup);
    for (let pass = 0; setup.fix && pass < MAX_FIX_PASSES; pass++) {
      const changed = results.filter(writeFixes);
      if (changed.length === 0) break;
      for (const { filePath } of changed) outcome.fixed.add(filePath);
      // All files again: a fix in a base class can change the findings of a subclass.
      results = await lintProject(tsconfig, files, setup);
    }
    if (results.length > 0) outcome.used.push(tsconfig);
    for (const result of results) {
      remaining.delete(result.filePath);
      outcome.results.push(result);
    }
  }
  return outcome;
}

/** Builds the program, and lints those of the files that it has. */
async function lintProject(
  tsconfig: Tsconfig,
  files: readonly string[],
  setup: CheckSetup,
): Promise<ESLint.LintResult[]> {
  setup.progress.loading(tsconfig.file);
  const program = createProgram(tsconfig);
  const eslint = await createLinter(setup, program);
  const sourceFiles = files.flatMap((file) => program.getSourceFile(file) ?? []);
  const results: ESLint.LintResult[] = [];
  for (const [index, sourceFile] of sourceFiles.entries()) {
    setup.progress.checking(tsconfig.file, index + 1, sourceFiles.length);
    results.push(...(await lintFile(eslint, sourceFile)));
  }
  return results;
}
