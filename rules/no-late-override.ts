import { earlyUseOf, isRecomputedLater } from '../src/checks/shadowing/no-late-override.js';
import { membersTouchedByBase } from '../src/construction/simulate.js';
import { isPrivateKey } from '../src/core/keys.js';
import { excerpt, hasBody } from '../src/core/syntax.js';
import { toGetter, toMethod, toSuperArgument } from '../src/edits/fields.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInStep } from '../src/findings/causes.js';
import { whereStep } from '../src/findings/message-data.js';
import { isParameterPassedOn } from '../src/hierarchy/super-arguments.js';

export default createRule({
  name: 'no-late-override',
  meta: {
    type: 'problem',
    docs: {
      description:
        "Disallow a member that a base class's constructor uses before it is initialised",
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: {
      field:
        "The constructor of {{base}} reads '{{name}}' before this field is initialised, so it does not see {{value}}. {{remedy}}.",
      storage:
        "The constructor of {{base}} uses '{{name}}' before this accessor has its storage, so constructing {{class}} throws. Write a getter and a setter instead.",
      method:
        "The constructor of {{base}} calls '{{name}}' before '{{field}}' is initialised, so {{consequence}}. Call it after construction.",
      shared:
        'This line uses {{members}} before the fields of a subclass are initialised, so it misses the value in {{count}} subclasses, such as {{examples}}. Do this after construction, or let subclasses give the value by a getter or an argument.',
      toGetter: 'Replace the field with a getter.',
      toMethod: 'Replace the field with a method.',
      passToSuper: "Pass the value to 'super'.",
    },
  },
  create: () => ({
    subclassesOnly: true,
    among: membersTouchedByBase,
    mixedIn: true,
    member(member) {
      const use = earlyUseOf(member);
      if (!use) return undefined;
      const { kind, step, field } = use;
      return {
        kind: 'early-use',
        messageId: kind,
        at: use.entry,
        doubt: isRecomputedLater(member.owner, use)
          ? 'A method works that value out again, perhaps in time.'
          : undefined,
        cause: causeInStep(step, field),
        data: {
          base: whereStep(step),
          field: field.name,
          remedy: isParameterPassedOn(member)
            ? 'Let the base use the argument that it is given'
            : "Pass the value to 'super', or use a getter or a method",
          value: member.value && !hasBody(member.value) ? excerpt(member.value) : 'this value',
          consequence: isPrivateKey(field.key) ? 'construction throws' : 'it reads undefined',
        },
        suggest: [
          { messageId: 'toGetter', edits: toGetter(member) },
          { messageId: 'toMethod', edits: toMethod(member) },
          { messageId: 'passToSuper', edits: toSuperArgument(member) },
        ],
      };
    },
  }),
});
