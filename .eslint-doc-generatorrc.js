import prettier from 'prettier';

/** @type {import('eslint-doc-generator').GenerateOptions} */
export default {
  // Every rule needs types, which the README says once.
  ruleListColumns: ['name', 'description', 'configsError', 'configsWarn', 'fixable'],
  ruleDocNotices: ['description', 'configs', 'fixableAndHasSuggestions'],
  configEmoji: [['correctness', '🎯']],
  // All rules have the same options. scripts/kind-tables.js links each page to them.
  ruleDocSectionOptions: false,
  ignoreConfig: ['disableTypeChecked'],
  postprocess: async (content, filepath) =>
    prettier.format(content, { ...(await prettier.resolveConfig(filepath)), filepath }),
};
