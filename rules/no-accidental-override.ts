import { accidentalOverrideOf } from '../src/checks/hiding/no-accidental-override.js';
import { createRule } from '../src/eslint/create-rule.js';
import { placeOf, where } from '../src/findings/message-data.js';

export default createRule({
  name: 'no-accidental-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a member that takes the name of an internal member of its base class',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    messages: {
      untyped:
        "'{{name}}' has the name of a member of {{base}} that its typings leave out, so the inherited code at {{use}} uses this one as its own. Rename it, or tag it @override if that is meant.",
      private:
        "'{{name}}' has the name of a private member of {{base}}, so the inherited code at {{use}} uses this one as its own. Rename it, or tag it @override if that is meant.",
      node: "'{{name}}' has the name of a property of Node's {{base}} that its typings leave out, so Node may read or replace this one as its own. Rename it, or tag it @override if that is meant.",
    },
  },
  create: () => ({
    subclassesOnly: true,
    member(member) {
      const internal = accidentalOverrideOf(member);
      if (!internal) return undefined;
      return {
        kind: 'accidental-override',
        messageId: internal.kind,
        data:
          internal.kind === 'node'
            ? { base: internal.owner.name }
            : { base: where(internal.base), use: placeOf(internal.use) },
      };
    },
  }),
});
