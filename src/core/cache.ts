import type { Model } from './model.js';

/** Remembers a result for as long as its subject lives. */
export function cached<Subject extends object, Result>(
  compute: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const results = new WeakMap<Subject, Result>();
  return (subject) => {
    let result = results.get(subject);
    if (result === undefined && !results.has(subject)) {
      result = compute(subject);
      results.set(subject, result);
    }
    return result as Result;
  };
}

/**
 * Remembers a result for as long as its program lives. Syntax nodes outlive a program in the
 * editor, so whatever the checker says about one is cached here, never by the node alone.
 */
export function cachedInModel<Subject, Result>(
  compute: (model: Model, subject: Subject) => Result,
): (model: Model, subject: Subject) => Result {
  const resultsOf = cached<Model, Map<Subject, Result>>(() => new Map());
  return (model, subject) => {
    const results = resultsOf(model);
    let result = results.get(subject);
    if (result === undefined && !results.has(subject)) {
      result = compute(model, subject);
      results.set(subject, result);
    }
    return result as Result;
  };
}

/** An object of the model, with room for what is worked out about it. */
export interface HasFacts {
  readonly facts: unknown[];
}

let factCount = 0;
const NOTHING = Symbol('nothing');

/** As `cached`, but kept on the subject, which is several times faster than a WeakMap. */
export function remembered<Subject extends HasFacts, Result>(
  compute: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const index = factCount++;
  return (subject) => {
    const fact = (subject.facts[index] ??= compute(subject) ?? NOTHING);
    return (fact === NOTHING ? undefined : fact) as Result;
  };
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
