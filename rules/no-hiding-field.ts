import { claimedIn, hiddenMethodOf, hidingOf } from '../src/checks/hiding/no-hiding-field.js';
import { hasNoFault, isReportedFault } from '../src/checks/precedence.js';
import { toAssignment, toDeclared, toMethod } from '../src/edits/fields.js';
import { createRule } from '../src/eslint/create-rule.js';
import { placeOf, where } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';

export default createRule({
  name: 'no-hiding-field',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a field that hides an accessor or a member that a framework relies on',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: optionsSchema({
      strict: 'Also report any field or arrow function over an inherited method.',
    }),
    defaultOptions: [{ strict: false }],
    messages: {
      accessor:
        "The accessor '{{name}}' of {{base}} never runs on {{class}}: this field is an own property that hides it. Assign in the constructor, or use 'declare'.",
      getter:
        "The getter '{{name}}' of {{base}} never runs on {{class}}: this field is an own property that hides it. Rename the field, or override the getter with a getter.",
      installed:
        "The accessor that {{installer}} installs for '{{name}}' in {{base}} never runs on {{class}}: this field is an own property that hides it. Assign in the constructor, or use 'declare'.",
      readOnly:
        "Assigning '{{name}}' on {{class}} throws: it cannot be written in {{base}}. Rename this member, or override it with an accessor.",
      hook: "'{{name}}' is never called: as a hook of {{library}} it is looked up on the prototype, where a field is not. Make it a method.",
      lock: "Constructing {{class}} throws: {{by}} ({{place}}) has locked '{{name}}' before this field is set. Use a method, or assign the value in the constructor.",
      method:
        "This field hides the method '{{name}}' of {{base}}: subclasses cannot override it with a method, nor reach it through 'super'. Make it a method.",
      assign: 'Assign it in the constructor.',
      declare: "Use 'declare', which emits nothing.",
      toMethod: 'Make it a method.',
    },
  },
  create: ({ strict }) => ({
    among: claimedIn,
    mixedIn: true,
    member(member) {
      const hiding = hidingOf(member);
      if (!hiding) {
        const base = strict ? hiddenMethodOf(member) : undefined;
        if (!base || !hasNoFault(member)) return undefined;
        return {
          messageId: 'method',
          isStrictOnly: true,
          data: { base: where(base) },
          suggest: [{ messageId: 'toMethod', edits: toMethod(member) }],
        };
      }
      if (!isReportedFault(member, 'hiding')) return undefined;
      switch (hiding.kind) {
        case 'accessor': {
          const { installer, rejectsWrites } = hiding.accessor;
          return {
            messageId: installer ? 'installed' : rejectsWrites ? 'getter' : 'accessor',
            data: { base: where(hiding.accessor), installer },
            suggest: [
              { messageId: 'assign', edits: rejectsWrites ? undefined : toAssignment(member) },
              {
                messageId: 'declare',
                edits: member.value || rejectsWrites ? undefined : toDeclared(member),
              },
            ],
          };
        }
        case 'lone-getter':
          return { messageId: 'readOnly', data: { base: where(hiding.accessor) } };
        case 'constant':
          return { messageId: 'readOnly', data: { base: where(hiding.base) } };
        case 'hook':
          return {
            messageId: 'hook',
            data: { library: hiding.library },
            suggest: [{ messageId: 'toMethod', edits: toMethod(member) }],
          };
        case 'lock':
          return { messageId: 'lock', data: { by: hiding.by, place: placeOf(hiding.node) } };
      }
    },
  }),
});
