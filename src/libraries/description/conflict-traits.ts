import type { RouteTraits } from './route-traits.js';

/** For a decorator that can collide with more than its own repeat on the same member. */
export interface ConflictTraits extends RouteTraits {
  /** A class has only one member with it, so a subclass's replaces the inherited one by any name. */
  readonly onePerClass?: boolean;
  /** It has no effect on a member that an ancestor declares with a decorator of this slot. */
  readonly ignoredUnder?: string;
  /** With `ignoredUnder`: the decorators that already do what it does with its default options. */
  readonly includedIn?: readonly string[];
  /** It creates something whose name must be unique, and comes from its plain arguments and these options. */
  readonly uniqueBy?: readonly string[];
  /** Options of a class decorator that list members or listeners, each with the decorator that it stands for. */
  readonly listsMembers?: Readonly<Record<string, string>>;
  /** The library assigns to the member, which destroys a value of this type from the library. */
  readonly overwrites?: string;
}
