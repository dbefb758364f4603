import { isIntrinsicNeverType } from 'ts-api-utils';
import ts from 'typescript';
import { MAX_NESTING } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { declarationInScope, globalCalledBy, isGlobalNamed, placesUsing } from '../core/scope.js';
import {
  contains,
  isInside,
  returnsOf,
  shortCircuits,
  unwrap,
  type FunctionWithBody,
} from '../core/syntax.js';

type Test = (node: ts.Node) => boolean;

/** The ways in which control can leave a statement without passing a matching node. */
interface Exits {
  readonly falls: boolean;
  readonly breaks: boolean;
  readonly returns: boolean;
}

const NONE: Exits = { falls: false, breaks: false, returns: false };
const FALLS: Exits = { ...NONE, falls: true };

/**
 * Whether some path through a function returns without passing a node that matches the test. A path
 * that throws does not return. A node in a closure counts as passed where the closure is written.
 */
export function canReturnWithout({ body }: FunctionWithBody, test: Test): boolean {
  if (!ts.isBlock(body)) return !alwaysPasses(body, test);
  const { falls, returns } = exitsOf(body, test, 0);
  return falls || returns;
}

/** Whether every path through a function throws, or returns `Promise.reject(…)`. */
export function alwaysThrows(code: FunctionWithBody): boolean {
  const results: ts.Node[] = returnsOf(code).map((each) => unwrap(each));
  return !canReturnWithout(
    code,
    (node) =>
      ts.isCallExpression(node) &&
      globalCalledBy(node) === 'Promise.reject' &&
      placesUsing(node).some((each) => results.includes(each)),
  );
}

/** Whether a function does nothing but return, with no value or with an empty promise. */
export function isEmpty({ body }: FunctionWithBody): boolean {
  const isNothing = (value: ts.Expression): boolean =>
    isGlobalNamed(value, 'undefined') ||
    (ts.isCallExpression(value) &&
      globalCalledBy(value) === 'Promise.resolve' &&
      value.arguments.length === 0);
  const valueIn = (expression: ts.Expression): ts.Expression => {
    const local = ts.isIdentifier(expression) ? declarationInScope(expression) : undefined;
    return (
      (local && ts.isVariableDeclaration(local) && isInside(local, body)
        ? local.initializer
        : undefined) ?? expression
    );
  };
  const doesNothing = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement)
      ? statement.declarationList.declarations.every(
          ({ initializer }) => !initializer || isNothing(initializer),
        )
      : ts.isReturnStatement(statement) &&
        (!statement.expression || isNothing(valueIn(statement.expression)));
  return ts.isBlock(body) && body.statements.every(doesNothing);
}

/** Whether a node is a statement that calls a function of type `never`, as `process.exit()` is. */
export function neverReturns(model: Model, node: ts.Node): boolean {
  const isStatement = ts.isCallExpression(node) && !ts.isExpression(node.parent);
  return (
    isStatement &&
    isInProgram(model, node) &&
    isIntrinsicNeverType(model.checker.getTypeAtLocation(node))
  );
}

function alwaysPasses(node: ts.Node | undefined, test: Test): boolean {
  if (!node) return false;
  if (ts.isConditionalExpression(node)) {
    return (
      alwaysPasses(node.condition, test) ||
      (alwaysPasses(node.whenTrue, test) && alwaysPasses(node.whenFalse, test))
    );
  }
  return contains(ts.isBinaryExpression(node) && shortCircuits(node) ? node.left : node, test);
}

function either(...all: Exits[]): Exits {
  return {
    falls: all.some(({ falls }) => falls),
    breaks: all.some(({ breaks }) => breaks),
    returns: all.some(({ returns }) => returns),
  };
}

function inSequence(statements: readonly ts.Statement[], test: Test, depth: number): Exits {
  let exits = FALLS;
  for (const statement of statements) {
    if (!exits.falls) break;
    exits = either({ ...exits, falls: false }, exitsOf(statement, test, depth));
  }
  return exits;
}

function exitsOf(node: ts.Statement | undefined, test: Test, depth: number): Exits {
  if (!node) return FALLS;
  if (depth > MAX_NESTING || ts.isThrowStatement(node)) return NONE;
  const inner = (statement: ts.Statement | undefined): Exits => exitsOf(statement, test, depth + 1);
  if (ts.isBlock(node)) return inSequence(node.statements, test, depth + 1);
  if (ts.isLabeledStatement(node)) return inner(node.statement);
  if (ts.isBreakOrContinueStatement(node)) return { ...NONE, breaks: true };
  if (ts.isReturnStatement(node)) return { ...NONE, returns: !alwaysPasses(node.expression, test) };
  if (ts.isExpressionStatement(node)) return alwaysPasses(node.expression, test) ? NONE : FALLS;
  if (ts.isIfStatement(node)) {
    if (alwaysPasses(node.expression, test)) return NONE;
    return either(inner(node.thenStatement), inner(node.elseStatement));
  }
  if (ts.isTryStatement(node)) {
    const last = inner(node.finallyBlock);
    // Ignore `catch` if the `try` block has a match: the matching call may be what threw.
    const handler = contains(node.tryBlock, test)
      ? NONE
      : node.catchClause && inner(node.catchClause.block);
    return last.falls
      ? either(inner(node.tryBlock), handler ?? NONE, { ...last, falls: false })
      : last;
  }
  if (ts.isSwitchStatement(node)) return switchExits(node, test, depth + 1);
  if (ts.isIterationStatement(node, false)) {
    // Assume that a loop which holds a match runs at least once.
    return { ...NONE, falls: !contains(node, test), returns: inner(node.statement).returns };
  }
  return contains(node, test) ? NONE : FALLS;
}

function switchExits(
  { expression, caseBlock }: ts.SwitchStatement,
  test: Test,
  depth: number,
): Exits {
  if (alwaysPasses(expression, test)) return NONE;
  const entries = caseBlock.clauses.map(({ statements }) => inSequence(statements, test, depth));
  const { breaks, returns } = either(...entries);
  // Assume that a `switch` without `default` is exhaustive.
  return { falls: breaks || (entries.at(-1)?.falls ?? true), breaks: false, returns };
}
