import { unrelatedContractsOf } from '../src/checks/shadowing/no-ambiguous-members/unrelated-interfaces.js';
import { implicitlyShadowedBy } from '../src/checks/shadowing/no-implicit-shadowing.js';
import {
  sharedStateOf,
  takesNodeState,
  type SharedState,
} from '../src/checks/shadowing/no-implicit-shadowing/shared-state.js';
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
  state:
    "'{{name}}' is also state of {{base}}, and both classes change it, so each may undo the work of the other. Rename it, or add {{mark}} if they share it on purpose.",
  mark: 'Add {{mark}}.',
  privateName:
    "'{{name}}' does not override the one in {{base}}: each class has its own, and sees only that. Rename it, or make the base's member protected.",
  interfaces:
    "'{{name}}' implements a member of both {{first}} and {{second}}, which are unrelated and may mean different things by it. If they mean the same, declare it in an interface that extends both.",
} as const;

type Result = Finding<keyof typeof MESSAGES>;

/** `override` would approve a collision here, so it is only a suggestion. */
function describeState(member: Member, { base, change }: SharedState): Result {
  return {
    kind: 'shared-state',
    messageId: 'state',
    data: {
      base: change ? { name: base.name, node: change } : base.name,
      mark: overrideMarkOf(member),
    },
    suggest: [{ messageId: 'mark', edits: markAsOverride(member) }],
  };
}

function check(member: Member): Result | undefined {
  const shadowed = implicitlyShadowedBy(member);
  const state = (shadowed ?? takesNodeState(member)) && sharedStateOf(member);
  if (state) return describeState(member, state);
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
