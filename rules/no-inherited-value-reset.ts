import { hasNoFault, isReportedFault } from '../src/checks/precedence.js';
import { resetOf } from '../src/checks/shadowing/no-inherited-value-reset.js';
import { membersTouchedByBase } from '../src/construction/simulate.js';
import { isJavaScript } from '../src/core/syntax.js';
import { toDeclared, toPlainParameter, toSuperArgument } from '../src/edits/fields.js';
import { createRule } from '../src/eslint/create-rule.js';
import { where, whereStep } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';
import { inheritedBy, isField } from '../src/hierarchy/lookup.js';

export default createRule({
  name: 'no-inherited-value-reset',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a field that wipes what the base class has stored',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: optionsSchema({
      strict: 'Also report any field that is redeclared over a concrete one.',
    }),
    defaultOptions: [{ strict: false }],
    messages: {
      member:
        "'{{name}}' is undefined on {{class}}: this field has no value and covers the member of {{base}}. {{remedy}}.",
      value:
        "'{{name}}' is undefined on {{class}}: this field has no value and wipes what {{base}} stored. {{remedy}}.",
      argument:
        "'{{name}}' overwrites what {{base}} made of its constructor's argument. Pass the value to 'super', and do not redeclare the field.",
      hook: "'{{name}}' overwrites what was stored in it while {{base}} was constructing: fields are set only afterwards. {{remedy}}.",
      copy: "'{{name}}' overwrites the value that {{base}} copied from its constructor's argument. {{remedy}}, and put any default in that argument.",
      redeclared:
        "'{{name}}' is set twice: by {{base}}, which sees only its own value while constructing, and then here. Let the base set it, from an argument of 'super' or from a getter.",
      declare: '{{remedy}}.',
      passToSuper: "Pass the value to 'super'.",
      plainParameter: 'Make it a plain parameter.',
    },
  },
  create: ({ strict }) => ({
    subclassesOnly: true,
    among: membersTouchedByBase,
    mixedIn: true,
    member(member) {
      const reset = resetOf(member);
      if (!reset) {
        const base =
          strict && isField(member) && !member.isStatic ? inheritedBy(member) : undefined;
        return base && isField(base) && hasNoFault(member)
          ? { messageId: 'redeclared', data: { base: where(base) } }
          : undefined;
      }
      if (!isReportedFault(member, 'reset')) return undefined;
      return {
        messageId: reset.kind,
        data: {
          base: reset.kind === 'member' ? where(reset.base) : whereStep(reset.step),
          remedy: isJavaScript(member.node) ? 'Remove the field' : "Use 'declare', without a value",
        },
        suggest: [
          {
            messageId: 'passToSuper',
            edits: reset.kind === 'argument' ? toSuperArgument(member) : undefined,
          },
          { messageId: 'plainParameter', edits: toPlainParameter(member) },
          { messageId: 'declare', edits: toDeclared(member) },
        ],
      };
    },
  }),
});
