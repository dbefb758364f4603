import fs from 'node:fs';
import plugin from '../rules/index.js';
import { HELP, parseArguments, type Arguments } from './arguments.js';
import { loadConfig } from './config/config.js';
import { select } from './files/selection.js';
import { totalOf } from './lint/results.js';
import { loadFormatter } from './output/formatter.js';
import { problemsOf } from './output/problems.js';
import { createProgress, type Terminal } from './output/progress.js';
import { reportOf } from './output/report.js';
import { summarise } from './output/summary.js';
import { pageOfRule } from './pages.js';
import { run } from './run.js';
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
    const information = informationFor(parsed);
    if (information === undefined)
      return await lint(parsed, { ...environment, cwd: fs.realpathSync(cwd) });
    console.log(information);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`heritage: ${error.message}`);
    return 2;
  }
}

/** The text for an option that needs no project. */
function informationFor({ help, version, explain }: Arguments): string | undefined {
  if (help) return HELP;
  if (version) return `v${plugin.meta.version}`;
  return explain === undefined ? undefined : pageOfRule(explain);
}

async function lint(args: Arguments, { cwd, console, terminal }: Environment): Promise<number> {
  const config = await loadConfig(args, cwd);
  const selection = select(args.paths, cwd, config);
  const format = await loadFormatter(args.format, cwd, selection.root);
  const finished = await run({ args, cwd, config, selection }, createProgress(terminal, cwd));

  const problems = problemsOf(finished);
  const statusOfFindings = totalOf(finished.results, 'errorCount') > 0 ? 1 : 0;
  const status = Math.max(statusOfFindings, ...problems.map((problem) => problem.status));
  // When it could check nothing at all, "no problems" would mislead.
  if (finished.results.length > 0 || status !== 2) {
    const report = await format(reportOf(finished));
    if (report) console.log(report);
    // Any other format is read by a program, and has stdout to itself.
    console[args.format === 'stylish' ? 'log' : 'error'](summarise(finished).join('\n'));
  }
  for (const { text } of problems) console.error(`heritage: ${text}`);
  return status;
}
