import path from 'node:path';
import * as ts from './compiler.js';
import { MAX_SYNTAX_DEPTH } from './limits.js';
import { isAssignmentKind } from './type-utils.js';

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

type Wrapper =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression;

const WRAPPERS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.ParenthesizedExpression,
  ts.SyntaxKind.AsExpression,
  ts.SyntaxKind.TypeAssertionExpression,
  ts.SyntaxKind.SatisfiesExpression,
  ts.SyntaxKind.NonNullExpression,
]);

function isWrapper(node: ts.Node): node is Wrapper {
  return WRAPPERS.has(node.kind);
}

/** The expression inside parentheses, type assertions and the `(0, f)` of compiled calls. */
export function unwrap(node: ts.Expression): ts.Expression;
export function unwrap(node: ts.Node): ts.Node;
export function unwrap(node: ts.Node): ts.Node {
  for (;;) {
    if (isWrapper(node)) node = node.expression;
    else if (isOperation(node, ts.SyntaxKind.CommaToken) && ts.isNumericLiteral(node.left)) {
      node = node.right;
    } else return node;
  }
}

/** The outermost of the parentheses and type assertions around a node. */
export function rewrap(node: ts.Node): ts.Node {
  while (isWrapper(node.parent)) node = node.parent;
  return node;
}

export function isOperation<Operator extends ts.BinaryOperator>(
  node: ts.Node,
  operator: Operator,
): node is ts.BinaryExpression & { readonly operatorToken: { readonly kind: Operator } } {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.EqualsToken> {
  return isOperation(node, ts.SyntaxKind.EqualsToken);
}

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isThis(node: ts.Node): boolean {
  return unwrap(node).kind === ts.SyntaxKind.ThisKeyword;
}

export function isSuper(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.SuperKeyword;
}

export function isNamed(node: ts.Node, name: string): boolean {
  const inner = unwrap(node);
  return ts.isIdentifier(inner) && inner.text === name;
}

export function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && node.modifiers?.some((each) => each.kind === kind) === true;
}

/** Whether a declaration only describes code that lives elsewhere. */
export function isAmbient(node: ts.Node): boolean {
  return (
    node.getSourceFile().isDeclarationFile ||
    ts.findAncestor(node, (each) => hasModifier(each, ts.SyntaxKind.DeclareKeyword)) !== undefined
  );
}

export function isJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The name of a call's function as written, with one qualifier: `Object.assign`. */
export function calleeName(call: ts.CallExpression): string {
  const callee = unwrap(call.expression);
  if (ts.isIdentifier(callee)) return callee.text;
  if (!ts.isPropertyAccessExpression(callee)) return '';
  const receiver = unwrap(callee.expression);
  return `${ts.isIdentifier(receiver) ? receiver.text : ''}.${callee.name.text}`;
}

/** The call in which the node is the function called. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  const outer = rewrap(node);
  const { parent } = outer;
  return ts.isCallExpression(parent) && parent.expression === outer ? parent : undefined;
}

/** The assignment, of any operator, that writes to the node. */
export function assignmentTo(node: ts.Node): ts.BinaryExpression | undefined {
  const outer = rewrap(node);
  const { parent } = outer;
  const writes =
    ts.isBinaryExpression(parent) &&
    parent.left === outer &&
    isAssignmentKind(parent.operatorToken.kind);
  return writes ? parent : undefined;
}

