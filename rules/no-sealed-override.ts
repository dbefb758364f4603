import { sealedBaseOf, sealedOverrideOf } from '../src/checks/hiding/no-sealed-override.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInClass } from '../src/findings/causes.js';
import { where } from '../src/findings/message-data.js';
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
      return (
        base && {
          kind: 'sealed-class',
          messageId: 'class',
          cause: causeInClass(base),
          data: { base: where(base), tag: base.tag },
        }
      );
    },
    member(member) {
      const base = sealedOverrideOf(member);
      return (
        base && {
          kind: 'sealed-member',
          messageId: 'member',
          data: { base: where(base), tag: base.tag },
        }
      );
    },
  }),
});
