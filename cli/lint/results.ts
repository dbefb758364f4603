import type { ESLint, Linter } from 'eslint';
import type { StandaloneReport } from '../../src/eslint/standalone.js';

/** The result of a file that has nothing to report. */
export function cleanResult(filePath: string): ESLint.LintResult {
  return {
    filePath,
    messages: [],
    suppressedMessages: [],
    ...countsOf([]),
    usedDeprecatedRules: [],
  };
}

/** A result with other messages, and the counts that go with them. */
export function withMessages(
  result: ESLint.LintResult,
  messages: Linter.LintMessage[],
): ESLint.LintResult {
  return { ...result, messages, ...countsOf(messages) };
}

/** A result in which some messages count as suppressed, in the way that a baseline marks them. */
export function suppressing(
  result: ESLint.LintResult,
  isSuppressed: (message: Linter.LintMessage) => boolean,
): ESLint.LintResult {
  const suppressions = [{ kind: 'file', justification: '' }];
  const moved = result.messages.filter(isSuppressed).map((each) => ({ ...each, suppressions }));
  return withMessages(
    { ...result, suppressedMessages: [...result.suppressedMessages, ...moved] },
    result.messages.filter((message) => !isSuppressed(message)),
  );
}

function countsOf(messages: readonly Linter.LintMessage[]) {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}

export function totalOf(
  results: readonly ESLint.LintResult[],
  kind: 'errorCount' | 'warningCount',
): number {
  return results.reduce((sum, result) => sum + result[kind], 0);
}

export function isSyntaxError({ ruleId, message }: Linter.LintMessage): boolean {
  return ruleId === null && message.startsWith('Parsing error:');
}

/** Whether a message or a report stands for this report. */
export function isReportOf(
  message: Pick<Linter.LintMessage, 'ruleId' | 'messageId' | 'line' | 'column'>,
  report: StandaloneReport,
): boolean {
  const keys = ['ruleId', 'messageId', 'line', 'column'] as const;
  return keys.every((key) => message[key] === report[key]);
}
