import type { Context } from './context.js';

export const MISSING_TYPES = {
  missingTypes:
    'eslint-plugin-heritage needs type information for this file. Add `languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } }` to your ESLint config.',
} as const;

/** The rule that has told a file about its missing types, so that the others need not. */
const reporters = new WeakMap<object, string>();

export function reportMissingTypes(context: Context): void {
  const { sourceCode, filename, id } = context;
  if (!/\.[cm]?tsx?$/.test(filename) || (reporters.get(sourceCode) ?? id) !== id) return;
  reporters.set(sourceCode, id);
  context.report({ loc: { line: 1, column: 0 }, messageId: 'missingTypes' });
}
