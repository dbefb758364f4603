import type { Context } from './context.js';

export const MISSING_TYPES = {
  missingTypes:
    'eslint-plugin-heritage needs type information for this file. Add `languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } }` to your ESLint config.',
  missingTypesInOxlint:
    'eslint-plugin-heritage needs type information, which oxlint does not give to plugins. Remove it from your oxlint config, and run `npx heritage` instead.',
} as const;

/** The rule that has told a file about its missing types, so that the others need not. */
const reporters = new WeakMap<object, string>();

/** Tells the user, once for each file, why no rule can run on it. */
export function reportMissingTypes(context: Context): void {
  const { sourceCode, id } = context;
  const messageId = messageFor(context);
  if (!messageId || (reporters.get(sourceCode) ?? id) !== id) return;
  reporters.set(sourceCode, id);
  context.report({ loc: { line: 1, column: 0 }, messageId });
}

function messageFor({
  filename,
  languageOptions,
}: Context): keyof typeof MISSING_TYPES | undefined {
  const { parser, parserOptions } = languageOptions;
  if (parser && 'name' in parser && parser.name === 'oxlint') return 'missingTypesInOxlint';
  // JavaScript without types is usual, as in the config files of a TypeScript project.
  if (!/\.[cm]?tsx?$/.test(filename)) return undefined;
  // `tseslint.configs.disableTypeChecked` opts out in this way.
  const hasOptedOut = parserOptions.project === false || parserOptions.projectService === false;
  return hasOptedOut ? undefined : 'missingTypes';
}
