import ts from 'typescript';
import { MAX_VALUE_DEPTH } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { isGlobalNamed } from '../core/scope.js';
import { hasBody, isAccess, plainName, unwrap, type Literal } from '../core/syntax.js';
import {
  evaluate,
  isOnUnknownObject,
  restOf,
  scoped,
  spread,
  valueOf,
  type Scoped,
} from './evaluate.js';

/* Values that are written out, as far as constants, parameters and helpers show them. */

/** The primitive value of an expression, or `undefined` when that is unknown. */
export function literalOf(model: Model, value: Scoped | undefined): Literal | undefined {
  if (!value) return undefined;
  const { node, scope } = evaluate(model, value);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (node.kind === ts.SyntaxKind.NullKeyword) return null;
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = evaluate(model, scoped(node.operand, scope)).node;
    return ts.isNumericLiteral(operand) ? -Number(operand.text) : undefined;
  }
  // An enum member, or a constant in typings, has its value in its type.
  const isNamedValue = ts.isIdentifier(node) || (isAccess(node) && !isOnUnknownObject(node));
  const type =
    isNamedValue && isInProgram(model, node) ? model.checker.getTypeAtLocation(node) : undefined;
  return type?.isStringLiteral() || type?.isNumberLiteral() ? type.value : undefined;
}

/** `undefined` or `void 0` */
export function isUndefinedLiteral(node: ts.Node): boolean {
  return ts.isVoidExpression(unwrap(node)) || isGlobalNamed(node, 'undefined');
}

/** Whether each evaluation of an expression makes a new object or function. */
export function createsObject(node: ts.Node): boolean {
  return (
    ts.isNewExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isRegularExpressionLiteral(node) ||
    hasBody(node)
  );
}

/** The items of an array literal or of a rest parameter, or `undefined` when they are unknown. */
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
  if (!ts.isObjectLiteralExpression(node) || depth > MAX_VALUE_DEPTH) return undefined;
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
