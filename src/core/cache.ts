import type { Model } from './model.js';

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrCompute<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  compute: (key: Key) => Value,
): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const value = compute(key);
  store.set(key, value);
  return value;
}

/** Caches a result for as long as its subject lives. */
export function memoize<Subject extends object, Result>(
  compute: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const results = new WeakMap<Subject, Result>();
  return (subject) => getOrCompute(results, subject, compute);
}

/**
 * Caches a result for as long as its program lives. In the editor a syntax node outlives its
 * program, so what the checker says about a node is cached with this, never with `memoize`.
 */
export function memoizeInModel<Subject, Result>(
  compute: (model: Model, subject: Subject) => Result,
): (model: Model, subject: Subject) => Result {
  const resultsOf = memoize<Model, Map<Subject, Result>>(() => new Map());
  return (model, subject) => getOrCompute(resultsOf(model), subject, () => compute(model, subject));
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function groupBy<Key, Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}
