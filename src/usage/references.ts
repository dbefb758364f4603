import { append, cached, cachedInModel, remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import type { Model } from '../core/model.js';
import { positionsOf, SearchAllowance, tokenAt } from '../core/search.js';
import { isAccess, isReference, type Access } from '../core/syntax.js';

/* Finds nodes by name across the user's files, by their text and without the checker. */

interface Occurrence {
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

/** Matches a name after a dot or in brackets, but not after `this.`, where a pattern follows it. */
function memberBefore(pattern: string): RegExp {
  // The first look-ahead keeps the search from trying each beginning of the name.
  const name = String.raw`[.[](?<!\bthis\.)(?:['"](?:[\w-]*-)?)?${LETTER}+(?!${LETTER})`;
  return new RegExp(String.raw`${name}(?=['"]?\]?!?\s*(?:${pattern}))`, 'g');
}

// An assignment, an increment on either side, or a place in a pattern that is assigned on its line.
const WRITTEN = String.raw`[-+*/%&|^?]*=(?![=>])|\+\+|--|(?:,[^\n=;]{0,200})?[\]}]\s*=(?![=>])|(?<=(?:\+\+|--)[\w$.]{1,200}\s*)`;

const writes = indexOf(memberBefore(WRITTEN));
const calls = indexOf(memberBefore(String.raw`[(<]|\?\.\(`));
const words = indexOf(new RegExp(`${LETTER}+`, 'g'));

const searchesIn = remembered<Model, SearchAllowance>(() => new SearchAllowance());

function anywhere(model: Model, word: string): readonly Occurrence[] {
  if (!searchesIn(model).spend()) return words(model, word);
  return userFilesOf(model.program).flatMap((file) =>
    positionsOf(file, word).map((position) => ({ word, file, position })),
  );
}

const LAST_WORD = new RegExp(`(${LETTER}+)[^\\w$]*$`);

/** The word that the text is searched for. Of `[Symbol.iterator]` that is `iterator`. */
function wordOf(name: string): string {
  return LAST_WORD.exec(name)?.[1] ?? '';
}

/** The identifiers and strings that spell a name, among some occurrences of its word. */
function tokensAt(occurrences: readonly Occurrence[], name: string): ts.Node[] {
  const text = name.startsWith('[') ? wordOf(name) : name;
  const tokens = occurrences.map(({ file, position }) => tokenAt(file, position));
  return [...new Set(tokens)].filter(
    (token) => (ts.isIdentifier(token) || ts.isStringLiteralLike(token)) && token.text === text,
  );
}

function tokensNamed(model: Model, name: string): ts.Node[] {
  return tokensAt(anywhere(model, wordOf(name)), name);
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

/** Whatever may refer to a member of a name. */
export const mentionsNamed = cachedInModel((model, name: string): readonly ts.Node[] =>
  tokensNamed(model, name).flatMap((token) => mentionAt(token, name)),
);

/** Where the text may write or call a member of a name, other than as `this.name`. */
export function usesOfMember(
  model: Model,
  name: string,
  use: 'write' | 'call',
): readonly Occurrence[] {
  return (use === 'write' ? writes : calls)(model, wordOf(name));
}

/** The accesses that some of those uses turn out to be. */
export function accessesAt(uses: readonly Occurrence[], name: string): Access[] {
  return tokensAt(uses, name)
    .flatMap((token) => mentionAt(token, name))
    .filter(isAccess);
}

const usesNamed = cachedInModel((model, name: string): readonly ts.Node[] =>
  tokensNamed(model, name).flatMap((token) => {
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
