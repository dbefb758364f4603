import ts from 'typescript';
import { ownSteps, stepsBefore } from '../../../construction/simulate.js';
import { isThis } from '../../../core/scope.js';
import { accessedName, contains, isAccess, isWritten } from '../../../core/syntax.js';
import { decoratorsOn } from '../../../decorators/applied.js';
import { ANY_KEY } from '../../../effects/copies.js';
import { instanceTypeOf } from '../../../hierarchy/checker-types.js';
import {
  contractsIn,
  isMergedLocally,
  isMethodContract,
  isOptionalContract,
  mergedInterfacesOf,
  type Contract,
} from '../../../hierarchy/contracts.js';
import { findMember, isAbstract, lineageOf } from '../../../hierarchy/lookup.js';
import { constructorIn, nameOf } from '../../../hierarchy/members.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import {
  constructionsOf,
  isPassed,
  referencesToClass,
  subclassesOf,
} from '../../../references/class-references.js';
import { memberReferencesNamed } from '../../../references/member-references.js';

/** The methods that a merged interface declares and that nothing in the program defines. */
export function unbackedMethodsOf(cls: ClassModel): Contract[] {
  if (isAbstract(cls) || !cls.isComplete) return [];
  // An abstract class may leave merged methods to its subclasses, so they count for the first concrete one.
  const declarers = [cls];
  for (let each = cls.parent; each && isAbstract(each); each = each.parent) declarers.push(each);
  const type =
    declarers.some(hasLocalMerge) && !lineageOf(cls).some(hasSetUpCode)
      ? instanceTypeOf(cls)
      : undefined;
  const missing = (type ? contractsIn(cls.model, { name: cls.name, type }) : []).filter(
    (contract) =>
      isCallable(contract) && !isOptionalContract(contract) && !findMember(cls, contract.key),
  );
  if (missing.length === 0 || lineageOf(cls).some(mayGainMembers)) return [];
  if (constructionsOf(cls).length === 0 && subclassesOf(cls).length > 0) return [];
  return missing.filter(
    ({ node }) =>
      !memberReferencesNamed(cls.model, nameOf(node)).some(
        (each) => isWritten(each.node) && (each.declarations?.includes(node) ?? true),
      ),
  );
}

/** Only functions count: merged data properties are often filled in from outside, as by an ORM. */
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

/** Whether a class has code that may add members to it: unread code, a decorator or a static block. */
function hasSetUpCode(cls: ClassModel): boolean {
  const { platform, code, node } = cls;
  if (platform) return false;
  return (
    code !== node ||
    !!node?.members.some(ts.isClassStaticBlockDeclaration) ||
    decoratorsOn(cls).length > 0
  );
}

/** Whether other code gets hold of the class, its prototype or a new instance, and may add to it. */
function mayGainMembers(cls: ClassModel): boolean {
  if (cls.platform) return false;
  if (isPassed(cls)) return true;
  if (stepsBefore(cls, ANY_KEY).length + ownSteps(cls, ANY_KEY).length > 0) return true;
  if (constructionsOf(cls).some(({ parent }) => ts.isCallOrNewExpression(parent))) return true;
  const leaks = (node: ts.Node): boolean =>
    (isThis(node) && ts.isCallOrNewExpression(node.parent)) ||
    (ts.isReturnStatement(node) && !!node.expression);
  const constructor = constructorIn(cls.code);
  return (
    (!!constructor && contains(constructor, leaks)) ||
    referencesToClass(cls).some(
      ({ parent }) => isAccess(parent) && accessedName(parent) === 'prototype',
    )
  );
}
