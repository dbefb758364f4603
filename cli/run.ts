import type { ESLint } from 'eslint';
import type { Arguments } from './arguments.js';
import {
  applyBaseline,
  prune,
  readBaseline,
  suppressAll,
  type Baseline,
  type BaselineOutcome,
} from './baseline/baseline.js';
import { readChange, type Change } from './changed/change.js';
import type { Config } from './config/config.js';
import type { Selection } from './files/selection.js';
import { check, type Outcome } from './lint/check.js';
import type { Progress } from './output/progress.js';

/** What a run is asked to do. */
export interface Request {
  readonly args: Arguments;
  readonly cwd: string;
  readonly config: Config;
  readonly selection: Selection;
}

/** A finished run: all that the output and the exit code depend on. */
export interface Run extends Request, Outcome, BaselineOutcome {
  readonly change: Change | undefined;
  readonly baseline: Baseline;
}

/** Checks the selected files, and updates and applies the baseline. */
export async function run(request: Request, progress: Progress): Promise<Run> {
  const { args, cwd, config, selection } = request;
  const { root, tsconfigs } = selection;
  const ref = args.changedSince;
  const change = ref === undefined ? undefined : readChange(ref, { cwd, config, tsconfigs });
  const before = readBaseline(args, cwd);
  const setup = { root, config, baseline: before, change, fix: args.fix, progress };
  const outcome = await check(selection, setup).finally(progress.clear);

  const results = outcome.projects.flatMap((project) => project.results);
  const baseline = updated(before, results, args);
  return { ...request, ...outcome, ...applyBaseline(baseline, results), change, baseline };
}

function updated(
  baseline: Baseline,
  results: readonly ESLint.LintResult[],
  args: Arguments,
): Baseline {
  if (args.suppressAll) return suppressAll(baseline, results);
  return args.pruneSuppressions ? prune(baseline, results) : baseline;
}
