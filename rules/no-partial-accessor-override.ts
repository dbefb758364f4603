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
      description: 'Disallow a lone getter or setter that drops the inherited other half',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: optionsSchema({
      strict: 'Also report a lost private setter, and a getter that only retypes.',
    }),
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
      const lost = partialAccessorOf(member);
      if (!lost) return undefined;
      const { half, accessor, isHarmless } = lost;
      if (isHarmless ? !strict || !hasNoFault(member) : !isReportedFault(member, 'partialAccessor'))
        return undefined;
      return {
        messageId: half === 'setter' ? 'lostSetter' : 'lostGetter',
        data: { base: where(accessor), half },
        suggest: [{ messageId: 'addHalf', edits: isHarmless ? undefined : addOtherHalf(member) }],
      };
    },
  }),
});
