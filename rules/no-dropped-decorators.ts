import type { MissingDecorators } from '../src/checks/decorators/losses.js';
import { droppedByOverride, droppedIn } from '../src/checks/decorators/no-dropped-decorators.js';
import { inheritsDecorators } from '../src/decorators/applied.js';
import { createRule } from '../src/eslint/create-rule.js';
import type { Finding } from '../src/findings/finding.js';
import { findingFor } from '../src/findings/missing-decorators.js';
import { overridesIn } from '../src/hierarchy/lookup.js';
import type { ClassModel } from '../src/hierarchy/types.js';

const MESSAGES = {
  override:
    "'{{name}}' overrides {{base}} but does not repeat {{decorators}}, which is not known to be inherited. Repeat the decorator if it should apply here.",
  subclass:
    '{{name}} extends {{base}} but does not repeat {{decorators}}, which is not known to be inherited. Decorate this class too if it should apply here.',
  parameter:
    "'{{name}}' is passed to the constructor of {{base}} but does not repeat {{decorators}}, which is not known to be inherited. Repeat the decorator if it should apply here.",
  implementer:
    "'{{name}}' implements {{base}} but does not have {{decorators}}: 'implements' copies no decorators. Repeat the decorator if it should apply here.",
  repeat: 'Repeat {{decorators}}.',
} as const;

export default createRule({
  name: 'no-dropped-decorators',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow leaving out a base's decorator that is not known to be inherited",
      recommended: 'recommended',
      isWarning: true,
      requiresTypeChecking: true,
    },
    // eslint-disable-next-line eslint-plugin/require-meta-has-suggestions -- `findingFor` adds them
    hasSuggestions: true,
    messages: MESSAGES,
  },
  strict: 'Also report decorators that only document, or that the subclass does not seem to need.',
  create({ strict }) {
    const report = (
      id: keyof typeof MESSAGES,
      missing: MissingDecorators | undefined,
      cls: ClassModel,
    ): Finding<keyof typeof MESSAGES>[] =>
      missing && (strict || missing.tier === 'warning')
        ? [
            findingFor(
              [missing.tier === 'strict' ? 'unneeded-decorator' : 'dropped-decorator', id],
              missing,
              cls,
            ),
          ]
        : [];
    return {
      among: (cls) => (inheritsDecorators(cls) ? overridesIn(cls) : []),
      mixedIn: true,
      class: (cls) => droppedIn(cls).flatMap((each) => report(each.relation, each, cls)),
      member: (member) => report('override', droppedByOverride(member), member.owner),
    };
  },
});
