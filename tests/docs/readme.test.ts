import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { blocksIn } from './blocks.js';

test("tsc accepts the README's bug, and the report is the one shown", () => {
  const project = createProject(blocksIn('README.md', 'ts')[0]);
  expect(project.errors()).toEqual([]);
  const report = project
    .lint()
    .map(({ line, column, message }) => `${line}:${column}  ${message}\n`);
  expect(report).toEqual(blocksIn('README.md', 'text'));
});

test('the README and the set-up page, whose configs are run, show one config', () => {
  expect(blocksIn('docs/setup.md', 'js')).toContain(blocksIn('README.md', 'js')[0]);
});
