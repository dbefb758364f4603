import ts from 'typescript';
import { Budget } from '../core/budget.js';
import { keyOfExpression, keyOfName, nameIn, stringKey, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { plainName, type Access } from '../core/syntax.js';
import { restOf, scoped, spread, type Scoped } from './calls.js';
import { valueOf } from './declarations.js';
import { inputAt } from './inputs.js';
import { mayBeChanged } from './later-writes.js';
import { isNullish } from './operators.js';
import { isUndefined, primitive, propertyAt, type Evaluate, type Value } from './value.js';

/* The properties of objects, arrays and strings that are written out. */

/** The key of an access. The type of a computed one is asked only where symbols can matter. */
export function keyAt(
  model: Model,
  { node, scope }: Scoped<Access>,
  evaluate: Evaluate,
  mayBeSymbol: boolean,
): Key | undefined {
  if (ts.isPropertyAccessExpression(node)) return keyOfName(model, node.name);
  return keyOfCode(model, scoped(node.argumentExpression, scope), evaluate, mayBeSymbol);
}

/** The key that an expression gives. In a helper it may be a parameter: `define(this, 'size', 3)`. */
export function keyOfCode(
  model: Model,
  code: Scoped,
  evaluate: Evaluate,
  mayBeSymbol = true,
): Key | undefined {
  const value = evaluate(code);
  if (value.kind === 'primitive') return stringKey(String(value.value));
  const isTyped = mayBeSymbol && ts.isExpression(code.node);
  return isTyped ? keyOfExpression(model, code.node) : undefined;
}

/** The value of a property, unless code may have changed it since the object was made. */
export function knownPropertyOf(
  model: Model,
  evaluate: Evaluate,
  at: Scoped,
  object: Value,
  key: Key,
): Value | undefined {
  const name = nameIn(key);
  if (isUndefined(object)) return primitive(at, undefined);
  const length = name === 'length' ? lengthOf(model, object) : undefined;
  if (length !== undefined) return primitive(at, length);
  if (object.kind !== 'object') return undefined;
  const found = findProperty(model, evaluate, object, name, new Budget());
  if (found === 'absent') return name in Object.prototype ? undefined : primitive(at, undefined);
  // What changes the outer object at any depth may change the inner one.
  return found?.kind === 'object'
    ? { ...found, holders: [...new Set([...found.holders, ...object.holders])] }
    : found;
}

function findProperty(
  model: Model,
  evaluate: Evaluate,
  object: Value,
  name: string,
  budget: Budget,
): Value | 'absent' | undefined {
  const { node, scope } = object;
  if (object.kind === 'primitive') return 'absent';
  if (object.kind !== 'object' || !ts.isObjectLiteralExpression(node)) return undefined;
  if (!isConstant(node) && mayBeChanged(model, object.holders, name)) return undefined;
  for (const property of node.properties.toReversed()) {
    if (ts.isSpreadAssignment(property)) {
      const source = evaluate(scoped(property.expression, scope));
      // `{ size: 3, ...options }` has the caller's size, if there is one.
      if (inputAt(source)) return propertyAt(source, source, stringKey(name));
      const found = budget.descend(
        () => findProperty(model, evaluate, source, name, budget),
        undefined,
      );
      if (found !== 'absent') return found;
    } else if ((plainName(property.name) ?? name) === name) {
      const code =
        plainName(property.name) === name ? valueOf(model, scoped(property, scope)) : undefined;
      return code && evaluate(code);
    }
  }
  return 'absent';
}

/** `{ … } as const` */
function isConstant({ parent }: ts.Node): boolean {
  return ts.isAssertionExpression(parent) && ts.isConstTypeReference(parent.type);
}

function lengthOf(model: Model, value: Value): number | undefined {
  if (value.kind === 'primitive')
    return typeof value.value === 'string' ? value.value.length : undefined;
  if (value.kind !== 'object' || mayBeChanged(model, value.holders, 'length')) return undefined;
  const items = itemsIn(value);
  return items?.some(({ node }) => ts.isSpreadElement(node)) ? undefined : items?.length;
}

/** The items of an array literal or of a rest parameter. */
export function itemsIn(value: Value): readonly Scoped[] | undefined {
  if (value.kind !== 'object') return undefined;
  const { node, scope } = value;
  return ts.isArrayLiteralExpression(node) ? spread(node.elements, scope) : restOf(value);
}

export function hasItems(model: Model, value: Value): boolean | undefined {
  const length = isNullish(value) ? 0 : lengthOf(model, value);
  return length === undefined ? undefined : length > 0;
}
