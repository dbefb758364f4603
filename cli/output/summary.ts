import path from 'node:path';
import type { ESLint } from 'eslint';
import { untestedVersionNotices } from '../../src/packages/untested-versions.js';
import { isBuild } from '../files/selection.js';
import type { ProjectOutcome } from '../lint/check-project.js';
import type { FixStatus } from '../lint/fix.js';
import { isSyntaxError, totalOf } from '../lint/results.js';
import { pathOfPage } from '../pages.js';
import { missingPackages } from '../projects/packages.js';
import type { Run } from '../run.js';
import { count, someOf } from '../words.js';
import { shownResultsOf } from './report.js';

/** The lines that end a run: a count by rule, what was not checked, and what was. */
export function summarise(run: Run): string[] {
  return [
    ...countsByRule(shownResultsOf(run)),
    ...skippedFiles(run),
    ...skippedComponents(run),
    ...filesWithDefaults(run),
    ...missingTypes(run),
    ...untestedVersionNotices(run.results.map(({ filePath }) => filePath)),
    ...fixedFiles(run),
    ...suppressedErrors(run),
    ...changedFiles(run),
    `Checked ${count(run.results.length, 'file')}${projectsOf(run)}: ${totalsOf(run)}.`,
  ];
}

function countsByRule(results: readonly ESLint.LintResult[]): string[] {
  const counts = new Map<string, number>();
  for (const message of results.flatMap(({ messages }) => messages)) {
    const name = message.ruleId ?? (isSyntaxError(message) ? 'syntax error' : 'malformed comment');
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const rows = [...counts]
    .sort(([a, m], [b, n]) => n - m || a.localeCompare(b, 'en'))
    .map(([name, amount]) => `${String(amount).padStart(5)}  ${name}`);
  return rows.length > 0 ? [...rows, ''] : [];
}

/** A line that counts some files and names the first few, or no line when there are none. */
function lineAbout(
  files: readonly string[],
  cwd: string,
  sentence: (amount: string) => string,
): string[] {
  const names = files.map((file) => path.relative(cwd, file));
  return files.length > 0 ? [`${sentence(count(files.length, 'file'))}: ${someOf(names)}`] : [];
}

function skippedFiles({ selection, unreached, cwd }: Run): string[] {
  const notIncluded = unreached.filter((file) => !isBuild(file, cwd));
  return [
    ...lineAbout(selection.others, cwd, (files) => `Skipped ${files} with no source to check`),
    ...lineAbout(selection.ignored, cwd, (files) => `Skipped ${files} listed as ignored`),
    ...lineAbout(notIncluded, cwd, (files) => `Skipped ${files} that no tsconfig includes`),
  ];
}

function skippedComponents({ selection, change, cwd }: Run): string[] {
  const components = selection.components.filter((file) => change?.has(file) ?? true);
  if (components.length === 0) return [];
  const reason = "that only the ESLint plugin can read, with the framework's parser";
  return [
    ...lineAbout(components, cwd, (files) => `Skipped ${files} ${reason}`),
    `To check components, see "Vue and Svelte" in ${pathOfPage('setup.md')}`,
  ];
}

function filesWithDefaults({ projects, cwd }: Run): string[] {
  const loose = projects
    .flatMap(({ project, results }) => (project.file ? [] : results))
    .map(({ filePath }) => filePath);
  return lineAbout(
    loose,
    cwd,
    (files) => `Used a default project for ${files} outside every tsconfig`,
  );
}

function missingTypes(run: Run): string[] {
  const folders = usedProjects(run).map(({ project }) => project.folder);
  const missing = [...new Set(folders.flatMap(missingPackages))];
  if (missing.length === 0) return [];
  return [
    `Types are missing for ${count(missing.length, 'package')} (${someOf(missing)}), so bugs may be missed. Install the project's dependencies first.`,
  ];
}

function fixedFiles({ projects, cwd }: Run): string[] {
  const fixes = projects.flatMap((project) => [...project.fixes]);
  const filesThatAre = (wanted: FixStatus) =>
    fixes.filter(([, status]) => status === wanted).map(([file]) => file);
  const left = (status: FixStatus, reason: string) =>
    lineAbout(filesThatAre(status), cwd, (files) => `Did not fix ${files} ${reason}`);
  const fixed = filesThatAre('fixed');
  return [
    ...left('notUtf8', 'whose encoding is not UTF-8'),
    ...left('editedMeanwhile', 'that changed during the run'),
    ...(fixed.length > 0 ? [`Fixed ${count(fixed.length, 'file')}.`] : []),
  ];
}

function suppressedErrors({ suppressedCount, baseline }: Run): string[] {
  if (suppressedCount === 0) return [];
  return [`Suppressed ${count(suppressedCount, 'error')} that ${baseline.name} records.`];
}

function changedFiles({ change, results }: Run): string[] {
  if (!change) return [];
  const changed = results.filter(({ filePath }) => change.has(filePath)).length;
  const affected = count(results.length - changed, 'other file');
  return [`Since ${change.ref}: ${count(changed, 'source file')} changed, ${affected} affected.`];
}

function usedProjects({ projects }: Run): ProjectOutcome[] {
  return projects.filter(({ results }) => results.length > 0);
}

function projectsOf(run: Run): string {
  const tsconfigs = usedProjects(run).flatMap(({ project: { file } }) =>
    file ? path.relative(run.cwd, file) : [],
  );
  if (tsconfigs.length > 2) return ` with ${count(tsconfigs.length, 'tsconfig file')}`;
  return tsconfigs.length > 0 ? ` with ${tsconfigs.join(' and ')}` : '';
}

function totalsOf({ results, args }: Run): string {
  const [errors, warnings] = [totalOf(results, 'errorCount'), totalOf(results, 'warningCount')];
  if (errors + warnings === 0) return 'no problems';
  return count(errors, 'error') + (args.quiet ? '' : `, ${count(warnings, 'warning')}`);
}
