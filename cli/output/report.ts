import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { groupBy } from '../../src/core/cache.js';
import type { Position } from '../../src/eslint/standalone.js';
import { isReportOf, totalOf, withMessages } from '../lint/results.js';
import type { Run } from '../run.js';

/** What a formatter is given. */
export interface Report {
  readonly results: readonly ESLint.LintResult[];
  readonly meta: ESLint.ResultsMeta;
  /** The places that a message names, such as the line of the base class. */
  readonly relatedTo: (file: string, message: Linter.LintMessage) => readonly Position[];
  /** Whether every file that was to be checked has a result. */
  readonly isComplete: boolean;
}

export function reportOf(run: Run): Report {
  const maxWarningsExceeded = excessWarningsOf(run);
  const reports = groupBy(
    run.projects.flatMap((project) => project.reports),
    ({ fileName }) => path.resolve(fileName),
  );
  return {
    results: shownResultsOf(run),
    meta: maxWarningsExceeded ? { maxWarningsExceeded } : {},
    relatedTo: (file, message) =>
      reports.get(file)?.find((each) => isReportOf(message, each))?.related ?? [],
    isComplete: run.broken.length === 0 && run.projects.every(({ failures }) => !failures.length),
  };
}

/** With `--quiet`, only the files that have errors, and only their errors. */
export function shownResultsOf({ results, args }: Run): readonly ESLint.LintResult[] {
  if (!args.quiet) return results;
  const isError = ({ severity }: { severity: number }) => severity === 2;
  return results
    .filter(({ errorCount }) => errorCount > 0)
    .map((result) => withMessages(result, result.messages.filter(isError)));
}

/** As in ESLint, `--max-warnings` also counts the warnings that `--quiet` hides. */
export function excessWarningsOf({
  results,
  args: { maxWarnings },
}: Run): ESLint.MaxWarningsExceeded | undefined {
  const foundWarnings = totalOf(results, 'warningCount');
  return foundWarnings > maxWarnings ? { maxWarnings, foundWarnings } : undefined;
}
