import { misusesOn, type Misuse } from '../src/checks/decorators/valid-decorator-usage.js';
import { decoratedMembersOf, labelOf } from '../src/decorators/applied.js';
import { moveToBottom, removeDecorator } from '../src/edits/decorators.js';
import { createRule } from '../src/eslint/create-rule.js';
import type { Finding } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';

const MESSAGES = {
  target:
    '{{decorator}} has no effect on this {{target}}: it is for these targets only: {{targets}}. Move or remove it.',
  static:
    "{{decorator}} has no effect on the static '{{name}}'. Make the member an instance member, or remove the decorator.",
  repeated:
    "Only one of {{other}} and {{decorator}} counts on '{{name}}'. Merge them, or remove one.",
  wrapped:
    "{{decorator}} has no effect on '{{name}}': {{other}} above it replaces the function that it was stored on. Move {{other}} below it.",
  needsSlot:
    "{{decorator}} has no effect on '{{name}}', which has no {{needed}} decorator. Move it to a member that has one.",
  needsMethod: "{{decorator}} needs a method '{{needed}}', which {{class}} lacks. Add it.",
  needsInterface:
    '{{decorator}} needs a class that implements {{needed}}, which {{class}} does not. Implement it.',
  malformed: 'Malformed @decoratorUsage: expected {{expected}}.',
  remove: 'Remove {{decorator}}.',
  moveDown: 'Move {{other}} below the other decorators.',
} as const;

function describe(misuse: Misuse): Finding<keyof typeof MESSAGES> {
  const { decorator } = misuse;
  const data = {
    decorator: labelOf(decorator),
    target: decorator.target,
    targets: decorator.description.targets?.join(', '),
    other: 'other' in misuse ? labelOf(misuse.other) : undefined,
    needed: 'needed' in misuse ? misuse.needed : undefined,
  };
  switch (misuse.kind) {
    case 'wrapped':
      return {
        messageId: 'wrapped',
        data,
        suggest: [{ messageId: 'moveDown', edits: moveToBottom(misuse.other) }],
      };
    case 'needsMethod':
    case 'needsInterface':
      return { messageId: misuse.kind, data };
    default:
      return {
        messageId: misuse.kind,
        data,
        suggest: [{ messageId: 'remove', edits: removeDecorator(decorator) }],
      };
  }
}

export default createRule({
  name: 'valid-decorator-usage',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a decorator where it has no effect or lacks what it needs',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: optionsSchema({ allow: true }),
    defaultOptions: [{ allow: [] }],
    messages: MESSAGES,
  },
  create: () => ({
    class: (cls) => misusesOn(cls).map(describe),
    among: decoratedMembersOf,
    member: (member) => misusesOn(member).map(describe),
    tag: { name: 'decoratorUsage', messageId: 'malformed' },
  }),
});
