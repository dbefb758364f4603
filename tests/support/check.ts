import { expect } from 'vitest';
import plugin from '../../rules/index.js';
import { expectSameAfterRewrites } from './invariance.js';
import { createProject } from './project.js';

const MARK = /[ \t]*\/\/ (report|warn|strict): ([\w, ]+)$/gm;

const WARNING_RULES = Object.keys(plugin.rules).filter(
  (name) => plugin.rules[name].meta.docs.isWarning,
);

/** Removes the indentation that a template literal has from the test around it. */
export function dedent(text) {
  const lines = text.replace(/^\n/, '').trimEnd().split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return `${lines.map((line) => line.slice(indent)).join('\n')}\n`;
}

function marksIn(file, text, rule) {
  return [...text.matchAll(MARK)].flatMap(({ 1: level, 2: ids, index }) => {
    const line = text.slice(0, index).split('\n').length;
    return ids.split(', ').map((id) => ({ level, label: `${file}:${line} ${rule}/${id}` }));
  });
}

function labels(messages) {
  return messages.map((each) => `${each.file}:${each.line} ${each.rule}/${each.messageId}`).sort();
}

/** A report as a code frame, and each of its edits as the lines that it changes. */
function frame(project, { file, line, column, endColumn, message, edits }) {
  const before = project.files[file].split('\n');
  const changes = edits.flatMap(({ desc, text }) => {
    const after = text.split('\n');
    const first = before.findIndex((each, index) => each !== after[index]);
    const kept = before
      .slice(first)
      .reverse()
      .findIndex((each, index) => each !== after.at(-1 - index));
    const tail = kept === -1 ? before.length - first : Math.min(kept, after.length - first);
    return [
      `* ${desc}`,
      ...before.slice(first, before.length - tail).map((each) => `- ${each}`),
      ...after.slice(first, after.length - tail).map((each) => `+ ${each}`),
    ];
  });
  const underline = ' '.repeat(column - 1) + '^'.repeat(Math.max(endColumn - column, 1));
  return [`${file}:${line}`, `  ${before[line - 1]}`, `  ${underline}`, message, ...changes].join(
    '\n',
  );
}

/**
 * Makes the check of one rule. Its source is whole files, which tsc has to accept, where
 * `// report: messageId` ends each line with an error in `recommended`, `// warn: messageId` each with
 * a warning, and `// strict: messageId` each that only `strict` reports. No other rule may give an
 * error in `recommended`, and every edit has to compile and to end its report. Harmless rewrites of
 * the source must change no finding.
 * The result shows the reports as code frames, for a snapshot.
 */
export function checkerFor(rule) {
  // The warning rules would take over some of the `strict` findings of the others.
  const others = WARNING_RULES.filter((name) => name !== rule);
  const rules = Object.fromEntries(others.map((name) => [`heritage/${name}`, 'off']));
  return (source, { options, settings, errors = [] } = {}) => {
    const marked = Object.entries(typeof source === 'string' ? { 'main.ts': source } : source).map(
      ([file, text]) => [file, dedent(text)],
    );
    const marks = marked.flatMap(([file, text]) => marksIn(file, text, rule));
    const expected = (...levels) =>
      marks
        .filter(({ level }) => levels.includes(level))
        .map(({ label }) => label)
        .sort();
    const files = Object.fromEntries(marked.map(([file, text]) => [file, text.replace(MARK, '')]));
    const project = createProject(files, options);
    const unexpected = (each) => each.errors().filter(({ code }) => !errors.includes(code));

    expect(unexpected(project), 'errors of tsc').toEqual([]);
    expect([...new Set(project.errors().map(({ code }) => code))].sort()).toEqual(
      errors.toSorted(),
    );
    const lint = (each) =>
      ['recommended', 'strict'].map((preset) => each.lint(preset, settings, rules));
    const [recommended, strict] = lint(project);
    expect(labels(recommended), `recommended gives ${labels(recommended)}`).toEqual(
      expected('report', 'warn'),
    );
    const messages = strict.filter((each) => each.rule === rule);
    expect(labels(messages), `strict gives ${labels(messages)}`).toEqual(
      expected('report', 'warn', 'strict'),
    );

    expectSameAfterRewrites(project, (each) => lint(each).flat(), [...recommended, ...strict]);

    const frames = messages.map((message) => {
      expect(message.message).not.toMatch(/\{\{\w+\}\}/);
      const offered = [{ desc: 'Fix.', fix: message.fix }, ...(message.suggestions ?? [])];
      const edits = offered
        .filter(({ fix }) => fix)
        .map(({ desc, fix }) => {
          const edited = project.edited(message.file, fix);
          const same = (each) => each.rule === rule && each.messageId === message.messageId;
          expect(unexpected(edited), `errors of tsc after "${desc}"`).toEqual([]);
          expect(
            edited.lint('strict', settings, rules).filter(same).length,
            `reports after "${desc}"`,
          ).toBeLessThan(messages.filter(same).length);
          return { desc, text: edited.files[message.file] };
        });
      return frame(project, { ...message, edits });
    });
    return frames.join('\n\n');
  };
}
