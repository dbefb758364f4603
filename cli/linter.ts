import parser from '@typescript-eslint/parser';
import { loadESLint, type ESLint, type Linter } from 'eslint';
import type ts from 'typescript';
import plugin from '../rules/index.js';

export interface LinterSetup {
  /** A folder above all sources. ESLint ignores a file outside it. */
  readonly root: string;
  readonly preset: Linter.Config;
}

const isOwnRule = (ruleId: string | null): boolean =>
  ruleId?.startsWith(`${plugin.meta.namespace}/`) ?? false;

/** An ESLint with the preset and nothing else. It reads no config file. */
export async function createLinter(
  { root, preset }: LinterSetup,
  program?: ts.Program,
): Promise<ESLint> {
  // ESLint 8.57 has the class for flat configs only through this function.
  const load: (options: { useFlatConfig: true }) => Promise<typeof ESLint> = loadESLint;
  const FlatESLint = await load({ useFlatConfig: true });
  return new FlatESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [
      {
        files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
        languageOptions: { parser, parserOptions: program ? { programs: [program] } : {} },
        // A comment may be meant for another linter, or for another preset.
        linterOptions: { reportUnusedDisableDirectives: 'off' },
      },
      preset,
    ],
    // A comment can turn a core rule on. ESLint 8.57 has no filter, and runs it in vain.
    ...(!FlatESLint.version.startsWith('8.') && { ruleFilter: ({ ruleId }) => isOwnRule(ruleId) }),
  });
}

/** Lints the file's text as the program has it. */
export async function lintFile(eslint: ESLint, file: ts.SourceFile): Promise<ESLint.LintResult[]> {
  const results = await eslint.lintText(file.text, { filePath: file.fileName });
  return results.map(withoutForeignMessages);
}

/** Drops what ESLint says about comments for other rules, such as "Definition for rule not found". */
function withoutForeignMessages(result: ESLint.LintResult): ESLint.LintResult {
  const isKept = ({ ruleId, message }: Linter.LintMessage) =>
    isOwnRule(ruleId) || message.startsWith('Parsing error:');
  const messages = result.messages.filter(isKept);
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    ...result,
    messages,
    suppressedMessages: result.suppressedMessages.filter(isKept),
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}
