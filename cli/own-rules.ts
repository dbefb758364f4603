import plugin from '../rules/index.js';

export const RULE_PREFIX = `${plugin.meta.namespace}/`;

/** Whether a rule's ID is in the plugin's namespace. The rule need not exist. */
export function isOwnRule(ruleId: string | null): ruleId is string {
  return ruleId?.startsWith(RULE_PREFIX) ?? false;
}

/** A rule's name without the namespace, if the plugin has that rule. */
export function ruleNamed(nameOrId: string): string | undefined {
  const name = nameOrId.startsWith(RULE_PREFIX) ? nameOrId.slice(RULE_PREFIX.length) : nameOrId;
  return Object.hasOwn(plugin.rules, name) ? name : undefined;
}
