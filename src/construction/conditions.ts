import ts from 'typescript';
import { MAX_CALL_DEPTH, MAX_VALUE_DEPTH } from '../core/limits.js';
import {
  accessedName,
  equalityOf,
  hasBody,
  isAccess,
  isInside,
  isNegation,
  isOperation,
  shortCircuits,
  unwrap,
  type Literal,
} from '../core/syntax.js';
import { canReturnWithout } from '../flow/control-flow.js';
import type { ClassModel } from '../hierarchy/types.js';
import { scoped } from '../values/evaluate.js';
import { createsObject, literalOf } from '../values/literals.js';
import type { Guard } from './guards.js';
import {
  inputsOf,
  isGiven,
  originOf,
  originOfArgument,
  type Origin,
  type Site,
} from './origins.js';
import type { Step } from './phase.js';
import { stepsBefore } from './simulate.js';

/* Whether a step of an ancestor's construction really happens to an instance of a subclass. */

/** `either`: the caller of `new` or the environment decides, so both outcomes are real. */
type Outcome = 'yes' | 'no' | 'either' | 'unknown';

/** Whether a step happens on every construction, on some, or on none. */
export function certaintyOf(cls: ClassModel, step: Step): 'always' | 'sometimes' | 'never' {
  const outcomes = outcomesFor(cls, step);
  if (outcomes.includes('no')) return 'never';
  return outcomes.every((each) => each === 'yes') || isOnEveryPath(cls, step)
    ? 'always'
    : 'sometimes';
}

/** Whether a step is shown to happen on at least some constructions. */
export function canHappen(cls: ClassModel, step: Step): boolean {
  return outcomesFor(cls, step).every((each) => each === 'yes' || each === 'either');
}

function outcomesFor(cls: ClassModel, step: Step): Outcome[] {
  const outcomes = step.guards.map((guard) => passes(cls, step, guard));
  if (step.argument === undefined) return outcomes;
  const origin = originOfArgument(cls, step.phase, step.argument);
  return [
    ...outcomes,
    origin.kind === 'undefined' ? 'no' : isGiven(cls, origin) ? 'yes' : 'unknown',
  ];
}

/** Whether each branch around a write has such a write, as in a chain of `if`, `else if` and `else`. */
function isOnEveryPath(cls: ClassModel, { guards, key, kind, node, argument }: Step): boolean {
  const code = ts.findAncestor(node, hasBody);
  const isExhaustive = ({ test, needs }: Guard): boolean =>
    needs === 'truthy' ||
    needs === 'falsy' ||
    (ts.isSwitchStatement(test.parent) && test.parent.caseBlock.clauses.some(ts.isDefaultClause));
  if (
    !code ||
    argument !== undefined ||
    !guards.every((each) => isExhaustive(each) && isInside(each.test, code))
  )
    return false;
  const alike = stepsBefore(cls, key).filter(
    (each) => each.kind === kind && each.guards.every(isExhaustive),
  );
  return !canReturnWithout(code, (each) => alike.some((other) => other.node === each));
}

function passes(cls: ClassModel, site: Site, { test, needs, clause, unless }: Guard): Outcome {
  if (unless) return not(unless.map((each) => passes(cls, site, each)).reduce(both));
  if (needs === 'truthy') return isTruthy(cls, site, test);
  if (needs === 'falsy') return not(isTruthy(cls, site, test));
  // Whether a `catch` runs is unknown.
  if (ts.isCatchClause(test)) return 'unknown';
  const origin = originOf(cls, site, test);
  if (clause) return selects(cls, site, origin, clause);
  if (needs === 'other') return dependsOnInputOnly(cls, origin);
  if (origin.kind === 'undefined') return needs === 'nullish' ? 'yes' : 'no';
  if (origin.kind !== 'expression') return dependsOnInputOnly(cls, origin);
  const { node } = origin;
  if (needs === 'items')
    return ts.isArrayLiteralExpression(node)
      ? node.elements.length > 0
        ? 'either'
        : 'no'
      : dependsOnInputOnly(cls, origin);
  const literal = literalOf(cls.model, scoped(node));
  return literal !== undefined || createsObject(node)
    ? outcomeOf(literal === null)
    : dependsOnInputOnly(cls, origin);
}

/** Whether a `switch` on a value runs a clause, directly or through the empty clauses above it. */
function selects(
  cls: ClassModel,
  site: Site,
  value: Origin,
  clause: ts.CaseOrDefaultClause,
): Outcome {
  const { clauses } = clause.parent;
  const matches = clauses.map((each) =>
    ts.isCaseClause(each) ? compare(cls, value, originOf(cls, site, each.expression)) : 'no',
  );
  const first = matches.findIndex((each) => each !== 'no');
  if (first !== -1 && matches[first] !== 'yes') return dependsOnInputOnly(cls, value);
  const start = first === -1 ? clauses.findIndex(ts.isDefaultClause) : first;
  const entered = clauses.find(({ statements }, index) => index >= start && statements.length > 0);
  return outcomeOf(start !== -1 && entered === clause);
}

/** The truthiness of a value during construction. */
export function truthinessOf(cls: ClassModel, origin: Origin, depth = 0): Outcome {
  if (origin.kind === 'undefined') return 'no';
  if (origin.kind !== 'expression') return dependsOnInputOnly(cls, origin);
  const { node, site } = origin;
  const literal = literalAt(cls, origin);
  if (literal !== undefined || createsObject(node))
    return outcomeOf(literal === undefined || Boolean(literal));
  const isTest =
    isNegation(node) ||
    (ts.isBinaryExpression(node) && (shortCircuits(node) || equalityOf(node) !== undefined));
  return isTest ? isTruthy(cls, site, node, depth + 1) : dependsOnInputOnly(cls, origin);
}

