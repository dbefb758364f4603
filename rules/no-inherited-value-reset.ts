import {
  redeclaredFieldOf,
  resetOf,
  type Reset,
} from '../src/checks/shadowing/no-inherited-value-reset.js';
import { membersTouchedByBase } from '../src/construction/simulate.js';
import { excerpt, isJavaScript } from '../src/core/syntax.js';
import { toDeclared, toPlainParameter, toSuperArgument } from '../src/edits/fields.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInStep } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { placeOf, where, whereStep } from '../src/findings/message-data.js';
import type { Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  member:
    "The field '{{name}}' has no value and shadows the member of {{base}}, so it is undefined on {{class}}. {{remedy}}.",
  value:
    "The field '{{name}}' has no value, so it resets what the constructor of {{base}} stored to undefined. {{remedy}}.",
  argument:
    "The field '{{name}}' overwrites the value that {{base}} took from its constructor's argument. {{argumentRemedy}}.",
  hook: "The constructor of {{base}} makes a call that assigns '{{name}}' ({{write}}), and this field then resets it to {{value}}. {{remedy}}.",
  copy: "The constructor of {{base}} copies '{{name}}' from its argument, and this field then resets it to {{value}}. {{remedy}}, and put any default in that argument.",
  redeclared:
    "'{{name}}' is initialised twice: by {{base}}, whose constructor sees only its own value, and then here. Let the base take it from an argument of 'super' or from a getter.",
  shared:
    "This line stores members such as {{members}}, which fields then reset in {{count}} subclasses, such as {{examples}}. Store them after construction, or use 'declare' for those fields.",
  declare: '{{remedy}}.',
  passToSuper: "Pass the value to 'super'.",
  plainParameter: 'Make it a plain parameter.',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

/** The base's argument may already come from this class's own call of `super`. */
function argumentRemedyFor(member: Member, remedy: string): string {
  if (member.kind === 'parameter-property') return 'Make it a plain parameter';
  return toSuperArgument(member)
    ? "Pass the value to 'super', and do not redeclare the field"
    : remedy;
}

function describe(member: Member, reset: Reset): Result {
  const step = reset.kind === 'member' ? undefined : reset.step;
  const remedy = isJavaScript(member.node) ? 'Remove the field' : "Use 'declare' and no value";
  return {
    kind: 'reset-value',
    messageId: reset.kind,
    cause: step && causeInStep(step, member),
    data: {
      base: reset.kind === 'member' ? where(reset.base) : whereStep(reset.step),
      write: step?.node && placeOf(step.node),
      value: member.value
        ? excerpt(member.value)
        : member.kind === 'field'
          ? 'undefined'
          : 'its argument',
      remedy,
      argumentRemedy: argumentRemedyFor(member, remedy),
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
}

export default createRule({
  name: 'no-inherited-value-reset',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a field that resets a value which the base class has stored',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: MESSAGES,
  },
  strict: 'Also report any field that redeclares an inherited field.',
  create: ({ strict }) => ({
    subclassesOnly: true,
    among: membersTouchedByBase,
    mixedIn: true,
    member(member) {
      const reset = resetOf(member);
      if (reset) return describe(member, reset);
      const base = strict ? redeclaredFieldOf(member) : undefined;
      return (
        base && { kind: 'redeclared-field', messageId: 'redeclared', data: { base: where(base) } }
      );
    },
  }),
});
