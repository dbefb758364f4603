import { sealedBaseOf, sealedOverrideOf } from '../src/checks/hiding/no-sealed-override.js';
import { isReportedFault } from '../src/checks/precedence.js';
import { createRule } from '../src/eslint/create-rule.js';
import { where } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';
import { overridesIn } from '../src/hierarchy/lookup.js';

export default createRule({
  name: 'no-sealed-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow extending a class or overriding a member that is tagged as sealed',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: optionsSchema({ allow: true }),
    defaultOptions: [{ allow: [] }],
    messages: {
      class:
        '{{class}} extends {{base}}, which is tagged @{{tag}}, so its author does not support subclasses. Hold an instance of it, or extend a class that is not sealed.',
      member:
        "'{{name}}' overrides the member of {{base}}, which is tagged @{{tag}}, so inherited code may rely on the original. Remove the override, or rename it.",
    },
  },
  create: () => ({
    subclassesOnly: true,
    among: overridesIn,
    mixedIn: true,
    class(cls) {
      const base = sealedBaseOf(cls);
      return base && { messageId: 'class', data: { base: where(base), tag: base.tag } };
    },
    member(member) {
      const base = sealedOverrideOf(member);
      return base && isReportedFault(member, 'sealed')
        ? { messageId: 'member', data: { base: where(base), tag: base.tag } }
        : undefined;
    },
  }),
});
