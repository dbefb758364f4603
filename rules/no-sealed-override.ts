import { createRule } from '../src/eslint/create-rule.js';

export default createRule({
  name: 'no-sealed-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow extending a class or overriding a member that is tagged as sealed',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {},
  },
  create: () => ({}),
});
