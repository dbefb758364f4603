import { MAX_NESTING, MAX_STEPS } from './limits.js';

/** Counts the steps of one walk, so that code which branches or recurses cannot make it hang. */
export class Budget {
  #left: number;
  #depth = 0;

  constructor(steps = MAX_STEPS) {
    this.#left = steps;
  }

  /** Whether the walk has met a limit. What it has found since then is incomplete. */
  get isSpent(): boolean {
    return this.#left < 0;
  }

  spend(): boolean {
    return this.#left-- > 0;
  }

  /** Takes one step into a nested part. At a limit the result is `unknown`. */
  descend<Result>(read: () => Result, unknown: Result): Result {
    if (this.#depth >= MAX_NESTING) this.#left = -1;
    if (!this.spend()) return unknown;
    this.#depth++;
    const result = read();
    this.#depth--;
    return result;
  }
}

/** Ends a recursion that meets its own subject again, or that takes too many steps in all. */
export class CycleGuard<Subject> {
  readonly #open = new Set<Subject>();
  #budget = new Budget();

  /** Whether the latest outermost run has met a limit. */
  get isSpent(): boolean {
    return this.#budget.isSpent;
  }

  /** The result of `compute`, or `undefined` where the recursion has to end. */
  run<Result>(subject: Subject, compute: () => Result): Result | undefined {
    if (this.#open.size === 0) this.#budget = new Budget();
    if (this.#open.has(subject)) return undefined;
    this.#open.add(subject);
    try {
      return this.#budget.descend<Result | undefined>(compute, undefined);
    } finally {
      this.#open.delete(subject);
    }
  }
}
