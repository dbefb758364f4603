import fs from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import type { Arguments } from '../arguments.js';
import { isSyntaxError, totalOf } from '../lint/results.js';
import { portablePath } from '../paths.js';
import { UsageError } from '../usage-error.js';
import { entriesFor, pruned, suppress, unusedRules } from './entries.js';
import {
  readSuppressions,
  writeSuppressions,
  type FileSuppressions,
  type Suppressions,
} from './suppressions-file.js';

const DEFAULT_FILE = 'eslint-suppressions.json';

type Results = readonly ESLint.LintResult[];

/** The errors that a project has accepted for now. */
export interface Baseline {
  /** The file's name in messages. */
  readonly name: string;
  /** The folder that the file, and the paths in it, are relative to. */
  readonly cwd: string;
  readonly entries: Suppressions;
}

export interface BaselineOutcome {
  /** The results without the errors that the baseline accepts. */
  readonly results: Results;
  readonly suppressedCount: number;
  /** The files for which it records errors that no longer occur. */
  readonly unused: readonly string[];
}

export function readBaseline({ suppressionsFile, suppressAll }: Arguments, cwd: string): Baseline {
  const name = suppressionsFile ?? DEFAULT_FILE;
  const file = path.resolve(cwd, name);
  if (suppressionsFile !== undefined && !suppressAll && !fs.existsSync(file))
    throw new UsageError(`'${name}' does not exist. Create it with --suppress-all.`);
  return { name, cwd, entries: readSuppressions(file, name) };
}

export function recordedFor({ entries, cwd }: Baseline, file: string): FileSuppressions {
  return entries[portablePath(cwd, file)] ?? {};
}

/** Records the errors of the results in the baseline's file. */
export function suppressAll(old: Baseline, results: Results): Baseline {
  return rewrite(old, results, (recorded, found) => ({ ...recorded, ...found }));
}

/** Removes from the baseline's file the errors that no longer occur, or whose file is gone. */
export function prune(old: Baseline, results: Results): Baseline {
  return rewrite(old, results, pruned, (recorded) => pruned(recorded, {}));
}

function rewrite(
  { name, cwd }: Baseline,
  results: Results,
  ofCheckedFile: (recorded: FileSuppressions, found: FileSuppressions) => FileSuppressions,
  ofDeletedFile = (recorded: FileSuppressions) => recorded,
): Baseline {
  const file = path.resolve(cwd, name);
  // Read again, because ESLint may have written the file during the run.
  const all = new Map(Object.entries(readSuppressions(file, name)));
  for (const result of fullyChecked(results)) {
    const key = portablePath(cwd, result.filePath);
    all.set(key, ofCheckedFile(all.get(key) ?? {}, entriesFor(result)));
  }
  for (const [key, recorded] of all)
    if (!fs.existsSync(path.resolve(cwd, key))) all.set(key, ofDeletedFile(recorded));
  const entries = Object.fromEntries([...all].filter(([, each]) => Object.keys(each).length > 0));
  writeSuppressions(file, name, entries);
  return { name, cwd, entries };
}

export function applyBaseline(baseline: Baseline, results: Results): BaselineOutcome {
  const recordedIn = ({ filePath }: ESLint.LintResult) => recordedFor(baseline, filePath);
  const remaining = results.map((result) => suppress(result, recordedIn(result)));
  return {
    results: remaining,
    suppressedCount: totalOf(results, 'errorCount') - totalOf(remaining, 'errorCount'),
    unused: fullyChecked(results)
      .filter((result) => unusedRules(recordedIn(result), entriesFor(result)).length > 0)
      .map(({ filePath }) => filePath),
  };
}

/** No rule has run on a file with a syntax error, so its result says nothing about its entries. */
function fullyChecked(results: Results): Results {
  return results.filter(({ messages }) => !messages.some(isSyntaxError));
}
