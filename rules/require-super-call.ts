import {
  droppedEntriesOf,
  skippedSuperOf,
} from '../src/checks/hiding/require-super-call/skipped-call.js';
import { hasNoEffect } from '../src/checks/precedence.js';
import { addSuperCall, spreadInherited } from '../src/edits/members.js';
import { createRule } from '../src/eslint/create-rule.js';
import { listOf, where } from '../src/eslint/findings.js';
import { overridesIn } from '../src/hierarchy/lookup.js';

export default createRule({
  name: 'require-super-call',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require an override to call a base implementation that must run',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      tagged:
        "'{{name}}' {{skips}} the method of {{base}}, which is tagged @mustCallSuper. Call 'super.{{name}}()' on every path.",
      hook: "'{{name}}' {{skips}} the hook of {{base}}, and hooks of {{library}} are not chained. Call 'super.{{name}}()' on every path.",
      list: "'{{name}}' drops {{entries}}, which '{{hook}}' of {{base}} depends on. Include the inherited entries.",
      malformed: 'Malformed @mustCallSuper: expected {{expected}}.',
      callSuper: "Call 'super.{{name}}()' first.",
      spread: 'Include the inherited entries.',
    },
  },
  create: () => ({
    subclassesOnly: true,
    among: overridesIn,
    mixedIn: true,
    member(member) {
      const dropped = droppedEntriesOf(member);
      if (dropped) {
        const entries = listOf(dropped.entries.map((entry) => `'${entry}'`));
        return {
          messageId: 'list',
          data: { entries, hook: dropped.hook.name, base: where(dropped.hook) },
          suggest: [{ messageId: 'spread', edits: spreadInherited(member) }],
        };
      }
      const skipped = skippedSuperOf(member);
      if (!skipped || hasNoEffect(member)) return undefined;
      const { base, library, isPartial } = skipped;
      return {
        messageId: library ? 'hook' : 'tagged',
        data: {
          base: where(base),
          library,
          skips: isPartial ? 'can return without calling' : 'never calls',
        },
        // Where one path has the call, a second would run the base twice.
        suggest: [{ messageId: 'callSuper', edits: isPartial ? undefined : addSuperCall(member) }],
      };
    },
    tag: { name: 'mustCallSuper', messageId: 'malformed' },
  }),
});
