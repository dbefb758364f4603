import { hiddenMethodOf } from '../src/checks/hiding/no-hiding-field.js';
import {
  methodImplementedByField,
  reimplementedBy,
  unconvertedSetterOf,
} from '../src/checks/hiding/no-hiding-implementation/interfaces.js';
import {
  legacySuperCallsIn,
  methodWithOtherParameters,
} from '../src/checks/hiding/no-hiding-implementation/javascript.js';
import {
  leftOutSuperOf,
  type Expectation,
} from '../src/checks/hiding/no-hiding-implementation/left-out-super.js';
import {
  inheritedLoneGettersOf,
  loneGetterOf,
} from '../src/checks/hiding/no-hiding-implementation/lone-getters.js';
import {
  droppedArgumentOf,
  swappedParametersOf,
} from '../src/checks/hiding/no-hiding-implementation/parameters.js';
import type { IncompleteAccessor } from '../src/checks/hiding/no-incomplete-implementation/lone-accessors.js';
import { statementOf } from '../src/checks/hiding/require-super-call/actions.js';
import { excerpt, type Access } from '../src/core/syntax.js';
import { isTeardownHook } from '../src/decorators/lifecycle-hooks.js';
import { toMethod } from '../src/edits/fields.js';
import { addTag, markAsOverride, markAsReadonly, overrideMarkOf } from '../src/edits/intent.js';
import { addSuperCall, toSuperAccess } from '../src/edits/members.js';
import { passArgument, swapParameters } from '../src/edits/parameters.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInInterface } from '../src/findings/causes.js';
import type { Finding, Suggestion } from '../src/findings/finding.js';
import { quote, superAccessOf, where, type Place } from '../src/findings/message-data.js';
import { memberAround } from '../src/flow/member-code.js';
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
  hook: "'{{name}}' replaces the hook of {{base}} and never calls it, so {{work}} does not run. Call '{{super}}()', or tag it @replacesSuper if that is meant.",
  leftOut:
    "'{{name}}' never calls the method of {{base}}, so {{work}} does not run. {{reason}}. Call '{{super}}()', or tag it @replacesSuper if that is meant.",
  parameters:
    "'{{name}}' needs more arguments than the method of {{base}} that it replaces, so code that calls that method breaks. Rename it, or tag it @replacesSuper if that is meant.",
  legacySuper: "'this._super' does not call the overridden method in a native class. Use 'super'.",
  arrow:
    "'{{name}}' is a method in {{contract}} but a property here, so a subclass cannot override it with a method or call it through 'super'. Make it a method.",
  toMethod: 'Replace the property with a method.',
  readonly: "Make '{{name}}' readonly in {{contract}}.",
  swap: "Swap '{{first}}' and '{{second}}'.",
  pass: "Pass '{{parameter}}' to 'super'.",
  callSuper: "Call '{{super}}()'.",
  replaces: 'Tag it @replacesSuper.',
  useSuper: "Use 'super.{{name}}'.",
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function reasonFor(expectation: Expectation): string | Place | undefined {
  switch (expectation.kind) {
    case 'siblings': {
      const { count, example } = expectation;
      const callers =
        count === 1
          ? 'Another override calls it, in'
          : `${String(count)} other overrides call it, such as`;
      return { name: `${callers} ${example.owner.name}`, node: example.node };
    }
    case 'teardown':
      return 'It is a teardown';
    case 'chain':
      return "That method calls 'super' itself";
    case 'argument':
      return `The argument '${nameOf(expectation.parameter)}' goes unused`;
    case 'state':
      return 'Other code relies on that state';
    case 'hook':
      return undefined;
  }
}

function checkSuper(member: Member): Result | undefined {
  const replaces = (): Suggestion<'replaces'> => ({
    messageId: 'replaces',
    edits: addTag(member.node, 'replacesSuper'),
  });
  const other = methodWithOtherParameters(member);
  if (other)
    return {
      kind: 'other-parameters',
      messageId: 'parameters',
      data: { base: where(other) },
      suggest: [replaces()],
    };
  const leftOut = leftOutSuperOf(member);
  if (!leftOut) return undefined;
  const { base, lost, expectation } = leftOut;
  const isHook = expectation.kind === 'hook';
  const position = expectation.kind === 'teardown' || isTeardownHook(member) ? 'last' : 'first';
  return {
    kind: isHook ? 'replaced-hook' : 'left-out-super',
    messageId: isHook ? 'hook' : 'leftOut',
    data: {
      base: where(base),
      work: quote(statementOf(lost)),
      reason: reasonFor(expectation),
      super: superAccessOf(member),
    },
    suggest: [{ messageId: 'callSuper', edits: addSuperCall(member, position) }, replaces()],
  };
}

function describeLegacySuper(cls: ClassModel, access: Access): Result {
  const method = memberAround(cls, access);
  const edits = method && toSuperAccess(method, access);
  return {
    kind: 'legacy-super',
    messageId: 'legacySuper',
    at: access,
    suggest: [{ messageId: 'useSuper', data: { name: method?.name }, edits }],
  };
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
    class: (cls) => [
      ...inheritedLoneGettersOf(cls).map((each) => describeGetter(cls, each)),
      ...legacySuperCallsIn(cls).map((each) => describeLegacySuper(cls, each)),
    ],
    among: contractMembersOf,
    member: (member) =>
      checkSuper(member) ??
      checkParameters(member) ??
      checkAccessors(member) ??
      checkOverrideMark(member) ??
      (strict ? checkArrow(member) : undefined),
  }),
});
