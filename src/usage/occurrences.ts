import { append, cached, remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import type { Model } from '../core/model.js';
import { positionsOf, SearchAllowance } from '../core/search.js';

/* Finds words in the text of the user's files, without their trees. */

export interface Occurrence {
  readonly word: string;
  readonly file: ts.SourceFile;
  readonly position: number;
}

const userFilesOf = cached((program: ts.Program) =>
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)),
);

/**
 * The words that a pattern's matches end in. The index is built when a rule first has a suspect,
 * from parts for each file that outlive an edit to another file.
 */
function indexOf(pattern: RegExp): (model: Model, word: string) => readonly Occurrence[] {
  const inFile = cached((file: ts.SourceFile) => {
    const { text } = file;
    const found: Occurrence[] = [];
    // Unlike `exec`, this builds no array for each of the many matches.
    while (pattern.test(text)) {
      let position = pattern.lastIndex;
      while (isLetter(text.charCodeAt(position - 1))) position--;
      found.push({ word: text.slice(position, pattern.lastIndex), file, position });
    }
    return found;
  });
  const inProgram = cached((program: ts.Program) => {
    const index = new Map<string, Occurrence[]>();
    const add = (each: Occurrence): void => {
      append(index, each.word, each);
    };
    for (const file of userFilesOf(program)) inFile(file).forEach(add);
    return index;
  });
  return ({ program }, word) => inProgram(program).get(word) ?? [];
}

// Any character beyond ASCII counts as a letter, which is faster than the Unicode classes.
const LETTER = String.raw`[\w$\u0080-\uffff]`;
const ASCII_LETTERS = Array.from({ length: 0x80 }, (_, code) =>
  /[\w$]/.test(String.fromCharCode(code)),
);

function isLetter(code: number): boolean {
  return code >= 0x80 || ASCII_LETTERS[code] === true;
}

// A name after a dot or in brackets. The look-ahead keeps the search from trying each beginning of it.
const MEMBER = String.raw`[.[](?<!\bthis\.)(?:['"](?:[\w-]*-)?)?${LETTER}+(?!${LETTER})`;
const CLOSING = String.raw`['"]?\]?!?\s*`;
const CALLED = String.raw`[(<]|\?\.\(`;
// An assignment, an increment, or a place in a pattern that is assigned on its line.
const WRITTEN = String.raw`[-+*/%&|^?]*=(?![=>])|\+\+|--|(?:,[^\n=;]{0,200})?[\]}]\s*=(?![=>])`;
const INCREMENTED = String.raw`(?:\+\+|--)[\w$.]{1,200}${MEMBER}`;

// One search for both takes no longer than one for either.
const writesAndCalls = indexOf(
  new RegExp(`${MEMBER}(?=${CLOSING}(?:${CALLED}|${WRITTEN}))|${INCREMENTED}`, 'g'),
);
const CALL_AHEAD = new RegExp(`${CLOSING}(?:${CALLED})`, 'y');

function isCall({ word, file, position }: Occurrence): boolean {
  CALL_AHEAD.lastIndex = position + word.length;
  return CALL_AHEAD.test(file.text);
}

const words = indexOf(new RegExp(`${LETTER}+`, 'g'));

const searchesIn = remembered<Model, SearchAllowance>(() => new SearchAllowance());

/** Where a word stands in the user's files. */
export function anywhere(model: Model, word: string): readonly Occurrence[] {
  if (!searchesIn(model).spend()) return words(model, word);
  return userFilesOf(model.program).flatMap((file) =>
    positionsOf(file, word).map((position) => ({ word, file, position })),
  );
}

const LAST_WORD = new RegExp(`(${LETTER}+)[^\\w$]*$`);

/** The word that the text is searched for. Of `[Symbol.iterator]` that is `iterator`. */
export function wordOf(name: string): string {
  return LAST_WORD.exec(name)?.[1] ?? '';
}

export type AccessKind = 'write' | 'call';

/** Where the text may write or call a member of a name, other than as `this.name`. */
export function usesOfMember(model: Model, name: string, use: AccessKind): readonly Occurrence[] {
  return writesAndCalls(model, wordOf(name)).filter((each) => isCall(each) === (use === 'call'));
}
