import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import heritage from 'eslint-plugin-heritage';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const RULES = {
  regex: '^(\\.\\./)+rules/|^eslint-plugin-heritage$',
  message: 'rules/ imports src/, never the reverse.',
};
const ESLINT = {
  regex:
    '^(eslint|@eslint|@eslint-community|typescript-eslint|@typescript-eslint)(/|$)|^(\\.\\.?/)+eslint/',
  message: 'Only src/eslint knows ESLint: eslint-plugin-heritage/reflect must not load it.',
};

export default defineConfig(
  // The example's faults are its point. `npm run demo` lints it with its own config.
  globalIgnores(['dist/', 'examples/']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    name: 'source',
    files: ['src/**/*.ts', 'rules/**/*.ts', 'cli/**/*.ts'],
    extends: [heritage.configs.strict],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
  },
  {
    name: 'tests and scripts, which tsc does not check',
    ignores: ['src/**', 'rules/**', 'cli/**'],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: globals.nodeBuiltin },
    // typescript-eslint leaves this to tsc in .ts files.
    rules: { 'no-undef': 'error' },
  },
  {
    name: 'library tests',
    files: ['tests/libraries/**'],
    languageOptions: {
      globals: { customElements: 'readonly', document: 'readonly', HTMLElement: 'readonly' },
    },
    // They apply decorators by calling them, and the target is often an empty class.
    rules: { '@typescript-eslint/no-extraneous-class': ['error', { allowEmpty: true }] },
  },
  {
    name: 'rules',
    files: ['rules/*.ts'],
    extends: [eslintPlugin.configs['rules-recommended']],
    // `createRule` derives the schema, and tests/eslint/meta.test.ts checks it.
    rules: { 'eslint-plugin/require-meta-schema': 'off' },
  },
  {
    name: 'layers',
    files: ['src/**/*.ts'],
    ignores: ['src/eslint/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [RULES, ESLINT] }] },
  },
  {
    name: 'layers: the bridge to ESLint',
    files: ['src/eslint/**/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [RULES] }] },
  },
);
