import { isBlockLike } from 'ts-api-utils';
import ts from 'typescript';
import { hasBody, isAccess } from '../core/syntax.js';

/** A condition that has to hold for some code to run. */
export interface Guard {
  readonly test: ts.Node;
  /** What the test has to be. `other` stands for a `switch`, a `catch`, and `unless`. */
  readonly needs: 'truthy' | 'falsy' | 'nullish' | 'items' | 'other';
  /** The clause that a `switch` has to run. */
  readonly clause?: ts.CaseOrDefaultClause;
  /** The guards of an earlier `return`, `break` or `continue`, of which one has to fail. */
  readonly unless?: readonly Guard[];
}

/** The guard of the right operand of `&&`, `||`, `??` and their assignments. */
export function guardOfRightOperand({
  left: test,
  operatorToken,
}: ts.BinaryExpression): Guard | undefined {
  switch (operatorToken.kind) {
    case ts.SyntaxKind.AmpersandAmpersandToken:
    case ts.SyntaxKind.AmpersandAmpersandEqualsToken:
      return { test, needs: 'truthy' };
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.BarBarEqualsToken:
      return { test, needs: 'falsy' };
    case ts.SyntaxKind.QuestionQuestionToken:
    case ts.SyntaxKind.QuestionQuestionEqualsToken:
      return { test, needs: 'nullish' };
    default:
      return undefined;
  }
}

/** The guard of the arguments of `log?.(…)` and of `logger?.info(…)`. */
export function guardOfArguments(call: ts.CallExpression): Guard | undefined {
  let link: ts.Expression = call;
  while (ts.isCallChain(link) || (isAccess(link) && ts.isOptionalChain(link))) {
    if (link.questionDotToken) return { test: link.expression, needs: 'truthy' };
    link = link.expression;
  }
  return undefined;
}

/** A child of a branching statement, with the guard that it runs under. */
type Branch = readonly [node: ts.Node | undefined, guard?: Guard | undefined];

/** The children of a statement or an expression that branches, in the order in which they run. */
export function branchesOf(node: ts.Node): readonly Branch[] | undefined {
  if (ts.isIfStatement(node))
    return twoWay(node.expression, node.thenStatement, node.elseStatement);
  if (ts.isConditionalExpression(node))
    return twoWay(node.condition, node.whenTrue, node.whenFalse);
  if (ts.isWhileStatement(node)) return twoWay(node.expression, node.statement);
  if (ts.isForStatement(node)) {
    const guard: Guard | undefined = node.condition && { test: node.condition, needs: 'truthy' };
    return [
      [node.initializer],
      [node.condition],
      [node.statement, guard],
      [node.incrementor, guard],
    ];
  }
  if (ts.isForInStatement(node) || ts.isForOfStatement(node))
    return [[node.expression], [node.statement, { test: node.expression, needs: 'items' }]];
  if (ts.isSwitchStatement(node)) {
    const { expression: test, caseBlock } = node;
    const clauses = caseBlock.clauses.map((clause): Branch => [
      clause,
      { test, needs: 'other', clause },
    ]);
    return [[test], ...clauses];
  }
  return ts.isCatchClause(node) ? [[node.block, { test: node, needs: 'other' }]] : undefined;
}

function twoWay(test: ts.Node, whenTrue: ts.Node, whenFalse?: ts.Node): Branch[] {
  return [[test], [whenTrue, { test, needs: 'truthy' }], [whenFalse, { test, needs: 'falsy' }]];
}

/** The guard of the code after a `return`, `break` or `continue` that stands under the given guards. */
export function guardAfterExit(guards: readonly Guard[]): Guard[] {
  const [first] = guards;
  if (!first) return [];
  const { test, needs } = first;
  return guards.length === 1 && (needs === 'truthy' || needs === 'falsy')
    ? [{ test, needs: needs === 'truthy' ? 'falsy' : 'truthy' }]
    : [{ test, needs: 'other', unless: guards }];
}

/** The guards of a node in its function: the branches around it, and the early exits before it. */
export function guardsAround(node: ts.Node): Guard[] {
  const { parent } = node;
  if (hasBody(node) || ts.isSourceFile(node)) return [];
  const own = guardOfChild(parent, node);
  const exits = isBlockLike(parent) ? guardsOfEarlyExits(parent, node, isExit) : [];
  return [...guardsAround(parent), ...exits, ...(own ? [own] : [])];
}

/** The guard under which a branching statement or a short-circuit operator runs one of its parts. */
export function guardOfChild(parent: ts.Node, node: ts.Node): Guard | undefined {
  return ts.isBinaryExpression(parent) && parent.right === node
    ? guardOfRightOperand(parent)
    : branchesOf(parent)?.find(([child]) => child === node)?.[1];
}

type ExitTest = (statement: ts.Statement) => boolean;

/** A guard for each `if` before a statement of a block whose branch ends in an exit. */
export function guardsOfEarlyExits(block: ts.BlockLike, node: ts.Node, exits: ExitTest): Guard[] {
  return block.statements
    .filter(ts.isIfStatement)
    .filter(({ end, thenStatement }) => end <= node.pos && endsIn(thenStatement, exits))
    .map(({ expression: test }) => ({ test, needs: 'falsy' }));
}

export function endsIn(statement: ts.Statement, exits: ExitTest): boolean {
  const last = ts.isBlock(statement) ? statement.statements.at(-1) : statement;
  return !!last && exits(last);
}

function isExit(node: ts.Statement): boolean {
  return (
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)
  );
}
