import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import path from 'node:path';
import { rolldown } from 'rolldown';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { modelOf } from '../../src/core/model.js';
import { BUILD_TOOLS, disagreeingToolOf } from '../../src/packages/build-tools.js';
import { classFieldsOf, FIELDS } from '../support/class-fields.js';
import { createProject } from '../support/project.js';

/** Each tool with its defaults. Next.js and React Native are run in tests/installed. */
const COMPILERS = {
  async Vite(entry) {
    const lib = { entry, formats: ['es'] };
    const options = { write: false, minify: false, lib };
    const root = path.dirname(entry);
    const [{ output }] = await build({
      root,
      configFile: false,
      logLevel: 'silent',
      build: options,
    });
    return output[0].code;
  },
  Rolldown: async (input) => (await (await rolldown({ input })).generate({})).output[0].code,
  Babel: (file) => babel.transformFileSync(file, { presets: ['@babel/preset-typescript'] }).code,
  esbuild: (file) => esbuild.buildSync({ entryPoints: [file], write: false }).outputFiles[0].text,
  SWC: (file) => swc.transformFileSync(file).code,
};

async function observe(tool, compilerOptions) {
  const { directory } = createProject({
    'main.ts': FIELDS,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const code = await COMPILERS[tool](path.join(directory, 'main.ts'));
  return classFieldsOf(await import(`data:text/javascript,${encodeURIComponent(code)}`));
}

test.each(BUILD_TOOLS.filter(({ name }) => name in COMPILERS))(
  '$name compiles fields as described',
  async ({ name, classFields, followsTarget }) => {
    expect(await observe(name, {})).toBe(classFields);
    const byTarget = [
      await observe(name, { target: 'es2020' }),
      await observe(name, { target: 'es2022' }),
    ];
    expect(byTarget).toEqual(followsTarget ? ['assign', 'define'] : [classFields, classFields]);
  },
);

const manifest = (...names) =>
  JSON.stringify({
    type: 'module',
    devDependencies: Object.fromEntries(names.map((name) => [name, '*'])),
  });

function toolOf(files, options, settings = {}, name = 'main.ts') {
  const { program, sourceFile } = createProject({ [name]: '', ...files }, options);
  return disagreeingToolOf(modelOf(program, JSON.stringify(settings)), sourceFile(name))?.name;
}

const NO_TARGET = { target: undefined };

test.each([
  ['vite', NO_TARGET, 'Vite'],
  ['vite', { target: 'es2022' }, undefined],
  ['vite', { ...NO_TARGET, useDefineForClassFields: true }, undefined],
  ['@babel/preset-typescript', { target: 'esnext' }, 'Babel'],
  ['next', { target: 'es2017' }, undefined],
  ['next', { target: 'esnext' }, 'Next.js'],
  ['esbuild', NO_TARGET, undefined],
  ['@swc/core', { target: 'es2020' }, 'SWC'],
  ['prettier', NO_TARGET, undefined],
])('with %s and %o, the tool that disagrees with tsc is %s', (dependency, options, tool) => {
  expect(toolOf({ 'package.json': manifest(dependency) }, options)).toBe(tool);
});

test('no tool disagrees about JavaScript, or once the setting decides', () => {
  const files = { 'package.json': manifest('vite') };
  expect(toolOf(files, NO_TARGET, {}, 'main.js')).toBeUndefined();
  expect(toolOf(files, NO_TARGET, { classFields: 'define' })).toBeUndefined();
});

test("a package.json further up counts only if it is a workspace's", () => {
  const files = { 'package.json': manifest('vite'), 'app/package.json': manifest() };
  expect(toolOf(files, NO_TARGET, {}, 'app/main.ts')).toBeUndefined();
  expect(toolOf({ ...files, 'pnpm-workspace.yaml': '' }, NO_TARGET, {}, 'app/main.ts')).toBe(
    'Vite',
  );
});

/** Each subclass loses its base's value or setter if its field is defined. */
const SHAPES = `
  class Kind { static label? = 'kind'; }
  export class Reset extends Kind { static override label?: string; }
  export class Pattern extends URL { override hash = '#top'; }
  export const works = {
    Reset: Reset.label === 'kind',
    Pattern: new Pattern('file:///').href.endsWith('#top'),
  };
`;

test.each(BUILD_TOOLS.filter(({ name }) => ['Vite', 'Babel', 'esbuild'].includes(name)))(
  'with the setting for $name, the errors are those that its output shows',
  async ({ name, classFields }) => {
    const project = createProject(
      { 'main.ts': SHAPES, 'tsconfig.json': '{}' },
      { lib: ['esnext', 'dom'] },
    );
    const code = await COMPILERS[name](path.join(project.directory, 'main.ts'));
    const { works } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const lines = SHAPES.split('\n');
    const reported = project
      .lint('correctness', { classFields })
      .map(({ line }) => /class (\w+)/.exec(lines[line - 1])[1]);
    expect(reported).toEqual(Object.keys(works).filter((each) => !works[each]));
  },
);

test("an error that only tsc's output has is a warning that names the tool", () => {
  const main = `${SHAPES}
    class Grid { size = 3; cells = new Array(this.size); }
    export class Board extends Grid { override size = 8; }`;
  const files = { 'main.ts': main, 'package.json': manifest('vite') };
  const lint = (options, settings) =>
    createProject(files, { lib: ['esnext', 'dom'], ...options }).lint('recommended', settings);
  const severities = (messages) => messages.map(({ line, severity }) => `${line}: ${severity}`);
  const messages = lint(NO_TARGET);
  expect(severities(messages)).toEqual(['3: 1', '4: 1', '11: 2']);
  expect(messages[0].message).toContain(
    'if tsc compiles the class, but not with Vite, which assigns fields',
  );
  expect(severities(lint({ target: 'es2022' }))).toEqual(['3: 2', '4: 2', '11: 2']);
  expect(severities(lint(NO_TARGET, { classFields: 'assign' }))).toEqual(['11: 2']);
});

test("an error that only the tool's output has is a warning too", () => {
  const files = { 'main.ts': SHAPES, 'package.json': manifest('@swc/core') };
  const messages = createProject(files, { target: 'es2020', lib: ['esnext', 'dom'] }).lint();
  expect(messages.map(({ severity }) => severity)).toEqual([1, 1]);
  for (const { message } of messages)
    expect(message).toContain('if SWC compiles the class, but not with tsc');
});
