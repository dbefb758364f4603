import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { FIXTURES, OPTIONS } from './fixtures.js';

const FORMS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  tabs: (text) => text.replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)),
  'non-ASCII names': (text) =>
    text.replace(/\b(height|total|owner|Crate|Retry|host|load|limit)\b/g, (name) => `${name}ß値𝒳`),
};

/** Each report with the text that it underlines, and the whole file after each of its edits. */
function outcome(source) {
  const project = createProject(source, OPTIONS);
  const text = source.replace('\uFEFF', '');
  return project
    .lint('strict')
    .map(({ rule, messageId, line, column, endColumn, fix, suggestions = [] }) => ({
      report: `${line} ${rule}/${messageId}`,
      underlined: text.split('\n')[line - 1].slice(column - 1, endColumn - 1),
      edited: [fix, ...suggestions.map((each) => each.fix)]
        .filter(Boolean)
        .map(
          ({ range, text: inserted }) => text.slice(0, range[0]) + inserted + text.slice(range[1]),
        ),
    }));
}

describe.each(FIXTURES.map((fixture, index) => [index, fixture]))(
  'fixture %i',
  (_index, fixture) => {
    const plain = outcome(fixture);

    test('is valid, and has findings with edits', () => {
      expect(createProject(fixture, OPTIONS).errors()).toEqual([]);
      expect(plain.filter(({ edited }) => edited.length > 0).length).toBeGreaterThan(1);
    });

    test.each(Object.entries(FORMS))(
      'with %s gives the same findings and the same edits',
      (_name, convert) => {
        const same = (text) => convert(text).replace('\uFEFF', '');
        expect(outcome(convert(fixture))).toEqual(
          plain.map(({ report, underlined, edited }) => ({
            report,
            underlined: same(underlined),
            edited: edited.map(same),
          })),
        );
      },
    );
  },
);
