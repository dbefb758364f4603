import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { withProjectDefaults } from './compiler-defaults.js';
import type { Project } from './program.js';

export interface Tsconfig extends Project {
  readonly file: string;
  /** Whether it has a name that an editor looks for: tsconfig.json or jsconfig.json. */
  readonly isMain: boolean;
  readonly parsed: ts.ParsedCommandLine;
  /** The files that `files` and `include` name. A program also has those that they import. */
  readonly roots: readonly string[];
  /** The tsconfig files that it references. */
  readonly references: readonly string[];
  /** The tsconfig files that it extends. */
  readonly bases: readonly string[];
  /** Why no program can be built from it. */
  readonly problem: string | undefined;
}

const UNKNOWN_VALUE = 6046;

/** Errors that do not keep a program from being built. */
const TOLERATED = new Set([
  // An option, or a value of one, that only the project's version of TypeScript knows.
  ...[5023, 5025, 5078, 5079, 17010, 17018, UNKNOWN_VALUE],
  // It has no files.
  ...[18002, 18003],
]);

const textOf = ({ messageText }: ts.Diagnostic): string =>
  ts.flattenDiagnosticMessageText(messageText, ' ');

function placeOf({ file, start }: ts.Diagnostic, folder: string): string {
  if (!file || start === undefined) return '';
  const { line } = file.getLineAndCharacterOfPosition(start);
  return ` (${path.relative(folder, file.fileName)}:${String(line + 1)})`;
}

export function readTsconfig(file: string): Tsconfig {
  const folder = path.dirname(file);
  const source = ts.readJsonConfigFile(file, (name) => ts.sys.readFile(name));
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, folder, undefined, file);
  const errors = ts.getConfigFileParsingDiagnostics(parsed);
  parsed.options = withProjectDefaults(parsed.options, file);
  // The compiler drops a library that it does not know, such as next year's edition.
  if (errors.some((error) => error.code === UNKNOWN_VALUE && textOf(error).includes("'--lib'")))
    parsed.options.lib = [...(parsed.options.lib ?? []), 'lib.esnext.d.ts'];

  const references = (parsed.projectReferences ?? []).map((reference) =>
    path.resolve(ts.resolveProjectReferencePath(reference)),
  );
  const error = errors.find(({ code }) => !TOLERATED.has(code));
  const missing = references.find((reference) => !fs.existsSync(reference));
  return {
    file,
    folder,
    isMain: /^[jt]sconfig\.json$/.test(path.basename(file)),
    parsed,
    roots: parsed.fileNames.map((name) => path.resolve(name)),
    references: references.filter((reference) => fs.existsSync(reference)),
    bases: (source.extendedSourceFiles ?? []).map((name) => path.resolve(name)),
    problem: error
      ? textOf(error) + placeOf(error, folder)
      : missing && `It references ${path.relative(folder, missing)}, which does not exist.`,
  };
}
