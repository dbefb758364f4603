import { cachedInModel } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { propertyOf } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { type Access } from '../core/syntax.js';
import { unionConstituents } from '../core/type-utils.js';
import { isMapped } from '../hierarchy/checker-types.js';
import { isMethodContract, type BareContract, type Contract } from '../hierarchy/contracts.js';
import { isOwnKind } from '../hierarchy/supertypes.js';
import type { ClassModel } from '../hierarchy/types.js';
import { inheritedAccessesOf, isLiveIn } from '../flow/member-code.js';
import { candidatesFor } from './candidates.js';
import { type AccessKind } from './occurrences.js';
import { avoidsInstancesOf } from './receivers.js';

export interface Search {
  readonly use: AccessKind;
  /** A test by syntax. Only the accesses that pass it reach the checker. */
  readonly isCandidate: (access: Access) => boolean;
  readonly isFault?: (access: Access) => boolean;
}

/** The first write or call that goes through a contract and may reach an instance of the class. */
export function findAccessThrough(
  cls: ClassModel,
  contract: Contract,
  search: Search,
): Access | undefined {
  const { use, isCandidate, isFault = () => true } = search;
  const inherited = inheritedAccessesOf(cls, contract.key).find(
    (access) => isCandidate(access) && isLiveIn(cls, access) && isFault(access),
  );
  if (inherited) return inherited;
  for (const access of candidatesFor(cls, contract, use, isCandidate))
    if (reaches(cls, contract, access) && isFault(access)) return access;
  return undefined;
}

/** Whether `findAccessThrough` has any candidate that passes a test. It builds no type. */
export function hasAccess(
  cls: ClassModel,
  contract: BareContract,
  use: AccessKind,
  test: (access: Access) => boolean,
): boolean {
  return (
    inheritedAccessesOf(cls, contract.key).some(test) ||
    !candidatesFor(cls, contract, use, test).next().done
  );
}

const typeAt = cachedInModel(({ checker }, node: ts.Node) => checker.getTypeAtLocation(node));

export function receiverTypeOf(model: Model, { expression }: Access): ts.Type {
  const type = typeAt(model, expression);
  return model.checker.getApparentType(type.isUnion() ? type.getNonNullableType() : type);
}

/** Whether an instance of the class, seen as a type, has the contract's member. */
function carries(cls: ClassModel, contract: Contract, type: ts.Type): boolean {
  if (type === contract.type) return true;
  // `Partial<T>` and its like describe plain data, unless it is a method that they pick.
  return (
    (isMapped(type) ? isMethodContract(contract) : isOwnKind(cls, type)) &&
    propertyOf(cls.model, type, contract.key)?.declarations?.includes(contract.node) === true
  );
}

function reaches(cls: ClassModel, contract: Contract, access: Access): boolean {
  if (avoidsInstancesOf(cls, access)) return false;
  // Taking `null` out of the union would have the checker list the members of every other part.
  return unionConstituents(typeAt(cls.model, access.expression))
    .flatMap((part) => unionConstituents(cls.model.checker.getApparentType(part)))
    .some((part) => carries(cls, contract, part));
}
