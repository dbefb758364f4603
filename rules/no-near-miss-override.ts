import { lookalikesIn, nearMissOf } from '../src/checks/hiding/no-near-miss-override.js';
import { hasNoFault } from '../src/checks/precedence.js';
import { toRealMember } from '../src/edits/members.js';
import { createRule } from '../src/eslint/create-rule.js';

export default createRule({
  name: 'no-near-miss-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an unused member that just misses an inherited or optional one',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      case: "Nothing uses '{{name}}': the member of {{owner}} is spelled '{{real}}'. Rename it.",
      private:
        "Nothing uses '{{name}}': a private name cannot supply '{{real}}' of {{owner}}. Drop the '#'.",
      static:
        "Nothing uses the static '{{name}}': in {{owner}} it is an instance member. Drop 'static'.",
      instance: "Nothing uses this '{{name}}': in {{owner}} it is static. Add 'static'.",
      supply: "Make it supply '{{real}}'.",
    },
  },
  create: () => ({
    among: lookalikesIn,
    member(member) {
      const miss = nearMissOf(member);
      if (!miss || !hasNoFault(member)) return undefined;
      return {
        messageId: miss.difference,
        data: {
          real: miss.name,
          owner: miss.node ? { name: miss.owner, node: miss.node } : miss.owner,
        },
        suggest: [{ messageId: 'supply', edits: toRealMember(member, miss) }],
      };
    },
  }),
});
