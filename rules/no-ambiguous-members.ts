import ts from 'typescript';
import {
  collisionsIn,
  mayReplaceOnPurpose,
  type Collision,
} from '../src/checks/shadowing/no-ambiguous-members/mixin-collisions.js';
import {
  collapsesIn,
  collapsesThrough,
} from '../src/checks/shadowing/no-ambiguous-members/never-intersections.js';
import { unrelatedContractsOf } from '../src/checks/shadowing/no-ambiguous-members/unrelated-interfaces.js';
import { causeOf } from '../src/checks/shadowing/no-unsafe-narrowing/declarations.js';
import {
  brokenNarrowingOf,
  doubtAbout,
} from '../src/checks/shadowing/no-unsafe-narrowing/evidence.js';
import { valueLabelOf } from '../src/checks/shadowing/no-unsafe-narrowing/values.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInClass, causeInInterface } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { listOf, where, whereCode } from '../src/findings/message-data.js';
import { typeLabelOf } from '../src/hierarchy/checker-types.js';
import { contractMembersOf, interfaceContractsOf } from '../src/hierarchy/contracts.js';
import type { ClassModel, Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  mixin:
    "{{outer}} and {{inner}} both give {{class}} a member '{{name}}', and only one takes effect. Rename one, call 'super' in the outer one, or override it here.",
  copied:
    "{{inner}} and {{outer}} both give {{class}} a member '{{name}}', and the one that is copied last replaces the other. Rename one, or leave it out of the copy and define it here.",
  never:
    "The parts of this intersection declare '{{name}}' as {{types}}, so its type is 'never' and tsc accepts any use of it. Omit it from one part.",
  writable:
    "'{{name}}' is declared as {{type}} for {{others}}, but {{write}} assigns {{value}} through {{contract}}. Give each interface a member of its own, or widen the type.",
  shared:
    "'{{name}}' implements a member of both {{first}} and {{second}}, which are unrelated and may mean different things by it. Declare it in an interface that extends both, or rename one.",
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function describeCollision(cls: ClassModel, collision: Collision): Result {
  const { kind, outer, inner } = collision;
  return {
    kind: 'mixin-collision',
    messageId: kind,
    cause: causeInClass(outer),
    doubt: mayReplaceOnPurpose(cls, collision)
      ? 'The mixin may be there to replace it.'
      : undefined,
    data: { name: outer.name, outer: where(outer), inner: where(inner) },
  };
}

function checkWrites(member: Member): Result | undefined {
  const { owner } = member;
  const broken = brokenNarrowingOf(member);
  if (!broken || causeOf(member, broken) !== 'ambiguous') return undefined;
  const others = interfaceContractsOf(member).filter((each) => each !== broken.contract);
  return {
    kind: 'conflicting-write',
    doubt: doubtAbout(member.owner, broken),
    messageId: 'writable',
    data: {
      contract: broken.contract.name,
      write: whereCode(owner, broken.access),
      type: typeLabelOf(owner.model, broken.accepted),
      value: valueLabelOf(owner.model, broken.value),
      others: listOf(others.map(({ name }) => name)),
    },
  };
}

function checkInterfaces(member: Member): Result | undefined {
  const contracts = unrelatedContractsOf(member);
  return (
    contracts && {
      kind: 'any-unrelated-interfaces',
      messageId: 'shared',
      data: contracts,
      cause: causeInInterface(contracts.first, contracts.second),
    }
  );
}

export default createRule({
  name: 'no-ambiguous-members',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow a member that two unrelated mixins, parents or interfaces both declare',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    messages: MESSAGES,
  },
  strict: 'Also report one member that implements unrelated interfaces.',
  create: ({ strict }) => ({
    class: (cls) => collisionsIn(cls).map((each) => describeCollision(cls, each)),
    among: contractMembersOf,
    member: (member) => checkWrites(member) ?? (strict ? checkInterfaces(member) : undefined),
    type(model, node) {
      const collapses = ts.isIntersectionTypeNode(node)
        ? collapsesIn(model, node)
        : collapsesThrough(model, node);
      return collapses.map(({ name, types }) => ({
        kind: 'never-member',
        messageId: 'never',
        data: { name, types: listOf(types) },
      }));
    },
  }),
});
