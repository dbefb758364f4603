import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import plugin from '../../rules/index.js';

/* One-file programs that never touch the disk, for tests that need thousands of them. */

const libraries = new Map();

export function programInMemory(source, extra = {}) {
  const options = {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es5.d.ts'],
    types: [],
    strict: true,
    ...extra,
  };
  const host = ts.createCompilerHost(options, true);
  const read = host.getSourceFile.bind(host);
  host.getSourceFile = (name, version) => {
    if (name === '/main.ts') return ts.createSourceFile(name, source, version, true);
    if (!libraries.has(name)) libraries.set(name, read(name, version));
    return libraries.get(name);
  };
  return ts.createProgram(['/main.ts'], options, host);
}

export function lintInMemory(program, source, preset = 'recommended') {
  const config = [
    { files: ['*.ts'], languageOptions: { parser, parserOptions: { programs: [program] } } },
    plugin.configs[preset],
  ];
  return new Linter({ cwd: '/' }).verify(source, config, '/main.ts');
}
