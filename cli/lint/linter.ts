import parser from '@typescript-eslint/parser';
import { loadESLint, type ESLint, type Linter } from 'eslint';
import type ts from 'typescript';
import plugin from '../../rules/index.js';
import { isOwnRule, RULE_PREFIX } from '../own-rules.js';
import { isSyntaxError, withMessages } from './results.js';

/**
 * An ESLint with the plugin, these rules and settings, and nothing else. It reads no config file,
 * and ignores a file outside `root`.
 */
export async function createLinter(
  root: string,
  layers: readonly Linter.Config[] = [],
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
        plugins: { [plugin.meta.namespace]: plugin },
        languageOptions: { parser, parserOptions: program ? { programs: [program] } : {} },
        // A comment may be meant for another linter, or for another preset.
        linterOptions: { reportUnusedDisableDirectives: 'off' },
      },
      ...layers,
    ],
    // A comment can turn a core rule on. ESLint 8.57 has no filter, and runs it in vain.
    ...(!FlatESLint.version.startsWith('8.') && { ruleFilter: ({ ruleId }) => isOwnRule(ruleId) }),
  });
}

/** Lints the file's text as the program has it. */
export async function lintFile(eslint: ESLint, file: ts.SourceFile): Promise<ESLint.LintResult> {
  const [result] = await eslint.lintText(file.text, { filePath: file.fileName });
  if (!result) throw new Error('ESLint has ignored the file.');
  // Drops what ESLint says about comments for other rules, such as "Definition for rule not found".
  const isKept = (message: Linter.LintMessage) =>
    isOwnRule(message.ruleId) || isSyntaxError(message) || isAboutOwnComment(message, file);
  const suppressedMessages = result.suppressedMessages.filter(isKept);
  return withMessages({ ...result, suppressedMessages }, result.messages.filter(isKept));
}

/** The message about a malformed comment has no rule. It points to the start of a block comment. */
function isAboutOwnComment(
  { ruleId, line, column }: Linter.LintMessage,
  file: ts.SourceFile,
): boolean {
  if (ruleId !== null) return false;
  const start = (file.getLineStarts()[line - 1] ?? 0) + column - 1;
  return file.text.slice(start, file.text.indexOf('*/', start)).includes(RULE_PREFIX);
}
