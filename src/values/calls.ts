import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { declarationInScope, isThis } from '../core/scope.js';
import {
  accessedName,
  callOf,
  isAccess,
  isSuper,
  parametersOf,
  returnsOf,
  rewrap,
  unwrap,
  type FunctionWithBody,
} from '../core/syntax.js';

/* Binds the parameters of a function to the arguments of one call. */

/** A piece of code with the arguments of the calls that led to it. */
export interface Scoped<Node extends ts.Node = ts.Node> {
  readonly node: Node;
  readonly scope: Scope;
  /** It stands for any one item of the collection that the code gives. */
  readonly isItem?: true;
}

/** The arguments that each parameter stands for: none, one, or any number for a rest parameter. */
export interface Scope extends ReadonlyMap<ts.Node, readonly Scoped[]> {
  readonly call?: Call;
}

/** How a function is called. */
export interface Call {
  /** The function, in the scope in which it was written. */
  readonly callee: Scoped<FunctionWithBody>;
  /** The call, or the access that runs a getter or a setter. */
  readonly site: Scoped;
  /** What `this` is inside. Nothing if that is unknown. */
  readonly receiver: Scoped | 'instance' | undefined;
  /** Nothing if they are unknown. */
  readonly args: readonly Scoped[] | undefined;
}

export const NO_ARGUMENTS: Scope = new Map();

export function scoped<Node extends ts.Node>(node: Node, scope = NO_ARGUMENTS): Scoped<Node> {
  return { node, scope };
}

/** A new scope for the inside of a call. */
export function scopeOf(call: Call): Scope {
  const { callee, args } = call;
  const scope = new Map(callee.scope);
  for (const [index, parameter] of parametersOf(callee.node).entries()) {
    const given = args?.slice(index, parameter.dotDotDotToken ? undefined : index + 1);
    // A loop gives its callback more than the item, such as the index.
    if (given && (index === 0 || !args?.[0]?.isItem)) scope.set(parameter, given);
    else scope.delete(parameter);
  }
  return Object.assign(scope, { call });
}

/** A call with `.call` and `.apply` written out: `f.call(a, b)` is `f` with the receiver `a`. */
export interface Invocation extends Pick<Call, 'args'> {
  readonly receiver: Scoped | undefined;
  readonly target: Scoped;
}

export function invocationOf({
  node,
  scope,
}: Scoped<ts.CallExpression | ts.NewExpression>): Invocation {
  const callee = unwrap(node.expression);
  const args = spread(node.arguments ?? [], scope);
  if (!isAccess(callee) || ts.isNewExpression(node))
    return { target: scoped(callee, scope), receiver: undefined, args };
  const object = scoped(unwrap(callee.expression), scope);
  const method = accessedName(callee);
  const isIndirect =
    (method === 'call' || method === 'apply') && !isThis(object.node) && !isSuper(object.node);
  if (!isIndirect) return { target: scoped(callee, scope), receiver: object, args };
  const [receiver, ...rest] = args;
  if (method === 'call' || !rest[0]) return { target: object, receiver, args: rest };
  const list = unwrap(rest[0].node);
  const items = ts.isArrayLiteralExpression(list)
    ? spread(list.elements, rest[0].scope)
    : restOf(rest[0]);
  return { target: object, receiver, args: items };
}

const enteredFrom = memoize<Scope, WeakMap<ts.Node, Scope>>(() => new WeakMap());

/** The scope inside a function that is called. One call gives one object, which so identifies a frame. */
export function enter(
  callee: Scoped<FunctionWithBody>,
  site: Scoped<ts.CallExpression | ts.NewExpression>,
): Scope {
  const known = enteredFrom(site.scope).get(site.node);
  const before = known?.call?.callee;
  if (known && before?.node === callee.node && before.scope === callee.scope) return known;
  const { receiver, args } = invocationOf(site);
  const scope = scopeOf({ callee, site, receiver, args });
  enteredFrom(site.scope).set(site.node, scope);
  return scope;
}

/** What a call may return, in the scope of its arguments. */
export function resultsOf(
  callee: Scoped<FunctionWithBody>,
  call: Scoped<ts.CallExpression>,
): Scoped[] {
  const scope = enter(callee, call);
  return returnsOf(callee.node).map((result) => scoped(result, scope));
}

/** Whether a function is already running in a scope, so that calling it again is a recursion. */
export function isRunningIn(scope: Scope, code: ts.Node): boolean {
  let { call } = scope;
  while (call && call.callee.node !== code) call = call.site.scope.call;
  return call !== undefined;
}

/** The call through which the function around some code was entered. */
export function callAround({ scope }: Scoped, code: ts.Node | undefined): Call | undefined {
  let { call } = scope;
  while (call && call.callee.node !== code) call = call.callee.scope.call;
  return call;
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

/** The argument that a name stands for, if it is a bound parameter. */
export function argumentAt({ node, scope }: Scoped): Scoped | undefined {
  const name = unwrap(node);
  const parameter = ts.isIdentifier(name) ? declarationInScope(name) : undefined;
  return parameter && scope.get(parameter)?.[0];
}

/** The call that an access is the target of: `a.b()`, `a.b.call(…)` or `a.b.apply(…)`. */
export function invocationAt(access: ts.Node): Invocation | undefined {
  const { parent } = rewrap(access);
  const call = callOf(access) ?? (isAccess(parent) ? callOf(parent) : undefined);
  const invocation = call && invocationOf(scoped(call));
  return invocation?.target.node === access ? invocation : undefined;
}
