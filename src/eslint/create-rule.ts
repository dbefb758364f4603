import type { ESLintUtils, TSESLint } from '@typescript-eslint/utils';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Checks } from './checks.js';
import { openFile } from './linted-file.js';
import { listenersFor } from './listeners.js';
import { MISSING_TYPES } from './missing-types.js';
import type { Options } from './options.js';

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
  /** Set on a rule that is a warning in `recommended`, and is left out of `correctness`. */
  readonly isWarning?: true;
  readonly requiresTypeChecking: true;
}

interface Definition<Id extends string> {
  readonly name: string;
  readonly meta: ESLintUtils.NamedCreateRuleMeta<Id, Docs, readonly Options[]>;
  /** Called once for each value of `strict`, not for each file. */
  readonly create: (options: { readonly strict: boolean }) => Checks<NoInfer<Id>>;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], Docs> & {
  readonly name: string;
};

/** The pages ship with the package, so a link always shows the page of the installed version. */
function pageOf(name: string): string {
  return new URL(`docs/rules/${name}.md`, pathToFileURL(require.resolve(MANIFEST))).href;
}

/** Like typescript-eslint's `RuleCreator`, for rules that check the model rather than ESLint's tree. */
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
      const options = (context.options[0] ?? {}) as Options;
      return file
        ? listenersFor(context, file, { name, options, checks: options.strict ? strict : mild })
        : {};
    },
  };
}
