import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { blocksIn } from './blocks.js';

const [main] = blocksIn('docs/reflect.md', 'ts');
const [script, rule] = blocksIn('docs/reflect.md', 'js');

/** The page's project, with the built package linked into it, and a script of the page. */
function projectWith(code) {
  const project = createProject(main);
  const file = path.join(project.directory, 'example.js');
  const link = path.join(project.directory, 'node_modules/eslint-plugin-heritage');
  fs.mkdirSync(path.dirname(link));
  fs.symlinkSync(path.resolve(import.meta.dirname, '../..'), link, 'junction');
  fs.writeFileSync(file, code);
  expect(project.errors()).toEqual([]);
  return { ...project, file };
}

test('the queries print what their comments say', () => {
  const { directory, file } = projectWith(script);
  const expected = [...script.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map(({ 1: text }) => text);
  const output = execFileSync(process.execPath, [file], { cwd: directory, encoding: 'utf8' });
  expect(output.trimEnd().split('\n')).toEqual(expected);
});

test('the custom rule reports the member outside the interface', async () => {
  const { directory, file, program } = projectWith(rule);
  const { default: extra } = await import(pathToFileURL(file).href);
  const config = {
    files: ['*.ts'],
    languageOptions: { parser, parserOptions: { programs: [program] } },
    plugins: { local: { rules: { extra } } },
    rules: { 'local/extra': 'error' },
  };
  const messages = new Linter({ cwd: directory }).verify(
    main,
    config,
    path.join(directory, 'main.ts'),
  );
  expect(messages.map(({ message }) => message)).toEqual(["'size' is in no interface."]);
});
