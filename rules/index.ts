import type { ESLint, Linter } from 'eslint';
import { manifest, type Rule } from '../src/eslint/create-rule.js';
import type { Options } from '../src/eslint/options.js';
import noAccidentalOverride from './no-accidental-override.js';
import noAmbiguousMembers from './no-ambiguous-members.js';
import noConflictingDecorators from './no-conflicting-decorators.js';
import noDroppedDecorators from './no-dropped-decorators.js';
import noHidingField from './no-hiding-field.js';
import noHidingImplementation from './no-hiding-implementation.js';
import noImplicitShadowing from './no-implicit-shadowing.js';
import noIncompleteImplementation from './no-incomplete-implementation.js';
import noInheritedValueReset from './no-inherited-value-reset.js';
import noLateOverride from './no-late-override.js';
import noNearMissOverride from './no-near-miss-override.js';
import noOrphanedOverride from './no-orphaned-override.js';
import noPartialAccessorOverride from './no-partial-accessor-override.js';
import noSealedOverride from './no-sealed-override.js';
import noShadowedMembers from './no-shadowed-members.js';
import noUnreachableOverride from './no-unreachable-override.js';
import noUnsafeNarrowing from './no-unsafe-narrowing.js';
import requireExplicitOverride from './require-explicit-override.js';
import requireImplementedDecorators from './require-implemented-decorators.js';
import requireInheritedDecorators from './require-inherited-decorators.js';
import requireSuperCall from './require-super-call.js';
import validDecoratorUsage from './valid-decorator-usage.js';

export type { DecoratorSetting } from '../src/settings/decorator-setting.js';
export type { Settings } from '../src/settings/settings.js';

const RULES: readonly Rule[] = [
  noAccidentalOverride,
  noAmbiguousMembers,
  noConflictingDecorators,
  noDroppedDecorators,
  noHidingField,
  noHidingImplementation,
  noImplicitShadowing,
  noIncompleteImplementation,
  noInheritedValueReset,
  noLateOverride,
  noNearMissOverride,
  noOrphanedOverride,
  noPartialAccessorOverride,
  noSealedOverride,
  noShadowedMembers,
  noUnreachableOverride,
  noUnsafeNarrowing,
  requireExplicitOverride,
  requireImplementedDecorators,
  requireInheritedDecorators,
  requireSuperCall,
  validDecoratorUsage,
];

export interface Plugin extends ESLint.Plugin {
  readonly meta: { readonly name: string; readonly version: string; readonly namespace: string };
  readonly rules: NonNullable<ESLint.Plugin['rules']>;
  readonly configs: {
    /** Errors for what goes wrong at run time. */
    readonly correctness: Linter.Config;
    /** Those errors, and warnings for what is hidden or dropped without saying so. */
    readonly recommended: Linter.Config;
    /** All of that as errors, and also what is hazardous even when it is meant. */
    readonly strict: Linter.Config;
    /** Turns every rule off, for files without type information. */
    readonly disableTypeChecked: Linter.Config;
  };
}

const NAMESPACE = 'heritage';

function preset(
  name: string,
  entryFor: (rule: Rule) => Linter.RuleEntry | undefined,
): Linter.Config {
  const entries = RULES.flatMap((rule) => {
    const entry = entryFor(rule);
    return entry ? [[`${NAMESPACE}/${rule.name}`, entry] as const] : [];
  });
  return { name: `${NAMESPACE}/${name}`, rules: Object.fromEntries(entries) };
}

function recommendedSeverityOf({ meta: { docs } }: Rule): 'error' | 'warn' | undefined {
  if (docs?.recommended !== 'recommended') return undefined;
  return docs.isWarning ? 'warn' : 'error';
}

function strictEntryOf({ meta }: Rule): Linter.RuleEntry {
  const defaults = meta.defaultOptions?.[0] as Options | undefined;
  return defaults?.strict === undefined ? 'error' : ['error', { strict: true }];
}

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: NAMESPACE },
  // ESLint's types and typescript-eslint's describe the same rule objects, but do not match.
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, rule])) as unknown as Plugin['rules'],
  configs: {
    correctness: preset('correctness', (rule) =>
      recommendedSeverityOf(rule) === 'error' ? 'error' : undefined,
    ),
    recommended: preset('recommended', recommendedSeverityOf),
    strict: preset('strict', strictEntryOf),
    disableTypeChecked: preset('disable-type-checked', () => 'off'),
  },
};

// A preset has to hold this very object: ESLint rejects a copy under the same name.
for (const config of Object.values(plugin.configs)) config.plugins = { [NAMESPACE]: plugin };

export default plugin;

// What `require()` returns, so that a CommonJS config gets the plugin and not a namespace.
export { plugin as 'module.exports' };
