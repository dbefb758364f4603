import { isBooleanLiteral } from 'ts-api-utils';
import ts from 'typescript';
import { Budget } from '../core/budget.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { declarationInScope, globalCalledBy, parameterIndexOf } from '../core/scope.js';
import {
  accessedName,
  contains,
  equalityOf,
  hasBody,
  isAccess,
  isInside,
  isOperation,
  isReference,
  methodCalledBy,
  plainName,
  returnsOf,
  shortCircuits,
  unwrap,
  type FunctionWithBody,
} from '../core/syntax.js';
import type { Member } from '../hierarchy/types.js';
import { importThroughNamespace } from '../packages/imports.js';
import { resultsOf, scoped, type Scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { decoratorsOn, type Applied } from './applied.js';
import { sizeOf } from './validators.js';

/* What the function in a decorator such as `@Transform(({ value }) => …)` does to a value. */

export interface Conversion {
  readonly model: Model;
  readonly code: Scoped<FunctionWithBody>;
  /** The property of the function's argument that holds the value. */
  readonly input: string;
}

/** Built-in functions and methods that give the same result when they are applied twice. */
const IDEMPOTENT_GLOBALS: ReadonlySet<string | undefined> = new Set([
  ...['Number', 'String', 'Boolean', 'BigInt', 'Date', 'Set', 'Array.from'],
  ...['parseInt', 'parseFloat', 'Number.parseInt', 'Number.parseFloat'],
  ...['abs', 'ceil', 'floor', 'round', 'trunc', 'min', 'max'].map((name) => `Math.${name}`),
]);
const IDEMPOTENT_METHODS: ReadonlySet<string | undefined> = new Set([
  ...['trim', 'trimStart', 'trimEnd', 'padStart', 'padEnd', 'normalize', 'toString'],
  ...['toLowerCase', 'toUpperCase', 'toLocaleLowerCase', 'toLocaleUpperCase'],
  ...['filter', 'sort', 'toSorted'],
]);
/** Methods for which that depends on their arguments. */
const UNDECIDED_METHODS: ReadonlySet<string | undefined> = new Set([
  'replace',
  'replaceAll',
  'slice',
  'substring',
  'includes',
  'map',
]);

export function conversionOf({
  owner: { model },
  args: [first],
  description,
}: Applied): Conversion | undefined {
  const input = description.converts;
  const value = input && first ? evaluate(model, first) : undefined;
  return input && value && hasBody(value.node)
    ? { model, code: scoped(value.node, value.scope), input }
    : undefined;
}

/** Whether a second run evidently changes the result of the first. Unknown code does not count. */
export function changesConvertedValue(conversion: Conversion): boolean {
  const { model, code } = conversion;
  const budget = new Budget();
  // `Array.isArray(value) ? value : value.split(',')` lets a converted value through.
  let testsType = contains(code.node, isTypeTest);
  const changes = (start: Scoped): boolean => {
    if (!budget.spend()) return false;
    const { node, scope } = scoped(unwrap(start.node), start.scope);
    const inner = (each: ts.Node): boolean => changes(scoped(each, scope));
    if (ts.isConditionalExpression(node)) return inner(node.whenTrue) || inner(node.whenFalse);
    if (ts.isBinaryExpression(node) && shortCircuits(node))
      return !acceptsBoolean(node) && (inner(node.left) || inner(node.right));
    const helper = helperCalledBy(model, scoped(node, scope));
    if (helper) {
      testsType ||= contains(helper.code, isTypeTest);
      return helper.results.some(changes);
    }
    if (!readsInput(conversion, start)) return false;
    if (ts.isBinaryExpression(node) && equalityOf(node) !== undefined)
      return !testsType && !acceptsBoolean(node) && !ts.isCallExpression(unwrap(node.left));
    if (ts.isBinaryExpression(node) || ts.isTemplateExpression(node)) return true;
    if (ts.isPrefixUnaryExpression(node))
      return node.operator === ts.SyntaxKind.MinusToken || inner(node.operand);
    if (ts.isCallOrNewExpression(node)) {
      const [callee, given] = [unwrap(node.expression), node.arguments ?? []];
      const global = globalCalledBy(node);
      const method = ts.isCallExpression(node) ? methodCalledBy(node) : undefined;
      if (IDEMPOTENT_GLOBALS.has(global)) return given.some(inner);
      if (isAccess(callee) && (IDEMPOTENT_METHODS.has(method) || UNDECIDED_METHODS.has(method)))
        return inner(callee.expression);
      // A function or a class from a package is unknown.
      return (
        !testsType &&
        (global !== undefined ||
          (ts.isPropertyAccessExpression(callee) && !importThroughNamespace(callee)))
      );
    }
    const value = evaluate(model, start);
    return value.node !== node && changes(value);
  };
  return returnsOf(code.node).some((each) => changes(scoped(each, code.scope)));
}

/** The sizes of the fixed values that a member's own conversions give in place of some inputs. */
export function substituteSizesOn(member: Member): (number | undefined)[] {
  return decoratorsOn(member)
    .flatMap((each) => conversionOf(each) ?? [])
    .flatMap(substitutesOf)
    .map((each) => sizeOf(member.owner.model, each));
}

/** The fixed values that it gives in place of some inputs: `'none'` in `value || 'none'`. */
function substitutesOf({ model, code }: Conversion): Scoped[] {
  const budget = new Budget();
  const valuesOf = (start: Scoped): Scoped[] => {
    if (!budget.spend()) return [];
    const value = evaluate(model, start);
    const { node, scope } = value;
    const inner = (each: ts.Node): Scoped[] => valuesOf(scoped(each, scope));
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(inner);
    // `??` lets an empty value through.
    if (isOperation(node, ts.SyntaxKind.BarBarToken)) return [node.left, node.right].flatMap(inner);
    if (!ts.isCallExpression(node)) return sizeOf(model, value) === undefined ? [] : [value];
    const global = globalCalledBy(node);
    if (global === 'Math.min' || global === 'Math.max') return node.arguments.flatMap(inner);
    return helperCalledBy(model, value)?.results.flatMap(valuesOf) ?? [];
  };
  return returnsOf(code.node).flatMap((each) => valuesOf(scoped(each, code.scope)));
}

function helperCalledBy(
  model: Model,
  { node, scope }: Scoped,
): { code: FunctionWithBody; results: Scoped[] } | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = evaluate(model, scoped(node.expression, scope));
  return hasBody(callee.node)
    ? {
        code: callee.node,
        results: resultsOf(scoped(callee.node, callee.scope), scoped(node, scope)),
      }
    : undefined;
}

