import ts from 'typescript';
import { append, cached, cachedInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { positionsOf, tokenAt } from '../core/search.js';
import { isAccess, isReference, type Access } from '../core/syntax.js';

/* Finds nodes by name across the user's files, by their text and without the checker. */

interface Occurrence {
  readonly file: ts.SourceFile;
  readonly position: number;
}

const userFilesOf = cached((program: ts.Program) =>
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)),
);

/**
 * The places where a pattern matches, by its first group. The index is built when a rule first has
 * a suspect, from parts for each file that outlive an edit to another file.
 */
function indexOf(pattern: RegExp): (model: Model, word: string) => readonly Occurrence[] {
  const inFile = cached((file: ts.SourceFile) =>
    Array.from(file.text.matchAll(pattern), ({ 0: match, 1: word = '', index }) => ({
      word,
      file,
      position: index + match.lastIndexOf(word),
    })),
  );
  const inProgram = cached((program: ts.Program) => {
    const index = new Map<string, Occurrence[]>();
    for (const file of userFilesOf(program))
      for (const each of inFile(file)) append(index, each.word, each);
    return index;
  });
  return ({ program }, word) => inProgram(program).get(word) ?? [];
}

// Any character beyond ASCII counts as a letter, which is faster than the Unicode classes.
const LETTER = String.raw`[\w$\u0080-\uffff]`;
const MEMBER = String.raw`(?:(?<!\bthis)\.|\[(?:['"](?:[\w-]*-)?)?)(${LETTER}+)['"]?\]?!?\s*`;

// An assignment, an increment on either side, or a place in a pattern that is assigned on its line.
const WRITTEN = String.raw`(?=[-+*/%&|^?]*=(?![=>])|\+\+|--|(?:,[^\n=;]{0,200})?[\]}]\s*=(?![=>])|(?<=(?:\+\+|--)[\w$.]{1,200}\s*))`;

const writes = indexOf(new RegExp(MEMBER + WRITTEN, 'g'));
const calls = indexOf(new RegExp(String.raw`${MEMBER}(?=[(<]|\?\.\()`, 'g'));
const words = indexOf(new RegExp(`(${LETTER}+)`, 'g'));

/** Searching the text is far cheaper than indexing every word, until this many have been asked for. */
const SEARCHES_BEFORE_INDEX = 100;
const searchesIn = cached<Model, { count: number }>(() => ({ count: 0 }));

function anywhere(model: Model, word: string): readonly Occurrence[] {
  if (searchesIn(model).count++ >= SEARCHES_BEFORE_INDEX) return words(model, word);
  return userFilesOf(model.program).flatMap((file) =>
    positionsOf(file, word).map((position) => ({ file, position })),
  );
}

const LAST_WORD = new RegExp(`(${LETTER}+)[^\\w$]*$`);

/** The identifiers and strings that spell a name. Of `[Symbol.iterator]` that is `iterator`. */
function tokensNamed(model: Model, name: string, search: typeof anywhere): ts.Node[] {
  const word = LAST_WORD.exec(name)?.[1];
  const text = name.startsWith('[') ? word : name;
  const occurrences = word === undefined ? [] : search(model, word);
  const tokens = occurrences.map(({ file, position }) => tokenAt(file, position));
  return [...new Set(tokens)].filter(
    (token) => (ts.isIdentifier(token) || ts.isStringLiteralLike(token)) && token.text === text,
  );
}

/** The access, the destructuring or the string in which a token stands for a member. */
function mentionAt(token: ts.Node, name: string): ts.Node | never[] {
  const { parent } = token;
  const isName = ts.isPropertyAccessExpression(parent) && parent.name === token;
  if (name.startsWith('[') || ts.isStringLiteralLike(token)) {
    const key = isName ? parent : token;
    if (ts.isElementAccessExpression(key.parent) && key.parent.argumentExpression === key)
      return key.parent;
    return ts.isStringLiteralLike(token) ? token : [];
  }
  return isName || (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === token)
    ? parent
    : [];
}

function mentionsBy(search: typeof anywhere): (model: Model, name: string) => readonly ts.Node[] {
  return cachedInModel((model, name: string) =>
    tokensNamed(model, name, search).flatMap((token) => mentionAt(token, name)),
  );
}

/** Whatever may refer to a member of a name. */
export const mentionsNamed = mentionsBy(anywhere);

const MENTIONS = { write: mentionsBy(writes), call: mentionsBy(calls) };

/** The accesses that may write or call a member of a name, other than `this.name`. */
export function accessesNamed(model: Model, name: string, use: keyof typeof MENTIONS): Access[] {
  return MENTIONS[use](model, name).filter(isAccess);
}

const usesNamed = cachedInModel((model, name: string): readonly ts.Node[] =>
  tokensNamed(model, name, anywhere).flatMap((token) => {
    const { parent } = token;
    if (ts.isPropertyAccessExpression(parent) && parent.name === token) return parent;
    return isReference(token) ? token : [];
  }),
);

/** Whatever may refer to a class or a variable of a name, also where an import renames it. */
export function referencesNamed(model: Model, name: string): ts.Node[] {
  return usesNamed(model, name).flatMap((node) => {
    const { parent } = node;
    const renames = ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent);
    return renames ? usesNamed(model, parent.name.text) : [node];
  });
}
