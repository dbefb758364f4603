import { createRule } from '../src/eslint/create-rule.js';

export default createRule({
  name: 'no-dropped-decorators',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow dropping a decorator of the base that is not shown to be inherited',
      recommended: 'recommended',
      isWarning: true,
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {},
  },
  create: () => ({}),
});
