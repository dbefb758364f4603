import * as ts from '../core/compiler.js';
import { isInProgram, type Model } from '../core/model.js';
import { hasBody, plainName } from '../core/syntax.js';
import { bindingOf } from './bindings.js';
import { evaluate, restOf, scoped, spread, valueOf, type Scoped } from './evaluate.js';
import type { Literal } from '../decorators/description.js';

/* The arguments of decorators, read as far as constants and parameters tell. */

/** Values nest no deeper than this unless they contain themselves. */
const MAX_NESTING = 8;

export function literalOf(model: Model, value: Scoped | undefined): Literal | undefined {
  if (!value) return undefined;
  const { node } = evaluate(model, value);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (node.kind === ts.SyntaxKind.NullKeyword) return null;
  const isNamedValue =
    ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isPrefixUnaryExpression(node);
  const type =
    isNamedValue && isInProgram(model, node) ? model.checker.getTypeAtLocation(node) : undefined;
  return type?.isStringLiteral() || type?.isNumberLiteral() ? type.value : undefined;
}

export function itemsOf(model: Model, value: Scoped): readonly Scoped[] | undefined {
  const result = evaluate(model, value);
  const { node, scope } = result;
  return ts.isArrayLiteralExpression(node) ? spread(node.elements, scope) : restOf(result);
}

/** The properties of an object literal, or nothing when some of them cannot be known. */
export function propertiesOf(
  model: Model,
  value: Scoped,
  depth = 0,
): Map<string, Scoped> | undefined {
  const { node, scope } = evaluate(model, value);
  if (!ts.isObjectLiteralExpression(node) || depth > MAX_NESTING) return undefined;
  const properties = new Map<string, Scoped>();
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const inner = propertiesOf(model, scoped(property.expression, scope), depth + 1);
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

/** A text that is equal for two expressions of the same value, whatever aliases they use. */
export function fingerprint(model: Model, value: Scoped, depth = 0): string {
  const literal = literalOf(model, value);
  if (literal !== undefined) return JSON.stringify(literal);
  const result = evaluate(model, value);
  const { node } = result;
  if (ts.isClassLike(node) && node.name) return `class ${node.name.text}`;
  const inner = (each: Scoped): string => fingerprint(model, each, depth + 1);
  const items = depth < MAX_NESTING ? itemsOf(model, result) : undefined;
  if (items) return `[${items.map(inner).join()}]`;
  const properties = depth < MAX_NESTING ? propertiesOf(model, result) : undefined;
  if (properties)
    return `{${[...properties]
      .map(([name, each]) => `${name}:${inner(each)}`)
      .sort()
      .join()}}`;
  const id = hasBody(node) ? undefined : bindingOf(model, node)?.id;
  return id ?? node.getText().replace(/\s+/g, '').replaceAll('"', "'");
}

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
