import { partialAccessorOf } from '../src/checks/hiding/no-partial-accessor-override.js';
import { hasNoFault, isReportedFault } from '../src/checks/precedence.js';
import { addOtherHalf } from '../src/edits/members.js';
import { createRule } from '../src/eslint/create-rule.js';
import { where } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';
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
    schema: optionsSchema({
      strict: 'Also report a lost private setter, and a getter that only narrows the type.',
    }),
    defaultOptions: [{ strict: false }],
    messages: {
      lostSetter:
        "The getter '{{name}}' overrides both the getter and the setter of {{base}}, so assigning it on {{class}} throws. Add a setter.",
      lostGetter:
        "The setter '{{name}}' overrides both the getter and the setter of {{base}}, so reading it on {{class}} gives undefined. Add a getter.",
      addHalf: "Add a {{missing}} that calls 'super'.",
    },
  },
  create: ({ strict }) => ({
    subclassesOnly: true,
    among: ({ members }) => members.filter(isLone),
    mixedIn: true,
    member(member) {
      const lost = partialAccessorOf(member);
      if (!lost) return undefined;
      const { missing, accessor, isHarmless } = lost;
      if (isHarmless ? !strict || !hasNoFault(member) : !isReportedFault(member, 'partialAccessor'))
        return undefined;
      return {
        messageId: missing === 'setter' ? 'lostSetter' : 'lostGetter',
        isStrictOnly: isHarmless,
        data: { base: where(accessor), missing },
        suggest: [{ messageId: 'addHalf', edits: isHarmless ? undefined : addOtherHalf(member) }],
      };
    },
  }),
});
