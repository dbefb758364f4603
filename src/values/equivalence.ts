import { createHash } from 'node:crypto';
import ts from 'typescript';
import { Budget } from '../core/budget.js';
import { memoizeInModel } from '../core/cache.js';
import { MAX_EVENTS } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { isLocal } from '../core/scope.js';
import { contains } from '../core/syntax.js';
import type { Scope, Scoped } from './calls.js';
import { CodePrinter, identityOf } from './code-printer.js';
import { evaluate } from './evaluate.js';
import { itemsOf, propertiesOf } from './literals.js';
import { createsObject, isKnown, type Value } from './value.js';

/* Whether two pieces of code are the same, apart from layout, comments, types and local names. */

/** The fingerprint of code that could not be read to its end. */
const UNKNOWN = 'unknown';

/** Longer fingerprints are hashed, so that a value which holds another twice does not double in size. */
const MAX_LENGTH = 200;

const knownPrints = memoizeInModel<Scope, Map<ts.Node, string>>(() => new Map());

/**
 * A string that is equal for two expressions with the same value, and for two functions or
 * statements with the same code. Classes and other outside names count by their declarations.
 */
export function fingerprint(model: Model, code: Scoped): string {
  const budget = new Budget(MAX_EVENTS);
  const print = (inner: Scoped): string => {
    const value = evaluate(model, inner);
    if (value.kind === 'primitive')
      return value.value === undefined ? 'undefined' : JSON.stringify(value.value);
    const known = knownPrints(model, value.scope);
    const text =
      known.get(value.node) ??
      shortened(budget.descend(() => printValue(model, value, print, budget), UNKNOWN));
    if (!budget.isSpent) known.set(value.node, text);
    return text;
  };
  const text = print(code);
  return budget.isSpent ? UNKNOWN : text;
}

function printValue(
  model: Model,
  value: Value,
  print: (inner: Scoped) => string,
  budget: Budget,
): string {
  if (ts.isClassLike(value.node)) return identityOf(model, value.node);
  const items = itemsOf(model, value);
  if (items) return `[${items.map(print).join()}]`;
  const properties = propertiesOf(model, value);
  if (!properties) return new CodePrinter(model, value, print, budget).print(value.node);
  const entries = [...properties].map(([name, each]) => `${JSON.stringify(name)}:${print(each)}`);
  return `{${entries.sort().join()}}`;
}

function shortened(text: string): string {
  return text.length > MAX_LENGTH ? createHash('sha256').update(text).digest('hex') : text;
}

export type Sameness = 'same' | 'different' | 'unknown';

/** Compares two lists of expressions, or two functions, as code. */
export function compareCode(model: Model, a: readonly Scoped[], b: readonly Scoped[]): Sameness {
  const [first = [], second = []] = [a, b].map((list) =>
    list.map((each) => fingerprint(model, each)),
  );
  if ([...first, ...second].includes(UNKNOWN)) return 'unknown';
  return first.join() === second.join() ? 'same' : 'different';
}

/** Whether two pieces of code are not shown to differ. */
export function mayBeSameCode(model: Model, a: Scoped, b: Scoped): boolean {
  return compareCode(model, [a], [b]) !== 'different';
}

/** Whether two expressions give the same value. Two calls with the same code may or may not. */
export function compareValues(model: Model, a: Scoped, b: Scoped): Sameness {
  const [first, second] = [evaluate(model, a), evaluate(model, b)];
  if (first.node === second.node && !isLocal(first.node)) return 'same';
  if (createsObject(first.node) || createsObject(second.node)) return 'different';
  if (compareCode(model, [a], [b]) === 'same')
    return contains(first.node, ts.isCallExpression) ? 'unknown' : 'same';
  return isKnown(first) && isKnown(second) ? 'different' : 'unknown';
}
