import { isIntrinsicNeverType } from 'ts-api-utils';
import ts from 'typescript';
import { MAX_SYNTAX_DEPTH } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { globalCalledBy, isGlobalNamed } from '../core/scope.js';
import {
  contains,
  returnsOf,
  shortCircuits,
  unwrap,
  type FunctionWithBody,
} from '../core/syntax.js';

type Test = (node: ts.Node) => boolean;

/** The ways in which control can leave a statement without having met the wanted node. */
interface Exits {
  readonly falls: boolean;
  readonly breaks: boolean;
  readonly returns: boolean;
}

const NONE: Exits = { falls: false, breaks: false, returns: false };
const FALLS: Exits = { ...NONE, falls: true };

/**
 * Whether a function can return without having met a node that passes the test. A path that throws
 * does not return. A closure counts as met where it is written, since it may well be called.
 */
export function canReturnWithout({ body }: FunctionWithBody, test: Test): boolean {
  if (!ts.isBlock(body)) return !meets(body, test);
  const { falls, returns } = exitsOf(body, test, 0);
  return falls || returns;
}

/** Whether every path through a function throws, or returns `Promise.reject(…)`. */
export function alwaysThrows(code: FunctionWithBody): boolean {
  const results = returnsOf(code).map((each) => unwrap(each));
  return !canReturnWithout(
    code,
    (node) =>
      ts.isCallExpression(node) &&
      results.includes(node) &&
      globalCalledBy(node) === 'Promise.reject',
  );
}

/** Whether a function does nothing but return, with no value or with an empty promise. */
export function isEmpty({ body }: FunctionWithBody): boolean {
  const isNothing = (value: ts.Expression | undefined): boolean =>
    !value ||
    isGlobalNamed(value, 'undefined') ||
    (ts.isCallExpression(value) &&
      globalCalledBy(value) === 'Promise.resolve' &&
      value.arguments.length === 0);
  return (
    ts.isBlock(body) &&
    body.statements.every((each) => ts.isReturnStatement(each) && isNothing(each.expression))
  );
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

function meets(node: ts.Node | undefined, test: Test): boolean {
  if (!node) return false;
  if (ts.isConditionalExpression(node)) {
    return (
      meets(node.condition, test) || (meets(node.whenTrue, test) && meets(node.whenFalse, test))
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
  if (depth > MAX_SYNTAX_DEPTH || ts.isThrowStatement(node)) return NONE;
  const inner = (statement: ts.Statement | undefined): Exits => exitsOf(statement, test, depth + 1);
  if (ts.isBlock(node)) return inSequence(node.statements, test, depth + 1);
  if (ts.isLabeledStatement(node)) return inner(node.statement);
  if (ts.isBreakOrContinueStatement(node)) return { ...NONE, breaks: true };
  if (ts.isReturnStatement(node)) return { ...NONE, returns: !meets(node.expression, test) };
  if (ts.isExpressionStatement(node)) return meets(node.expression, test) ? NONE : FALLS;
  if (ts.isIfStatement(node)) {
    if (meets(node.expression, test)) return NONE;
    return either(inner(node.thenStatement), inner(node.elseStatement));
  }
  if (ts.isTryStatement(node)) {
    const last = inner(node.finallyBlock);
    // A handler runs after a throw, and what throws may be the wanted call itself.
    const handler = contains(node.tryBlock, test)
      ? NONE
      : node.catchClause && inner(node.catchClause.block);
    return last.falls
      ? either(inner(node.tryBlock), handler ?? NONE, { ...last, falls: false })
      : last;
  }
  if (ts.isSwitchStatement(node)) return switchExits(node, test, depth + 1);
  if (ts.isIterationStatement(node, false)) {
    // A loop that holds the call is taken to run.
    return { ...NONE, falls: !contains(node, test), returns: inner(node.statement).returns };
  }
  return contains(node, test) ? NONE : FALLS;
}

function switchExits(
  { expression, caseBlock }: ts.SwitchStatement,
  test: Test,
  depth: number,
): Exits {
  if (meets(expression, test)) return NONE;
  const entries = caseBlock.clauses.map(({ statements }) => inSequence(statements, test, depth));
  const { breaks, returns } = either(...entries);
  // Without `default` the cases are taken to cover the type, as tsc may know that they do.
  return { falls: breaks || (entries.at(-1)?.falls ?? true), breaks: false, returns };
}
