import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import { declarationInScope, localReferencesTo, parameterIndexOf } from '../core/scope.js';
import {
  callOf,
  hasBody,
  heritageOf,
  isAssignment,
  isOperation,
  isWritten,
  returnsOf,
  rewrap,
  unwrap,
} from '../core/syntax.js';
import { firstValueOf, helperCalledBy, withoutTemporary } from './helpers.js';

export type ConstructorFunction = (ts.FunctionDeclaration | ts.FunctionExpression) & {
  readonly body: ts.Block;
};

/** The code of a class, in either of JavaScript's two styles. */
export type ClassCode = ts.ClassLikeDeclaration | ConstructorFunction;

export function isClassCode(node: ts.Node): node is ClassCode {
  const isFunction = ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node);
  return ts.isClassLike(node) || (isFunction && hasBody(node));
}

/** The class that a definition or an expression holds, within its file. */
export function classIn(definition: ts.Node): ClassCode | undefined {
  const value = unwrapCompiled(definition);
  return isClassCode(value) ? value : undefined;
}

/** Goes through the variables, wrapper functions and helpers that compilers put around a class. */
export const unwrapCompiled = memoize((start: ts.Node): ts.Node => {
  let node = unwrap(start);
  for (let depth = 0; depth < MAX_CALL_DEPTH; depth++) {
    const inner = innerOf(node);
    if (!inner) break;
    node = unwrap(inner);
  }
  return node;
});

function innerOf(node: ts.Node): ts.Node | undefined {
  if (ts.isIdentifier(node)) return declarationInScope(node);
  if (ts.isVariableDeclaration(node)) return classSetting(node) ?? firstValueOf(node);
  if (ts.isExportAssignment(node)) return node.expression;
  // `A = class {}`, `(_A = class {}, _A.size = 1, _A)` and Babel's `sealed(_A = class {}) || _A`.
  const isSequence = isOperation(node, ts.SyntaxKind.CommaToken);
  if (isAssignment(node) || isSequence || isOperation(node, ts.SyntaxKind.BarBarToken))
    return node.right;
  if (node.kind === ts.SyntaxKind.ThisKeyword) return classOfStaticBlock(node);
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  if (hasBody(callee)) return returnsOf(callee).at(-1);
  const helper = helperCalledBy(node);
  if (helper === 'decorate') return node.arguments[1];
  return helper === 'createClass' || helper === 'setName' ? node.arguments[0] : undefined;
}

/** Standard decorators compile to `let _A; class A { static { _A = … } }`. */
function classSetting(variable: ts.VariableDeclaration): ts.Node | undefined {
  const write = variable.initializer ? undefined : localReferencesTo(variable).find(isWritten);
  return write && classOfStaticBlock(write);
}

function classOfStaticBlock(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, ts.isClassStaticBlockDeclaration)?.parent;
}

/** The identifiers that refer to a class, by its own name or by the variable that it is put in. */
export const referencesToCode = memoize((code: ClassCode): readonly ts.Identifier[] => {
  let holder = rewrap(code).parent;
  while (isAssignment(holder)) holder = rewrap(holder).parent;
  const isHeld = ts.isExpression(code) && ts.isVariableDeclaration(holder);
  return [code, ...(isHeld ? [holder as ts.VariableDeclaration] : [])].flatMap(localReferencesTo);
});

/** What a class extends: after `extends`, or in `__extends(A, Base)` or `util.inherits(A, Base)`. */
export function baseExpressionOf(code: ClassCode): ts.Expression | undefined {
  if (ts.isClassLike(code)) {
    const base = heritageOf(code, ts.SyntaxKind.ExtendsKeyword)[0]?.expression;
    return base && withoutSideEffects(base);
  }
  const [base] = referencesToCode(code).flatMap((reference) => {
    const { parent: call } = reference;
    const inherits = ts.isCallExpression(call) && helperCalledBy(call) === 'inherit';
    return inherits && call.arguments[0] === reference ? (call.arguments[1] ?? []) : [];
  });
  // ES5 output passes the base into a wrapper: `(function (_super) {…})(Base)`.
  const wrapper = ts.findAncestor(code.parent, hasBody);
  return (base && wrapper && callOf(wrapper)?.arguments[parameterIndexOf(wrapper, base)]) ?? base;
}

/** `(_a = Base, _b = [decorator], _a)` and `(_a = Base)` both give `Base`. */
function withoutSideEffects(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  if (isOperation(node, ts.SyntaxKind.CommaToken)) return withoutTemporary(node.right);
  return isAssignment(node) ? node.right : node;
}
