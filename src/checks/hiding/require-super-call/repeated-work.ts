import ts from 'typescript';
import { contains, isAssignment, unwrap, type FunctionWithBody } from '../../../core/syntax.js';

/** Whether an override does each step of the base's body itself, or a version of its own. */
export function redoesAllOf(override: FunctionWithBody, { body }: FunctionWithBody): boolean {
  const text = squeeze(override.body);
  return (
    ts.isBlock(body) &&
    body.statements.every((each) => text.includes(squeeze(each)) || isReplacedIn(override, each))
  );
}

function isReplacedIn({ body }: FunctionWithBody, statement: ts.Statement): boolean {
  if (!ts.isExpressionStatement(statement)) return false;
  const step = unwrap(
    ts.isAwaitExpression(statement.expression)
      ? statement.expression.expression
      : statement.expression,
  );
  if (isAssignment(step))
    return contains(
      body,
      (node) => isAssignment(node) && squeeze(node.left) === squeeze(step.left),
    );
  if (!ts.isCallExpression(step)) return false;
  // Nothing depends on a line in the log.
  if (/(^|\.)_?(console|logger|log)\.\w+$/i.test(squeeze(step.expression))) return true;
  // With other arguments, a call that has some is another step: `listen('a')` and `listen('b')`.
  return (
    step.arguments.length === 0 &&
    contains(
      body,
      (node) => ts.isCallExpression(node) && squeeze(node.expression) === squeeze(step.expression),
    )
  );
}

function squeeze(node: ts.Node): string {
  return node.getText().replace(/[\s;]+/g, '');
}