function isTruthy(cls: ClassModel, site: Site, test: ts.Node, depth = 0): Outcome {
  if (depth > MAX_CALL_DEPTH) return 'unknown';
  const node = unwrap(test);
  const of = (operand: ts.Node): Outcome => isTruthy(cls, site, operand, depth + 1);
  if (isNegation(node)) return not(of(node.operand));
  if (isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken))
    return both(of(node.left), of(node.right));
  if (isOperation(node, ts.SyntaxKind.BarBarToken))
    return not(both(not(of(node.left)), not(of(node.right))));
  const isOrdered = ts.isBinaryExpression(node) ? orderOf(cls, site, node) : undefined;
  if (isOrdered !== undefined) return outcomeOf(isOrdered);
  if (!ts.isBinaryExpression(node) || equalityOf(node) === undefined)
    return truthinessOf(cls, originOf(cls, site, node), depth + 1);
  const areEqual = compare(cls, originOf(cls, site, node.left), originOf(cls, site, node.right));
  return equalityOf(node) ? areEqual : not(areEqual);
}

const ORDERS: Partial<Record<ts.SyntaxKind, (a: number, b: number) => boolean>> = {
  [ts.SyntaxKind.LessThanToken]: (a, b) => a < b,
  [ts.SyntaxKind.LessThanEqualsToken]: (a, b) => a <= b,
  [ts.SyntaxKind.GreaterThanToken]: (a, b) => a > b,
  [ts.SyntaxKind.GreaterThanEqualsToken]: (a, b) => a >= b,
};

/** The result of `count > 0`, where both numbers are known. */
function orderOf(cls: ClassModel, site: Site, node: ts.BinaryExpression): boolean | undefined {
  const order = ORDERS[node.operatorToken.kind];
  const [a, b] = (order ? [node.left, node.right] : []).map((each) =>
    literalAt(cls, originOf(cls, site, each)),
  );
  return typeof a === 'number' && typeof b === 'number' ? order?.(a, b) : undefined;
}

/** The primitive value at an origin, which may be the `typeof` or the `length` of a literal. */
function literalAt(cls: ClassModel, origin: Origin): Literal | undefined {
  if (origin.kind !== 'expression') return undefined;
  const { node, site } = origin;
  const isLength = isAccess(node) && accessedName(node) === 'length';
  if (!isLength && !ts.isTypeOfExpression(node)) return literalOf(cls.model, scoped(node));
  const inner = originOf(cls, site, node.expression);
  const operand =
    inner.kind === 'expression' ? literalOf(cls.model, scoped(inner.node)) : undefined;
  if (isLength) return typeof operand === 'string' ? operand.length : undefined;
  return operand === undefined ? undefined : typeof operand;
}

function compare(cls: ClassModel, left: Origin, right: Origin): Outcome {
  const [a, b] = [literalAt(cls, left), literalAt(cls, right)];
  const isConstant = (origin: Origin, literal: Literal | undefined): boolean =>
    origin.kind === 'undefined' ||
    literal !== undefined ||
    (origin.kind === 'expression' && createsObject(origin.node));
  if (!isConstant(left, a) || !isConstant(right, b)) {
    const open = [isConstant(left, a) ? [] : left, isConstant(right, b) ? [] : right].flat();
    return open.every((each) => dependsOnInputOnly(cls, each) === 'either') ? 'either' : 'unknown';
  }
  // `null` and `undefined` are equal or not by the operator, which is not looked at here.
  if ((a === null && right.kind === 'undefined') || (b === null && left.kind === 'undefined'))
    return 'unknown';
  return outcomeOf(
    a === b && left.kind === right.kind && (a !== undefined || left.kind === 'undefined'),
  );
}

/** A value that is computed from the arguments of `new` or from the environment can be anything. */
function dependsOnInputOnly(cls: ClassModel, origin: Origin): Outcome {
  const inputs = inputsOf(cls, origin);
  const isOpen = inputs.some(({ kind }) => kind === 'argument')
    ? inputs.every(({ kind }) => kind !== 'unknown')
    : inputs.length === 0 && !isFixed(cls, origin);
  return isOpen ? 'either' : 'unknown';
}

/** Whether a value is computed from constants alone, as `flags & Flag.Eager` is for given flags. */
function isFixed(cls: ClassModel, origin: Origin, depth = 0): boolean {
  if (origin.kind !== 'expression' || depth > MAX_VALUE_DEPTH) return false;
  const { node: root, site } = origin;
  const isData = ts.isArrayLiteralExpression(root) || ts.isObjectLiteralExpression(root);
  if (isData || literalAt(cls, origin) !== undefined) return true;
  const operands = operandsOf(root);
  return (
    operands.length > 0 &&
    operands.every((each) => isFixed(cls, originOf(cls, site, each), depth + 1))
  );
}

function operandsOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isPrefixUnaryExpression(node)) return [node.operand];
  if (ts.isCallExpression(node)) return [node.expression, ...node.arguments];
  return isAccess(node) || ts.isTypeOfExpression(node) ? [node.expression] : [];
}

function outcomeOf(holds: boolean): Outcome {
  return holds ? 'yes' : 'no';
}

function not(outcome: Outcome): Outcome {
  return outcome === 'yes' || outcome === 'no' ? outcomeOf(outcome === 'no') : outcome;
}

function both(a: Outcome, b: Outcome): Outcome {
  return (['no', 'unknown', 'either'] as const).find((each) => a === each || b === each) ?? 'yes';
}
