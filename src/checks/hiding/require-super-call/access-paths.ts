import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { keyOfAccess, keyOfName, type Key } from '../../../core/keys.js';
import { MAX_CALL_DEPTH } from '../../../core/limits.js';
import type { Model } from '../../../core/model.js';
import { declarationInScope, globalCalledBy, isThis } from '../../../core/scope.js';
import { hasBody, isAccess, isFallback, parametersOf, unwrap } from '../../../core/syntax.js';
import { immediateCallOf } from '../../../flow/callbacks.js';
import { bindingOf } from '../../../values/bindings.js';
import { scoped, valueOf, type Scoped } from '../../../values/evaluate.js';
import type { Action } from './actions.js';

/** Which object an expression stands for, whatever locals and loops lead to it. */
export interface AccessPath {
  /** Equal for `this.a.b` and for `x.b` after `const x = this.a`. `[]` stands for any item. */
  readonly id: string;
  /** The members of the instance that it starts from. */
  readonly members: readonly Key[];
}

const THIS: AccessPath = { id: 'this', members: [] };

/** The built-ins that give the items of their first argument. */
const LISTING_FUNCTIONS: ReadonlySet<string | undefined> = new Set([
  'Array.from',
  'Object.entries',
  'Object.values',
]);

export function accessPathOf(model: Model, value: Scoped, depth = 0): AccessPath {
  const node = unwrap(value.node);
  const follow = (inner: ts.Node, scope = value.scope): AccessPath =>
    accessPathOf(model, scoped(inner, scope), depth + 1);
  if (isThis(node)) return THIS;
  if (depth > MAX_CALL_DEPTH) return unknownPath(node);
  if (isAccess(node)) return propertyPath(follow(node.expression), keyOfAccess(model, node));
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return follow(node.expression);
  if (isFallback(node)) return follow(node.left);
  if (ts.isCallExpression(node)) {
    const [list] = LISTING_FUNCTIONS.has(globalCalledBy(node)) ? node.arguments : [];
    return list ? follow(list) : extended(follow(node.expression), '()');
  }
  if (ts.isArrayLiteralExpression(node)) {
    const parts = node.elements.map((each) => follow(each));
    return { id: parts.map(({ id }) => id).join(), members: parts.flatMap((each) => each.members) };
  }
  if (!ts.isIdentifier(node)) return unknownPath(node);
  const declaration = declarationInScope(node);
  if (!declaration || !ts.findAncestor(declaration.parent, hasBody))
    return { id: bindingOf(model, node)?.id ?? node.text, members: [] };

  function pathOfLocal(local: ts.Node): AccessPath {
    if (ts.isBindingElement(local)) {
      const source = pathOfLocal(local.parent.parent);
      const isNamed = ts.isObjectBindingPattern(local.parent);
      return isNamed
        ? propertyPath(source, keyOfName(model, local.propertyName ?? local.name))
        : source;
    }
    const given = valueOf(model, scoped(local, value.scope));
    if (given) return follow(given.node, given.scope);
    const collection = collectionOfItem(model, local);
    return collection ? extended(follow(collection), '[]') : unknownPath(local);
  }
  return pathOfLocal(declaration);
}

/** The `items` of `for (const item of items)` and of `items.forEach((item) => …)`. */
function collectionOfItem(model: Model, local: ts.Node): ts.Expression | undefined {
  const { parent } = local;
  if (ts.isParameter(local) && hasBody(parent)) return immediateCallOf(model, parent)?.collection;
  return ts.isForOfStatement(parent.parent) ? parent.parent.expression : undefined;
}

function propertyPath(object: AccessPath, key: Key | undefined): AccessPath {
  if (key === undefined) return extended(object, '[]');
  return { id: `${object.id}.${key}`, members: object === THIS ? [key] : object.members };
}

function extended({ id, members }: AccessPath, suffix: string): AccessPath {
  return { id: id + suffix, members };
}

/** The parameters at one position count as the same, so that an override's match its base's. */
function unknownPath(node: ts.Node): AccessPath {
  const id = ts.isParameter(node)
    ? `parameter ${String(parametersOf(node.parent).indexOf(node))}`
    : `${node.getSourceFile().fileName}@${String(node.pos)}`;
  return { id, members: [] };
}

/** The path of what an action writes or calls. */
export const targetOf = memoize(({ model, target }: Action): AccessPath =>
  accessPathOf(model, target),
);

/** The members of the instance that an action passes as arguments, or assigns. */
export const membersPassedBy = memoize(({ model, values }: Action): readonly Key[] =>
  values.flatMap((value) => accessPathOf(model, value).members),
);
