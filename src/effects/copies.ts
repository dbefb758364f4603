import ts from 'typescript';
import { keyOfName, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { globalCalledBy, isThis } from '../core/scope.js';
import { hasBody, unwrap } from '../core/syntax.js';
import { immediateCallOf } from '../flow/callbacks.js';
import { scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';

/* Code that copies the properties of another object onto the instance. */

/** The key of a write that stands for whatever keys another object has. */
export const ANY_KEY: Key = '__any';

interface CopiedProperty {
  readonly key: Key | undefined;
  readonly node: ts.Node;
  /** The property's value, or for `ANY_KEY` the object that is copied. */
  readonly value: ts.Expression;
}

/** What `Object.assign(this, source)` writes. */
export function writesFrom(model: Model, source: ts.Expression): CopiedProperty[] {
  const { node: value } = evaluate(model, scoped(source));
  const [cloned] =
    ts.isCallExpression(value) && globalCalledBy(value) === 'structuredClone'
      ? value.arguments
      : [];
  if (cloned) return [{ key: ANY_KEY, node: source, value: cloned }];
  // `const values = { ...defaults, ...given }`, in the same function.
  const isMerged =
    ts.isObjectLiteralExpression(value) &&
    value.properties.some(ts.isSpreadAssignment) &&
    ts.findAncestor(value, hasBody) === ts.findAncestor(source, hasBody);
  const literal = isMerged ? value : unwrap(source);
  if (!ts.isObjectLiteralExpression(literal))
    return [{ key: ANY_KEY, node: source, value: source }];
  return literal.properties.flatMap((node): CopiedProperty[] => {
    if (ts.isSpreadAssignment(node)) return [{ key: ANY_KEY, node, value: node.expression }];
    const key = keyOfName(model, node.name);
    if (ts.isShorthandPropertyAssignment(node)) return [{ key, node, value: node.name }];
    return ts.isPropertyAssignment(node) ? [{ key, node, value: node.initializer }] : [];
  });
}

/** The object that `this[key] = values[key]`, or a loop over `Object.entries(values)`, copies. */
export function objectCopiedBy(model: Model, right: ts.Expression): ts.Expression | undefined {
  const value = unwrap(right);
  if (ts.isElementAccessExpression(value) && !isThis(value.expression)) return value.expression;
  const loop = ts.findAncestor(right, (each) => ts.isForOfStatement(each) || hasBody(each));
  const list = loop && (hasBody(loop) ? immediateCallOf(model, loop)?.collection : loop.expression);
  const entries = list && evaluate(model, scoped(list)).node;
  const isEntries =
    entries && ts.isCallExpression(entries) && globalCalledBy(entries) === 'Object.entries';
  return isEntries ? entries.arguments[0] : undefined;
}
