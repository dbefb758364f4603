import { misusesOn, type Misuse } from '../src/checks/decorators/valid-decorator-usage/misuses.js';
import { unreachedMembersOf } from '../src/checks/decorators/valid-decorator-usage/unreached-members.js';
import { unregisteredBaseOf } from '../src/checks/decorators/valid-decorator-usage/unregistered-base.js';
import { decoratedMembersOf, labelOf } from '../src/decorators/applied.js';
import { moveToBottom, removeDecorator } from '../src/edits/decorators.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInClass } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { listOf, where, whereApplied } from '../src/findings/message-data.js';
import type { ClassModel } from '../src/hierarchy/types.js';

const MESSAGES = {
  target:
    '{{decorator}} has no effect on this {{target}}. Use it on one of these, or remove it: {{targets}}.',
  static:
    "{{decorator}} has no effect on the static member '{{name}}'. Make it an instance member, or remove the decorator.",
  repeated:
    "{{other}} overwrites {{decorator}} on '{{name}}', so only the upper one applies. Merge them, or remove one.",
  wrapped:
    "{{other}} replaces the function '{{name}}' after {{decorator}} has stored its metadata on it, so that metadata is lost. Move {{other}} below it.",
  needsSlot:
    "'{{name}}' has no {{needed}} decorator, so {{decorator}} has no effect on it. Move the decorator to a method that has one.",
  needsClass:
    '{{class}} has no class decorator such as {{other}}, so {{subclass}} does not inherit its {{decorator}} members. Decorate this class too.',
  needsParent:
    '{{decorator}} on {{class}} takes no members from {{parent}}, which lacks that decorator, so the schema leaves out {{members}}. Add {{decorator}} to that class, or declare the members here.',
  needsMethod: "{{decorator}} needs a method '{{needed}}', but {{class}} has none. Add the method.",
  needsInterface:
    '{{decorator}} needs a class that implements {{needed}}, but {{class}} does not. Implement the interface.',
  malformed: 'This @decoratorUsage tag is malformed and is ignored. Write {{expected}}.',
  remove: 'Remove {{decorator}}.',
  moveDown: 'Move {{other}} below the other decorators.',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function checkBase(cls: ClassModel): Result[] {
  const found = unregisteredBaseOf(cls);
  if (!found) return [];
  const { decorator, inSubclass } = found;
  const data = {
    decorator: `@${decorator.name}`,
    other: `@${inSubclass.name}`,
    subclass: whereApplied(inSubclass),
  };
  return [{ kind: 'unregistered-base', messageId: 'needsClass', data }];
}

function checkParent(cls: ClassModel): Result[] {
  const found = unreachedMembersOf(cls);
  if (!found) return [];
  const { decorator, parent, lost } = found;
  const place = { owner: parent, node: parent.node ?? decorator.expression };
  const data = {
    decorator: `@${decorator.name}`,
    parent: where(place),
    members: listOf(lost.map(({ member }) => `'${member?.name ?? ''}'`)),
  };
  return [
    { kind: 'unreached-members', messageId: 'needsParent', cause: causeInClass(place), data },
  ];
}

function describe(misuse: Misuse): Result {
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
        kind: 'misused-decorator',
        messageId: 'wrapped',
        data,
        suggest: [{ messageId: 'moveDown', edits: moveToBottom(misuse.other) }],
      };
    case 'needsMethod':
    case 'needsInterface':
      return { kind: 'misused-decorator', messageId: misuse.kind, data };
    default:
      return {
        kind: 'misused-decorator',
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
      description:
        'Disallow a decorator that has no effect where it stands, or whose class lacks what it needs',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: MESSAGES,
  },
  create: () => ({
    class: (cls) => [...misusesOn(cls).map(describe), ...checkBase(cls), ...checkParent(cls)],
    among: decoratedMembersOf,
    member: (member) => misusesOn(member).map(describe),
    tag: { name: 'decoratorUsage', kind: 'malformed-usage', messageId: 'malformed' },
  }),
});
