import type { ESLintUtils, JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { listenersFor, type Checks } from './checks.js';
import { MISSING_TYPES, openFile, read } from './linted-file.js';

const require = createRequire(import.meta.url);

/** By the package's own name, which finds it from the source and from the build. */
const MANIFEST = 'eslint-plugin-heritage/package.json';

export const manifest = require(MANIFEST) as {
  readonly name: string;
  readonly version: string;
};

export interface Docs {
  readonly description: string;
  /** The mildest preset that has the rule. */
  readonly recommended: 'recommended' | 'strict';
  readonly requiresTypeChecking: true;
}

export interface Options {
  readonly strict: boolean;
}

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

interface Definition<Id extends string> {
  readonly name: string;
  readonly meta: ESLintUtils.NamedCreateRuleMeta<Id, Docs, readonly Options[]>;
  /** Called once for each value of the options, not for each file. */
  readonly create: (options: Options) => Checks<NoInfer<Id>>;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], Docs> & {
  readonly name: string;
};

/** The pages ship with the package, so a link always shows the page of the installed version. */
function pageOf(name: string): string {
  return new URL(`docs/rules/${name}.md`, pathToFileURL(require.resolve(MANIFEST))).href;
}

/**
 * Stands in for `RuleCreator`, which copies the default options for every rule and file. That takes
 * longer than most rules do, and the one option, `strict`, is off when it is absent.
 */
export function createRule<Id extends string>({ name, meta, create }: Definition<Id>): Rule {
  const mild = create({ strict: false });
  const strict = create({ strict: true });
  return {
    name,
    meta: {
      ...meta,
      docs: { ...meta.docs, url: pageOf(name) },
      messages: { ...meta.messages, ...MISSING_TYPES },
    },
    create(context) {
      const file = openFile(context);
      const options = read(context, 'options')[0] as Partial<Options> | undefined;
      return file ? listenersFor(context, file, options?.strict ? strict : mild) : {};
    },
  };
}
