import prettier from 'prettier';

/** The generator lists the keys of `allow`'s entries as if they were options. docs/options.md has them. */
const SPECIFIER_ROW = /^\| `(from|name|package|path)` +\| +\|.*\n/gm;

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
  ruleDocSectionOptions: false,
  ignoreConfig: ['disableTypeChecked'],
  postprocess: async (content, filepath) =>
    prettier.format(content.replace(SPECIFIER_ROW, ''), {
      ...(await prettier.resolveConfig(filepath)),
      filepath,
    }),
};
