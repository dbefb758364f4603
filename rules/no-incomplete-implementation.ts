import { placeOf } from '../src/core/syntax.js';
import { createRule, strictSchema } from '../src/eslint/create-rule.js';
import { listOf, where, type Finding } from '../src/eslint/findings.js';
import {
  halfMetBy,
  halfMetByInherited,
  mayFailContract,
  unbackedMethodsOf,
  type HalfMet,
} from '../src/checks/hiding/no-incomplete-implementation/lone-accessors.js';
import { lostHalfOf } from '../src/checks/hiding/no-partial-accessor-override.js';
import { brokenNarrowingOf, causeOf } from '../src/checks/shadowing/no-unsafe-narrowing/evidence.js';
import { isCause, isSound } from '../src/checks/precedence.js';
import { nameOf } from '../src/hierarchy/members.js';
import { boundMembersOf } from '../src/hierarchy/promises.js';

function isFault({ missing, write }: HalfMet): boolean {
  return missing === 'getter' || write !== undefined;
}

function describe({
  member,
  contract,
  missing,
  write,
}: HalfMet): Finding<'noGetter' | 'noSetter' | 'writable'> {
  const data = {
    name: member.name,
    owner: where(member),
    contract: contract.name,
    write: write && placeOf(write),
  };
  if (missing === 'getter') return { messageId: 'noGetter', data };
  return { messageId: write ? 'noSetter' : 'writable', data };
}

export default createRule({
  name: 'no-incomplete-implementation',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow meeting an interface or abstract member by half',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: strictSchema('Also report a lone getter for a writable member that nothing writes.'),
    defaultOptions: [{ strict: false }],
    messages: {
      noGetter:
        "Reading '{{name}}' through {{contract}} gives undefined: {{owner}} has only a setter. Add a getter.",
      noSetter:
        "The write to '{{name}}' through {{contract}} at {{write}} throws: {{owner}} has only a getter. Add a setter.",
      writable:
        "{{contract}} allows writing '{{name}}', which would throw: {{owner}} has only a getter. Add a setter, or make the member 'readonly' in {{contract}}.",
      unconverted:
        "'{{name}}' keeps what the write at {{write}} gives it, which may not be a {{type}}: the setter of {{contract}} promises to convert, and this member does not. Write a setter that converts.",
      unbacked:
        'Calling {{methods}} on {{class}} throws: the merged interface ({{place}}) promises it, and nothing defines it. Define it in the class.',
    },
  },
  create: ({ strict }) => ({
    class(cls) {
      const inherited = halfMetByInherited(cls)
        .filter((half) => isFault(half) || strict)
        .map(describe);
      const unbacked = unbackedMethodsOf(cls);
      if (!unbacked[0]) return inherited;
      const methods = listOf(unbacked.map(({ node }) => `'${nameOf(node)}'`));
      return [
        ...inherited,
        { messageId: 'unbacked', data: { methods, place: placeOf(unbacked[0].node) } },
      ];
    },
    among: boundMembersOf,
    member(member) {
      const half = strict || mayFailContract(member) ? halfMetBy(member) : undefined;
      if (half) {
        const isHazard = strict && !lostHalfOf(member) && isSound(member);
        return (isFault(half) ? isCause(member, 'half-met') : isHazard)
          ? describe(half)
          : undefined;
      }
      const broken = brokenNarrowingOf(member);
      if (!broken || causeOf(member, broken) !== 'unconverted' || !isCause(member, 'narrowing'))
        return undefined;
      const type = member.owner.model.checker.typeToString(broken.accepted);
      return {
        messageId: 'unconverted',
        data: { contract: broken.contract.name, write: placeOf(broken.evidence), type },
      };
    },
  }),
});