export function isIncremented(node: ts.Node): boolean {
  const { parent } = rewrap(node);
  return (
    (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) &&
    (parent.operator === ts.SyntaxKind.PlusPlusToken ||
      parent.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

export function isWritten(node: ts.Node): boolean {
  return assignmentTo(node) !== undefined || isIncremented(node) || isDestructuredInto(node);
}

/** `[a.x, a.y] = point` or `({ x: a.x } = point)` */
function isDestructuredInto(node: ts.Node): boolean {
  const { parent } = node;
  const pattern =
    ts.isPropertyAssignment(parent) && parent.initializer === node ? parent.parent : parent;
  const isPattern = ts.isArrayLiteralExpression(pattern) || ts.isObjectLiteralExpression(pattern);
  return isPattern && (assignmentTo(pattern) !== undefined || isDestructuredInto(pattern));
}

/** Visits a node and all below it in source order. Returning `false` skips a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean): void {
  let depth = 0;
  const enter = (node: ts.Node): void => {
    if (!visit(node) || depth >= MAX_SYNTAX_DEPTH) return;
    depth++;
    ts.forEachChild(node, enter);
    depth--;
  };
  enter(root);
}

export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return true;
  });
  return found;
}

export function contains(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
}

export function isInside(node: ts.Node, outer: ts.Node): boolean {
  return ts.findAncestor(node, (each) => each === outer) !== undefined;
}

/** Whether an identifier stands for a variable, as opposed to naming a property or a label. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isBindingElement(parent) && parent.propertyName === node) return false;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  return (parent as ts.NamedDeclaration).name !== node;
}

export function mentions(root: ts.Node, name: string): boolean {
  return contains(root, (node) => isReference(node) && node.text === name);
}

/** The expressions that a function itself returns. */
export function returnsOf({ body }: FunctionWithBody): ts.Expression[] {
  if (!ts.isBlock(body)) return [body];
  const returned: ts.Expression[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    return !ts.isFunctionLike(node) && !ts.isExpression(node) && !ts.isClassLike(node);
  });
  return returned;
}

/** The call of `Promise.resolve` or `Promise.reject` that a statement returns. */
function returnedPromise(
  statement: ts.Node | undefined,
  name: string,
): ts.CallExpression | undefined {
  const result = statement && ts.isReturnStatement(statement) ? statement.expression : undefined;
  return result && ts.isCallExpression(result) && calleeName(result) === `Promise.${name}`
    ? result
    : undefined;
}

export function isEmpty({ body }: FunctionWithBody): boolean {
  const returnsNothing = (each: ts.Node): boolean =>
    ts.isReturnStatement(each) &&
    (!each.expression || returnedPromise(each, 'resolve')?.arguments.length === 0);
  return ts.isBlock(body) && body.statements.every(returnsNothing);
}

export function onlyThrows({ body }: FunctionWithBody): boolean {
  const first = ts.isBlock(body) ? body.statements[0] : undefined;
  return !!first && (ts.isThrowStatement(first) || !!returnedPromise(first, 'reject'));
}

/** The parameters that take arguments, which a `this` parameter does not. */
export function parametersOf({
  parameters,
}: ts.SignatureDeclaration): readonly ts.ParameterDeclaration[] {
  const first = parameters[0];
  return first && isNamed(first.name, 'this') ? parameters.slice(1) : parameters;
}

/** The position of the parameter that an expression names, or -1. */
export function parameterIndexOf(code: ts.SignatureDeclaration, expression: ts.Node): number {
  return parametersOf(code).findIndex(({ name }) => isNamed(expression, name.getText()));
}

/** The position of the type parameter that a type names, or -1. */
export function typeParameterIndexOf(
  {
    typeParameters,
  }: { readonly typeParameters?: readonly ts.TypeParameterDeclaration[] | undefined },
  type: ts.TypeNode,
): number {
  if (!typeParameters || !ts.isTypeReferenceNode(type)) return -1;
  return typeParameters.findIndex(({ name }) => isNamed(type.typeName, name.text));
}

/** Whether a parameter or a property may be left out. */
export function mayBeMissing(node: ts.Node): boolean {
  if (ts.isParameter(node)) return !!node.questionToken || !!node.initializer;
  return (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) && !!node.questionToken;
}

export function unionPartsOf(type: ts.TypeNode): readonly ts.TypeNode[] {
  return ts.isUnionTypeNode(type) ? type.types : [type];
}

export function isNullish(type: ts.TypeNode): boolean {
  const { kind } = ts.isLiteralTypeNode(type) ? type.literal : type;
  return kind === ts.SyntaxKind.NullKeyword || kind === ts.SyntaxKind.UndefinedKeyword;
}

/** The types after `extends` or `implements`. */
export function heritageOf(
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  keyword: ts.HeritageClause['token'],
): readonly ts.ExpressionWithTypeArguments[] {
  return node.heritageClauses?.find(({ token }) => token === keyword)?.types ?? [];
}

/** The name that a heritage clause ends in: `Model` of `Editor.Model<T>`. */
export function lastNameOf({ expression }: ts.ExpressionWithTypeArguments): string | undefined {
  return plainName(ts.isPropertyAccessExpression(expression) ? expression.name : expression);
}

/** A name that is spelled out, as opposed to computed. */
export function plainName(name: ts.Node | undefined): string | undefined {
  const spelled =
    name && (ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name));
  return spelled ? name.text : undefined;
}

export function accessedName(access: Access): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const { argumentExpression } = access;
  return ts.isStringLiteralLike(argumentExpression) ? argumentExpression.text : undefined;
}

export function propertyNamed(
  literal: ts.ObjectLiteralExpression,
  name: string,
): ts.ObjectLiteralElementLike | undefined {
  return literal.properties.find((property) => plainName(property.name) === name);
}

/** Source text on one line, cut to a length that suits a message. */
export function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ');
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** Where a node stands, as messages give it: `shape.ts:6`. */
export function placeOf(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = (ts.getNameOfDeclaration(node as ts.Declaration) ?? node).getStart();
  const line = file.getLineAndCharacterOfPosition(start).line + 1;
  return `${path.basename(file.fileName)}:${String(line)}`;
}
