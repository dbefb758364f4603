import { isReportedFault } from '../src/checks/precedence.js';
import { earlyUseOf } from '../src/checks/shadowing/no-late-override.js';
import { membersTouchedByBase } from '../src/construction/simulate.js';
import { toGetter, toMethod, toSuperArgument } from '../src/edits/fields.js';
import { createRule } from '../src/eslint/create-rule.js';
import { whereStep } from '../src/eslint/findings.js';

export default createRule({
  name: 'no-late-override',
  meta: {
    type: 'problem',
    docs: {
      description:
        "Disallow a member that the base class uses before the subclass's fields are set",
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      field:
        "'{{name}}' gets this value too late: {{base}} has already used it while constructing. Pass the value to 'super', or put it on the prototype as a getter or a method.",
      storage:
        "Constructing {{class}} throws: {{base}} uses '{{name}}' before the storage of this accessor exists. Write a getter and a setter, or assign in the constructor.",
      method:
        "'{{name}}' runs before '{{field}}' is set, and uses it: {{base}} gets there while constructing. Make that call after construction, or do without the field.",
      toGetter: 'Make it a getter.',
      toMethod: 'Make it a method.',
      passToSuper: "Pass the value to 'super'.",
    },
  },
  create: () => ({
    subclassesOnly: true,
    among: membersTouchedByBase,
    mixedIn: true,
    member(member) {
      const use = earlyUseOf(member);
      if (!use || !isReportedFault(member, 'late')) return undefined;
      return {
        messageId: use.kind,
        data: { base: whereStep(use.step), field: use.field.name },
        suggest: [
          { messageId: 'toGetter', edits: toGetter(member) },
          { messageId: 'toMethod', edits: toMethod(member) },
          { messageId: 'passToSuper', edits: toSuperArgument(member) },
        ],
      };
    },
  }),
});
