import type { ESLint, Linter } from 'eslint';
import { manifest, type Rule } from '../src/eslint/create-rule.js';
import noAmbiguousMembers from './no-ambiguous-members.js';
import noConflictingDecorators from './no-conflicting-decorators.js';
import noHidingField from './no-hiding-field.js';
import noIncompleteImplementation from './no-incomplete-implementation.js';
import noInheritedValueReset from './no-inherited-value-reset.js';
import noLateOverride from './no-late-override.js';
import noNearMissOverride from './no-near-miss-override.js';
import noPartialAccessorOverride from './no-partial-accessor-override.js';
import noShadowedMembers from './no-shadowed-members.js';
import noUnreachableOverride from './no-unreachable-override.js';
import noUnsafeNarrowing from './no-unsafe-narrowing.js';
import requireExplicitOverride from './require-explicit-override.js';
import requireImplementedDecorators from './require-implemented-decorators.js';
import requireInheritedDecorators from './require-inherited-decorators.js';
import requireSuperCall from './require-super-call.js';
import validDecoratorUsage from './valid-decorator-usage.js';

export type { DecoratorSetting, Settings } from '../src/decorators/settings.js';

const RULES: readonly Rule[] = [
  noAmbiguousMembers,
  noConflictingDecorators,
  noHidingField,
  noIncompleteImplementation,
  noInheritedValueReset,
  noLateOverride,
  noNearMissOverride,
  noPartialAccessorOverride,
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
    /** What goes wrong at run time. */
    readonly recommended: Linter.Config;
    /** Also what is merely hazardous or unstated. */
    readonly strict: Linter.Config;
  };
}

const NAMESPACE = 'heritage';

function preset(name: 'recommended' | 'strict'): Linter.Config {
  const isStrict = name === 'strict';
  const entries = RULES.filter(({ meta }) => isStrict || meta.docs?.recommended === name).map(
    (rule): [string, Linter.RuleEntry] => [
      `${NAMESPACE}/${rule.name}`,
      isStrict && rule.meta.defaultOptions ? ['error', { strict: true }] : 'error',
    ],
  );
  return { name: `${NAMESPACE}/${name}`, rules: Object.fromEntries(entries) };
}

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: NAMESPACE },
  // ESLint's types and typescript-eslint's describe the same rule objects, but do not match.
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, rule])) as unknown as Plugin['rules'],
  configs: { recommended: preset('recommended'), strict: preset('strict') },
};

// A preset has to hold this very object: ESLint rejects a copy under the same name.
for (const config of Object.values(plugin.configs)) config.plugins = { [NAMESPACE]: plugin };

export default plugin;

// What `require()` returns, so that a CommonJS config gets the plugin and not a namespace.
export { plugin as 'module.exports' };
