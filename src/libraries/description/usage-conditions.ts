export const TARGETS = ['class', 'method', 'field', 'accessor', 'parameter'] as const;
export type Target = (typeof TARGETS)[number];

/** For a decorator that works only in some places. */
export interface UsageConditions {
  /** Only one of the slot counts on a declaration. */
  readonly single?: boolean;
  /** It has no effect on a static member. */
  readonly instanceOnly?: boolean;
  /** It has no effect anywhere else. */
  readonly targets?: readonly Target[];
  /** It has no effect without a decorator of this slot beside it. */
  readonly needsSlot?: string;
  /** A subclass inherits it only if the member's own class has a decorator of this slot. */
  readonly needsClassSlot?: string;
  /** The class must have a method of this name. */
  readonly needsMethod?: string;
}
