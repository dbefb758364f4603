import { cachedInModel } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import type { Model } from '../core/model.js';
import { tokenAt } from '../core/search.js';
import { isAccess, isReference, type Access } from '../core/syntax.js';
import { anywhere, wordOf, type Occurrence } from '../usage/occurrences.js';

/* Finds nodes by name across the user's files, by their text and without the checker. */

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

/** The accesses that some occurrences of a name turn out to be. */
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
