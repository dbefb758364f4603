import { isObjectType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { cachedInModel } from '../core/cache.js';
import { propertyOf } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { isSuper, isThis, type Access } from '../core/syntax.js';
import { isMapped } from '../hierarchy/checked.js';
import { isMethodContract, type Contract } from '../hierarchy/contracts.js';
import { holderOf, nameOf } from '../hierarchy/members.js';
import { isOwnKind } from '../hierarchy/supertypes.js';
import type { ClassModel } from '../hierarchy/types.js';
import { inheritedAccessesOf, isLiveIn } from './bodies.js';
import { annotatedTypeOf } from './declared-types.js';
import { avoidsInstancesOf } from './receivers.js';
import { accessesNamed } from './references.js';

export interface Search {
  readonly use: 'write' | 'call';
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
  const candidates = outsideAccessesOf(cls.model, contract, use).filter(isCandidate);
  return withinReach(candidates, contract).find(
    (access) => reaches(cls, contract, access) && isFault(access),
  );
}

/** The writes or the calls of a contract's name on anything but `this` and `super`. */
export function outsideAccessesOf(
  model: Model,
  { node }: Pick<Contract, 'node'>,
  use: Search['use'],
): Access[] {
  return accessesNamed(model, nameOf(node), use).filter(
    ({ expression }) => !isThis(expression) && !isSuper(expression),
  );
}

/** A name with more uses than this is a common one, such as `value` or `update`. */
const FEW_USES = 3;

/** Typing a receiver is the costly step, so a common name is followed only where its type is named. */
function withinReach(candidates: readonly Access[], { node, type }: Contract): readonly Access[] {
  if (candidates.length <= FEW_USES) return candidates;
  const holder = holderOf(node);
  const names = [
    ts.getNameOfDeclaration(holder as ts.Declaration)?.getText(),
    (type.aliasSymbol ?? type.getSymbol())?.name,
  ];
  const pattern = new RegExp(
    `\\b(${names
      .map((name) => name?.replace(/\W/g, '.'))
      .filter(Boolean)
      .join('|')})\\b`,
  );
  const files = [...new Set(candidates.map((access) => access.getSourceFile()))].filter(
    ({ text }) => pattern.test(text),
  );
  return candidates.filter((access) => files.includes(access.getSourceFile()));
}

export const receiverTypeOf = cachedInModel(({ checker }, { expression }: Access) => {
  const type = checker.getTypeAtLocation(expression);
  return checker.getApparentType(type.isUnion() ? type.getNonNullableType() : type);
});

function reaches(cls: ClassModel, contract: Contract, access: Access): boolean {
  const { model } = cls;
  // `Partial<T>` and its like describe plain data, unless it is a method that they pick.
  const holds = (part: ts.Type): boolean =>
    part === contract.type ||
    ((isMapped(part) ? isMethodContract(contract) : isOwnKind(cls, part)) &&
      propertyOf(model, part, contract.key)?.declarations?.includes(contract.node) === true);
  const annotated = annotatedTypeOf(model, access.expression);
  const isRuledOut = (part: ts.Type): boolean =>
    isObjectType(part) && !holds(part) && !!propertyOf(model, part, contract.key);
  if (annotated && unionConstituents(annotated.getNonNullableType()).every(isRuledOut))
    return false;
  const goesThrough = unionConstituents(receiverTypeOf(model, access)).some(holds);
  return goesThrough && !avoidsInstancesOf(cls, access);
}
