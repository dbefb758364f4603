import { unreachableOverrideOf } from '../src/checks/hiding/no-unreachable-override.js';
import { hasNoFault, isReportedFault } from '../src/checks/precedence.js';
import { membersTouchedByBase } from '../src/construction/simulate.js';
import { labelOf } from '../src/decorators/applied.js';
import { createRule } from '../src/eslint/create-rule.js';
import { whereApplied, whereStep } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';

export default createRule({
  name: 'no-unreachable-override',
  meta: {
    type: 'problem',
    docs: {
      description:
        "Disallow a method or accessor that an ancestor's own property keeps from running",
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: optionsSchema({
      strict: 'Also report when the ancestor creates the property only on a condition.',
    }),
    defaultOptions: [{ strict: false }],
    messages: {
      property:
        "'{{name}}' of {{class}} never runs: {{base}} gives each instance an own property of that name, which hides the prototype. Give it its value through 'super' or in the constructor.",
      conditional:
        "'{{name}}' of {{class}} may never run: {{base}} can give the instance an own property of that name, which hides the prototype. Give it its value through 'super' or in the constructor.",
      refusedWrite:
        "Constructing {{class}} throws: {{base}} assigns '{{name}}', which has only this getter. Add a setter, or use a field.",
      pinned:
        "'{{name}}' of {{class}} never runs: {{decorator}} in {{base}} puts the base's function on each instance. Repeat the decorator, or make it bind by name.",
      evicted:
        "'{{name}}' of {{class}} runs only once: reading it through 'super' makes {{decorator}} in {{base}} put the base's function on the instance. Bind in the constructor instead.",
    },
  },
  create: ({ strict }) => ({
    subclassesOnly: true,
    among: membersTouchedByBase,
    mixedIn: true,
    member(member) {
      const cover = unreachableOverrideOf(member);
      if (!cover) return undefined;
      if (cover.isConditional) {
        const isHazard = strict && cover.kind === 'property' && hasNoFault(member);
        return isHazard
          ? { messageId: 'conditional', data: { base: whereStep(cover.step) } }
          : undefined;
      }
      if (!isReportedFault(member, 'unreachable')) return undefined;
      if ('step' in cover) {
        return {
          messageId: cover.kind === 'property' ? 'property' : 'refusedWrite',
          data: { base: whereStep(cover.step) },
        };
      }
      return {
        messageId: cover.kind,
        data: { base: whereApplied(cover.decorator), decorator: labelOf(cover.decorator) },
      };
    },
  }),
});
