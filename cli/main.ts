import fs from 'node:fs';
import path from 'node:path';
import plugin from '../rules/index.js';
import { HELP, parseArguments, type Arguments } from './arguments.js';
import { check } from './check.js';
import { loadFormatter } from './formatter.js';
import { createProgress, type Terminal } from './progress.js';
import { select } from './selection.js';
import { count, summarise, totalOf } from './summary.js';
import { UsageError } from './usage-error.js';

export interface Environment {
  readonly cwd: string;
  readonly console: Pick<Console, 'log' | 'error'>;
  /** Where progress is shown. */
  readonly terminal?: Terminal;
}

/** Runs the command, and gives its exit code. */
export async function main(args: readonly string[], environment: Environment): Promise<number> {
  const { console, cwd } = environment;
  try {
    const parsed = parseArguments(args);
    if (!parsed.help && !parsed.version)
      return await lint(parsed, { ...environment, cwd: fs.realpathSync(cwd) });
    console.log(parsed.help ? HELP : `v${plugin.meta.version}`);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`heritage: ${error.message}`);
    return 2;
  }
}

async function lint(args: Arguments, { cwd, console, terminal }: Environment): Promise<number> {
  const selection = select(args.paths, cwd);
  const progress = createProgress(terminal, cwd);
  const setup = { root: selection.root, preset: args.preset, fix: args.fix, progress };
  const format = await loadFormatter(args.format, cwd, setup);
  const outcome = await check(selection.sources, selection.tsconfigs, setup).finally(() => {
    progress.clear();
  });

  const { results, broken } = outcome;
  const { maxWarnings } = args;
  const foundWarnings = totalOf(results, 'warningCount');
  const hasTooMany = foundWarnings > maxWarnings;
  if (results.length > 0) {
    const meta = hasTooMany ? { maxWarningsExceeded: { maxWarnings, foundWarnings } } : {};
    const report = await format(results, meta);
    if (report) console.log(report);
    // Any other format is read by a program, and has stdout to itself.
    const summary = summarise(selection, outcome, cwd).join('\n');
    console[args.format === 'stylish' ? 'log' : 'error'](summary);
  }
  if (hasTooMany)
    console.error(`heritage: More than ${count(maxWarnings, 'warning')} (--max-warnings).`);

  for (const { file, problem = '' } of broken)
    console.error(`heritage: Cannot check the files of ${path.relative(cwd, file)}: ${problem}`);
  if (broken.length > 0) return 2;
  if (results.length === 0) {
    throw new UsageError(
      `No tsconfig includes a source file of '${args.paths.join("', '")}'. See its "include" and "allowJs".`,
    );
  }
  return hasTooMany || totalOf(results, 'errorCount') > 0 ? 1 : 0;
}
