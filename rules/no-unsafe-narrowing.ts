import {
  causeOf,
  liftedReadonlyOf,
  narrowingsOf,
  type Narrowing,
} from '../src/checks/shadowing/no-unsafe-narrowing/declarations.js';
import {
  brokenNarrowingOf,
  doubtAbout,
  type BrokenNarrowing,
} from '../src/checks/shadowing/no-unsafe-narrowing/evidence.js';
import { valueLabelOf } from '../src/checks/shadowing/no-unsafe-narrowing/values.js';
import { excerpt } from '../src/core/syntax.js';
import { createRule } from '../src/eslint/create-rule.js';
import type { Finding } from '../src/findings/finding.js';
import { whereCode, type Data } from '../src/findings/message-data.js';
import { typeLabelOf } from '../src/hierarchy/checker-types.js';
import { contractMembersOf } from '../src/hierarchy/contracts.js';
import type { Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  property:
    "'{{name}}' is declared as {{type}}, but {{source}} assigns {{value}}. Keep the wider type, or override the code that assigns it.",
  parameter:
    "'{{name}}' declares '{{parameter}}' as {{type}}, but {{source}} passes {{value}}. Accept the wider type of {{contract}}.",
  required:
    "'{{name}}' requires '{{parameter}}', but {{source}} calls it without a value. Make the parameter optional, or give it a default.",
  narrower:
    "'{{name}}' accepts only {{type}}{{subject}}, but {{contract}} lets callers give it {{allowed}}. Keep the wider type.",
  lifted:
    "'{{name}}' is writable here but 'readonly' in {{contract}}, whose users do not expect it to change. Keep it 'readonly'.",
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function dataOf(
  { owner: { model } }: Member,
  { contract, accepted, allowed, parameter }: Narrowing,
): Data {
  const name = parameter && excerpt(parameter.name);
  return {
    contract,
    type: typeLabelOf(model, accepted),
    allowed: typeLabelOf(model, allowed),
    parameter: name,
    subject: name ? ` for '${name}'` : '',
  };
}

function describeBroken(member: Member, broken: BrokenNarrowing): Result {
  return {
    kind: 'narrowed-member',
    doubt: doubtAbout(member.owner, broken),
    messageId: broken.value.expression ? broken.kind : 'required',
    at: member.setter,
    data: {
      ...dataOf(member, broken),
      source: whereCode(member.owner, broken.access),
      value: valueLabelOf(member.owner.model, broken.value),
    },
  };
}

function checkDeclaration(member: Member): Result | undefined {
  const [narrowing] = narrowingsOf(member);
  const lifted = narrowing ? undefined : liftedReadonlyOf(member);
  if (!(narrowing ?? lifted)) return undefined;
  return narrowing
    ? {
        kind: 'any-narrowing',
        messageId: 'narrower',
        at: member.setter,
        data: dataOf(member, narrowing),
      }
    : { kind: 'any-narrowing', messageId: 'lifted', data: { contract: lifted } };
}

export default createRule({
  name: 'no-unsafe-narrowing',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow narrowing a member that is assigned or called with a wider value',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    messages: MESSAGES,
  },
  strict: 'Also report every narrowed writable property or parameter, and a removed `readonly`.',
  create: ({ strict }) => ({
    among: contractMembersOf,
    member(member) {
      const broken = brokenNarrowingOf(member);
      if (!broken) return strict ? checkDeclaration(member) : undefined;
      return causeOf(member, broken) === 'narrowed' ? describeBroken(member, broken) : undefined;
    },
  }),
});
