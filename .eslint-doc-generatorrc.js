import prettier from 'prettier';

/** @type {import('eslint-doc-generator').GenerateOptions} */
export default {
  // Every rule needs types, which the README says once.
  ruleListColumns: [
    'name',
    'description',
    'configsError',
    'configsWarn',
    'fixable',
    'hasSuggestions',
  ],
  configEmoji: [['correctness', '🎯']],
  ignoreConfig: ['disableTypeChecked'],
  postprocess: async (content, filepath) =>
    prettier.format(content, { ...(await prettier.resolveConfig(filepath)), filepath }),
};
