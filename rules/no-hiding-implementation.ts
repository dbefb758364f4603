import { createRule } from '../src/eslint/create-rule.js';

export default createRule({
  name: 'no-hiding-implementation',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an implementation that hides or drops a part of what it implements',
      recommended: 'recommended',
      isWarning: true,
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {},
  },
  create: () => ({}),
});
