import path from 'node:path';
import { unusedDescriptions } from '../config/descriptions.js';
import type { Run } from '../run.js';
import { count, someOf } from '../words.js';
import { excessWarningsOf } from './report.js';

/** A problem of the run itself, as opposed to a finding in the code. */
export interface Problem {
  readonly text: string;
  /** The lowest exit code that the run can now have. */
  readonly status: 0 | 1 | 2;
}

export function problemsOf(run: Run): Problem[] {
  const withStatus = (status: Problem['status'], ...finders: ((run: Run) => string[])[]) =>
    finders.flatMap((find) => find(run)).map((text) => ({ text, status }));
  return [
    ...withStatus(0, unmatchedDescriptions),
    ...withStatus(1, tooManyWarnings),
    ...withStatus(2, unusedSuppressions, brokenTsconfigs, failedFiles, emptyTsconfigs),
  ];
}

function unmatchedDescriptions({ selection, config, projects, broken }: Run): string[] {
  // A decorator may be used only in a project that this run has not loaded.
  if (!selection.isWhole || broken.length > 0 || projects.length === 0) return [];
  const used = projects.flatMap(({ descriptions }) => descriptions);
  return unusedDescriptions(config, used).map(
    (description) =>
      `settings.heritage.decorators describes ${description}, which matches nothing.`,
  );
}

function tooManyWarnings(run: Run): string[] {
  const excess = excessWarningsOf(run);
  return excess ? [`More than ${count(excess.maxWarnings, 'warning')} (--max-warnings).`] : [];
}

function unusedSuppressions({ unused, baseline, args, cwd }: Run): string[] {
  if (unused.length === 0 || args.passOnUnpruned) return [];
  const files = someOf(unused.map((file) => path.relative(cwd, file)));
  return [
    `${baseline.name} records errors that no longer occur, in ${files}. Remove them with --prune-suppressions, or use --pass-on-unpruned-suppressions.`,
  ];
}

function brokenTsconfigs({ broken, cwd }: Run): string[] {
  return broken.map(
    ({ file, problem = '' }) => `Cannot check the files of ${path.relative(cwd, file)}: ${problem}`,
  );
}

function failedFiles({ projects, cwd }: Run): string[] {
  return projects
    .flatMap(({ failures }) => failures)
    .map(
      ({ file, stack }) =>
        `Cannot check ${path.relative(cwd, file)}, because a rule failed. This is a bug in the plugin. Until it is fixed, leave the file out with --ignore-pattern.\n${stack}`,
    );
}

/** Only a tsconfig as the path can leave all sources without a program. */
function emptyTsconfigs({ unreached, selection, args }: Run): string[] {
  if (unreached.length === 0 || unreached.length < selection.sources.size) return [];
  return [
    `No tsconfig includes a source file of '${args.paths.join("', '")}'. See its "include" and "allowJs".`,
  ];
}
