import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { inject } from 'vitest';
import plugin from '../../rules/index.js';
import { hostFor } from './compiler-host.js';

/** Compiler options for projects with legacy decorators, and with assigned fields. */
export const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };
export const ASSIGN = { useDefineForClassFields: false };

function compilerOptions(directory, files, options) {
  const text = Object.values(files).join('\n');
  const { options: converted, errors } = ts.convertCompilerOptionsFromJson(
    {
      target: 'es2022',
      module: 'nodenext',
      lib: /\b(HTML\w*Element|EventTarget|document|console)\b|from '(lit|@angular)/.test(text)
        ? ['esnext', 'dom']
        : ['esnext'],
      types: text.includes("'node:") ? ['node'] : [],
      strict: true,
      noImplicitOverride: true,
      skipLibCheck: true,
      allowJs: true,
      outDir: 'out',
      rootDir: '.',
      ...options,
    },
    directory,
  );
  if (errors.length > 0)
    throw new Error(ts.flattenDiagnosticMessageText(errors[0].messageText, ' '));
  return converted;
}

/**
 * Writes a project and compiles it. `source` is the text of `main.ts`, or files by name; those
 * under `node_modules/` are packages, and are not linted. Nor are those that `included` leaves out.
 */
export function createProject(source, options = {}, included = undefined) {
  const files = typeof source === 'string' ? { 'main.ts': source } : source;
  const directory = fs.mkdtempSync(path.join(inject('projectsFolder'), 'project-'));
  const pathOf = (name) => path.join(directory, name);
  for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    fs.mkdirSync(path.dirname(pathOf(name)), { recursive: true });
    fs.writeFileSync(pathOf(name), text);
  }
  const names = (included ?? Object.keys(files)).filter(
    (name) => /\.[cm]?[jt]sx?$/.test(name) && !name.includes('node_modules/'),
  );
  const converted = compilerOptions(directory, files, options);
  const host = hostFor(directory, converted);
  const program = ts.createProgram(names.map(pathOf), converted, host);
  const sourceFile = (name = 'main.ts') => program.getSourceFile(pathOf(name));

  return {
    directory,
    files,
    options,
    program,
    sourceFile,

    /** What tsc reports in the project's own files. */
    errors: () =>
      names
        .flatMap((name) => [
          ...program.getSyntacticDiagnostics(sourceFile(name)),
          ...program.getSemanticDiagnostics(sourceFile(name)),
        ])
        .map(({ file, start, code, messageText }) => ({
          file: path.relative(directory, file.fileName),
          line: file.getLineAndCharacterOfPosition(start).line + 1,
          code,
          message: ts.flattenDiagnosticMessageText(messageText, ' '),
        })),

    /** The messages of a preset, each with its `file` and its `rule` without the namespace. */
    lint(preset = 'recommended', settings = undefined, rules = {}, linted = names) {
      const linter = new Linter({ cwd: directory });
      const config = [
        {
          files: ['**/*.{ts,tsx,mts,cts,js,mjs,cjs}'],
          languageOptions: { parser, parserOptions: { programs: [program] } },
          settings: settings ? { heritage: settings } : {},
        },
        plugin.configs[preset],
        { rules },
      ];
      return linted.flatMap((file) =>
        linter.verify(files[file], config, pathOf(file)).map((message) => ({
          ...message,
          file,
          rule: message.ruleId?.replace('heritage/', ''),
        })),
      );
    },

    /** Compiles the project, runs a module beside its output, and gives what that prints. */
    run(script) {
      program.emit();
      fs.writeFileSync(pathOf('out/run.js'), script);
      return execFileSync(process.execPath, [pathOf('out/run.js')], {
        encoding: 'utf8',
        stdio: 'pipe',
      }).trim();
    },

    /** The project with one of a message's edits applied. */
    edited(file, { range: [start, end], text }) {
      // ESLint counts offsets from after a byte-order mark.
      const mark = files[file].startsWith('\uFEFF') ? 1 : 0;
      const changed = files[file].slice(0, start + mark) + text + files[file].slice(end + mark);
      return createProject({ ...files, [file]: changed }, options);
    },
  };
}
