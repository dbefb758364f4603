import fc from 'fast-check';
import { expect } from 'vitest';
import { createProject } from './project.js';
import { rewritesOf } from './rewrites.js';
import { applyEdits, withoutOverlaps } from './source-edits.js';

// REWRITES=20 SEED=7 npx vitest run tests/rules
const numRuns = Number(process.env.REWRITES ?? 1);
const seed = Number(process.env.SEED ?? 20261223);

/** The warning about swapped parameters is the one finding that rests on their names. */
const isAboutNames = ({ rule, messageId }) =>
  rule === 'no-hiding-implementation' && messageId === 'swapped';

/** Each finding with the position that it has after some edits. */
function labelsOf(project, messages, edits = []) {
  return messages
    .filter((message) => !isAboutNames(message))
    .map(({ file, line, column, rule, messageId, severity }) => {
      const source = project.sourceFile(file);
      const start = source.getPositionOfLineAndCharacter(line - 1, 0);
      const shift = edits
        .filter((edit) => edit.file === file && edit.start >= start && edit.end < start + column)
        .reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
      return `${file}:${line}:${column + shift} ${rule}/${messageId} (severity ${severity})`;
    })
    .sort();
}

/**
 * Asserts that harmless rewrites change no finding: its rule, its message id and its declaration.
 * `lint` gives the messages of a project, and `messages` are those of this one. A run applies most
 * of the rewrites together, and a failure is shrunk to those that matter.
 */
export function expectSameAfterRewrites(project, lint, messages = lint(project)) {
  const rewrites = rewritesOf(project);
  const isApplied = fc.integer({ min: 0, max: 7 }).map((roll) => roll > 0);
  const choices = fc.tuple(...rewrites.map(() => fc.noBias(isApplied)));
  const property = fc.property(choices, (chosen) => {
    const applied = rewrites.filter((_, index) => chosen[index]);
    const edits = withoutOverlaps(applied.flatMap((each) => each.edits));
    const rewritten = createProject(applyEdits(project.files, edits), project.options);
    const [before, after] = [
      labelsOf(project, messages, edits),
      labelsOf(rewritten, lint(rewritten)),
    ];
    const changes = [
      ...before.filter((each) => !after.includes(each)).map((each) => `lost ${each}`),
      ...after.filter((each) => !before.includes(each)).map((each) => `new ${each}`),
    ];
    const cause = applied.map(({ label }) => label).join(', ');
    expect(after, `${cause}: ${changes.join(', ')}`).toEqual(before);
  });
  // Each fixture gets choices of its own.
  const { failed, errorInstance } = fc.check(property, {
    seed: seed + Object.values(project.files).join().length,
    numRuns,
  });
  if (failed) throw errorInstance;
}
