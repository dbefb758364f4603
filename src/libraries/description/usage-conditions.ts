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
  /** For a class decorator of that slot: where the members that it inherits have to come from. */
  readonly takesMembersFrom?: {
    /** The class decorators of which an ancestor needs one. */
    readonly names: readonly string[];
    /** Whether it looks past a parent that has none of them. */
    readonly skipsOthers: boolean;
  };
  /** The class must have a method of this name. */
  readonly needsMethod?: string;
}
