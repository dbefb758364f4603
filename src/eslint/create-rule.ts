import { ESLintUtils, type JSONSchema, type TSESLint } from '@typescript-eslint/utils';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { MISSING_TYPES, openFile, type LintedFile } from './linted-file.js';

/** This package's manifest, found by the package's own name from the source and from the build. */
export const manifest = createRequire(import.meta.url)('eslint-plugin-heritage/package.json') as {
  readonly name: string;
  readonly version: string;
};

export interface Docs {
  readonly description: string;
  /** The mildest preset that has the rule. */
  readonly recommended: 'recommended' | 'strict';
  readonly requiresTypeChecking: true;
}

export type StrictOptions = [{ strict: boolean }];

/** The schema of the `strict` option, with what it adds in this rule. */
export function strictSchema(description: string): JSONSchema.JSONSchema4[] {
  return [
    {
      type: 'object',
      properties: { strict: { type: 'boolean', description } },
      additionalProperties: false,
    },
  ];
}

interface Definition<Id extends string, Options extends readonly unknown[]> {
  readonly name: string;
  readonly meta: ESLintUtils.NamedCreateRuleMeta<Id, Docs, Options>;
  /** Called only for a file with type information. */
  readonly create: (
    file: LintedFile<NoInfer<Id>>,
    options: Readonly<Options>,
  ) => TSESLint.RuleListener;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], Docs> & {
  readonly name: string;
};

/** The pages ship with the package, so a link always shows the page of the installed version. */
const create = ESLintUtils.RuleCreator<Docs>(
  (name) =>
    new URL(
      `docs/rules/${name}.md`,
      pathToFileURL(createRequire(import.meta.url).resolve('eslint-plugin-heritage/package.json')),
    ).href,
);

export function createRule<Id extends string, Options extends readonly unknown[] = []>(
  definition: Definition<Id, Options>,
): Rule {
  const { name, meta } = definition;
  const rule = create<Options, Id | keyof typeof MISSING_TYPES>({
    name,
    meta: { ...meta, messages: { ...meta.messages, ...MISSING_TYPES } },
    create(context, options) {
      const file = openFile<Id>(context);
      return file ? definition.create(file, options) : {};
    },
  });
  return { ...rule, name };
}
