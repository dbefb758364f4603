import { unreachableOverrideOf } from '../src/checks/hiding/no-unreachable-override.js';
import { membersTouchedByBase } from '../src/construction/simulate.js';
import { labelOf } from '../src/decorators/applied.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInStep } from '../src/findings/causes.js';
import { whereApplied, whereStep } from '../src/findings/message-data.js';

export default createRule({
  name: 'no-unreachable-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an override that never runs because an own property hides it',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    messages: {
      property:
        "{{base}} gives each instance an own property '{{name}}', which hides this override, so it never runs. {{advice}}",
      conditional:
        "{{base}} can give an instance an own property '{{name}}', which then hides this override. {{advice}}",
      refusedWrite:
        "The constructor of {{base}} assigns '{{name}}', but {{class}} has only a getter for it, so construction throws. Add a setter, or use a field.",
      pinned:
        "{{decorator}} in {{base}} puts the base's '{{name}}' on each instance, so this override never runs. Repeat the decorator, or make it look the method up by name.",
      registered:
        "{{decorator}} in {{base}} registers the base's own function, so this override is not called in its place. Repeat the decorator and do not call 'super', or let the base call a method without a decorator.",
      evicted:
        "Reading 'super.{{name}}' makes {{decorator}} in {{base}} put the base's function on the instance, so this override runs only once. Bind the method in the constructor instead.",
      shared:
        'This line assigns {{members}} on each instance, which breaks the overrides in {{count}} subclasses, such as {{examples}}. Define a method or an accessor instead.',
    },
  },
  strict: 'Also report when the ancestor creates the property only on a condition.',
  create: () => ({
    subclassesOnly: true,
    among: membersTouchedByBase,
    mixedIn: true,
    member(member) {
      const override = unreachableOverrideOf(member);
      if (!override) return undefined;
      const advice =
        member.kind === 'method'
          ? "Make the base's member a method, or override it with a field."
          : "Pass the value to 'super', or assign it in the constructor.";
      if (override.isConditional) {
        return override.kind === 'property'
          ? {
              kind: 'conditional-property',
              messageId: 'conditional',
              data: { base: whereStep(override.step), advice },
            }
          : undefined;
      }
      if ('step' in override) {
        return {
          kind: 'unreachable-override',
          messageId: override.kind === 'property' ? 'property' : 'refusedWrite',
          cause: causeInStep(override.step, member),
          data: { base: whereStep(override.step), advice },
        };
      }
      const isRegistered = override.decorator.description.repeat === 'runs-twice';
      return {
        kind: 'pinned-override',
        messageId: isRegistered ? 'registered' : override.kind,
        data: { base: whereApplied(override.decorator), decorator: labelOf(override.decorator) },
      };
    },
  }),
});
