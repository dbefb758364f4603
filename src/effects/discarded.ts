import ts from 'typescript';
import { constantHolding, localReferencesTo } from '../core/scope.js';
import { assignmentTo, rewrap, shortCircuits } from '../core/syntax.js';

/** Whether nothing uses the value of an expression, other than to wait for it. */
export function isDiscarded(expression: ts.Node, isResultDiscarded: boolean): boolean {
  const pending = new Set([expression]);
  for (const node of pending) {
    const outer = rewrap(node);
    const { parent } = outer;
    const constant = constantHolding(node);
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      if (!isResultDiscarded) return false;
    } else if (constant)
      for (const reference of localReferencesTo(constant)) pending.add(reference);
    else if (passesValueOn(parent, outer)) pending.add(parent);
    else if (!ts.isExpressionStatement(parent) && !ts.isVoidExpression(parent)) return false;
  }
  return true;
}

function passesValueOn(parent: ts.Node, child: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== child;
  if (!ts.isBinaryExpression(parent)) return ts.isAwaitExpression(parent);
  return shortCircuits(parent) && parent.right === child && !assignmentTo(parent.left);
}
