import { inheritedBy } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import {
  failsAtRunTime,
  incompleteAccessorOf,
  inheritedIncompleteAccessorsOf,
  type IncompleteAccessor,
} from '../no-incomplete-implementation/lone-accessors.js';
import { partialAccessorOf } from '../no-partial-accessor-override.js';

/* A getter without a setter for a writable member, to which no write is known. */

export function loneGetterOf(member: Member): IncompleteAccessor | undefined {
  const accessor = partialAccessorOf(member) ? undefined : incompleteAccessorOf(member);
  if (!accessor || failsAtRunTime(accessor)) return undefined;
  // An inherited getter for the same contract has the report.
  const base = inheritedBy(member);
  const inherited = base && incompleteAccessorOf(base);
  return inherited?.contract.node === accessor.contract.node ? undefined : accessor;
}

/** Those that a class inherits for an interface which it adds. */
export function inheritedLoneGettersOf(cls: ClassModel): IncompleteAccessor[] {
  return inheritedIncompleteAccessorsOf(cls).filter((each) => !failsAtRunTime(each));
}
