import type { Linter } from 'eslint';
import plugin from '../../rules/index.js';
import { normaliseSettings } from '../../src/settings/settings.js';
import { createLinter } from '../lint/linter.js';
import { isOwnRule, RULE_PREFIX, ruleNamed } from '../own-rules.js';
import { messageOf, UsageError } from '../usage-error.js';

/** The part of a flat config object that the command reads. */
export type ConfigObject = Pick<Linter.Config, 'files' | 'ignores' | 'rules' | 'settings'>;

const KEYS = ['name', 'files', 'ignores', 'rules', 'settings'];

/** Checks one config object. An error begins with `origin`, which says where the object is. */
export async function validateObject(
  value: unknown,
  origin: string,
  folder: string,
): Promise<ConfigObject> {
  try {
    // A preset of the plugin has `plugins`. The command uses its own copy of the plugin instead.
    const { plugins = {}, ...object } = asRecord(value, 'A config');
    checkKeys(asRecord(plugins, "'plugins'"), [plugin.meta.namespace], 'plugins.');
    checkKeys(object, KEYS);
    checkPatterns(object.files, 'files');
    checkPatterns(object.ignores, 'ignores');
    checkSettings(object.settings, folder);
    await checkRules(object.rules, folder);
    return object;
  } catch (cause) {
    throw new UsageError(`${origin}: ${messageOf(cause)}`, { cause });
  }
}

function asRecord(value: unknown, name: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw new TypeError(`${name} must be an object.`);
}

function checkKeys(object: object, allowed: readonly string[], prefix = ''): void {
  const unknown = Object.keys(object).find((key) => !allowed.includes(key));
  if (unknown === undefined) return;
  const keys = allowed.map((key) => prefix + key).join(', ');
  throw new TypeError(`Unknown key '${prefix}${unknown}'. The command reads ${keys}.`);
}

function checkPatterns(patterns: unknown, key: 'files' | 'ignores'): void {
  if (patterns === undefined) return;
  const isPattern = (each: unknown) => typeof each === 'string' || typeof each === 'function';
  // In `files`, an inner list has patterns that must all match.
  if (!Array.isArray(patterns) || !patterns.flat(key === 'files' ? 1 : 0).every(isPattern))
    throw new TypeError(`'${key}' must be a list of glob patterns.`);
  if (key === 'files' && patterns.length === 0) throw new TypeError("'files' must not be empty.");
}

function checkSettings(value: unknown, folder: string): void {
  if (value === undefined) return;
  const settings = asRecord(value, "'settings'");
  checkKeys(settings, [plugin.meta.namespace], 'settings.');
  normaliseSettings(settings.heritage, folder);
}

async function checkRules(value: unknown, folder: string): Promise<void> {
  if (value === undefined) return;
  const rules = asRecord(value, "'rules'") as Linter.RulesRecord;
  Object.keys(rules).forEach(checkRuleId);
  // ESLint checks the severities and the options when it works out a file's config.
  const linter = await createLinter(folder, [{ rules }]);
  await linter.calculateConfigForFile('file.ts');
}

function checkRuleId(ruleId: string): void {
  const name = ruleNamed(ruleId);
  if (name && isOwnRule(ruleId)) return;
  const hint = name ? `Write '${RULE_PREFIX}${name}'.` : "The command has only the plugin's rules.";
  throw new TypeError(`Unknown rule '${ruleId}'. ${hint}`);
}
