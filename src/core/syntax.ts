import { AccessKind, getAccessKind, includesModifier, isAssignmentKind } from 'ts-api-utils';
import ts from 'typescript';
import { MAX_NESTING } from './limits.js';

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** A getter or a setter: in a class, or in the descriptor that a package's code defines it with. */
export type AccessorCode = Exclude<ts.FunctionLikeDeclaration, ts.ArrowFunction> & {
  readonly name: ts.Node;
};

export type Literal = string | number | boolean | null;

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
  return ts.canHaveModifiers(node) && includesModifier(node.modifiers, kind);
}

/** Whether a class, a member or a parameter has a decorator, on itself or anywhere inside. */
export function isDecorated(node: ts.Node): boolean {
  if (ts.canHaveModifiers(node) && node.modifiers?.some(ts.isDecorator)) return true;
  if (ts.isClassLike(node)) return node.members.some(isDecorated);
  return hasBody(node) && node.parameters.some(isDecorated);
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

/** The name of the method that a call names: `push` for `items.push(item)`. */
export function methodCalledBy({ expression }: ts.CallExpression): string | undefined {
  const callee = unwrap(expression);
  return isAccess(callee) ? accessedName(callee) : undefined;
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

/** Whether an expression is assigned or incremented, also as a part of a destructuring pattern. */
export function isWritten(node: ts.Node): boolean {
  const outer = rewrap(node);
  return ts.isExpression(outer) && (getAccessKind(outer) & AccessKind.Write) !== 0;
}

/** `a ?? b` and `a || b`, which give `a` when it has a value. */
export function isFallback(node: ts.Node): node is ts.BinaryExpression {
  return (
    isOperation(node, ts.SyntaxKind.QuestionQuestionToken) ||
    isOperation(node, ts.SyntaxKind.BarBarToken)
  );
}

const SHORT_CIRCUITS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
]);

/** Whether the left operand decides if the right one is evaluated. */
export function shortCircuits({ operatorToken }: ts.BinaryExpression): boolean {
  return SHORT_CIRCUITS.has(operatorToken.kind);
}

/** `true` for `==` and `===`, `false` for `!=` and `!==`, and nothing for any other operator. */
export function equalityOf({ operatorToken: { kind } }: ts.BinaryExpression): boolean | undefined {
  if (kind === ts.SyntaxKind.EqualsEqualsToken || kind === ts.SyntaxKind.EqualsEqualsEqualsToken)
    return true;
  const isInequality =
    kind === ts.SyntaxKind.ExclamationEqualsToken ||
    kind === ts.SyntaxKind.ExclamationEqualsEqualsToken;
  return isInequality ? false : undefined;
}

export function isNegation(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
}

/** Visits a node and all below it in source order. Returning `false` skips a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean): void {
  let depth = 0;
  const enter = (node: ts.Node): void => {
    if (depth >= MAX_NESTING) walkWithoutRecursion(node, visit);
    else if (visit(node)) {
      depth++;
      ts.forEachChild(node, enter);
      depth--;
    }
  };
  enter(root);
}

/** It is slower, but no nesting is too deep for it. */
function walkWithoutRecursion(root: ts.Node, visit: (node: ts.Node) => boolean): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children: ts.Node[] = [];
    if (visit(node)) ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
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

/** The parameters that take arguments, which a `this` parameter does not. */
export function parametersOf({
  parameters,
}: ts.SignatureDeclaration): readonly ts.ParameterDeclaration[] {
  const first = parameters[0];
  return first && isNamed(first.name, 'this') ? parameters.slice(1) : parameters;
}

/** Whether a parameter or a property may be left out. */
export function mayBeMissing(node: ts.Node): boolean {
  if (ts.isParameter(node)) return !!node.questionToken || !!node.initializer;
  return (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) && !!node.questionToken;
}

/** The types after `extends` or `implements`. */
export function heritageOf(
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  keyword: ts.HeritageClause['token'],
): readonly ts.ExpressionWithTypeArguments[] {
  return node.heritageClauses?.find(({ token }) => token === keyword)?.types ?? [];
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

/** Text on one line, cut to a length that suits a message. */
export function shorten(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

export function excerpt(node: ts.Node): string {
  return shorten(node.getText());
}

/** `a.b` or `a[b]` */
export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** An order of nodes that does not depend on the order in which files were loaded. */
export function bySourcePosition(a: ts.Node, b: ts.Node): number {
  const [first, second] = [a.getSourceFile().fileName, b.getSourceFile().fileName];
  return first === second ? a.pos - b.pos : first < second ? -1 : 1;
}
