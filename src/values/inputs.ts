import ts from 'typescript';
import { Budget } from '../core/budget.js';
import { nameIn, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { hasBody, isAccess, isReference, rewrap, unwrap, walk } from '../core/syntax.js';
import { scoped } from './calls.js';
import type { Truth } from './conditions.js';
import { mayBeChanged } from './later-writes.js';
import { isUndefined, rootOf, type Evaluate, type Value } from './value.js';

/* What a value that is not known is computed from. */

/** An argument of the outermost call, or a property of one. */
export interface Input {
  readonly index: number;
  readonly parameter: ts.ParameterDeclaration | undefined;
  /** The properties that are read from it: `['size']` for `options.size`. */
  readonly path: readonly string[];
}

export interface Sources {
  readonly inputs: readonly Input[];
  /** `environment`: a global, a call, or a variable outside. `own`: an object that the class makes. */
  readonly others: ReadonlySet<'environment' | 'own' | 'unknown'>;
}

export function inputAt(value: Value): Input | undefined {
  const { root, keys } = rootOf(value);
  if (root.kind !== 'argument') return undefined;
  const path = keys.map((key) => (key === undefined ? '' : nameIn(key)));
  return { index: root.index, parameter: root.parameter, path };
}

export function sourcesOf(model: Model, evaluate: Evaluate, values: readonly Value[]): Sources {
  const inputs: Input[] = [];
  const others = new Set<'environment' | 'own' | 'unknown'>();
  const budget = new Budget();
  const pending = new Set(values);
  for (const value of pending) {
    const { node, scope, kind } = value;
    const input = inputAt(value);
    // `#size in this` and `isReady(this)` depend on how far a construction has come.
    if (kind === 'unknown' || kind === 'this' || !budget.spend())
      return { inputs, others: others.add('unknown') };
    if (input) inputs.push(input);
    // A function that is given `undefined` is likely to test for it: `Array.isArray(this.items)`.
    if (isUndefined(value) && ts.isCallExpression(rewrap(node).parent)) others.add('own');
    if (input || kind === 'primitive') continue;
    const source = ownSourceOf(model, value);
    if (source) others.add(source);
    if (kind === 'property') pending.add(value.object);
    for (const operand of operandsOf(node)) pending.add(evaluate(scoped(operand, scope)));
  }
  return { inputs, others };
}

/** A test of a caller's argument, or of the environment, can go either way. */
export function truthOfOpen({ inputs, others }: Sources): Truth {
  if (others.has('unknown')) return 'unknown';
  return inputs.length > 0 || (others.has('environment') && !others.has('own'))
    ? 'either'
    : 'unknown';
}

/** What a value adds to the sources of its operands. Constants and operators add nothing. */
function ownSourceOf(model: Model, value: Value): 'environment' | 'own' | undefined {
  const { node, kind } = value;
  if (kind === 'property')
    return isVariable(model, value.object, value.key) ? 'environment' : undefined;
  if (
    kind === 'object' &&
    !hasBody(node) &&
    !ts.isClassLike(node) &&
    ts.findAncestor(node, ts.isClassElement)
  )
    return 'own';
  const isOutside = ts.isIdentifier(node) || ts.isMetaProperty(node) || ts.isNewExpression(node);
  const callsFunction = ts.isCallExpression(node) && !isAccess(unwrap(node.expression));
  return isOutside || callsFunction ? 'environment' : undefined;
}

/** A static that is not known, or a property of a literal that code changes. */
function isVariable(model: Model, object: Value, key: Key | undefined): boolean {
  if (key === undefined || object.kind !== 'object') return false;
  return ts.isClassLike(object.node) || mayBeChanged(model, object.holders, nameIn(key));
}

/** Of `text.trim(size)` they are `text` and `size`. */
function operandsOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isElementAccessExpression(node)) return [node.argumentExpression];
  if (isAccess(node) || hasBody(node) || ts.isClassLike(node)) return [];
  if (ts.isCallOrNewExpression(node)) {
    const callee = unwrap(node.expression);
    return [...(isAccess(callee) ? [callee.expression] : []), ...(node.arguments ?? [])];
  }
  const operands: ts.Node[] = [];
  walk(node, (each) => {
    const isOperand =
      each !== node && ts.isExpression(each) && (!ts.isIdentifier(each) || isReference(each));
    if (isOperand) operands.push(each);
    return !isOperand && !ts.isTypeNode(each);
  });
  return operands;
}
