import { lookalikesIn, nearMissOf } from '../src/checks/hiding/no-near-miss-override.js';
import { toRealMember } from '../src/edits/members.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeOfMiss } from '../src/findings/causes.js';

export default createRule({
  name: 'no-near-miss-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an unused member that was probably meant to override another',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: {
      case: "'{{name}}' differs only in case from a member of {{owner}}, so it overrides nothing and is never used. Did you mean '{{real}}'?",
      private:
        "'{{name}}' is a private name, so it does not override '{{real}}' of {{owner}} and is never used. Remove the '#'.",
      static:
        "'{{name}}' is static here but an instance member in {{owner}}, so it overrides nothing and is never used. Remove 'static'.",
      instance:
        "'{{name}}' is an instance member here but static in {{owner}}, so it overrides nothing and is never used. Add 'static'.",
      supply: "Make it override '{{real}}'.",
    },
  },
  create: () => ({
    among: lookalikesIn,
    member(member) {
      const miss = nearMissOf(member);
      if (!miss) return undefined;
      return {
        kind: 'near-miss',
        messageId: miss.difference,
        cause: causeOfMiss(miss),
        data: {
          real: miss.name,
          owner: miss.node ? { name: miss.owner, node: miss.node } : miss.owner,
        },
        suggest: [{ messageId: 'supply', edits: toRealMember(member, miss) }],
      };
    },
  }),
});
