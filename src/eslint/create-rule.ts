import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { ESLintUtils, TSESLint } from '@typescript-eslint/utils';
import { memoize } from '../core/cache.js';
import { reportsInFile } from '../findings/arbiter.js';
import type { Checks, EnabledRule } from '../findings/checks.js';
import { COMMON_MESSAGES, NOTE } from '../findings/reports.js';
import { closeFile, openFile, type LintedFile } from './linted-file.js';
import { MISSING_TYPES } from './missing-types.js';
import { optionsSchema, type Options } from './options.js';
import { report } from './report.js';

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
  readonly meta: Omit<
    ESLintUtils.NamedCreateRuleMeta<Id, Docs, readonly Options[]>,
    'schema' | 'defaultOptions'
  >;
  /** What the `strict` option adds. A rule without this has no such option. */
  readonly strict?: string;
  /** Called once for each value of `strict`, not for each file. */
  readonly create: (options: { readonly strict: boolean }) => Checks<NoInfer<Id>>;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], Docs> & {
  readonly name: string;
  /** The rule with some options, as the arbiter takes it. */
  readonly enable: (options: Options | undefined) => EnabledRule;
};

/** The pages ship with the package, so a link always shows the page of the installed version. */
function pageOf(name: string): string {
  return new URL(`docs/rules/${name}.md`, pathToFileURL(require.resolve(MANIFEST))).href;
}

/** The first listener works out the reports of all rules, since one may yield to another. */
const reportsOf = memoize((file: LintedFile) => reportsInFile(file.model, file.source, file));

/** Like typescript-eslint's `RuleCreator`, for rules that check the model rather than ESLint's tree. */
export function createRule<Id extends string>({
  name,
  meta,
  strict,
  create,
}: Definition<Id>): Rule {
  const [mildChecks, strictChecks] = [create({ strict: false }), create({ strict: true })];
  const templates = Object.entries<string>({ ...meta.messages, ...COMMON_MESSAGES });
  const messages = Object.fromEntries(templates.map(([id, text]) => [id, text + NOTE]));
  const enable = ({ strict = false, allow = [] }: Options = {}): EnabledRule => ({
    name,
    checks: strict ? strictChecks : mildChecks,
    messages,
    isStrict: strict || meta.docs.recommended === 'strict',
    allow,
  });
  return {
    name,
    enable,
    meta: {
      ...meta,
      docs: { ...meta.docs, url: pageOf(name) },
      schema: optionsSchema(name, strict),
      defaultOptions: [strict ? { allow: [], strict: false } : { allow: [] }],
      messages: { ...messages, ...MISSING_TYPES },
    },
    create(context) {
      const file = openFile(context);
      if (!file) return {};
      file.rules.push(enable(context.options[0] as Options | undefined));
      return {
        Program() {
          closeFile(context);
          for (const each of reportsOf(file)) if (each.rule === name) report(context, each);
        },
      };
    },
  };
}
