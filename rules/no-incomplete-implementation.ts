import {
  failsAtRunTime,
  incompleteAccessorOf,
  inheritedIncompleteAccessorsOf,
  type IncompleteAccessor,
} from '../src/checks/hiding/no-incomplete-implementation/lone-accessors.js';
import { unbackedMethodsOf } from '../src/checks/hiding/no-incomplete-implementation/merged-interfaces.js';
import { partialAccessorOf } from '../src/checks/hiding/no-partial-accessor-override.js';
import { causeOf } from '../src/checks/shadowing/no-unsafe-narrowing/declarations.js';
import {
  brokenNarrowingOf,
  doubtAbout,
} from '../src/checks/shadowing/no-unsafe-narrowing/evidence.js';
import { valueLabelOf } from '../src/checks/shadowing/no-unsafe-narrowing/values.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInInterface } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { listOf, placeOf, where, whereCode } from '../src/findings/message-data.js';
import { typeLabelOf } from '../src/hierarchy/checker-types.js';
import { contractMembersOf } from '../src/hierarchy/contracts.js';
import { nameOf } from '../src/hierarchy/members.js';
import type { ClassModel, Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  noGetter:
    "{{owner}} has a setter for '{{name}}' but no getter, so reading it through {{contract}} gives undefined. Add a getter.",
  noSetter:
    "{{owner}} has a getter for '{{name}}' but no setter, so the assignment at {{write}} throws. Add a setter.",
  writable:
    "{{contract}} allows assigning '{{name}}', but {{owner}} has only a getter, so an assignment would throw. Add a setter, or make it 'readonly' in {{contract}}.",
  unconverted:
    "'{{name}}' is declared as {{type}}, but {{write}} assigns {{value}}, which the setter of {{contract}} should convert. Write a setter that converts it.",
  unbacked:
    'The interface that merges with {{class}} ({{place}}) declares {{methods}}, but nothing defines it, so a call throws. Define it in the class.',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function describeAccessor({ member, contract, missing, write }: IncompleteAccessor): Result {
  const data = {
    name: member.name,
    owner: where(member),
    contract: contract.name,
    write: write && placeOf(write),
  };
  const cause = causeInInterface(contract);
  if (missing === 'getter') return { kind: 'missing-accessor', messageId: 'noGetter', data, cause };
  return write
    ? { kind: 'missing-accessor', messageId: 'noSetter', data, cause }
    : { kind: 'any-lone-getter', messageId: 'writable', data, cause };
}

function checkMergedInterface(cls: ClassModel): Result[] {
  const unbacked = unbackedMethodsOf(cls);
  if (!unbacked[0]) return [];
  const methods = listOf(unbacked.map(({ node }) => `'${nameOf(node)}'`));
  return [
    {
      kind: 'undefined-method',
      messageId: 'unbacked',
      data: { methods, place: placeOf(unbacked[0].node) },
    },
  ];
}

function checkConversion(member: Member): Result | undefined {
  const { owner } = member;
  const broken = brokenNarrowingOf(member);
  if (!broken || causeOf(member, broken) !== 'unconverted') return undefined;
  return {
    kind: 'unconverted-value',
    doubt: doubtAbout(member.owner, broken),
    messageId: 'unconverted',
    data: {
      contract: broken.contract.name,
      write: whereCode(owner, broken.access),
      type: typeLabelOf(owner.model, broken.accepted),
      value: valueLabelOf(owner.model, broken.value),
    },
  };
}

export default createRule({
  name: 'no-incomplete-implementation',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an implementation that lacks a getter, a setter or a method of its interface',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    messages: MESSAGES,
  },
  strict: 'Also report a getter without a setter where no assignment is shown.',
  create: ({ strict }) => ({
    class: (cls) => [
      ...inheritedIncompleteAccessorsOf(cls)
        .filter((each) => strict || failsAtRunTime(each))
        .map(describeAccessor),
      ...checkMergedInterface(cls),
    ],
    among: contractMembersOf,
    member(member) {
      const accessor = incompleteAccessorOf(member);
      if (!accessor) return checkConversion(member);
      const isReported = failsAtRunTime(accessor) || (strict && !partialAccessorOf(member));
      return isReported ? describeAccessor(accessor) : undefined;
    },
  }),
});
