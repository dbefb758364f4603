import path from 'node:path';
import type { ESLint } from 'eslint';
import type { Outcome } from './check.js';
import { missingPackages } from './packages.js';
import { isWithin } from './paths.js';
import type { Selection } from './selection.js';

/** JavaScript in such a folder is taken for a build, and is not counted as skipped. */
const OUTPUT = /(?:^|[\\/])(?:dist|build|out|coverage)[\\/].*\.[cm]?js$/;

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

function someOf(names: readonly string[]): string {
  return names.slice(0, 3).join(', ') + (names.length > 3 ? ', ...' : '');
}

export function totalOf(
  results: readonly ESLint.LintResult[],
  kind: 'errorCount' | 'warningCount',
): number {
  return results.reduce((sum, result) => sum + result[kind], 0);
}

/** The lines that end a run: a count by rule, what was not checked, and what was. */
export function summarise(selection: Selection, outcome: Outcome, cwd: string): string[] {
  const { results, used, fixed } = outcome;
  const [errors, warnings] = [totalOf(results, 'errorCount'), totalOf(results, 'warningCount')];
  const problems =
    errors + warnings > 0
      ? `${count(errors, 'error')}, ${count(warnings, 'warning')}`
      : 'no problems';
  const tsconfigs = used.map(({ file }) => path.relative(cwd, file));
  const projects = used.length > 2 ? count(used.length, 'tsconfig file') : tsconfigs.join(' and ');
  return [
    ...countsByRule(results),
    ...skippedFiles(selection, outcome, cwd),
    ...missingTypes(outcome),
    ...(fixed.size > 0 ? [`Fixed ${count(fixed.size, 'file')}.`] : []),
    `Checked ${count(results.length, 'file')} with ${projects}: ${problems}.`,
  ];
}

function countsByRule(results: readonly ESLint.LintResult[]): string[] {
  const counts = new Map<string, number>();
  for (const { ruleId } of results.flatMap(({ messages }) => messages)) {
    const name = ruleId ?? 'syntax error';
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const rows = [...counts]
    .sort(([a, m], [b, n]) => n - m || a.localeCompare(b, 'en'))
    .map(([name, amount]) => `${String(amount).padStart(5)}  ${name}`);
  return rows.length > 0 ? [...rows, ''] : [];
}

function skippedFiles(selection: Selection, { results, broken }: Outcome, cwd: string): string[] {
  const checked = new Set(results.map(({ filePath }) => filePath));
  // The files of a broken tsconfig have its line instead.
  const explained = [
    ...broken.map(({ folder }) => folder),
    ...selection.tsconfigs.flatMap(({ parsed: { options } }) =>
      options.outDir ? path.resolve(options.outDir) : [],
    ),
  ];
  const skipped = [...selection.sources]
    .filter((file) => !checked.has(file) && !explained.some((folder) => isWithin(folder, file)))
    .map((file) => path.relative(cwd, file))
    .filter((file) => !OUTPUT.test(file));
  const components = [...selection.components].map((file) => path.relative(cwd, file));
  const line = (files: string[], reason: string) =>
    files.length > 0 ? [`Skipped ${count(files.length, 'file')} ${reason}: ${someOf(files)}`] : [];
  return [
    ...line(skipped, 'that no tsconfig includes'),
    ...line(components, "that only the ESLint plugin can read, with the framework's parser"),
  ];
}

function missingTypes({ used }: Outcome): string[] {
  const missing = [...new Set(used.flatMap(({ folder }) => missingPackages(folder)))];
  if (missing.length === 0) return [];
  return [
    `Types are missing for ${count(missing.length, 'package')} (${someOf(missing)}), so bugs may be missed. Install the project's dependencies first.`,
  ];
}
