import ts from 'typescript';
import type { Model } from '../core/model.js';
import { hasBody } from '../core/syntax.js';
import type { Scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { literalOf, propertiesOf } from '../values/literals.js';

/**
 * A decorator's options: the properties of its object arguments, and a leading string under the
 * name that it is short for. Nothing when an argument may hold options that cannot be read.
 */
export function optionsOf(
  model: Model,
  given: readonly Scoped[],
  shorthand?: string,
): Map<string, Scoped> | undefined {
  const options = new Map<string, Scoped>();
  for (const [index, value] of given.entries()) {
    const { node } = evaluate(model, value);
    const isPlain = literalOf(model, value) !== undefined || ts.isArrayLiteralExpression(node);
    if (isPlain && index === 0 && shorthand) options.set(shorthand, value);
    if (isPlain || hasBody(node) || ts.isClassLike(node)) continue;
    const properties = propertiesOf(model, value);
    if (!properties) return undefined;
    for (const [name, each] of properties) options.set(name, each);
  }
  return options;
}
