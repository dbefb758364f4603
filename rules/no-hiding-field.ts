import {
  hiddenMethodOf,
  hidingCandidatesIn,
  hidingOf,
} from '../src/checks/hiding/no-hiding-field.js';
import { maySetAttribute } from '../src/checks/hiding/no-hiding-field/accessors.js';
import {
  repeatedAnnotationsOf,
  subclassRejectionOf,
} from '../src/checks/hiding/no-hiding-field/locks.js';
import { isJavaScript } from '../src/core/syntax.js';
import { labelOf } from '../src/decorators/applied.js';
import type { Accessor } from '../src/decorators/installed-accessors.js';
import { toAssignment, toDeclared, toMethod } from '../src/edits/fields.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeAt } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { placeOf, where } from '../src/findings/message-data.js';
import type { Member } from '../src/hierarchy/types.js';

export default createRule({
  name: 'no-hiding-field',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a field that hides an accessor or a member that a library relies on',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: {
      accessor:
        "The field '{{name}}' hides the accessor of {{base}}, so its getter and setter never run. {{advice}}",
      getter:
        "The field '{{name}}' hides the getter of {{base}}, so that getter never runs. Rename the field, or override the getter with a getter.",
      installed:
        "The field '{{name}}' hides the accessor that {{installer}} installs on {{base}}, so that accessor never runs. {{advice}}",
      loaded:
        "The field '{{name}}' is set after the base constructor, so it overwrites the value that is loaded for {{decorator}}. Use 'declare', without a value.",
      readOnly:
        "'{{name}}' is read-only in {{base}}, so assigning it on {{class}} throws. Rename this member, or override it with an accessor.",
      hook: "The hook '{{name}}' is a field, so it is never called: hooks of {{library}} are looked up on the prototype. Make it a method.",
      superCall:
        "'{{name}}' is a field in {{base}}, not a method, so calling 'super.{{name}}' throws. Save the inherited function in the constructor before you replace it.",
      lock: "{{by}} ({{place}}) has locked '{{name}}', so setting this field throws when {{class}} is constructed. {{advice}}",
      annotatedTwice:
        "'{{member}}' is already annotated at {{place}}, so {{library}} throws when {{class}} is constructed. Remove it from the annotations of {{class}}.",
      rejectsSubclass:
        '{{call}} ({{place}}) does not accept an instance of a subclass, so constructing {{class}} throws in development. Use {{replacement}} instead.',
      method:
        "The field '{{name}}' hides the method of {{base}}, so a subclass cannot override it with a method or reach it through 'super'. Make it a method.",
      assign: 'Assign the value in the constructor.',
      declare: "Use 'declare', which emits no field.",
      toMethod: 'Make it a method.',
    },
  },
  strict: 'Also report any field or arrow function over an inherited method.',
  create: ({ strict }) => ({
    among: hidingCandidatesIn,
    mixedIn: true,
    class(cls) {
      const rejection = subclassRejectionOf(cls);
      if (rejection) {
        const { name, call, library } = rejection;
        return {
          kind: 'repeated-annotation',
          messageId: 'rejectsSubclass',
          cause: causeAt(call),
          data: { call: name, place: placeOf(call), replacement: library.annotations?.call },
        };
      }
      return repeatedAnnotationsOf(cls).map(({ name, node, inherited }) => ({
        kind: 'repeated-annotation',
        messageId: 'annotatedTwice',
        cause: causeAt(inherited.node),
        at: node,
        data: { member: name, place: placeOf(inherited.node), library: inherited.library.name },
      }));
    },
    member(member) {
      const hiding = hidingOf(member);
      if (!hiding) {
        const base = strict ? hiddenMethodOf(member) : undefined;
        if (!base) return undefined;
        return {
          kind: 'any-field-over-method',
          messageId: 'method',
          data: { base: where(base) },
          suggest: [{ messageId: 'toMethod', edits: toMethod(member) }],
        };
      }

      switch (hiding.kind) {
        case 'accessor':
          return accessorFinding(member, hiding.accessor);
        case 'lone-getter':
          return {
            kind: 'read-only-member',
            messageId: 'readOnly',
            data: { base: where(hiding.accessor) },
          };
        case 'constant':
          return {
            kind: 'read-only-member',
            messageId: 'readOnly',
            data: { base: where(hiding.base) },
          };
        case 'super-call':
          return {
            kind: 'super-call-to-field',
            messageId: 'superCall',
            data: { base: where(hiding.base) },
          };
        case 'loaded-value':
          return {
            kind: 'overwritten-load',
            messageId: 'loaded',
            data: { decorator: labelOf(hiding.decorator) },
            suggest: [{ messageId: 'declare', edits: toDeclared(member) }],
          };
        case 'hook':
          return {
            kind: 'hook-as-field',
            messageId: 'hook',
            data: { library: hiding.library },
            suggest: [{ messageId: 'toMethod', edits: toMethod(member) }],
          };
        case 'lock': {
          const advice = hiding.allowsAssignment
            ? 'Assign the value in the constructor.'
            : 'Make it a method in both classes.';
          return {
            kind: 'locked-field',
            messageId: 'lock',
            data: { by: hiding.by, place: placeOf(hiding.node), advice },
          };
        }
      }
    },
  }),
});

function accessorFinding(
  field: Member,
  accessor: Accessor,
): Finding<'accessor' | 'getter' | 'installed' | 'assign' | 'declare'> {
  const { installer, rejectsWrites, setByConstructor } = accessor;
  const base = where(accessor);
  if (rejectsWrites && !installer)
    return { kind: 'hidden-accessor', messageId: 'getter', data: { base } };
  const hasValue = !!field.value || field.kind === 'parameter-property';
  const assignment = assignmentAdvice(field, accessor);
  const removal = isJavaScript(field.node) ? 'Remove the field' : "Use 'declare'";
  const isAssignable = !rejectsWrites && !setByConstructor && !maySetAttribute(field, accessor);
  return {
    kind: 'hidden-accessor',
    messageId: installer ? 'installed' : 'accessor',
    data: { base, installer, advice: hasValue ? `${removal}, and ${assignment}.` : `${removal}.` },
    suggest: [
      { messageId: 'assign', edits: isAssignable ? toAssignment(field) : undefined },
      { messageId: 'declare', edits: hasValue ? undefined : toDeclared(field) },
    ],
  };
}

/** Where a field's value can go without causing a new fault. */
function assignmentAdvice(field: Member, accessor: Accessor): string {
  if (accessor.rejectsWrites) return 'drop the value';
  // An assignment in the constructor would overwrite what the library has loaded.
  if (accessor.setByConstructor) return "make the value the attribute's default";
  if (field.isStatic) return 'assign the value in a static block';
  return maySetAttribute(field, accessor)
    ? "assign the value in 'connectedCallback', since an element's constructor must not set attributes"
    : 'assign the value in the constructor';
}
