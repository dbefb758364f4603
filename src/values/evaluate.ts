import * as ts from '../core/compiler.js';
import { MAX_EVALUATION_STEPS } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import {
  hasBody,
  isAmbient,
  isAssignment,
  parametersOf,
  returnsOf,
  unwrap,
  type FunctionWithBody,
} from '../core/syntax.js';
import { declarationInScope } from '../core/scope.js';
import { declarationAt } from './bindings.js';

/** A piece of code with the arguments of the calls that led to it. */
export interface Scoped<Node extends ts.Node = ts.Node> {
  readonly node: Node;
  readonly scope: Scope;
}

/** The arguments that each parameter stands for: none, one, or any number for a rest parameter. */
export type Scope = ReadonlyMap<ts.Node, readonly Scoped[]>;

const NO_ARGUMENTS: Scope = new Map();

export function scoped<Node extends ts.Node>(node: Node, scope = NO_ARGUMENTS): Scoped<Node> {
  return { node, scope };
}

/** Counts the steps of one evaluation, so that recursive code ends it. */
export class Budget {
  #left = MAX_EVALUATION_STEPS;

  spend(): boolean {
    return this.#left-- > 0;
  }
}

/**
 * Follows constants, parameters and calls of the program's own functions as far as the source
 * tells. What is left is a class, a function, a literal, or the expression that cannot be followed.
 */
export function evaluate(model: Model, start: Scoped, budget = new Budget(), depth = 0): Scoped {
  let current = scoped(unwrap(start.node), start.scope);
  for (let steps = depth; steps < MAX_STEPS_IN_A_ROW && budget.spend(); steps++) {
    const next = reduce(model, current, budget, steps);
    if (!next) break;
    current = scoped(unwrap(next.node), next.scope);
  }
  return current;
}

/** Bounds the stack as well, since the function of a call is evaluated in a nested run. */
const MAX_STEPS_IN_A_ROW = 256;

function reduce(model: Model, value: Scoped, budget: Budget, depth: number): Scoped | undefined {
  const { node, scope } = value;
  if (ts.isCallExpression(node)) {
    const callee = evaluate(model, scoped(node.expression, scope), budget, depth + 1);
    if (!hasBody(callee.node)) return undefined;
    const results = resultsOf(scoped(callee.node, callee.scope), scoped(node, scope));
    return results.length === 1 ? results[0] : undefined;
  }
  const declaration = declarationAt(model, node);
  if (!declaration || (isAmbient(declaration) && !ts.isClassLike(declaration))) return undefined;
  return valueOf(model, scoped(declaration, scope));
}

/** What a declaration holds, where that cannot change. */
export function valueOf(model: Model, { node, scope }: Scoped): Scoped | undefined {
  if (ts.isParameter(node)) {
    const given = node.dotDotDotToken ? undefined : scope.get(node);
    return given && (given[0] ?? (node.initializer && scoped(node.initializer, scope)));
  }
  if (ts.isVariableDeclaration(node)) {
    // Compilers emit `var` and `let` for what the source has as `const`.
    const isFixed = node.parent.flags & ts.NodeFlags.Const || !isInProgram(model, node);
    let value = isFixed ? node.initializer : undefined;
    while (value && isAssignment(value)) value = value.right;
    return value && scoped(value, scope);
  }
  if (ts.isExportAssignment(node)) return scoped(node.expression, scope);
  if (ts.isPropertyAssignment(node)) return scoped(node.initializer, scope);
  if (ts.isShorthandPropertyAssignment(node)) return scoped(node.name, scope);
  if (ts.isPropertyDeclaration(node)) return node.initializer && scoped(node.initializer, scope);
  const isValue = ts.isClassLike(node) || ts.isCallExpression(node) || hasBody(node);
  return isValue && !ts.isAccessor(node) ? scoped(node, scope) : undefined;
}

/** What a call may return, in the scope of its arguments. */
export function resultsOf(
  callee: Scoped<FunctionWithBody>,
  call: Scoped<ts.CallExpression>,
): Scoped[] {
  const scope = enter(callee, call);
  return returnsOf(callee.node).map((result) => scoped(result, scope));
}

/** The scope inside a function that is called. */
export function enter(callee: Scoped<FunctionWithBody>, call: Scoped<ts.CallExpression>): Scope {
  const scope = new Map(callee.scope);
  const given = spread(call.node.arguments, call.scope);
  for (const [index, parameter] of parametersOf(callee.node).entries()) {
    scope.set(parameter, given.slice(index, parameter.dotDotDotToken ? undefined : index + 1));
  }
  return scope;
}

/** The arguments that a rest parameter stands for. */
export function restOf({ node, scope }: Scoped): readonly Scoped[] | undefined {
  const name = unwrap(node);
  const declaration =
    scope.size > 0 && ts.isIdentifier(name) ? declarationInScope(name) : undefined;
  const isRest = declaration && ts.isParameter(declaration) && declaration.dotDotDotToken;
  return isRest ? scope.get(declaration) : undefined;
}

/** A list of expressions with spread rest parameters written out. Other spreads stay as they are. */
export function spread(list: readonly ts.Expression[], scope: Scope): Scoped[] {
  return list.flatMap(
    (node) =>
      (ts.isSpreadElement(node) ? restOf(scoped(node.expression, scope)) : undefined) ?? [
        scoped(node, scope),
      ],
  );
}
