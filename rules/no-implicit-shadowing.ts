import { unrelatedContractsOf } from '../src/checks/shadowing/no-ambiguous-members/unrelated-interfaces.js';
import { implicitlyShadowedBy } from '../src/checks/shadowing/no-implicit-shadowing.js';
import { inheritedPrivateOf } from '../src/checks/shadowing/no-shadowed-members.js';
import { markAsOverride, overrideMarkOf } from '../src/edits/intent.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInInterface, causeInMember } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { where } from '../src/findings/message-data.js';
import type { Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  field:
    "'{{name}}' shadows the member of {{base}} but is not marked as an override, so its value replaces the inherited one. Add {{mark}} if that is meant, or rename it.",
  privateName:
    "'{{name}}' does not override the one in {{base}}: each class has its own, and sees only that. Rename it, or make the base's member protected.",
  interfaces:
    "'{{name}}' implements a member of both {{first}} and {{second}}, which are unrelated and may mean different things by it. If they mean the same, declare it in an interface that extends both.",
} as const;

function check(member: Member): Finding<keyof typeof MESSAGES> | undefined {
  const shadowed = implicitlyShadowedBy(member);
  if (shadowed)
    return {
      kind: 'unmarked-field',
      messageId: 'field',
      data: { base: where(shadowed), mark: overrideMarkOf(member) },
      fix: markAsOverride(member),
    };
  const repeated = inheritedPrivateOf(member);
  if (repeated)
    return isInOwnCode(repeated)
      ? {
          kind: 'repeated-private-name',
          messageId: 'privateName',
          cause: causeInMember(repeated),
          data: { base: where(repeated) },
        }
      : undefined;
  const contracts = unrelatedContractsOf(member);
  return (
    contracts && {
      kind: 'unrelated-interfaces',
      messageId: 'interfaces',
      data: contracts,
      cause: causeInInterface(contracts.first, contracts.second),
    }
  );
}

/** The private names of a package cannot be seen in its typings, so nobody means to override one. */
function isInOwnCode({ owner }: Member): boolean {
  return owner.code === owner.node;
}

export default createRule({
  name: 'no-implicit-shadowing',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow shadowing an inherited member without saying so',
      recommended: 'recommended',
      isWarning: true,
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: MESSAGES,
  },
  strict: 'Report a declaration here even if the `strict` option of another rule finds it too.',
  create: () => ({ member: check }),
});
