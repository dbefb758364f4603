import type { ESLint } from 'eslint';
import { suppressing } from '../lint/results.js';
import { isOwnRule } from '../own-rules.js';
import type { FileSuppressions } from './suppressions-file.js';

/* ESLint's handling of bulk suppressions for one file, limited to the plugin's rules. */

/** The errors of a result, as entries. Warnings are never recorded. */
export function entriesFor({ messages }: ESLint.LintResult): FileSuppressions {
  const entries: Record<string, { count: number }> = {};
  for (const { ruleId, severity } of messages)
    if (severity === 2 && isOwnRule(ruleId)) (entries[ruleId] ??= { count: 0 }).count++;
  return entries;
}

/** The plugin's rules for which more errors are recorded than were found. */
export function unusedRules(recorded: FileSuppressions, found: FileSuppressions): string[] {
  return Object.entries(recorded)
    .filter(([ruleId, { count }]) => isOwnRule(ruleId) && count > (found[ruleId]?.count ?? 0))
    .map(([ruleId]) => ruleId);
}

/** The entries, with each unused count lowered to what was found. */
export function pruned(recorded: FileSuppressions, found: FileSuppressions): FileSuppressions {
  const unused = unusedRules(recorded, found);
  return Object.fromEntries(
    Object.entries(recorded).flatMap(([ruleId, entry]) => {
      const kept = unused.includes(ruleId) ? found[ruleId] : entry;
      return kept ? [[ruleId, kept]] : [];
    }),
  );
}

/** With more errors of a rule than are recorded, all are shown: the new one could be any of them. */
export function suppress(result: ESLint.LintResult, recorded: FileSuppressions): ESLint.LintResult {
  const covered = Object.entries(entriesFor(result))
    .filter(([ruleId, { count }]) => count <= (recorded[ruleId]?.count ?? 0))
    .map(([ruleId]) => ruleId);
  return suppressing(result, ({ ruleId }) => covered.includes(ruleId ?? ''));
}
