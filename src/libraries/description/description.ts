import type { DependentTraits } from './dependent-traits.js';
import type { InjectionTraits } from './injection-traits.js';
import type { LossConditions } from './loss-conditions.js';
import type { OptionTraits } from './option-traits.js';
import type { PropertyTraits } from './property-traits.js';
import type { StatusTraits } from './status-traits.js';
import type { UsageConditions } from './usage-conditions.js';
import type { ValidatorTraits } from './validator-traits.js';

/** Where a decorator's effect lives, which decides what a subclass keeps of it. */
export const EFFECTS = [
  // Stored by class and name (or position) and looked up along the chain: inherited.
  'registers',
  // Replaces the function: an override loses it unless it calls `super`.
  'wraps',
  // Stored on the function object: an override loses it even when it calls `super`.
  'marks',
  // Puts an accessor on the prototype: a defined field or a new accessor covers it.
  'installs-accessor',
  // Transforms a field's initial value: any new initialiser loses it.
  'wraps-initial-value',
  // Keeps the base's own function, on each instance or in a list of hooks: an override never runs.
  'pins',
  // Read from the exact class, member or constructor that carries it.
  'own-class',
  // Like `own-class`, but a subclass needs the base's and gets it by a decorator that `imports`.
  'opt-in',
  'none',
] as const;
export type Effect = (typeof EFFECTS)[number];

/** What happens to an inherited decorator when a subclass puts its own in the same slot. */
export const REPEATS = [
  // Both apply.
  'adds',
  // The subclass's takes the place of the inherited one, options and all.
  'replaces',
  // The slot holds a set of decorators, and any new one drops the whole inherited set.
  'discards',
  // The inherited one wins.
  'ignored',
  // Both apply, so the same one again does its work twice.
  'runs-twice',
  'throws',
] as const;
export type Repeat = (typeof REPEATS)[number];

/** Whether losing the decorator is an error, or is reported only by `strict`. */
export const LOSSES = ['bug', 'strict'] as const;
export type LossLevel = (typeof LOSSES)[number];

/**
 * What one decorator does in one position. Most decorators need only the fields below. Each group
 * that this extends is for one special kind of decorator, and has a file of its own.
 */
export interface Description
  extends
    LossConditions,
    DependentTraits,
    InjectionTraits,
    PropertyTraits,
    OptionTraits,
    StatusTraits,
    ValidatorTraits,
    UsageConditions {
  readonly effect: Effect;
  /** Decorators of one slot replace each other, as `@Put` does `@Post`. Default: its own name. */
  readonly slot?: string;
  /** Splits the slot by an argument, or by that option of it: a metadata key, an event name. */
  readonly slotKey?: {
    readonly argument: number;
    readonly option?: string;
    readonly ignoresCase?: boolean;
  };
  /** Default: `adds`. */
  readonly repeat?: Repeat;
  /** Default: `bug`. */
  readonly loss?: LossLevel;
  /** A clause that says what the loss does, as in "the route answers 404". */
  readonly consequence?: string;
}
