import {
  unimplementedIn,
  type Unimplemented,
} from '../src/checks/decorators/require-implemented-decorators/implemented-class.js';
import {
  unmetRequirementsOf,
  type Unmet,
} from '../src/checks/decorators/require-implemented-decorators/required-by-tag.js';
import { decoratorsOn, labelOf } from '../src/decorators/applied.js';
import { copyDecorators } from '../src/edits/decorators.js';
import { addRequired } from '../src/edits/required-decorator.js';
import { createRule } from '../src/eslint/create-rule.js';
import { labelsOf, whereApplied, type Finding } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';
import type { ClassModel } from '../src/hierarchy/types.js';

const MESSAGES = {
  missing:
    "'{{name}}' is without {{decorators}}{{consequence}}: implementing {{base}} brings none of its decorators. Repeat them, or extend the class.",
  required: "'{{name}}' lacks @{{required}}, which {{contract}} requires. Add it.",
  mismatch:
    "'{{name}}' has {{given}}, where {{contract}} requires @{{required}}. Give it those arguments.",
  malformed: 'Malformed @requiresDecorator: expected {{expected}}.',
  repeat: 'Repeat {{decorators}}.',
  add: 'Write @{{text}}.',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function describeMissing({ member, decorators, isFault }: Unimplemented): Result[] {
  const first = decorators.find(({ description }) => description.consequence) ?? decorators[0];
  if (!first) return [];
  const consequence =
    isFault && first.description.consequence ? `, so ${first.description.consequence}` : '';
  const fits =
    (first.target === 'field') === (member.kind === 'field' || member.kind === 'declared') &&
    member.kind !== 'parameter-property';
  const edits = fits
    ? copyDecorators(member.owner.model, decorators, member.node, decoratorsOn(member))
    : undefined;
  const data = {
    name: member.name,
    decorators: labelsOf(decorators),
    base: whereApplied(first),
    consequence,
  };
  return [
    {
      messageId: 'missing',
      at: member.node,
      isStrictOnly: !isFault,
      data,
      suggest: [{ messageId: 'repeat', edits }],
    },
  ];
}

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
      description: 'Require the decorators that an implemented class has or an interface asks for',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: optionsSchema({
      strict: 'Also report an implementer that takes no part in the library.',
      allow: true,
    }),
    defaultOptions: [{ allow: [], strict: false }],
    messages: MESSAGES,
  },
  create: ({ strict }) => ({
    class(cls) {
      const unmet = unmetRequirementsOf(cls);
      const missing = unimplementedIn(cls).filter(
        ({ member, isFault }) =>
          (isFault || strict) && !unmet.some((each) => each.member === member),
      );
      return [
        ...unmet.map((each) => describeUnmet(cls, each)),
        ...missing.flatMap(describeMissing),
      ];
    },
    tag: { name: 'requiresDecorator', messageId: 'malformed' },
  }),
});
