import { missingOnImplementer } from '../src/checks/decorators/require-implemented-decorators/implemented-class.js';
import {
  unmetRequirementsOf,
  type Unmet,
} from '../src/checks/decorators/require-implemented-decorators/required-by-tag.js';
import { labelOf } from '../src/decorators/applied.js';
import { addRequired } from '../src/edits/required-decorator.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInTag } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { findingFor } from '../src/findings/missing-decorators.js';
import type { ClassModel } from '../src/hierarchy/types.js';

const MESSAGES = {
  missing:
    "'{{name}}' implements {{base}} but is missing {{decorators}}{{consequence}}. 'implements' copies no decorators: repeat them, or extend the class.",
  required: "'{{name}}' is missing @{{required}}, which {{contract}} requires. Add the decorator.",
  mismatch:
    "'{{name}}' has {{given}}, but {{contract}} requires @{{required}}. Use the required arguments.",
  malformed: 'This @requiresDecorator tag is malformed and is ignored. Write {{expected}}.',
  repeat: 'Repeat {{decorators}}.',
  add: 'Write @{{text}}.',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function describeUnmet(cls: ClassModel, { requirement, member, mismatch }: Unmet): Result {
  const at = member?.owner === cls ? member.node : undefined;
  const node = member ? at : cls.node;
  // An inherited decorator with other arguments cannot be changed from here, nor safely repeated.
  const isEditable = !mismatch || (mismatch.owner === cls && mismatch.member === member);
  const added =
    node && isEditable && member?.kind !== 'parameter-property'
      ? addRequired(cls.model, requirement, node, mismatch?.expression)
      : undefined;
  return {
    kind: 'required-decorator',
    cause: causeInTag(requirement.tag),
    messageId: mismatch ? 'mismatch' : 'required',
    at,
    data: {
      name: (member ?? cls).name,
      required: requirement.expression.getText().replace(/\s+/g, ' '),
      contract: { name: requirement.owner, node: requirement.tag },
      given: mismatch && labelOf(mismatch),
      text: added?.text,
    },
    fix: added?.isExact ? added.edits : undefined,
    suggest: [{ messageId: 'add', edits: added?.isExact ? undefined : added?.edits }],
  };
}

export default createRule({
  name: 'require-implemented-decorators',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Require the decorators of an implemented class, and those that an interface asks for',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: MESSAGES,
  },
  strict: 'Also report an implementer that does not seem to need the decorators.',
  create: ({ strict }) => ({
    class: (cls) => [
      ...unmetRequirementsOf(cls).map((each) => describeUnmet(cls, each)),
      ...missingOnImplementer(cls)
        .filter(({ tier }) => strict || tier === 'error')
        .map((each) =>
          findingFor(
            [
              each.tier === 'error' ? 'unimplemented-decorator' : 'any-unimplemented-decorator',
              'missing',
            ],
            each,
            cls,
          ),
        ),
    ],
    tag: { name: 'requiresDecorator', kind: 'malformed-requirement', messageId: 'malformed' },
  }),
});
