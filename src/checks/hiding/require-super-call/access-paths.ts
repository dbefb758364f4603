import ts from 'typescript';
import { Budget } from '../../../core/budget.js';
import { memoize, memoizeInModel } from '../../../core/cache.js';
import type { Key } from '../../../core/keys.js';
import type { Model } from '../../../core/model.js';
import { globalCalledBy } from '../../../core/scope.js';
import { hasBody, isAccess } from '../../../core/syntax.js';
import { isPlainName } from '../../../packages/imports.js';
import { bindingOf } from '../../../values/bindings.js';
import { scoped, type Scoped } from '../../../values/calls.js';
import { evaluate } from '../../../values/evaluate.js';
import { itemsIn, keyAt } from '../../../values/properties.js';
import { withoutDefault } from '../../../values/value.js';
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

export function accessPathOf(model: Model, code: Scoped, budget = new Budget()): AccessPath {
  const value = withoutDefault((each) => evaluate(model, each), evaluate(model, code));
  const follow = (inner: Scoped): AccessPath =>
    budget.descend(() => accessPathOf(model, inner, budget), pathAt(inner.node));
  const { node, scope } = value;
  if (value.kind === 'this') return THIS;
  if (value.kind === 'property') return propertyPath(follow(value.object), value.key);
  // The parameters at one position count as the same, so that an override's match its base's.
  if (value.kind === 'argument') return { id: `parameter ${String(value.index)}`, members: [] };
  if (value.kind === 'primitive') return { id: String(value.value), members: [] };
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node))
    return follow(scoped(node.expression, scope));
  if (ts.isCallExpression(node)) {
    const [list] = LISTING_FUNCTIONS.has(globalCalledBy(node)) ? node.arguments : [];
    return list
      ? follow(scoped(list, scope))
      : extended(follow(scoped(node.expression, scope)), '()');
  }
  const parts = itemsIn(value)?.map(follow);
  if (parts?.length)
    return { id: parts.map(({ id }) => id).join(), members: parts.flatMap((each) => each.members) };
  const isOutside = value.kind === 'computed' && ts.isIdentifier(node);
  return isOutside ? { id: bindingOf(model, node)?.id ?? node.text, members: [] } : pathAt(node);
}

function propertyPath(object: AccessPath, key: Key | undefined): AccessPath {
  if (key === undefined) return extended(object, '[]');
  return { id: `${object.id}.${key}`, members: object === THIS ? [key] : object.members };
}

function extended({ id, members }: AccessPath, suffix: string): AccessPath {
  return { id: id + suffix, members };
}

function pathAt(node: ts.Node): AccessPath {
  return { id: `${node.getSourceFile().fileName}@${String(node.pos)}`, members: [] };
}

/** The path of what an action writes or calls. A method counts by its receiver, not by its code. */
export const targetOf = memoize(({ model, target, key }: Action): AccessPath => {
  const { node, scope } = target;
  if (key !== undefined) return propertyPath(THIS, key);
  if (!isAccess(node) || isPlainName(node)) return accessPathOf(model, target);
  const object = accessPathOf(model, scoped(node.expression, scope));
  return propertyPath(
    object,
    keyAt(model, scoped(node, scope), (each) => evaluate(model, each), true),
  );
});

/** The members of the instance that an action passes as arguments, or assigns. */
export const membersPassedBy = memoize(({ model, values }: Action): readonly Key[] =>
  values.flatMap((value) => accessPathOf(model, value).members),
);

/** The path of an argument. Nothing for a function that is written in place or has a name. */
export const argumentPathOf = memoizeInModel((model, code: Scoped): AccessPath | undefined =>
  hasBody(evaluate(model, code).node) ? undefined : accessPathOf(model, code),
);
