import type ts from 'typescript';
import { groupBy, memoize, memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { nodesAtWord } from '../core/text-search.js';

/* Finds nodes across the user's files. An index only gives candidates, which the checker confirms. */

export const userFilesOf = memoize((program: ts.Program): readonly ts.SourceFile[] =>
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)),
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
