import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { nodesNamed } from '../core/program-index.js';
import { accessedName, isAccess, plainName } from '../core/syntax.js';

/** A place that refers to a member by name: `a.name`, `a['name']`, `{ name } = a`, or a string. */
export interface MemberReference {
  readonly node: ts.Node;
  /** The declarations of the member that it refers to. Nothing where the checker cannot tell. */
  readonly declarations: readonly ts.Declaration[] | undefined;
}

/** The references in the user's files to any member of a name. */
export const memberReferencesNamed = memoizeInModel(
  (model, name: string): readonly MemberReference[] =>
    nodesNamed(model, name)
      .filter((token) => plainName(token) === name)
      .flatMap((token) => referenceAt(model, token, name) ?? []),
);

function referenceAt(
  { checker }: Model,
  token: ts.Node,
  name: string,
): MemberReference | undefined {
  const { parent } = token;
  // Asking the checker is the costly part, and a search often ends at the first match.
  const on = (object: ts.Node): MemberReference => ({
    node: parent,
    get declarations() {
      const type = checker.getApparentType(checker.getTypeAtLocation(object).getNonNullableType());
      return checker.getPropertyOfType(type, name)?.declarations;
    },
  });
  if (isAccess(parent) && parent.expression !== token && accessedName(parent) === name)
    return on(parent.expression);
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === token)
    return ts.isObjectBindingPattern(parent.parent) ? on(parent.parent) : undefined;
  // A string that is passed on, as in `bindAll(this, 'name')`, may be used as a key.
  const isPassedOn =
    ts.isCallOrNewExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isVariableDeclaration(parent);
  return ts.isStringLiteralLike(token) && isPassedOn
    ? { node: token, declarations: undefined }
    : undefined;
}
