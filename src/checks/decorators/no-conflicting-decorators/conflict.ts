import type { Applied } from '../../../decorators/applied.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import type { Scoped } from '../../../values/calls.js';

/** How a subclass's decorator, or its redeclaration, collides with an inherited decorator. */
export type Conflict = {
  readonly inherited: Applied;
  /** False when the conflict is harmless or may be meant, so that only `strict` reports it. */
  readonly isFault: boolean;
} & (
  | {
      readonly kind: 'runsTwice' | 'wrappedTwice' | 'throws' | 'duplicate' | 'ignored';
      readonly own: Applied;
      /** Whether the own decorator can be removed without losing anything. */
      readonly isRemovable: boolean;
      /** For `ignored`: the own options that have no effect. */
      readonly options?: readonly string[];
    }
  | {
      readonly kind: 'discards';
      readonly own: Applied;
      readonly dropped: readonly Applied[];
      /** Whether the dropped validators are known to fit the redeclared member. */
      readonly isRepeatable: boolean;
      /** Whether the own validators may reject all that the dropped ones did. */
      readonly mayBeStricter: boolean;
    }
  | {
      readonly kind: 'dropsOptions';
      readonly own: Applied;
      readonly options: ReadonlyMap<string, Scoped>;
    }
  | { readonly kind: 'dropsArguments'; readonly own: Applied; readonly dropped: readonly Scoped[] }
  | { readonly kind: 'runsBaseTwice'; readonly own: Applied }
  | { readonly kind: 'staysOptional'; readonly isConverted: boolean }
  | { readonly kind: 'buildsBase'; readonly narrowed: ClassModel }
);