function readsInput(conversion: Conversion, { node, scope }: Scoped, depth = 0): boolean {
  return contains(node, (each) => {
    if (!isReference(each) && !isAccess(each)) return false;
    const value = evaluate(conversion.model, scoped(each, scope));
    const isDerived = value.node !== each && !hasBody(value.node) && depth < MAX_CALL_DEPTH;
    return (
      isInput(conversion, value.node) || (isDerived && readsInput(conversion, value, depth + 1))
    );
  });
}

/** `value` of `({ value })`, or `params.value`. */
function isInput({ code, input }: Conversion, node: ts.Node): boolean {
  if (isAccess(node))
    return accessedName(node) === input && parameterIndexOf(code.node, node.expression) === 0;
  const declaration = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  return (
    !!declaration &&
    ts.isBindingElement(declaration) &&
    isInside(declaration, code.node) &&
    plainName(declaration.propertyName ?? declaration.name) === input
  );
}

function isTypeTest(node: ts.Node): boolean {
  return (
    ts.isTypeOfExpression(node) ||
    isOperation(node, ts.SyntaxKind.InstanceOfKeyword) ||
    (ts.isCallExpression(node) && globalCalledBy(node) === 'Array.isArray')
  );
}

/** `value === 'true' || value === true` keeps the boolean that its first run made. */
function acceptsBoolean(test: ts.Node): boolean {
  return contains(
    test,
    (each) =>
      ts.isBinaryExpression(each) &&
      equalityOf(each) !== undefined &&
      [each.left, each.right].some(isBooleanLiteral),
  );
}
