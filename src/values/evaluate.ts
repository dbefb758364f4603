import ts from 'typescript';
import { MAX_CALL_DEPTH, MAX_EVALUATION_STEPS } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { declarationInScope, globalCalledBy, isReassigned, isThis } from '../core/scope.js';
import {
  accessedName,
  hasBody,
  hasModifier,
  isAccess,
  isAmbient,
  isAssignment,
  isJavaScript,
  parametersOf,
  plainName,
  returnsOf,
  unwrap,
  type FunctionWithBody,
} from '../core/syntax.js';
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
 * Follows constants, imports, parameters, properties of literals and calls of helpers. The result is
 * a class, a function or a literal. Any other expression means that the value is unknown.
 */
export function evaluate(model: Model, start: Scoped, budget = new Budget(), depth = 0): Scoped {
  let current = scoped(unwrap(start.node), start.scope);
  while (depth < MAX_CALL_DEPTH && budget.spend()) {
    const next = reduce(model, current, (inner) => evaluate(model, inner, budget, depth + 1));
    if (!next) break;
    current = scoped(unwrap(next.node), next.scope);
  }
  return current;
}

function reduce(
  model: Model,
  { node, scope }: Scoped,
  evaluateInner: (value: Scoped) => Scoped,
): Scoped | undefined {
  if (ts.isCallExpression(node)) {
    const [frozen] = globalCalledBy(node) === 'Object.freeze' ? node.arguments : [];
    if (frozen) return scoped(frozen, scope);
    const callee = evaluateInner(scoped(node.expression, scope));
    if (!isPlainFunction(callee.node)) return undefined;
    const results = resultsOf(scoped(callee.node, callee.scope), scoped(node, scope));
    return results.length === 1 ? results[0] : undefined;
  }
  if (isAccess(node)) {
    // A subclass, or any later write, may give an instance's member another value.
    if (isThis(node.expression)) return undefined;
    const object = evaluateInner(scoped(node.expression, scope));
    const property = propertyValueOf(model, object, accessedName(node));
    if (property || isUnknownObject(object.node) || isOnUnknownObject(object.node)) return property;
  }
  const declaration = declarationAt(model, node);
  if (!declaration || (isAmbient(declaration) && !ts.isClassLike(declaration))) return undefined;
  if (!ts.isBindingElement(declaration)) return valueOf(model, scoped(declaration, scope));
  const { parent: pattern, propertyName, name, dotDotDotToken } = declaration;
  const source = dotDotDotToken ? undefined : valueOf(model, scoped(pattern.parent, scope));
  return source && propertyValueOf(model, evaluateInner(source), plainName(propertyName ?? name));
}

/** `this.a`, `this.a.b`, `load().a`, or `item.a` for a parameter: the object may be of any subclass. */
export function isOnUnknownObject(node: ts.Node): boolean {
  if (!isAccess(node)) return false;
  const object = unwrap(node.expression);
  return isUnknownObject(object) || isOnUnknownObject(object);
}

function isUnknownObject(node: ts.Node): boolean {
  // In JavaScript, a call or a parameter may give a module: `require('a')`, `function (exports) {}`.
  if (isThis(node) || isJavaScript(node)) return isThis(node);
  const local = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  return local ? ts.isParameter(local) : ts.isCallExpression(node);
}

/** Calling an async function or a generator does not give what its `return` says. */
function isPlainFunction(node: ts.Node): node is FunctionWithBody {
  return hasBody(node) && !node.asteriskToken && !hasModifier(node, ts.SyntaxKind.AsyncKeyword);
}

/** The value of an object literal's property, unless a spread after it may replace that. */
function propertyValueOf(
  model: Model,
  { node, scope }: Scoped,
  name: string | undefined,
): Scoped | undefined {
  if (name === undefined || !ts.isObjectLiteralExpression(node)) return undefined;
  const property = node.properties.findLast(
    (each) => ts.isSpreadAssignment(each) || plainName(each.name) === name,
  );
  return property && valueOf(model, scoped(property, scope));
}

/** What a declaration holds, where that cannot change. */
export function valueOf(model: Model, { node, scope }: Scoped): Scoped | undefined {
  if (ts.isParameter(node)) {
    const given = node.dotDotDotToken ? undefined : scope.get(node);
    return given && (given[0] ?? (node.initializer && scoped(node.initializer, scope)));
  }
  if (ts.isVariableDeclaration(node)) {
    // Compiled code assigns a decorated class to its variable again: `A = __decorate([…], A)`.
    const isFixed = !isInProgram(model, node) || !isReassigned(node);
    let value = isFixed ? node.initializer : undefined;
    while (value && isAssignment(value)) value = value.right;
    return value && scoped(value, scope);
  }
  if (ts.isExportAssignment(node)) return scoped(node.expression, scope);
  if (ts.isPropertyAssignment(node)) return scoped(node.initializer, scope);
  if (ts.isShorthandPropertyAssignment(node)) return scoped(node.name, scope);
  if (ts.isPropertyDeclaration(node)) return node.initializer && scoped(node.initializer, scope);
  // CommonJS exports a value without a declaration: `exports.KEY = 'key'`.
  const isValue =
    ts.isStringLiteralLike(node) ||
    ts.isClassLike(node) ||
    ts.isCallExpression(node) ||
    hasBody(node);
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
