import type * as ts from '../src/core/compiler.js';
import { placeOf } from '../src/core/syntax.js';
import { createRule, strictSchema } from '../src/eslint/create-rule.js';
import type { Finding } from '../src/eslint/findings.js';
import type { Narrowing } from '../src/checks/shadowing/no-unsafe-narrowing/declarations.js';
import {
  brokenNarrowingOf,
  causeOf,
  liftedReadonlyOf,
  narrowingOf,
} from '../src/checks/shadowing/no-unsafe-narrowing/evidence.js';
import { isCause, isSound } from '../src/checks/precedence.js';
import { boundMembersOf } from '../src/hierarchy/promises.js';
import type { Member } from '../src/hierarchy/types.js';

function describe(
  { owner, setter }: Member,
  narrowing: Narrowing & { readonly evidence?: ts.Node },
): Finding<Narrowing['kind'] | 'narrower'> {
  const { kind, contract, accepted, parameter, evidence } = narrowing;
  const data = {
    contract: `${contract.name} (${placeOf(contract.node)})`,
    type: owner.model.checker.typeToString(accepted),
    subject: parameter ? ` for '${parameter.name.getText()}'` : '',
    parameter: parameter?.name.getText(),
    place: evidence && placeOf(evidence),
  };
  return { messageId: evidence ? kind : 'narrower', data, at: setter };
}

export default createRule({
  name: 'no-unsafe-narrowing',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow narrowing a member that is written or called with something wider',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: strictSchema(
      'Also report every narrowed mutable property or parameter, and a lifted `readonly`.',
    ),
    defaultOptions: [{ strict: false }],
    messages: {
      property:
        "'{{name}}' is not always of type {{type}}: {{place}} writes something else through {{contract}}. Keep the wider type, or override the code that writes it.",
      parameter:
        "'{{name}}' can get a '{{parameter}}' that is not of type {{type}}: {{place}} passes one through {{contract}}. Accept the wider type.",
      required:
        "'{{name}}' needs '{{parameter}}', and the call through {{contract}} at {{place}} can leave it undefined. Make it optional, or give it a default.",
      narrower:
        "'{{name}}' accepts only {{type}}{{subject}}, while {{contract}} allows more. Keep the wider type.",
      lifted:
        "'{{name}}' is 'readonly' in {{contract}}, whose users do not expect it to change. Keep it 'readonly'.",
    },
  },
  create: ({ strict }) => ({
    among: boundMembersOf,
    member(member) {
      const broken = brokenNarrowingOf(member);
      if (broken) {
        return causeOf(member, broken) === 'narrowed' && isCause(member, 'narrowing')
          ? describe(member, broken)
          : undefined;
      }
      if (!strict) return undefined;
      const narrowing = narrowingOf(member);
      const lifted = narrowing ? undefined : liftedReadonlyOf(member);
      if (!(narrowing ?? lifted) || !isSound(member)) return undefined;
      if (narrowing) return describe(member, narrowing);
      return (
        lifted && {
          messageId: 'lifted',
          data: { contract: `${lifted.name} (${placeOf(lifted.node)})` },
        }
      );
    },
  }),
});
