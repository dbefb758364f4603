import { createRule } from '../src/eslint/create-rule.js';

export default createRule({
  name: 'no-implicit-shadowing',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow shadowing an inherited member without saying so',
      recommended: 'recommended',
      isWarning: true,
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {},
  },
  create: () => ({}),
});
