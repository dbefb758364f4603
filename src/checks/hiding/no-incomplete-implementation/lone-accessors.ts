import { remembered } from '../../../core/cache.js';
import * as ts from '../../../core/compiler.js';
import {
  accessedName,
  contains,
  hasModifier,
  isAccess,
  isThis,
  isWritten,
} from '../../../core/syntax.js';
import { unionConstituents } from '../../../core/type-utils.js';
import { decoratorsOn } from '../../../decorators/applied.js';
import { instanceTypeOf } from '../../../hierarchy/checker-types.js';
import {
  contractBehind,
  contractsIn,
  contractsOf,
  interfacesOf,
  isMethodContract,
  isOptional,
  isReadable,
  isWritable,
  mergedInterfacesOf,
  type BareContract,
  type Contract,
} from '../../../hierarchy/contracts.js';
import { findMember, isAbstract, isLone, lineageOf, ownMember } from '../../../hierarchy/lookup.js';
import { constructorIn, nameOf } from '../../../hierarchy/members.js';
import { isMergedLocally } from '../../../hierarchy/plain.js';
import { isPlainlyReadonly, ownPledgesOf, promiseIn, promisesOf } from '../../../hierarchy/promises.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { findAccessThrough, hasAccess } from '../../../usage/callers.js';
import { constructionsOf, isPassed, referencesTo, subclassesOf } from '../../../references/class-references.js';
import { ownSteps, stepsBefore } from '../../../construction/simulate.js';
import { mentionsNamed } from '../../../references/member-references.js';
import { ANY_KEY } from '../../../construction/this-accesses.js';
import { isUndefined } from '../../shadowing/no-unsafe-narrowing/values.js';
import { setterBeside } from '../../../faults/annotations.js';

export interface HalfMet {
  readonly member: Member;
  readonly contract: Contract;
  readonly missing: 'getter' | 'setter';
  /** For a missing setter: a write through the contract. */
  readonly write: ts.Node | undefined;
}

function allowsUndefined({ model: { checker } }: ClassModel, contract: Contract): boolean {
  return (
    isOptional(contract) ||
    unionConstituents(checker.getTypeOfSymbol(contract.symbol)).some(isUndefined)
  );
}

function halfMet(
  cls: ClassModel,
  member: Member,
  contracts: readonly Contract[],
): HalfMet | undefined {
  if (member.rejectsReads) {
    const contract = contracts.find((each) => isReadable(each) && !allowsUndefined(cls, each));
    return contract && { member, contract, missing: 'getter', write: undefined };
  }
  const found = contracts
    .filter((contract) => isWritable(cls.model, contract))
    .map((contract): HalfMet => ({
      member,
      contract,
      missing: 'setter',
      write: findAccessThrough(cls, contract, { use: 'write', isCandidate: isWritten }),
    }));
  return found.find(({ write }) => write) ?? found[0];
}

/** The contract that a lone getter or setter meets by half. */
export function halfMetBy(member: Member): HalfMet | undefined {
  return isLone(member) ? halfMet(member.owner, member, contractsOf(member)) : undefined;
}

/** Whether the source leaves it open, without any type, that `halfMetBy` finds a fault. */
export function mayFailContract(member: Member): boolean {
  if (!isLone(member)) return false;
  if (member.rejectsReads) return true;
  const { owner, overrides: base } = member;
  const isWrittenTo = (contract: BareContract): boolean =>
    hasAccess(owner, contract, 'write', isWritten);
  return (
    (base?.kind === 'abstract' && isDeclaredWritable(base.node) && isWrittenTo(base)) ||
    promisesOf(member).some((each) => !isPlainlyReadonly(each) && isWrittenTo(each))
  );
}

function isDeclaredWritable(node: ts.Node): boolean {
  return ts.isGetAccessor(node)
    ? !!setterBeside(node)
    : !hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
}

