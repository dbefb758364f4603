import { isWritten } from '../../../core/syntax.js';
import { contractsIn, isWritable, type Contract } from '../../../hierarchy/contracts.js';
import { findMember, inheritedBy } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { memberReferencesNamed } from '../../../references/member-references.js';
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
  if (!accessor || !mayGetWrite(member.owner, accessor)) return undefined;
  // An inherited getter for the same contract has the report.
  const base = inheritedBy(member);
  const inherited = base && incompleteAccessorOf(base);
  return inherited?.contract.node === accessor.contract.node ? undefined : accessor;
}

/** Those that a class inherits for an interface which it adds. */
export function inheritedLoneGettersOf(cls: ClassModel): IncompleteAccessor[] {
  return inheritedIncompleteAccessorsOf(cls).filter((each) => mayGetWrite(cls, each));
}

function mayGetWrite(cls: ClassModel, accessor: IncompleteAccessor): boolean {
  const { member, contract } = accessor;
  return (
    !failsAtRunTime(accessor) && !isReadOnlyView(cls, contract) && !isOnlyRead(member, contract)
  );
}

/** Whether the program uses the interface's member, and never assigns it. */
function isOnlyRead({ owner, name }: Member, contract: Contract): boolean {
  const uses = memberReferencesNamed(owner.model, name).filter(({ declarations }) =>
    declarations?.some((each) => each === contract.node),
  );
  return uses.length > 0 && !uses.some(({ node }) => isWritten(node));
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
