import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import plugin from '../../rules/index.js';
import { ASSIGN, createProject, LEGACY } from '../support/project.js';

/** The words that may follow a fence's language, with the compiler options that each sets. */
const WORDS = {
  legacy: LEGACY,
  assign: ASSIGN,
  implicit: { noImplicitOverride: false },
  strict: {},
};

const docs = new URL('../../docs/', import.meta.url);
const pages = [...Object.keys(plugin.rules).map((rule) => [`rules/${rule}.md`, rule]), ['tags.md']];

/** The code blocks under the headings Incorrect and Correct, their subheadings included. */
function examplesIn(page) {
  const file = new URL(page, docs);
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  const examples = [];
  let section;
  for (const match of text.matchAll(/^(#+) (.*)$|^```(.*)\n([^]*?)^```$/gm)) {
    const [, hashes, title, info, code] = match;
    if (hashes) {
      if (/^(Incorrect|Correct)$/.test(title)) section = { kind: title, level: hashes.length };
      else if (section && hashes.length <= section.level) section = undefined;
    } else if (section) {
      const [language, ...words] = info.trim().split(/\s+/);
      const line = text.slice(0, match.index).split('\n').length;
      examples.push({ kind: section.kind, line, language, words, code });
    }
  }
  return examples;
}

test('each page in docs/rules belongs to a rule', () => {
  const found = fs.readdirSync(new URL('rules/', docs)).map((name) => `rules/${name}`);
  expect(pages.map(([page]) => page)).toEqual(expect.arrayContaining(found));
});

describe.each(pages.map(([page, rule]) => ({ page, rule })))('$page', ({ page, rule }) => {
  const examples = examplesIn(page);

  test('has incorrect and correct examples', () => {
    expect(new Set(examples.map(({ kind }) => kind))).toEqual(new Set(['Incorrect', 'Correct']));
  });

  test.each(examples)('$kind, line $line', ({ kind, language, words, code }) => {
    expect(['ts', 'js']).toContain(language);
    expect(Object.keys(WORDS)).toEqual(expect.arrayContaining(words));
    const options = Object.assign({}, ...words.map((word) => WORDS[word]));
    const project = createProject({ [`main.${language}`]: code }, options);
    expect(project.errors()).toEqual([]);
    const isStrict = words.includes('strict') || rule === 'require-explicit-override';
    const messages = project.lint(isStrict ? 'strict' : 'recommended');
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    if (kind === 'Correct') expect(messages).toEqual([]);
    else expect(messages.map((each) => each.rule)).toContainEqual(rule ?? expect.any(String));
  });
});
