import { addOtherHalf } from '../src/edits/members.js';
import { createRule, strictSchema } from '../src/eslint/create-rule.js';
import { where } from '../src/eslint/findings.js';
import { lostHalfOf } from '../src/checks/hiding/no-partial-accessor-override.js';
import { isCause, isSound } from '../src/checks/precedence.js';
import { isLone } from '../src/hierarchy/lookup.js';

export default createRule({
  name: 'no-partial-accessor-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a lone getter or setter that drops the inherited other half',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: strictSchema('Also report a lost private setter, and a getter that only retypes.'),
    defaultOptions: [{ strict: false }],
    messages: {
      lostSetter:
        "Assigning '{{name}}' on {{class}} throws: this getter replaces the accessor of {{base}}, setter included. Add a setter.",
      lostGetter:
        "Reading '{{name}}' on {{class}} gives undefined: this setter replaces the accessor of {{base}}, getter included. Add a getter.",
      addHalf: 'Add a {{half}} that hands over to the inherited one.',
    },
  },
  create: ({ strict }) => ({
    subclassesOnly: true,
    among: ({ members }) => members.filter(isLone),
    mixedIn: true,
    member(member) {
      const lost = lostHalfOf(member);
      if (!lost) return undefined;
      const { half, accessor, isHarmless } = lost;
      if (isHarmless ? !strict || !isSound(member) : !isCause(member, 'lost-half'))
        return undefined;
      return {
        messageId: half === 'setter' ? 'lostSetter' : 'lostGetter',
        data: { base: where(accessor), half },
        suggest: [{ messageId: 'addHalf', edits: isHarmless ? undefined : addOtherHalf(member) }],
      };
    },
  }),
});
