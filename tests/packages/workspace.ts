import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import plugin from '../../rules/index.js';
import { dedent } from '../support/check.js';
import { createProject } from '../support/project.js';

const OPTIONS = {
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022', 'esnext.decorators'],
  types: [],
  strict: true,
  noImplicitOverride: true,
  skipLibCheck: true,
  rootDir: 'src',
  outDir: 'dist',
};

/** A folder of packages that tsc really builds, and that ESLint lints through their tsconfig.json. */
export function createWorkspace() {
  const { directory } = createProject({});
  const at = (...names) => path.join(directory, ...names);

  function write(name, text) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  }

  function programOf(folder) {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
    const config = ts.getParsedCommandLineOfConfigFile(at(folder, 'tsconfig.json'), {}, host);
    const { fileNames: rootNames, options, projectReferences } = config;
    const program = ts.createProgram({ rootNames, options, projectReferences });
    const errors = [...config.errors, ...ts.getPreEmitDiagnostics(program)];
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    ).toEqual([]);
    return program;
  }

  function eslint(folder, parserOptions, fix = false) {
    return new ESLint({
      cwd: at(folder),
      fix,
      overrideConfigFile: true,
      overrideConfig: [
        { files: ['**/*.{ts,js}'], languageOptions: { parser, parserOptions } },
        plugin.configs.recommended,
      ],
    });
  }

  return {
    at,
    write,
    programOf,
    eslint,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    remove: (name) => fs.rmSync(at(name), { recursive: true }),

    /** Writes a package with its sources under `src/`. */
    add(folder, sources, { manifest, options, references } = {}) {
      const defaults = {
        name: path.basename(folder),
        version: '1.0.0',
        type: 'module',
        main: 'dist/index.js',
      };
      const config = {
        compilerOptions: { ...OPTIONS, declaration: true, ...options },
        include: ['src'],
        references,
      };
      write(`${folder}/package.json`, JSON.stringify({ ...defaults, ...manifest }));
      write(`${folder}/tsconfig.json`, JSON.stringify(config));
      for (const [name, text] of Object.entries(sources))
        write(`${folder}/src/${name}`, dedent(text));
    },

    build: (folder) => programOf(folder).emit(),

    link(from, to) {
      fs.mkdirSync(path.dirname(at(from)), { recursive: true });
      fs.symlinkSync(at(to), at(from), 'junction');
    },

    /** The messages on a package's sources, from a new program. */
    async lint(folder) {
      const results = await eslint(folder, { programs: [programOf(folder)] }).lintFiles('src');
      return results.flatMap(({ messages }) => messages);
    },
  };
}
