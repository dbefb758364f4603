import { expect } from 'vitest';
import { dedent } from './check.js';
import { createProject } from './project.js';

/**
 * Applies one suggestion, or the fix if there is no `suggestion`, and runs the code before and after.
 * `script` is a module that imports `./main.js` and prints what it sees. Before the edit it has to
 * print or throw `before`, and afterwards to print `after` and throw nothing.
 */
export function expectRepair({ source, options, preset, suggestion, script, before, after }) {
  const project = createProject(dedent(source), options);
  expect(project.errors()).toEqual([]);
  const [fix] = project
    .lint(preset)
    .flatMap((message) =>
      suggestion
        ? (message.suggestions ?? []).filter(({ messageId }) => messageId === suggestion)
        : [message],
    )
    .flatMap((each) => each.fix ?? []);
  expect(fix, 'the edit').toBeDefined();
  expect(outcomeOf(project, script)).toMatch(before);
  const edited = project.edited('main.ts', fix);
  expect(edited.errors()).toEqual([]);
  expect(edited.lint('correctness')).toEqual([]);
  expect(edited.run(script)).toBe(after);
}

function outcomeOf(project, script) {
  try {
    return project.run(script);
  } catch (error) {
    return error.stderr;
  }
}
