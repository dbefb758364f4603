import type { RouteTraits } from './route-traits.js';

/** For a decorator that can collide with more than its own repeat on the same member. */
export interface ConflictTraits extends RouteTraits {
  /** A class has only one member with it, so a subclass's replaces the inherited one by any name. */
  readonly onePerClass?: boolean;
  /** It has no effect on a member that an ancestor declares with a decorator of this slot. */
  readonly ignoredUnder?: string;
  /** It adds a database object whose name comes from its arguments, so an exact repeat collides. */
  readonly collidesWithRepeat?: boolean;
  /** An option of this class decorator lists members, as if each had the decorator that is named. */
  readonly listsMembers?: Readonly<Record<string, string>>;
  /** It makes the library assign to the member, which destroys a value of one of these types. */
  readonly overwrites?: readonly string[];
}
