import type { HasFacts, Model } from './model.js';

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

/** Has a place for each fact, so that a copy of it never has to grow. */
const BLANK: unknown[] = [];
const NOTHING = Symbol('nothing');

/** As `cached`, but kept on the subject, which is several times faster than a WeakMap. */
export function remembered<Subject extends HasFacts, Result>(
  compute: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const index = BLANK.push(undefined) - 1;
  return (subject) => {
    const facts = (subject.facts ??= BLANK.slice());
    const fact = (facts[index] ??= compute(subject) ?? NOTHING);
    return (fact === NOTHING ? undefined : fact) as Result;
  };
}

/**
 * Remembers a result for as long as its program lives. Syntax nodes outlive a program in the
 * editor, so whatever the checker says about one is cached here, never by the node alone.
 */
export function cachedInModel<Subject, Result>(
  compute: (model: Model, subject: Subject) => Result,
): (model: Model, subject: Subject) => Result {
  const resultsOf = remembered<Model, Map<Subject, Result>>(() => new Map());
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

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