/** The lone getters and setters that the instances of a class have. */
const loneAccessorsOf = remembered((cls: ClassModel): readonly Member[] => [
  ...cls.members.filter((each) => isLone(each) && !each.isStatic),
  ...(cls.parent ? loneAccessorsOf(cls.parent) : []).filter(({ key }) => !ownMember(cls, key)),
]);

/** The members of a class's own interfaces that an inherited accessor meets by half. */
export function halfMetByInherited(cls: ClassModel): HalfMet[] {
  const { parent } = cls;
  if (!parent) return [];
  const pledges = ownPledgesOf(cls);
  const accessors = pledges.length > 0 ? loneAccessorsOf(parent) : [];
  return pledges.flatMap((pledge) =>
    accessors.flatMap((member) => {
      const promise = promiseIn(pledge, member.key);
      if (
        !promise ||
        promise.node === member.node ||
        (member.rejectsWrites && isPlainlyReadonly(promise))
      )
        return [];
      const contract = contractBehind(cls.model, promise);
      if (!contract) return [];
      const isReported =
        !!ownMember(cls, contract.key) ||
        interfacesOf(parent).some(({ type }) => type === contract.type) ||
        contractsOf(member).some(({ node }) => node === contract.node);
      return isReported ? [] : (halfMet(cls, member, [contract]) ?? []);
    }),
  );
}

/** The methods that a merged interface promises and that nothing in the program defines. */
export function unbackedMethodsOf(cls: ClassModel): Contract[] {
  if (isAbstract(cls) || !cls.isComplete) return [];
  // An abstract class may leave merged methods to its subclasses, so they count for the first concrete one.
  const promisers = [cls];
  for (let each = cls.parent; each && isAbstract(each); each = each.parent) promisers.push(each);
  const type = promisers.some(hasLocalMerge) ? instanceTypeOf(cls) : undefined;
  const missing = (type ? contractsIn(cls.model, { name: cls.name, type }) : []).filter(
    (contract) => isCallable(contract) && !isOptional(contract) && !findMember(cls, contract.key),
  );
  if (missing.length === 0 || lineageOf(cls).some(mayGainMembers)) return [];
  if (constructionsOf(cls).length === 0 && subclassesOf(cls).length > 0) return [];
  return missing.filter(({ node }) => !mentionsNamed(cls.model, nameOf(node)).some(isWritten));
}

/** Merged data is often filled in from outside, as by an ORM, which a function is not. */
function isCallable(contract: Contract): boolean {
  const { node } = contract;
  return (
    isMethodContract(contract) ||
    (ts.isPropertySignature(node) && !!node.type && ts.isFunctionTypeNode(node.type))
  );
}

/** An interface in another file augments a class that is patched from there. */
function hasLocalMerge(cls: ClassModel): boolean {
  const { node } = cls;
  return (
    !!node &&
    isMergedLocally(node) &&
    mergedInterfacesOf(cls).every(({ parent }) => parent === node.parent)
  );
}

/** Whether other code gets hold of the class, its prototype or a new instance, and may add to it. */
function mayGainMembers(cls: ClassModel): boolean {
  if (cls.platform) return false;
  if (cls.code !== cls.node || decoratorsOn(cls).length > 0 || isPassed(cls)) return true;
  if (stepsBefore(cls, ANY_KEY).length + ownSteps(cls, ANY_KEY).length > 0) return true;
  if (constructionsOf(cls).some(({ parent }) => ts.isCallOrNewExpression(parent))) return true;
  const leaks = (node: ts.Node): boolean =>
    (isThis(node) && ts.isCallOrNewExpression(node.parent)) ||
    (ts.isReturnStatement(node) && !!node.expression);
  const setUp = [
    constructorIn(cls.code),
    ...(cls.node?.members.filter(ts.isClassStaticBlockDeclaration) ?? []),
  ];
  return (
    setUp.some(
      (code) => code && (ts.isClassStaticBlockDeclaration(code) || contains(code, leaks)),
    ) ||
    referencesTo(cls).some(({ parent }) => isAccess(parent) && accessedName(parent) === 'prototype')
  );
}
