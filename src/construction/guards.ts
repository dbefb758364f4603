import ts from 'typescript';

/** A condition that has to hold for some code to run. */
export interface Guard {
  readonly test: ts.Node;
  /** What the test has to be. `other` stands for a `switch`, a `catch`, and any test not understood. */
  readonly needs: 'truthy' | 'falsy' | 'nullish' | 'items' | 'other';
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

/** A child of a branching statement, with the guard that it runs under. */
type Branch = readonly [node: ts.Node | undefined, guard?: Guard];

/** The children of a statement or an expression that branches, in the order in which they run. */
export function branchesOf(node: ts.Node): readonly Branch[] | undefined {
  if (ts.isIfStatement(node))
    return twoWay(node.expression, node.thenStatement, node.elseStatement);
  if (ts.isConditionalExpression(node))
    return twoWay(node.condition, node.whenTrue, node.whenFalse);
  if (ts.isWhileStatement(node)) return twoWay(node.expression, node.statement);
  if (ts.isForStatement(node)) {
    const guard: Guard = { test: node.condition ?? node, needs: 'other' };
    return [
      [node.initializer],
      [node.condition],
      [node.statement, guard],
      [node.incrementor, guard],
    ];
  }
  if (ts.isForInStatement(node) || ts.isForOfStatement(node))
    return [[node.expression], [node.statement, { test: node.expression, needs: 'items' }]];
  if (ts.isSwitchStatement(node))
    return [[node.expression], [node.caseBlock, { test: node.expression, needs: 'other' }]];
  return ts.isCatchClause(node) ? [[node.block, { test: node, needs: 'other' }]] : undefined;
}

function twoWay(test: ts.Node, whenTrue: ts.Node, whenFalse?: ts.Node): Branch[] {
  return [[test], [whenTrue, { test, needs: 'truthy' }], [whenFalse, { test, needs: 'falsy' }]];
}

/** The guards of the code after a `return` that stands under the given guards. */
export function guardsAfterReturn(guards: readonly Guard[]): Guard[] {
  const opposite = {
    truthy: 'falsy',
    falsy: 'truthy',
    nullish: 'other',
    items: 'other',
    other: 'other',
  } as const;
  return guards.map(({ test, needs }) => ({
    test,
    needs: guards.length === 1 ? opposite[needs] : 'other',
  }));
}
