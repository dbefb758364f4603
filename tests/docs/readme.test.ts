import { expect, test } from 'vitest';
import { createProject, LEGACY } from '../support/project.js';
import { blocksIn } from './blocks.js';

test("tsc accepts the README's example, and the report is the one shown", () => {
  const project = createProject(
    {
      'main.ts': blocksIn('README.md', 'ts')[0],
      'admin.ts': 'export class AdminGuard { canActivate() { return false; } }',
    },
    { ...LEGACY, noImplicitOverride: false },
  );
  expect(project.errors()).toEqual([]);
  const report = project
    .lint()
    .map(
      ({ line, severity, message }) =>
        `${line}  ${severity === 2 ? 'error  ' : 'warning'}  ${message}\n`,
    );
  expect([report.join('')]).toEqual(blocksIn('README.md', 'text'));
});
