import { cached, cachedInModel } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { isSymbolKey, nameIn, propertyOf } from '../core/keys.js';
import { MAX_USES_OF_RARE_NAME } from '../core/limits.js';
import { positionsOf } from '../core/search.js';
import {
  hasBody,
  hasModifier,
  isSuper,
  isThis,
  lastNameOf,
  parametersOf,
  plainName,
  type Access,
} from '../core/syntax.js';
import { unionConstituents } from '../core/type-utils.js';
import { isMapped } from '../hierarchy/checked.js';
import { isMethodContract, type BareContract, type Contract } from '../hierarchy/contracts.js';
import { declarationsOf, findMember, lineageOf } from '../hierarchy/lookup.js';
import { holderOf, nameOf } from '../hierarchy/members.js';
import { pledgesOf, promiseIn } from '../hierarchy/promises.js';
import { isOwnKind } from '../hierarchy/supertypes.js';
import type { ClassModel } from '../hierarchy/types.js';
import { inheritedAccessesOf, isLiveIn } from './bodies.js';
import { membersAt } from './declarations.js';
import { usesOfMember } from './occurrences.js';
import { avoidsInstancesOf } from './receivers.js';
import { accessesAt } from './references.js';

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
  return candidatesFor(cls, contract, use, isCandidate).find(
    (access) => reaches(cls, contract, access) && isFault(access),
  );
}

/** Whether `findAccessThrough` has any candidate that passes a test. It builds no type. */
export function hasAccess(
  cls: ClassModel,
  contract: BareContract,
  use: Search['use'],
  test: (access: Access) => boolean,
): boolean {
  return (
    inheritedAccessesOf(cls, contract.key).some(test) ||
    candidatesFor(cls, contract, use, test).length > 0
  );
}

/** The writes or the calls of a contract's name, on anything but `this` and `super`, that pass a test. */
function candidatesFor(
  cls: ClassModel,
  contract: BareContract,
  use: Search['use'],
  test: (access: Access) => boolean,
): Access[] {
  return accessesInReach(cls, contract, use).filter(
    (access) =>
      !isThis(access.expression) &&
      !isSuper(access.expression) &&
      isVisible(cls, contract.node, access) &&
      test(access) &&
      mayBeTo(cls, contract, access),
  );
}

function accessesInReach(
  cls: ClassModel,
  contract: BareContract,
  use: Search['use'],
): readonly Access[] {
  const name = isSymbolKey(contract.key) ? nameOf(contract.node) : nameIn(contract.key);
  const uses = usesOfMember(cls.model, name, use);
  // Typing a receiver is the costly step, so a common name is followed only where its type is named.
  const names = uses.length > MAX_USES_OF_RARE_NAME ? typeNamesOf(cls, contract) : undefined;
  const near = names ? uses.filter(({ file }) => names.some(wordTestOf(file))) : uses;
  return accessesAt(near, name);
}

/** A protected member of an instance is for its own ancestors, for brackets and for `this: Base`. */
function isVisible(cls: ClassModel, member: ts.Node, access: Access): boolean {
  if (!hasModifier(member, ts.SyntaxKind.ProtectedKeyword) || ts.isElementAccessExpression(access))
    return true;
  const lineage = lineageOf(cls);
  const isEntitled = (node: ts.Node): boolean =>
    hasBody(node)
      ? parametersOf(node).length < node.parameters.length
      : lineage.some(({ code }) => code === node);
  return ts.findAncestor(access, isEntitled) !== undefined;
}

/**
 * Whether the annotations leave it open that an access is to a contract. A receiver that is
 * declared as any of the class's supertypes may have been narrowed to the contract's.
 */
function mayBeTo(cls: ClassModel, { key, node }: BareContract, access: Access): boolean {
  const isInherited = (member: ts.Symbol): boolean =>
    pledgesOf(cls).some(({ outline }) => outline.some((table) => table.get(key) === member)) ||
    [node, ...declarationsOf(cls.parent, key).map((each) => each.node)].some((each) =>
      member.declarations?.includes(each),
    );
  return membersAt(cls.model, access)?.some(isInherited) ?? true;
}

/** The names under which code can know a contract: that of its declarer, and those that lead there. */
function typeNamesOf(cls: ClassModel, { key, node }: BareContract): string[] {
  const clauses = pledgesOf(cls)
    .filter((pledge) => promiseIn(pledge, key)?.node === node)
    .map(({ clause }) => lastNameOf(clause));
  const parent = findMember(cls.parent, key)?.node === node ? cls.parent?.name : undefined;
  const declarer = plainName(ts.getNameOfDeclaration(holderOf(node) as ts.Declaration));
  return [declarer, parent, ...clauses].filter((name) => name !== undefined);
}

/** Tells whether a file's text has a word. */
const wordTestOf = cached((file: ts.SourceFile) => {
  const known = new Map<string, boolean>();
  return (name: string): boolean => {
    const found = known.get(name) ?? positionsOf(file, name).length > 0;
    known.set(name, found);
    return found;
  };
});

export const receiverTypeOf = cachedInModel(({ checker }, { expression }: Access) => {
  const type = checker.getTypeAtLocation(expression);
  return checker.getApparentType(type.isUnion() ? type.getNonNullableType() : type);
});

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
  const parts = unionConstituents(receiverTypeOf(cls.model, access));
  return parts.some((part) => carries(cls, contract, part)) && !avoidsInstancesOf(cls, access);
}
