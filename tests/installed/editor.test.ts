import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, inject, test } from 'vitest';
import { startEditor } from './language-server.js';
import { example, expectCompiles } from './projects.js';
import { write } from './commands.js';

const SUBCLASS = 'src/reports/regional.controller.ts';

test("the squiggle is on the member's name, and links to the page in the package", async () => {
  const open = await startEditor(example());
  const subclass = await open(SUBCLASS);
  const diagnostics = await subclass.diagnostics();
  expect(diagnostics).toMatchObject([
    { code: 'heritage/require-inherited-decorators', range: { start: { line: 6 } } },
  ]);
  const [{ range, codeDescription }] = diagnostics;
  expect(subclass.text(range)).toBe('revenue');

  const page = fileURLToPath(codeDescription.href);
  expect(page).toBe(
    `${inject('shared')}/node_modules/eslint-plugin-heritage/docs/rules/require-inherited-decorators.md`,
  );
  expect(fs.readFileSync(page, 'utf8')).toMatch(/^# heritage\/require-inherited-decorators\n/);
});

test('a suggestion applies, compiles and ends the finding', async () => {
  const directory = example();
  const open = await startEditor(directory);
  const subclass = await open(SUBCLASS);
  const [diagnostic] = await subclass.diagnostics();
  const actions = await subclass.actions(diagnostic);
  await subclass.apply(actions.find(({ title }) => title.startsWith('Repeat @UseGuards')));

  expect(subclass.text()).toContain('\n  @UseGuards(AdminGuard)\n');
  expect(await subclass.diagnostics()).toEqual([]);
  write(directory, { [SUBCLASS]: subclass.text() });
  await expectCompiles(directory);
});

test("the subclass's finding follows unsaved edits to the base", async () => {
  const open = await startEditor(example());
  const subclass = await open(SUBCLASS);
  const base = await open('src/reports/reports.controller.ts');
  const guarded = base.text();
  expect(await subclass.diagnostics()).toHaveLength(1);

  await base.change(guarded.replace('@UseGuards(AdminGuard)', ''));
  await base.diagnostics();
  expect(await subclass.diagnostics()).toEqual([]);

  await base.change(guarded);
  await base.diagnostics();
  expect(await subclass.diagnostics()).toHaveLength(1);
});
