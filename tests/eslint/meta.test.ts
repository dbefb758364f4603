import { describe, expect, test } from 'vitest';
import plugin from '../../rules/index.js';
import { ROWS } from '../../src/findings/kinds.js';
import { createProject } from '../support/project.js';

/* What eslint-plugin-eslint-plugin cannot check in rules/, since `createRule` derives it. */

const project = createProject('export {};');

describe.each(Object.entries(plugin.rules))('%s', (name, { meta }) => {
  const lintWith = (...options) =>
    project.lint('disableTypeChecked', undefined, { [`heritage/${name}`]: ['error', ...options] });

  test('has a default and a description for each option', () => {
    const [{ properties }] = meta.schema;
    expect(meta.defaultOptions.map(Object.keys)).toEqual([Object.keys(properties)]);
    for (const { description } of Object.values(properties)) expect(description).toMatch(/\.$/);
  });

  test('accepts its defaults and its kinds, and rejects an unknown option', () => {
    const allow = ROWS.filter(({ rule }) => rule === name).map((row) => ({ kind: row.name }));
    expect(lintWith({ ...meta.defaultOptions[0], allow })).toEqual([]);
    expect(() => lintWith({ unknown: true })).toThrow(/should NOT have additional properties/);
  });
});

// ESLint throws on a suggestion that a rule has not announced.
test.each([...new Set(ROWS.flatMap(({ lowersTo }) => lowersTo ?? []))])(
  '%s may pass on the suggestions of a lowered error',
  (name) => {
    expect(plugin.rules[name].meta.hasSuggestions).toBe(true);
  },
);
