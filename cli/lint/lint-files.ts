import { inspect } from 'node:util';
import type { ESLint } from 'eslint';
import type ts from 'typescript';
import type { StandaloneReport } from '../../src/eslint/standalone.js';
import type { Baseline } from '../baseline/baseline.js';
import type { Config } from '../config/config.js';
import type { Progress } from '../output/progress.js';
import type { Project } from '../projects/program.js';
import { limitTo, withoutAcceptedGroups } from './groups.js';
import { createProgramLinter, pathOf } from './program-linter.js';

export interface LintSetup {
  /** A folder above all sources. The paths in messages are relative to it. */
  readonly root: string;
  readonly config: Config;
  readonly baseline: Baseline;
  readonly progress: Progress;
}

/** A file on which a rule has thrown. */
export interface Failure {
  readonly file: string;
  readonly stack: string;
}

export interface Linted {
  /** One for each file that was checked to its end. */
  readonly results: readonly ESLint.LintResult[];
  /** What the rules have found, with the related places that ESLint's messages lack. */
  readonly reports: readonly StandaloneReport[];
  readonly failures: readonly Failure[];
}

/** Lints files of one program. A rule that throws on one of them does not stop the others. */
export async function lintFiles(
  project: Project,
  program: ts.Program,
  files: readonly ts.SourceFile[],
  { root, config, baseline, progress }: LintSetup,
): Promise<Linted> {
  const linter = createProgramLinter(program, config, root);
  const scope = { program, linter, baseline, checked: new Set(files) };
  limitTo(program, files);
  const results: ESLint.LintResult[] = [];
  const reports: StandaloneReport[] = [];
  const failures: Failure[] = [];
  for (const [index, file] of files.entries()) {
    progress.checking(project, index + 1, files.length);
    try {
      const found = await linter.reportsIn(file);
      const result = await linter.resultOf(file, found);
      results.push(await withoutAcceptedGroups(result, file, found, scope));
      reports.push(...found);
    } catch (error) {
      failures.push({ file: pathOf(file), stack: inspect(error) });
    }
  }
  return { results, reports, failures };
}
