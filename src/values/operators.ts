import ts from 'typescript';
import { isGlobalNamed, isLocal } from '../core/scope.js';
import { equalityOf, hasBody, unwrap, type Literal } from '../core/syntax.js';
import { isKnown, type Value } from './value.js';

/* The results of operators whose operands are known. `undefined` stands for one that is not. */

type Result = { readonly value: Literal | undefined } | undefined;

const ON_NUMBERS: Partial<Record<ts.SyntaxKind, (a: number, b: number) => number | boolean>> = {
  [ts.SyntaxKind.LessThanToken]: (a, b) => a < b,
  [ts.SyntaxKind.LessThanEqualsToken]: (a, b) => a <= b,
  [ts.SyntaxKind.GreaterThanToken]: (a, b) => a > b,
  [ts.SyntaxKind.GreaterThanEqualsToken]: (a, b) => a >= b,
  [ts.SyntaxKind.PlusToken]: (a, b) => a + b,
  [ts.SyntaxKind.MinusToken]: (a, b) => a - b,
  [ts.SyntaxKind.AsteriskToken]: (a, b) => a * b,
  [ts.SyntaxKind.SlashToken]: (a, b) => a / b,
  [ts.SyntaxKind.PercentToken]: (a, b) => a % b,
  [ts.SyntaxKind.AmpersandToken]: (a, b) => a & b,
  [ts.SyntaxKind.BarToken]: (a, b) => a | b,
  [ts.SyntaxKind.LessThanLessThanToken]: (a, b) => a << b,
};

/** Strings that each hold the one before twice would fill the memory. */
const MAX_STRING_LENGTH = 10_000;

/** The value of a literal token. */
export function valueOfToken(node: ts.Node): Result {
  if (ts.isStringLiteralLike(node)) return { value: node.text };
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true };
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { value: false };
  if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null };
  return isUndefinedLiteral(node) ? { value: undefined } : undefined;
}

/** `undefined` or `void 0` */
export function isUndefinedLiteral(node: ts.Node): boolean {
  return ts.isVoidExpression(unwrap(node)) || isGlobalNamed(node, 'undefined');
}

export function isTruthy(value: Value): boolean | undefined {
  return value.kind === 'primitive' ? Boolean(value.value) : value.kind === 'object' || undefined;
}

export function isNullish(value: Value): boolean | undefined {
  if (!isKnown(value)) return undefined;
  return value.kind === 'primitive' && (value.value ?? null) === null;
}

/** `a === b` */
export function areIdentical(a: Value, b: Value): boolean | undefined {
  if (a.kind === 'primitive' && b.kind === 'primitive') return a.value === b.value;
  if (!isKnown(a) || !isKnown(b)) return undefined;
  // One `new` in a function may have run twice.
  return a.node !== b.node ? false : isLocal(a.node) ? undefined : true;
}

function applyUnary(node: ts.PrefixUnaryExpression | ts.TypeOfExpression, operand: Value): Result {
  if (ts.isTypeOfExpression(node)) {
    if (operand.kind === 'primitive') return { value: typeof operand.value };
    const isFunction = hasBody(operand.node) || ts.isClassLike(operand.node);
    return operand.kind === 'object' ? { value: isFunction ? 'function' : 'object' } : undefined;
  }
  if (node.operator === ts.SyntaxKind.ExclamationToken) return resultOf(isTruthy(operand), false);
  const isMinus = node.operator === ts.SyntaxKind.MinusToken;
  return isMinus && operand.kind === 'primitive' && typeof operand.value === 'number'
    ? { value: -operand.value }
    : undefined;
}

function applyBinary(node: ts.BinaryExpression, left: Value, right: Value): Result {
  const { kind } = node.operatorToken;
  const isEquality = equalityOf(node);
  if (isEquality !== undefined) {
    const isLoose =
      kind === ts.SyntaxKind.EqualsEqualsToken || kind === ts.SyntaxKind.ExclamationEqualsToken;
    return resultOf(isLoose ? areLooselyEqual(left, right) : areIdentical(left, right), isEquality);
  }
  if (left.kind !== 'primitive' || right.kind !== 'primitive') return undefined;
  const [a, b] = [left.value, right.value];
  if (kind === ts.SyntaxKind.PlusToken && (typeof a === 'string' || typeof b === 'string'))
    return joined([a, b]);
  const operate = ON_NUMBERS[kind];
  return operate && typeof a === 'number' && typeof b === 'number'
    ? { value: operate(a, b) }
    : undefined;
}

function joined(parts: readonly (Literal | undefined)[]): Result {
  const value = parts.map(String).join('');
  return value.length > MAX_STRING_LENGTH ? undefined : { value };
}

/** `a == b`, unless it converts one type to another. */
function areLooselyEqual(a: Value, b: Value): boolean | undefined {
  const [isFirstMissing, isSecondMissing] = [isNullish(a), isNullish(b)];
  if (isFirstMissing === undefined || isSecondMissing === undefined) return undefined;
  if (isFirstMissing || isSecondMissing) return isFirstMissing && isSecondMissing;
  const typeOf = (value: Value): string =>
    value.kind === 'primitive' ? typeof value.value : 'object';
  return typeOf(a) === typeOf(b) ? areIdentical(a, b) : undefined;
}

function resultOf(holds: boolean | undefined, wanted: boolean): Result {
  return holds === undefined ? undefined : { value: holds === wanted };
}

/** The result of an operator that has no short circuit, or of a template. */
export function applyOperator(node: ts.Node, valueOf: (operand: ts.Node) => Value): Result {
  if (ts.isTypeOfExpression(node)) return applyUnary(node, valueOf(node.expression));
  if (ts.isPrefixUnaryExpression(node)) return applyUnary(node, valueOf(node.operand));
  if (ts.isBinaryExpression(node)) {
    const left = valueOf(node.left);
    return isKnown(left) ? applyBinary(node, left, valueOf(node.right)) : undefined;
  }
  if (!ts.isTemplateExpression(node)) return undefined;
  const parts: (Literal | undefined)[] = [node.head.text];
  for (const { expression, literal } of node.templateSpans) {
    const part = valueOf(expression);
    if (part.kind !== 'primitive') return undefined;
    parts.push(part.value, literal.text);
  }
  return joined(parts);
}
