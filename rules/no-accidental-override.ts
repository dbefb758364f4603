import { createRule } from '../src/eslint/create-rule.js';

export default createRule({
  name: 'no-accidental-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a member that takes the name of an internal member of its base class',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {},
  },
  create: () => ({}),
});
