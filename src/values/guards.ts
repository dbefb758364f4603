import { isBlockLike } from 'ts-api-utils';
import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { hasBody, isAccess, isInside, walk } from '../core/syntax.js';
import type { Scope } from './calls.js';

/** A condition that has to hold for some code to run. */
export interface Guard {
  readonly test: ts.Node;
  /** What the test has to be. `other` stands for a `switch`, a `catch`, and `unless`. */
  readonly needs: 'truthy' | 'falsy' | 'nullish' | 'items' | 'other';
  /** The clause that a `switch` has to run. */
  readonly clause?: ts.CaseOrDefaultClause;
  /** The guards of an earlier exit or `await`, of which one has to fail. */
  readonly unless?: readonly Guard[];
}

/** A guard in the call in which it is tested. */
export interface ScopedGuard extends Guard {
  readonly scope: Scope;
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

/** The guard that holds where a node, which stands under some guards, has not been reached. */
export function guardUnless(node: ts.Node, guards: readonly Guard[]): Guard {
  const [only, ...others] = guards;
  const isTwoWay = only?.needs === 'truthy' || only?.needs === 'falsy';
  return isTwoWay && others.length === 0
    ? { test: only.test, needs: only.needs === 'truthy' ? 'falsy' : 'truthy' }
    : { test: only?.test ?? node, needs: 'other', unless: guards };
}

/** Whether a statement leaves the code around it. */
type IsExit = (statement: ts.Node) => boolean;

/** A `throw` is left out: where it runs, there is no result to be wrong. */
export function isJump(node: ts.Node): boolean {
  return ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
}

export function isJumpOrThrow(node: ts.Node): boolean {
  return isJump(node) || ts.isThrowStatement(node);
}

const guardsAfterBy = memoize((isExit: IsExit) =>
  memoize((statement: ts.Node): readonly Guard[] => {
    const guards: Guard[] = [];
    walk(statement, (node) => {
      if (isExit(node) && leaves(node, statement))
        guards.push(guardUnless(node, branchGuardsOf(node, statement)));
      return !ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isClassLike(node);
    });
    return guards;
  }),
);

/** The guards that the exits inside a statement put on the statements after it. */
export function guardsAfter(statement: ts.Node, isExit: IsExit = isJump): readonly Guard[] {
  return ts.isExpressionStatement(statement) ? [] : guardsAfterBy(isExit)(statement);
}

/** A `break` or a `continue` stays inside a statement that has its target. */
function leaves(exit: ts.Node, statement: ts.Node): boolean {
  if (!ts.isBreakOrContinueStatement(exit)) return true;
  const target = ts.findAncestor(exit, (each) =>
    exit.label
      ? ts.isLabeledStatement(each) && each.label.text === exit.label.text
      : ts.isIterationStatement(each, false) ||
        (ts.isSwitchStatement(each) && ts.isBreakStatement(exit)),
  );
  return !target || !isInside(target, statement);
}

/** The guards of the branches between a node and a statement around it. */
function branchGuardsOf(start: ts.Node, outer: ts.Node): Guard[] {
  const guards: Guard[] = [];
  for (let node = start; node !== outer; node = node.parent) guards.unshift(...guardOfChild(node));
  return guards;
}

/** The guards of a node in its function: the branches around it, and the early exits before it. */
export function guardsAround(start: ts.Node, isExit: IsExit = isJump): Guard[] {
  const guards: Guard[] = [];
  for (let node = start; !ts.isSourceFile(node) && !hasBody(node.parent); node = node.parent) {
    const { parent, pos } = node;
    const earlier = isBlockLike(parent) ? parent.statements.filter(({ end }) => end <= pos) : [];
    guards.unshift(...earlier.flatMap((each) => guardsAfter(each, isExit)), ...guardOfChild(node));
  }
  return guards;
}

/** The guard, if any, under which a branching statement or a short-circuit operator runs a node. */
function guardOfChild(node: ts.Node): Guard[] {
  const parent = ts.isCaseBlock(node.parent) ? node.parent.parent : node.parent;
  const guard =
    ts.isBinaryExpression(parent) && parent.right === node
      ? guardOfRightOperand(parent)
      : branchesOf(parent)?.find(([child]) => child === node)?.[1];
  return guard ? [guard] : [];
}
