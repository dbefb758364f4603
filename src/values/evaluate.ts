import type ts from 'typescript';
import { Budget } from '../core/budget.js';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import type { Scope, Scoped } from './calls.js';
import { allOf, ConditionReader, type Truth } from './conditions.js';
import { Evaluation, type InstanceContext } from './evaluation.js';
import type { ScopedGuard } from './guards.js';
import { sourcesOf, truthOfOpen, type Sources } from './inputs.js';
import { hasItems } from './properties.js';
import type { Value } from './value.js';

/*
 * The one reader of values. It follows constants, imports, parameters, properties of literals and
 * calls of helpers, works out operators on known values, and takes the branch that a condition selects.
 */

const evaluatorOf = memoize((model: Model) => new Evaluator(model));

/** The value of some code, for any instance and any caller. */
export function evaluate(model: Model, code: Scoped, budget?: Budget): Value {
  return evaluatorOf(model).evaluate(code, budget);
}

/** Whether some guards hold, for any instance and any caller. */
export function truthOfGuards(model: Model, guards: readonly ScopedGuard[]): Truth {
  return allOf(guards.map((guard) => evaluatorOf(model).passes(guard)));
}

/** Remembers the values that it has worked out in one context. */
export class Evaluator {
  readonly #model: Model;
  readonly #context: InstanceContext | undefined;
  readonly #known = memoize<Scope, Map<ts.Node, Value>>(() => new Map());

  constructor(model: Model, context?: InstanceContext) {
    this.#model = model;
    this.#context = context;
  }

  readonly evaluate = (code: Scoped | Value, budget = new Budget()): Value =>
    new Evaluation(this.#model, this.#context, this.#known, budget).evaluate(code);

  readonly passes = memoize((guard: ScopedGuard): Truth =>
    this.#conditions().passes(guard, guard.scope),
  );

  truthOf(value: Value): Truth {
    return this.#conditions().truthOf(value);
  }

  sourcesOf(...values: Value[]): Sources {
    const budget = new Budget();
    return sourcesOf(this.#model, (code) => this.evaluate(code, budget), values);
  }

  #conditions(): ConditionReader {
    const budget = new Budget();
    return new ConditionReader(
      {
        evaluate: (code) => this.evaluate(code, budget),
        hasItems: (value) => hasItems(this.#model, value),
        truthOfUndecided: (values) => truthOfOpen(this.sourcesOf(...values)),
      },
      budget,
    );
  }
}
