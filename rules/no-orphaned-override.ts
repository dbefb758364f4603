import { leftBehindOf } from '../src/checks/hiding/no-orphaned-override/left-behind.js';
import { misspellingOf } from '../src/checks/hiding/no-orphaned-override/misspellings.js';
import { hasStaleOverrideTag } from '../src/checks/hiding/no-orphaned-override/stale-tags.js';
import { toRealMember } from '../src/edits/members.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeOfMiss } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import type { Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  spelling:
    "'{{name}}' overrides nothing and is never used, but is one letter away from a member of {{owner}}. Did you mean '{{real}}'?",
  renamed:
    "'{{name}}' overrides nothing and is never called, and {{owner}} has the hook '{{real}}'. Rename it if that hook has taken its place, or remove it.",
  staleTag:
    "'{{name}}' is tagged @override, but {{base}} has no such member, so inherited code never uses it. Rename it, or remove the tag.",
  rename: "Rename it to '{{real}}'.",
} as const;

function check(member: Member): Finding<keyof typeof MESSAGES> | undefined {
  const miss = misspellingOf(member) ?? leftBehindOf(member);
  if (!miss)
    return hasStaleOverrideTag(member)
      ? {
          kind: 'stale-override-tag',
          messageId: 'staleTag',
          data: { base: member.owner.parent?.name },
        }
      : undefined;
  const isMisspelt = miss.difference === 'spelling';
  return {
    kind: isMisspelt ? 'misspelling' : 'left-behind',
    messageId: isMisspelt ? 'spelling' : 'renamed',
    cause: causeOfMiss(miss),
    data: {
      real: miss.name,
      owner: miss.node ? { name: miss.owner, node: miss.node } : miss.owner,
    },
    suggest: [{ messageId: 'rename', edits: toRealMember(member, miss) }],
  };
}

export default createRule({
  name: 'no-orphaned-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an override that is misspelt, or whose base member was renamed',
      recommended: 'recommended',
      isWarning: true,
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: MESSAGES,
  },
  create: () => ({ member: check }),
});
