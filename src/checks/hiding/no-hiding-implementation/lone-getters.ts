import { groupBy, memoize } from '../../../core/cache.js';
import { isLone } from '../../../hierarchy/lookup.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { hasNoFault } from '../../precedence.js';
import {
  failsAtRunTime,
  incompleteAccessorOf,
  inheritedIncompleteAccessorsOf,
  type IncompleteAccessor,
} from '../no-incomplete-implementation/lone-accessors.js';
import { partialAccessorOf } from '../no-partial-accessor-override.js';

/** A getter without a setter for a writable member, to which no write is known. */
export interface LoneGetter extends IncompleteAccessor {
  /** How many more getters of the class the same report stands for. */
  readonly others: number;
}

/** With this many getters for one interface, the cause is the interface, and one report says so. */
const MIN_GROUP = 5;

/** The lone getters of a class, and those that it inherits for an interface which it adds. */
export const loneGettersOf = memoize((cls: ClassModel): readonly LoneGetter[] => {
  const own = cls.members
    .filter((member) => isLone(member) && !partialAccessorOf(member))
    .flatMap((member) => incompleteAccessorOf(member) ?? [])
    .filter(({ member }) => hasNoFault(member));
  const all = [...own, ...inheritedIncompleteAccessorsOf(cls)].filter(
    (each) => !failsAtRunTime(each),
  );
  return [...groupBy(all, ({ contract }) => contract.type).values()].flatMap((group) =>
    group.length < MIN_GROUP
      ? group.map((each) => ({ ...each, others: 0 }))
      : group.slice(0, 1).map((first) => ({ ...first, others: group.length - 1 })),
  );
});
