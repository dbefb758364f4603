import ts from 'typescript';
import { getOrCompute } from '../../src/core/cache.js';
import { tagNamesAmong } from '../../src/core/tags.js';

/** What a program is built from. */
export interface Project {
  /** Its tsconfig file. A default project has none. */
  readonly file?: string;
  readonly folder: string;
  readonly parsed: Pick<ts.ParsedCommandLine, 'fileNames' | 'options' | 'projectReferences'>;
}

/** A program of the files as they are on disk now. */
export function createProgram({ parsed, folder }: Project): ts.Program {
  const { fileNames, options, projectReferences } = parsed;
  const host = Object.assign(ts.createCompilerHost(options), {
    getCurrentDirectory: () => folder,
    getSourceFile: parseFile,
    // Resolving imports asks for the same paths many times.
    fileExists: cached((file) => ts.sys.fileExists(file)),
    directoryExists: cached((directory) => ts.sys.directoryExists(directory)),
    // As an editor does, read a referenced project from its sources, so that it needs no build.
    useSourceOfProjectReferenceRedirect: () => true,
  });
  const program = ts.createProgram({ rootNames: fileNames, options, projectReferences, host });
  // Binding gives each node its parent, which is faster than a separate pass after parsing.
  program.getTypeChecker();
  return program;
}

function cached(exists: (entry: string) => boolean): (entry: string) => boolean {
  const known = new Map<string, boolean>();
  return (entry) => getOrCompute(known, entry, exists);
}

function parseFile(
  fileName: string,
  settings: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile | undefined {
  const text = ts.sys.readFile(fileName);
  if (text === undefined) return undefined;
  const options = typeof settings === 'object' ? settings : { languageVersion: settings };
  return ts.createSourceFile(fileName, text, { ...options, jsDocParsingMode: jsDocModeFor(text) });
}

/** The JSDoc of a TypeScript file is parsed only if it may have a tag that a rule reads. */
function jsDocModeFor(text: string): ts.JSDocParsingMode {
  const hasTag = text.includes('@override') || tagNamesAmong(text).length > 0;
  return hasTag ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseForTypeInfo;
}
