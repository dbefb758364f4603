import ts from 'typescript';
import { localReferencesTo } from '../core/scope.js';
import { equalityOf, isNegation, isOperation, rewrap, shortCircuits } from '../core/syntax.js';
import { isUndefinedLiteral } from '../values/operators.js';

/* How code tests a value. */

/** Whether only the truthiness of an expression counts: `if (a)`, `!a`, `a ? b : c`, `a && b`. */
export function isCondition(node: ts.Node): boolean {
  const outer = rewrap(node);
  const { parent } = outer;
  if (ts.isConditionalExpression(parent)) return parent.condition === outer;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || isNegation(parent)) return true;
  const isLogical =
    isOperation(parent, ts.SyntaxKind.AmpersandAmpersandToken) ||
    isOperation(parent, ts.SyntaxKind.BarBarToken);
  return isLogical && (parent.left === outer || isCondition(parent));
}

/** Whether an expression is only checked or compared, so that `undefined` does not throw. */
export function isTested(node: ts.Node): boolean {
  const outer = rewrap(node);
  const { parent } = outer;
  if (ts.isOptionalChain(parent)) return 'questionDotToken' in parent && !!parent.questionDotToken;
  if (isCondition(node) || ts.isTypeOfExpression(parent)) return true;
  if (!ts.isBinaryExpression(parent)) return false;
  if (
    equalityOf(parent) !== undefined ||
    parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
  )
    return true;
  return shortCircuits(parent) && (parent.left === outer || isTested(parent));
}

/** Whether a value is tested: itself, by a call or an `in` in a condition, or through a variable. */
export function isChecked(node: ts.Node): boolean {
  const outer = rewrap(node);
  const { parent } = outer;
  const variable = ts.isBindingElement(node) ? node : parent;
  if (ts.isBindingElement(variable) || ts.isVariableDeclaration(variable))
    return localReferencesTo(variable).some(isTestedOrAsked);
  return isTestedOrAsked(outer);
}

function isTestedOrAsked(node: ts.Node): boolean {
  const outer = rewrap(node);
  const { parent } = outer;
  const isAsked =
    (ts.isCallExpression(parent) && parent.expression !== outer) ||
    isOperation(parent, ts.SyntaxKind.InKeyword);
  return isTested(outer) || (isAsked && isTested(parent));
}

/** Like `isTested`, but a comparison counts only if it is with `undefined` or `null`. */
export function isTestedForAbsence(node: ts.Node): boolean {
  const { parent } = rewrap(node);
  if (!ts.isBinaryExpression(parent) || equalityOf(parent) === undefined) return isTested(node);
  return [parent.left, parent.right].some(
    (each) => isUndefinedLiteral(each) || each.kind === ts.SyntaxKind.NullKeyword,
  );
}
