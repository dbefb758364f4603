import { remembered } from '../../../core/cache.js';
import * as ts from '../../../core/compiler.js';
import { hasModifier, isEmpty, isJavaScript } from '../../../core/syntax.js';
import { classOf } from '../../../hierarchy/classes.js';
import {
  interfaceContractsOf,
  mergedInterfacesOf,
  parentsOf,
  redeclarationsOf,
  type Contract,
} from '../../../hierarchy/contracts.js';
import {
  findMember,
  inheritedBy,
  isEmitted,
  isOnPrototype,
  mixinsOf,
  ownMember,
} from '../../../hierarchy/lookup.js';
import { isMergedLocally } from '../../../hierarchy/plain.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { functionsOf, reachesSuper, refersTo } from '../../../flow/member-code.js';

/** Two parents that know nothing of each other supply one name. */
export interface Clash {
  readonly kind: 'mixin' | 'copied';
  /** For mixins, the one that is applied last. */
  readonly outer: Member;
  readonly inner: Member;
}

/** What a mixin's member overrides as its author sees it, by the constraint on the base. */
function declaredBaseOf({ owner, key, isStatic }: Member): Member | undefined {
  return owner.node && findMember(classOf(owner.model, owner.node).parent, key, isStatic);
}

/** Whether a mixin's member is written to override something. */
function meansToOverride(member: Member): boolean {
  const { node, value, owner, key } = member;
  if (
    hasModifier(node, ts.SyntaxKind.OverrideKeyword) ||
    reachesSuper(member) ||
    declaredBaseOf(member)
  )
    return true;
  if (value && refersTo(owner.model, value, key)) return true;
  // JavaScript has no way to say what a mixin expects of its base, so only other mixins are strangers.
  return isJavaScript(node) && inheritedBy(member)?.owner.isApplied === false;
}

/** The members of applied mixins that meet a declaration which the mixin's own check cannot see. */
export const mixedInOverridesOf = remembered((cls: ClassModel): readonly Member[] =>
  mixinsOf(cls)
    .flatMap(({ members }) => members)
    .filter((member) => {
      const base = member.overrides;
      if (
        !base ||
        !isEmitted(member) ||
        base.node === member.node ||
        ownMember(cls, member.key, member.isStatic)
      )
        return false;
      return declaredBaseOf(member)?.node !== base.node && meansToOverride(member);
    }),
);

function isSettled(cls: ClassModel, { key, isStatic }: Member): boolean {
  const own = ownMember(cls, key, isStatic);
  return !!own && isEmitted(own);
}

function losesNothing(outer: Member, inner: Member): boolean {
  if (outer.node === inner.node || inner.kind === 'unknown' || inner.kind === 'prototype-value')
    return true;
  if (inner.kind === 'method' && functionsOf(inner).some(isEmpty)) return true;
  return (
    !!outer.code && outer.kind === inner.kind && outer.code.getText() === inner.code?.getText()
  );
}

export function clashesIn(cls: ClassModel): Clash[] {
  const mixins = mixinsOf(cls);
  const copied = copiedClashes(cls);
  if (mixins.length + copied.length === 0) return [];
  const mixed = mixins
    .flatMap(({ members }) => members)
    .flatMap((outer): Clash[] => {
      const inner =
        isEmitted(outer) && outer.kind !== 'assignment' ? inheritedBy(outer) : undefined;
      return inner && !losesNothing(outer, inner) && !meansToOverride(outer)
        ? [{ kind: 'mixin', outer, inner }]
        : [];
    });
  return [...mixed, ...copied].filter(({ outer }) => !isSettled(cls, outer));
}

/** `interface Sprite extends Movable, Fadable {}` stands for prototypes that are copied in. */
function copiedClashes(cls: ClassModel): Clash[] {
  const { model, node } = cls;
  if (!node || !isMergedLocally(node)) return [];
  const parents = mergedInterfacesOf(cls)
    .flatMap((node) => parentsOf(model, node))
    .flatMap(({ type }) => type.getSymbol()?.declarations?.find(ts.isClassLike) ?? [])
    .map((node) => classOf(model, node));
  return parents.flatMap((parent, index) =>
    parent.members.flatMap((outer): Clash[] => {
      if (outer.isStatic || !outer.code || !isOnPrototype(outer)) return [];
      const earlier = [cls.parent, ...parents.slice(0, index)].map((each) =>
        findMember(each, outer.key),
      );
      const inner = earlier.findLast(
        (each) => each?.code && each.node !== outer.overrides?.node && !losesNothing(outer, each),
      );
      return inner ? [{ kind: 'copied', outer, inner }] : [];
    }),
  );
}

/** The interfaces that each declare a member on their own, if there are several. */
export function unrelatedContractsOf(member: Member): readonly Contract[] {
  const contracts = interfaceContractsOf(member);
  if (contracts.length < 2) return [];
  const base = member.overrides;
  // What an overridden member already served has been reported there.
  if (base && interfaceContractsOf(base).length === contracts.length) return [];
  const { model } = member.owner;
  const sources = contracts.map(({ node }) => redeclarationsOf(model, node, member.key));
  const isAlone = (index: number): boolean =>
    sources.every(
      (other, at) => at === index || !other.some((each) => sources[index]?.includes(each)),
    );
  return contracts.some((_, index) => isAlone(index)) ? contracts : [];
}
