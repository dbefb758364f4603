import { partialAccessorOf } from '../src/checks/hiding/no-partial-accessor-override.js';
import { addOtherHalf } from '../src/edits/members.js';
import { createRule } from '../src/eslint/create-rule.js';
import { where } from '../src/findings/message-data.js';
import { isLone } from '../src/hierarchy/lookup.js';

export default createRule({
  name: 'no-partial-accessor-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow overriding only the getter or only the setter of an inherited pair',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: {
      lostSetter:
        "The getter '{{name}}' overrides both the getter and the setter of {{base}}, so assigning it on {{class}} throws. Add a setter.",
      lostGetter:
        "The setter '{{name}}' overrides both the getter and the setter of {{base}}, so reading it on {{class}} gives undefined. Add a getter.",
      addHalf: "Add a {{missing}} that calls 'super'.",
    },
  },
  strict: 'Also report a lost private setter, and a getter that only narrows the type.',
  create: () => ({
    subclassesOnly: true,
    among: ({ members }) => members.filter(isLone),
    mixedIn: true,
    member(member) {
      const lost = partialAccessorOf(member);
      if (!lost) return undefined;
      const { missing, accessor, isHarmless } = lost;
      return {
        kind: isHarmless ? 'harmless-partial-accessor' : 'partial-accessor',
        messageId: missing === 'setter' ? 'lostSetter' : 'lostGetter',

        data: { base: where(accessor), missing },
        suggest: [{ messageId: 'addHalf', edits: isHarmless ? undefined : addOtherHalf(member) }],
      };
    },
  }),
});
