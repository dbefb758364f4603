import type ts from 'typescript';
import { groupBy, memoize, memoizeInModel } from './cache.js';
import type { Model } from './model.js';
import { nodesAtWord } from './text-search.js';

/* Finds nodes across the user's files. An index only gives candidates, which the checker confirms. */

export function isUserFile(program: ts.Program, file: ts.SourceFile): boolean {
  return (
    !file.isDeclarationFile &&
    program.getSourceFile(file.fileName) === file &&
    !program.isSourceFileFromExternalLibrary(file)
  );
}

export const userFilesOf = memoize((program: ts.Program): readonly ts.SourceFile[] =>
  program.getSourceFiles().filter((file) => isUserFile(program, file)),
);

/** The files that the project itself includes, as opposed to those that they only import. */
export const rootFilesOf = memoize(
  (program: ts.Program): ReadonlySet<ts.SourceFile | undefined> =>
    new Set(program.getRootFileNames().map((name) => program.getSourceFile(name))),
);

/** The nodes at each place where a word stands in the user's files. */
export const nodesNamed = memoizeInModel(({ program }, word: string): readonly ts.Node[] =>
  userFilesOf(program).flatMap((file) => nodesAtWord(file, word)),
);

/**
 * Makes a look-up by name over all files. It is built on first use, from a part for each file
 * that outlives an edit to another file.
 */
export function indexByName<Entry>(
  entriesIn: (file: ts.SourceFile) => readonly Entry[],
  nameOf: (entry: Entry) => string,
): (model: Model, name: string) => readonly Entry[] {
  const inFile = memoize(entriesIn);
  const inProgram = memoize((program: ts.Program) =>
    groupBy(userFilesOf(program).flatMap(inFile), nameOf),
  );
  return ({ program }, name) => inProgram(program).get(name) ?? [];
}
