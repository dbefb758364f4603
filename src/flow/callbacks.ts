import ts from 'typescript';
import { isInProgram, type Model } from '../core/model.js';
import { globalCalledBy } from '../core/scope.js';
import { symbolAt } from '../core/symbols.js';
import { accessedName, hasBody, isAccess, rewrap, unwrap } from '../core/syntax.js';

/** The methods of arrays, maps, sets and strings that call their callback before they return. */
const ITERATING_METHODS: ReadonlySet<string> = new Set([
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'flatMap',
  'forEach',
  'map',
  'reduce',
  'reduceRight',
  'some',
  'sort',
  'toSorted',
]);

/** How a function comes to run before its statement ends. */
export interface ImmediateCall {
  readonly call: ts.CallExpression | ts.NewExpression;
  /** The collection that it is called for, once for each item. */
  readonly collection: ts.Expression | undefined;
}

/**
 * The call that runs a function at once: `(() => …)()`, `items.forEach(() => …)`,
 * `Array.from(items, () => …)` or `new Promise(() => …)`. For any other function it is unknown when
 * that runs, if at all.
 */
export function immediateCallOf(model: Model, code: ts.Node): ImmediateCall | undefined {
  const outer = rewrap(code);
  const call = outer.parent;
  if (!ts.isCallOrNewExpression(call) || (hasBody(code) && code.asteriskToken)) return undefined;
  if (call.expression === outer) return { call, collection: undefined };
  const global = globalCalledBy(call);
  if (global === 'Promise') return { call, collection: undefined };
  if (global === 'Array.from') return { call, collection: call.arguments?.[0] };
  const collection = ts.isCallExpression(call) ? collectionIteratedBy(model, call) : undefined;
  return collection && { call, collection };
}

/** The `items` of `items.forEach(…)`, `items.map(…)` and the like. */
export function collectionIteratedBy(
  model: Model,
  call: ts.CallExpression,
): ts.Expression | undefined {
  const callee = unwrap(call.expression);
  if (!isAccess(callee) || !ITERATING_METHODS.has(accessedName(callee) ?? '')) return undefined;
  // The `map` of a stream or a signal has the same name, and calls back later.
  const declarations = isInProgram(model, callee)
    ? symbolAt(model, callee)?.declarations
    : undefined;
  const isBuiltIn = (node: ts.Node): boolean =>
    model.program.isSourceFileDefaultLibrary(node.getSourceFile());
  return (declarations?.some(isBuiltIn) ?? true) ? callee.expression : undefined;
}

/** Whether a node runs before a function around it returns, with no deferred closure in between. */
export function runsAtOnceIn(model: Model, node: ts.Node, outer: ts.Node): boolean {
  const isBoundary = (each: ts.Node): boolean =>
    each === outer || (hasBody(each) && !immediateCallOf(model, each));
  return ts.findAncestor(node, isBoundary) === outer;
}
