import ts from 'typescript';
import { Budget } from '../core/budget.js';
import type { Key } from '../core/keys.js';
import { MAX_NESTING } from '../core/limits.js';
import { hasBody, isFallback, type Literal } from '../core/syntax.js';
import { scoped, type Scoped } from './calls.js';

/** What an expression stands for. `node` is the expression at which the reading ended. */
export type Value = Scoped &
  (
    | { readonly kind: 'primitive'; readonly value: Literal | undefined }
    /** A class, a function, a `new`, or a literal of an object or an array. */
    | {
        readonly kind: 'object';
        /** The variables through which it was reached. Code may change it through any of them. */
        readonly holders: readonly ts.NamedDeclaration[];
      }
    /** The instance whose code is being read. */
    | { readonly kind: 'this' }
    /** What the caller of the outermost function gives. A built-in constructor has no `parameter`. */
    | {
        readonly kind: 'argument';
        readonly index: number;
        readonly parameter: ts.ParameterDeclaration | undefined;
      }
    /** A property whose content is not known. Without a key, any item of the object. */
    | { readonly kind: 'property'; readonly object: Value; readonly key: Key | undefined }
    /** The result of a call or an operator, or a variable outside that can change. */
    | { readonly kind: 'computed' }
    /** Nothing is known: a local changes on the way, or the reading has met a limit. */
    | { readonly kind: 'unknown' }
  );

export type Evaluate = (code: Scoped) => Value;

export function primitive({ node, scope }: Scoped, value: Literal | undefined): Value {
  return { node, scope, kind: 'primitive', value };
}

export function valueAt({ node, scope }: Scoped, kind: 'this' | 'computed' | 'unknown'): Value {
  return { node, scope, kind };
}

export function objectAt({ node, scope }: Scoped): Value {
  return { node, scope, kind: 'object', holders: [] };
}

export function propertyAt({ node, scope }: Scoped, object: Value, key: Key | undefined): Value {
  return { node, scope, kind: 'property', object, key };
}

export function isKnown({ kind }: Value): boolean {
  return kind === 'primitive' || kind === 'object';
}

export function isUndefined(value: Value): boolean {
  return value.kind === 'primitive' && value.value === undefined;
}

/** The value that a chain of properties starts from, and their keys: `this` for `this.a.b`. */
export function rootOf(start: Value): { root: Value; keys: (Key | undefined)[] } {
  const keys: (Key | undefined)[] = [];
  let root = start;
  for (; root.kind === 'property'; root = root.object) keys.unshift(root.key);
  return { root, keys };
}

/** The `size` of `size ?? 3`. A default for a missing value does not change where that comes from. */
export function withoutDefault(evaluate: Evaluate, start: Value): Value {
  let value = start;
  const budget = new Budget(MAX_NESTING);
  while (value.kind === 'computed' && isFallback(value.node) && budget.spend())
    value = evaluate(scoped(value.node.left, value.scope));
  return value;
}

/** Whether each evaluation of an expression makes a new object or function. */
export function createsObject(node: ts.Node): boolean {
  return (
    ts.isNewExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isRegularExpressionLiteral(node) ||
    hasBody(node)
  );
}
