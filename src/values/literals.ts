import ts from 'typescript';
import { Budget } from '../core/budget.js';
import type { Model } from '../core/model.js';
import { plainName, type Literal } from '../core/syntax.js';
import { scoped, type Scoped } from './calls.js';
import { valueOf } from './declarations.js';
import { evaluate } from './evaluate.js';
import { itemsIn } from './properties.js';

/* Values that are written out, as far as constants, parameters and helpers show them. */

/** The primitive value of an expression, or `undefined` when that is unknown. */
export function literalOf(model: Model, code: Scoped | undefined): Literal | undefined {
  const value = code && evaluate(model, code);
  return value?.kind === 'primitive' ? value.value : undefined;
}

/** The items of an array literal or of a rest parameter, or `undefined` when they are unknown. */
export function itemsOf(model: Model, code: Scoped): readonly Scoped[] | undefined {
  return itemsIn(evaluate(model, code));
}

/** The properties of an object literal, or nothing when some of them cannot be known. */
export function propertiesOf(
  model: Model,
  code: Scoped,
  budget = new Budget(),
): Map<string, Scoped> | undefined {
  const { node, scope, kind } = evaluate(model, code);
  if (kind !== 'object' || !ts.isObjectLiteralExpression(node)) return undefined;
  const properties = new Map<string, Scoped>();
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const source = scoped(property.expression, scope);
      const inner = budget.descend(() => propertiesOf(model, source, budget), undefined);
      if (!inner) return undefined;
      for (const [name, each] of inner) properties.set(name, each);
    } else {
      const name = plainName(property.name);
      if (name === undefined) return undefined;
      properties.set(name, valueOf(model, scoped(property, scope)) ?? scoped(property, scope));
    }
  }
  return properties;
}
