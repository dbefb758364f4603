import { isObjectType } from 'ts-api-utils';
import type ts from 'typescript';
import { getOrCompute, memoize } from '../../../core/cache.js';
import { keyOfAccess } from '../../../core/keys.js';
import { isThis } from '../../../core/scope.js';
import { isAccess, isWritten, returnsOf } from '../../../core/syntax.js';
import { functionsOf } from '../../../flow/member-code.js';
import { typeOf } from '../../../hierarchy/checker-types.js';
import { contractsIn, isWritable, type Contract } from '../../../hierarchy/contracts.js';
import { findMember, inheritedBy, isPublic } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import {
  memberReferencesNamed,
  type MemberReference,
} from '../../../references/member-references.js';
import { scoped } from '../../../values/calls.js';
import { evaluate } from '../../../values/evaluate.js';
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
  if (failsAtRunTime(accessor) || isReadOnlyView(cls, contract)) return false;
  const references = memberReferencesNamed(cls.model, member.name);
  const isUse = ({ declarations }: MemberReference): boolean =>
    !!declarations?.some((each) => each === contract.node);
  if (references.filter(({ node }) => isWritten(node)).some(isUse)) return true;
  // A program that uses the interface's member and never assigns it shows that it is read-only.
  return !exposesObject(member) && !references.some(isUse);
}

/** `get changed() { return this.#changed; }` hands out an object, which callers use and do not replace. */
function exposesObject(member: Member): boolean {
  const { owner } = member;
  const isHiddenMember = (result: ts.Node): boolean => {
    const { node } = evaluate(owner.model, scoped(result));
    const key = isAccess(node) && isThis(node.expression) && keyOfAccess(owner.model, node);
    const source = key ? findMember(owner, key) : undefined;
    return !!source && !isPublic(source);
  };
  const type = functionsOf(member).flatMap(returnsOf).every(isHiddenMember) && typeOf(member);
  return !!type && isObjectType(type);
}

const MIN_GETTERS = 3;

/** A class with only getters for most of an interface's writable members is read-only by design. */
function isReadOnlyView(cls: ClassModel, contract: Contract): boolean {
  return getOrCompute(knownViews(cls), contract.type, () => hasMostlyGetters(cls, contract));
}

const knownViews = memoize<ClassModel, Map<ts.Type, boolean>>(() => new Map());

function hasMostlyGetters(cls: ClassModel, contract: Contract): boolean {
  const writable = contractsIn(cls.model, contract).filter((each) => isWritable(cls.model, each));
  const members = writable
    .flatMap(({ key }) => findMember(cls, key) ?? [])
    .filter(({ kind }) => kind !== 'method');
  const getters = members.filter(({ rejectsWrites }) => rejectsWrites);
  return getters.length >= MIN_GETTERS && getters.length * 2 > members.length;
}
