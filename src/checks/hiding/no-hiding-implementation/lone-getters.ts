import { contractsIn, isWritable, type Contract } from '../../../hierarchy/contracts.js';
import { findMember, inheritedBy } from '../../../hierarchy/lookup.js';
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
  if (!accessor || failsAtRunTime(accessor) || isReadOnlyView(member.owner, accessor.contract))
    return undefined;
  // An inherited getter for the same contract has the report.
  const base = inheritedBy(member);
  const inherited = base && incompleteAccessorOf(base);
  return inherited?.contract.node === accessor.contract.node ? undefined : accessor;
}

/** Those that a class inherits for an interface which it adds. */
export function inheritedLoneGettersOf(cls: ClassModel): IncompleteAccessor[] {
  return inheritedIncompleteAccessorsOf(cls).filter(
    (each) => !failsAtRunTime(each) && !isReadOnlyView(cls, each.contract),
  );
}

const MIN_GETTERS = 3;

/** A class with only getters for most of an interface's writable members is read-only by design. */
function isReadOnlyView(cls: ClassModel, contract: Contract): boolean {
  const writable = contractsIn(cls.model, contract).filter((each) => isWritable(cls.model, each));
  const members = writable
    .flatMap(({ key }) => findMember(cls, key) ?? [])
    .filter(({ kind }) => kind !== 'method');
  const getters = members.filter(({ rejectsWrites }) => rejectsWrites);
  return getters.length >= MIN_GETTERS && getters.length * 2 > members.length;
}
