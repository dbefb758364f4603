import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isPrivateKey, keyOfName, stringKey, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { hasModifier } from '../core/syntax.js';
import { classOf } from '../hierarchy/classes.js';
import {
  contractsOf,
  isOptionalContract,
  redeclarationsOf,
  type Contract,
} from '../hierarchy/contracts.js';
import { declarationsOf, findMember, lineageOf, ownMember } from '../hierarchy/lookup.js';
import { holderOf, nameOf } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { MemberArgument, ReflectedContract, ReflectedMember } from './types.js';

/* Between the model's members and those that the public interface hands out. */

const originals = new WeakMap<object, Member>();

export const reflectMember = memoize((member: Member): ReflectedMember => {
  const { name, kind, isStatic, node: declaration, owner } = member;
  const reflected = { name, kind, isStatic, declaration, className: owner.name };
  originals.set(reflected, member);
  return reflected;
});

export function reflectContract(contract: Contract): ReflectedContract {
  const { node } = contract;
  const holder = ts.findAncestor(
    node,
    (each) =>
      ts.isClassLike(each) || ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each),
  );
  const declaredIn = holder ? nameOf(holder) : contract.name;
  return {
    name: nameOf(node),
    declaration: node,
    declaredIn,
    isOptional: isOptionalContract(contract),
  };
}

/** The class member that an argument stands for. A member of an interface is none. */
export function memberFor(model: Model, argument: MemberArgument): Member | undefined {
  if ('declaration' in argument) return originals.get(argument);
  const holder = holderOf(argument);
  const key = argument.name && keyOfName(model, argument.name);
  if (key === undefined || !ts.isClassLike(holder)) return undefined;
  const member = ownMember(
    classOf(model, holder),
    key,
    hasModifier(argument, ts.SyntaxKind.StaticKeyword),
  );
  return ts.isParameter(argument) && member?.node !== argument ? undefined : member;
}

/** The interface members that a member implements, and every abstract member above it. */
export function allContractsOf(member: Member): Contract[] {
  const chain = isPrivateKey(member.key)
    ? []
    : declarationsOf(member.owner, member.key, member.isStatic);
  const all = chain.flatMap(contractsOf).filter(({ node }) => node !== member.node);
  return all.filter(({ node }, index) => all.findIndex((each) => each.node === node) === index);
}

/** The declarations that an argument goes back to, itself included. */
export function originsOf(model: Model, argument: MemberArgument): ts.Node[] {
  const member = memberFor(model, argument);
  if (!member)
    return 'declaration' in argument ? [argument.declaration] : declarersAbove(model, argument);
  const chain = isPrivateKey(member.key)
    ? [member]
    : declarationsOf(member.owner, member.key, member.isStatic);
  return [
    ...chain.map(({ node }) => node),
    ...allContractsOf(member).flatMap(({ node }) => declarersAbove(model, node)),
  ];
}

function declarersAbove(model: Model, node: ts.NamedDeclaration): ts.Node[] {
  const key = node.name && keyOfName(model, node.name);
  return key === undefined ? [node] : redeclarationsOf(model, node, key);
}

/** The nearest declaration of each instance member, leaving out what built-ins bring. */
export function instanceMembersOf(cls: ClassModel): Member[] {
  return lineageOf(cls)
    .filter(({ platform }) => !platform)
    .flatMap(({ members }) => members)
    .filter((member) => !member.isStatic && findMember(cls, member.key) === member);
}

export function keyNamed(cls: ClassModel, name: string, isStatic: boolean): Key {
  const isSpecial = name.startsWith('#') || name.startsWith('[');
  const members = isSpecial ? lineageOf(cls).flatMap((each) => each.members) : [];
  return (
    members.find((each) => each.name === name && each.isStatic === isStatic)?.key ?? stringKey(name)
  );
}
