import ts from 'typescript';
import type { Budget } from '../core/budget.js';
import { isNegation, isOperation } from '../core/syntax.js';
import { scoped, type Scope, type Scoped } from './calls.js';
import { guardsAfter, isJumpOrThrow, type Guard } from './guards.js';
import { areIdentical, isNullish, isTruthy } from './operators.js';
import type { Evaluate, Value } from './value.js';

/* Whether a condition holds. Construction, teardown and decorator factories all ask here. */

/** `either`: the caller or the environment decides, so both outcomes are real. */
export type Truth = 'yes' | 'no' | 'either' | 'unknown';

/** What conditions need to know about values. */
export interface ValueReader {
  readonly evaluate: Evaluate;
  /** Whether a loop over a value has a first round, if that is known. */
  readonly hasItems: (value: Value) => boolean | undefined;
  /** Judges a test of values that are not all known. */
  readonly truthOfUndecided: (values: readonly Value[]) => Truth;
}

export class ConditionReader {
  readonly #reader: ValueReader;
  readonly #budget: Budget;

  constructor(reader: ValueReader, budget: Budget) {
    this.#reader = reader;
    this.#budget = budget;
  }

  passesAll(guards: readonly Guard[], scope: Scope): Truth {
    return allOf(guards.map((guard) => this.passes(guard, scope)));
  }

  passes({ test, needs, clause, unless }: Guard, scope: Scope): Truth {
    if (unless) return not(this.passesAll(unless, scope));
    if (ts.isCatchClause(test)) return 'unknown';
    const value = this.#reader.evaluate(scoped(test, scope));
    if (clause) return this.#reaches(scoped(clause, scope), value);
    if (needs === 'items') return this.#decide(this.#reader.hasItems(value), value);
    if (needs === 'nullish') return this.#decide(isNullish(value), value);
    return needs === 'falsy' ? not(this.truthOf(value)) : this.truthOf(value);
  }

  /** `open && false` has no known value, and yet is never truthy. */
  truthOf(value: Value): Truth {
    const { node, scope, kind } = value;
    const of = (operand: ts.Node): Truth =>
      this.#budget.descend(
        () => this.truthOf(this.#reader.evaluate(scoped(operand, scope))),
        'unknown',
      );
    if (kind !== 'computed') return this.#decide(isTruthy(value), value);
    if (isNegation(node)) return not(of(node.operand));
    if (isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken))
      return allOf([of(node.left), of(node.right)]);
    if (isOperation(node, ts.SyntaxKind.BarBarToken))
      return not(allOf([not(of(node.left)), not(of(node.right))]));
    return this.#reader.truthOfUndecided([value]);
  }

  #decide(holds: boolean | undefined, ...values: Value[]): Truth {
    return holds === undefined ? this.#reader.truthOfUndecided(values) : holds ? 'yes' : 'no';
  }

  /** Whether a `switch` on a value starts at a clause, or falls through to it. */
  #reaches({ node, scope }: Scoped<ts.CaseOrDefaultClause>, value: Value): Truth {
    const { clauses } = node.parent;
    let start: ts.CaseOrDefaultClause | undefined = clauses.find(ts.isDefaultClause);
    for (const clause of clauses.filter(ts.isCaseClause)) {
      const label = this.#reader.evaluate(scoped(clause.expression, scope));
      const matches = areIdentical(value, label);
      if (matches === undefined) return this.#reader.truthOfUndecided([value, label]);
      if (!matches) continue;
      start = clause;
      break;
    }
    if (!start || start.pos > node.pos) return 'no';
    const above = clauses.slice(clauses.indexOf(start), clauses.indexOf(node));
    const exits = above.flatMap(({ statements }) =>
      statements.flatMap((each) => guardsAfter(each, isJumpOrThrow)),
    );
    return this.passesAll(exits, scope);
  }
}

function not(truth: Truth): Truth {
  return truth === 'yes' ? 'no' : truth === 'no' ? 'yes' : truth;
}

export function allOf(truths: readonly Truth[]): Truth {
  return (['no', 'unknown', 'either'] as const).find((each) => truths.includes(each)) ?? 'yes';
}
