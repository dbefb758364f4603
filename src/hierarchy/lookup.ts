import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isPrivateKey, type Key } from '../core/keys.js';
import { LayeredMap } from '../core/layered-map.js';
import { hasModifier } from '../core/syntax.js';
import { slotOf } from './members.js';
import type { ClassModel, Member } from './types.js';

/** A class and its ancestors, nearest first. */
export function lineageOf(cls: ClassModel | undefined): ClassModel[] {
  const lineage: ClassModel[] = [];
  for (let each = cls; each; each = each.parent) lineage.push(each);
  return lineage;
}

export function isAbstract({ node }: ClassModel): boolean {
  return !!node && hasModifier(node, ts.SyntaxKind.AbstractKeyword);
}

/** The declarations of a class's whole chain, by slot. */
const tableOf = memoize(
  ({ parent, members }: ClassModel): LayeredMap<string, Member> =>
    new LayeredMap(parent && tableOf(parent), members, ({ key, isStatic }) =>
      slotOf(key, isStatic),
    ),
);

/** The nearest declaration of a name in a class or above it, whatever it is at run time. */
export function findMember(
  cls: ClassModel | undefined,
  key: Key,
  isStatic = false,
): Member | undefined {
  const found = cls && tableOf(cls).get(slotOf(key, isStatic));
  return found && isPrivateKey(key) && found.owner !== cls ? undefined : found;
}

export function ownMember(cls: ClassModel, key: Key, isStatic = false): Member | undefined {
  const found = findMember(cls, key, isStatic);
  return found?.owner === cls ? found : undefined;
}

/** All declarations of a name in a class and above it, nearest first. */
export function declarationsOf(cls: ClassModel | undefined, key: Key, isStatic = false): Member[] {
  return cls ? tableOf(cls).getAll(slotOf(key, isStatic)).reverse() : [];
}

/** The members of a class that redeclare an inherited one. */
export const overridesIn = memoize(({ members }: ClassModel): readonly Member[] =>
  members.filter(({ overrides }) => overrides),
);

/** The nearest declaration that passes a test, starting at a member. */
export function nearest(
  start: Member | undefined,
  test: (member: Member) => boolean,
): Member | undefined {
  let member = start;
  while (member && !test(member)) member = member.overrides;
  return member;
}

/** Whether a member leaves anything behind at run time. */
export function isEmitted({ kind }: Member): boolean {
  return kind !== 'declared' && kind !== 'abstract';
}

/** Whether a member is written as a field or a parameter property and is emitted. */
export function isField({ kind }: Member): boolean {
  return kind === 'field' || kind === 'parameter-property';
}

export function isAccessor({ kind }: Member): boolean {
  return kind === 'accessor' || kind === 'auto-accessor';
}

/** Whether a member is a getter without a setter, or the other way round. */
export function isLone({ kind, rejectsReads, rejectsWrites }: Member): boolean {
  return kind === 'accessor' && (rejectsReads === true || rejectsWrites === true);
}

export function isOnPrototype(member: Member): boolean {
  return isAccessor(member) || member.kind === 'method' || member.kind === 'prototype-value';
}

/** The nearest inherited declaration that exists at run time. */
export function inheritedBy(member: Member): Member | undefined {
  return nearest(member.overrides, isEmitted);
}

/**
 * What the prototype chain holds for a name, or for a static the chain of constructors. An
 * `unknown` member ends the search, since it may hide what lies above it.
 */
export function prototypeMember(
  cls: ClassModel | undefined,
  key: Key,
  isStatic = false,
): Member | undefined {
  const member = findMember(cls, key, isStatic);
  if (!member || isHeldByPrototype(member)) return member;
  return member.overrides && prototypeMemberAbove(member);
}

const prototypeMemberAbove = memoize(({ owner, key, isStatic }: Member): Member | undefined =>
  prototypeMember(owner.parent, key, isStatic),
);

function isHeldByPrototype(member: Member): boolean {
  if (isOnPrototype(member) || member.kind === 'unknown') return true;
  if (!member.isStatic || !isField(member)) return false;
  // An assigned static goes to an inherited accessor and leaves no property of its own.
  const above = member.isDefined ? undefined : prototypeMemberAbove(member);
  return !above || !isAccessor(above);
}

/** Whether a class's base is made by a call, so that `mixinsOf` may find any. */
export function appliesMixins({ parent }: ClassModel): boolean {
  return !!parent && (parent.isApplied || !!parent.opaque);
}

/** The mixin classes that a class applies in its `extends` clause, outermost first. */
export function mixinsOf(cls: ClassModel): ClassModel[] {
  const mixins: ClassModel[] = [];
  for (let each = cls; each.parent && appliesMixins(each); each = each.parent) {
    if (each.parent.isApplied) mixins.push(each.parent);
  }
  return mixins;
}

/** Whether a member is neither `private`, `protected` nor a `#name`. */
export function isPublic({ node, key }: Member): boolean {
  const flags = ts.getCombinedModifierFlags(node);
  return !isPrivateKey(key) && (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) === 0;
}
