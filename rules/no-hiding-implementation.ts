import { hiddenMethodOf } from '../src/checks/hiding/no-hiding-field.js';
import {
  methodImplementedByField,
  reimplementedBy,
  unconvertedSetterOf,
} from '../src/checks/hiding/no-hiding-implementation/interfaces.js';
import {
  inheritedLoneGettersOf,
  loneGetterOf,
} from '../src/checks/hiding/no-hiding-implementation/lone-getters.js';
import {
  droppedArgumentOf,
  swappedParametersOf,
} from '../src/checks/hiding/no-hiding-implementation/parameters.js';
import type { IncompleteAccessor } from '../src/checks/hiding/no-incomplete-implementation/lone-accessors.js';
import { replacedHookOf } from '../src/checks/hiding/require-super-call/replaced-hook.js';
import { excerpt } from '../src/core/syntax.js';
import { toMethod } from '../src/edits/fields.js';
import { markAsOverride, markAsReadonly, overrideMarkOf } from '../src/edits/intent.js';
import { addSuperCall } from '../src/edits/members.js';
import { passArgument, swapParameters } from '../src/edits/parameters.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInInterface } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { where } from '../src/findings/message-data.js';
import { typeLabelOf } from '../src/hierarchy/checker-types.js';
import { contractMembersOf } from '../src/hierarchy/contracts.js';
import { nameOf } from '../src/hierarchy/members.js';
import { needsOverrideMark } from '../src/hierarchy/override-marks.js';
import type { ClassModel, Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  property:
    "The property '{{name}}' hides the method of {{base}}, so a subclass cannot override it with a method or call it through 'super'. Make it a method, or add {{mark}} if that is meant.",
  reimplemented:
    "'{{name}}' implements {{contract}} again and replaces the implementation of {{base}}, but is not marked as an override. Add {{mark}} if that is meant.",
  getter:
    "{{contract}} allows assigning '{{name}}', but {{owner}} has only a getter, so an assignment would throw. Add a setter, or make it 'readonly' in {{contract}}.",
  setter:
    "{{contract}} allows assigning {{allowed}} to '{{name}}' and gives back {{type}}, but this field stores the value unconverted. Write a setter that converts it.",
  swapped:
    "'{{name}}' takes '{{first}}' before '{{second}}', but {{contract}} has them the other way round, so callers may pass each as the other. Swap them.",
  dropped:
    "'{{name}}' does not pass '{{parameter}}' to 'super', so {{base}} never gets the value that a caller gives. Pass it on.",
  hook: "'{{name}}' replaces the {{library}} hook of {{base}} and never calls it, so that code does not run. Call 'super.{{name}}()', unless that is meant.",
  arrow:
    "'{{name}}' is a method in {{contract}} but a property here, so a subclass cannot override it with a method or call it through 'super'. Make it a method.",
  toMethod: 'Replace the property with a method.',
  readonly: "Make '{{name}}' readonly in {{contract}}.",
  swap: "Swap '{{first}}' and '{{second}}'.",
  pass: "Pass '{{parameter}}' to 'super'.",
  callSuper: "Call 'super.{{name}}()' first.",
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function checkHook(member: Member): Result | undefined {
  const hook = replacedHookOf(member);
  return (
    hook && {
      kind: 'replaced-hook',
      messageId: 'hook',
      data: { base: where(hook.base), library: hook.library },
      suggest: [{ messageId: 'callSuper', edits: addSuperCall(member) }],
    }
  );
}

function checkParameters(member: Member): Result | undefined {
  const swapped = swappedParametersOf(member);
  if (swapped) {
    const { contract, first, second } = swapped;
    return {
      kind: 'swapped-parameters',
      messageId: 'swapped',
      data: { contract, first: nameOf(first), second: nameOf(second) },
      suggest: [{ messageId: 'swap', edits: swapParameters(member.owner.model, first, second) }],
    };
  }
  const dropped = droppedArgumentOf(member);
  if (!dropped) return undefined;
  const { base, parameter, own, call } = dropped;
  return {
    kind: 'dropped-argument',
    messageId: 'dropped',
    data: { base: where(base), parameter: excerpt((own ?? parameter).name) },
    suggest: [{ messageId: 'pass', edits: passArgument(member, call, parameter, own) }],
  };
}

function describeGetter(cls: ClassModel, { member, contract }: IncompleteAccessor): Result {
  const edits = cls.node && markAsReadonly(member, contract.node, cls.node.getSourceFile());
  return {
    kind: 'lone-getter',
    messageId: 'getter',
    data: { name: member.name, owner: where(member), contract: contract.name },
    cause: causeInInterface(contract),
    suggest: [{ messageId: 'readonly', edits }],
  };
}

function checkAccessors(member: Member): Result | undefined {
  const { owner } = member;
  const getter = loneGetterOf(member);
  if (getter) return describeGetter(owner, getter);
  const setter = unconvertedSetterOf(member);
  if (!setter) return undefined;
  const [allowed, type] = [setter.allowed, setter.accepted].map((each) =>
    typeLabelOf(owner.model, each),
  );
  return {
    kind: 'unconverted-setter',
    messageId: 'setter',
    data: { contract: setter.contract.name, allowed, type },
  };
}

function checkOverrideMark(member: Member): Result | undefined {
  const hidden = hiddenMethodOf(member);
  if (hidden && needsOverrideMark(member)) {
    return {
      kind: 'field-over-method',
      messageId: 'property',
      data: { base: where(hidden), mark: overrideMarkOf(member) },
      fix: markAsOverride(member),
      suggest: [{ messageId: 'toMethod', edits: toMethod(member) }],
    };
  }
  const contract = reimplementedBy(member);
  const base = contract && member.overrides;
  return (
    base && {
      kind: 'reimplemented',
      messageId: 'reimplemented',
      data: { contract: contract.name, base: where(base), mark: overrideMarkOf(member) },
      fix: markAsOverride(member),
    }
  );
}

function checkArrow(member: Member): Result | undefined {
  const contract = methodImplementedByField(member);
  return (
    contract && {
      kind: 'arrow-for-method',
      messageId: 'arrow',
      data: { contract },
      suggest: [{ messageId: 'toMethod', edits: toMethod(member) }],
    }
  );
}

export default createRule({
  name: 'no-hiding-implementation',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an implementation that hides or drops a part of what it implements',
      recommended: 'recommended',
      isWarning: true,
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: MESSAGES,
  },
  strict: "Also report an arrow function that implements an interface's method.",
  create: ({ strict }) => ({
    class: (cls) => inheritedLoneGettersOf(cls).map((each) => describeGetter(cls, each)),
    among: contractMembersOf,
    member: (member) =>
      checkHook(member) ??
      checkParameters(member) ??
      checkAccessors(member) ??
      checkOverrideMark(member) ??
      (strict ? checkArrow(member) : undefined),
  }),
});
