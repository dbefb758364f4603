import type { ESLint, Linter } from 'eslint';
import type ts from 'typescript';
import { userFilesOf } from '../../src/core/program-index.js';
import { limitToFiles, type Position, type StandaloneReport } from '../../src/eslint/standalone.js';
import { recordedFor, type Baseline } from '../baseline/baseline.js';
import { suppress } from '../baseline/entries.js';
import { pathOf, type ProgramLinter } from './program-linter.js';
import { isReportOf, suppressing } from './results.js';

/*
 * One cause in many classes gets one report. A run that does not check the file of that report
 * gets one on each checked class instead. If the baseline or a comment has accepted the group's
 * report, these must not fail the run, or no subclass could be edited any more.
 */

export interface GroupScope {
  readonly program: ts.Program;
  readonly linter: ProgramLinter;
  readonly baseline: Baseline;
  readonly checked: ReadonlySet<ts.SourceFile>;
}

/** The result without the messages whose group is accepted in a file that is not checked. */
export async function withoutAcceptedGroups(
  result: ESLint.LintResult,
  file: ts.SourceFile,
  reports: readonly StandaloneReport[],
  scope: GroupScope,
): Promise<ESLint.LintResult> {
  if (result.messages.length === 0) return result;
  const accepted = new Set<Linter.LintMessage>();
  for (const message of visibleMessagesOf(result, scope.baseline)) {
    const report = reports.find((each) => isReportOf(message, each));
    if (report && (await isInAcceptedGroup(report, file, scope))) accepted.add(message);
  }
  return suppressing(result, (message) => accepted.has(message));
}

async function isInAcceptedGroup(
  report: StandaloneReport,
  file: ts.SourceFile,
  scope: GroupScope,
): Promise<boolean> {
  const { program, baseline, checked } = scope;
  const candidates = userFilesOf(program).filter(
    (each) =>
      !checked.has(each) &&
      (report.ruleId in recordedFor(baseline, pathOf(each)) || each.text.includes(report.ruleId)),
  );
  if (candidates.length === 0) return false;
  try {
    if (await staysWhenChecking(userFilesOf(program), report, file, scope)) return false;
    for (const candidate of candidates)
      if (await acceptsGroup(candidate, report, file, scope)) return true;
    return false;
  } finally {
    limitTo(program, checked);
  }
}

/** Whether a file has the report of this report's group, and shows no message of its rule. */
async function acceptsGroup(
  candidate: ts.SourceFile,
  report: StandaloneReport,
  file: ts.SourceFile,
  scope: GroupScope,
): Promise<boolean> {
  const { program, linter, baseline } = scope;
  const hasCause = !(await staysWhenChecking([file, candidate], report, file, scope));
  limitTo(program, userFilesOf(program));
  const reports = await linter.reportsIn(candidate);
  // With a cause in a package, the group's report is on its first class and names the same base.
  if (!hasCause && !reports.some((each) => hasSameBase(each, report))) return false;
  const visible = visibleMessagesOf(await linter.resultOf(candidate, reports), baseline);
  return visible.every(({ ruleId }) => ruleId !== report.ruleId);
}

async function staysWhenChecking(
  files: readonly ts.SourceFile[],
  report: StandaloneReport,
  file: ts.SourceFile,
  { program, linter }: GroupScope,
): Promise<boolean> {
  limitTo(program, files);
  return (await linter.reportsIn(file)).some((each) => isReportOf(report, each));
}

function hasSameBase(a: StandaloneReport, b: StandaloneReport): boolean {
  const keyOf = ({ fileName, line, column }: Position) => [fileName, line, column].join(':');
  const places = new Set(a.related.map(keyOf));
  return a.kind === b.kind && b.related.some((place) => places.has(keyOf(place)));
}

function visibleMessagesOf(result: ESLint.LintResult, baseline: Baseline): Linter.LintMessage[] {
  return suppress(result, recordedFor(baseline, result.filePath)).messages;
}

/** Makes the rules put a group's report only in these files. */
export function limitTo(program: ts.Program, files: Iterable<ts.SourceFile>): void {
  limitToFiles(
    program,
    [...files].map(({ fileName }) => fileName),
  );
}
