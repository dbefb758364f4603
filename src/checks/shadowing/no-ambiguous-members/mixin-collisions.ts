import ts from 'typescript';
import { symbolAt, withoutAlias } from '../../../core/symbols.js';
import { hasModifier, heritageOf, returnsOf, type FunctionWithBody } from '../../../core/syntax.js';
import { meansToOverride } from '../../../effects/mixin-overrides.js';
import { summaryOf } from '../../../effects/summary.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, onlyThrows } from '../../../flow/member-code.js';
import { classOf } from '../../../hierarchy/classes.js';
import { isMergedLocally, mergedInterfacesOf } from '../../../hierarchy/contracts.js';
import {
  findMember,
  inheritedBy,
  isEmitted,
  isLone,
  isOnPrototype,
  isPublic,
  lineageOf,
  mixinsOf,
  ownMember,
} from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { scoped } from '../../../values/calls.js';
import { fingerprint } from '../../../values/equivalence.js';
import { literalOf } from '../../../values/literals.js';

/** Two unrelated mixins or parents that both have a member of one name. */
export interface Collision {
  readonly kind: 'mixin' | 'copied';
  /** For mixins, the one that is applied last. */
  readonly outer: Member;
  readonly inner: Member;
}

/** A mixin is often there to replace a public method of the class that it is applied to. */
export function mayReplaceOnPurpose(cls: ClassModel, { inner }: Collision): boolean {
  const isOfBase = !inner.owner.isApplied && lineageOf(cls.parent).includes(inner.owner);
  return isOfBase && inner.kind === 'method' && isPublic(inner);
}

function isOverriddenIn(cls: ClassModel, { key, isStatic }: Member): boolean {
  const own = ownMember(cls, key, isStatic);
  return !!own && isEmitted(own);
}

/** Whether replacing the inner member changes nothing, or is what that member is there for. */
function losesNothing(outer: Member, inner: Member): boolean {
  if (outer.node === inner.node || inner.kind === 'unknown' || inner.kind === 'prototype-value')
    return true;
  return isPlaceholder(inner) || feedsAccessor(inner, outer) || haveSameCode(outer, inner);
}

/** A public field that is assigned goes through a getter and setter, so both classes share one value. */
function feedsAccessor(inner: Member, outer: Member): boolean {
  const isAssigned = inner.kind === 'field' && !inner.isDefined;
  return isAssigned && isPublic(inner) && outer.kind === 'accessor' && !isLone(outer);
}

/** A method that is empty or only throws, or a protected method or getter that only returns a constant. */
function isPlaceholder(member: Member): boolean {
  const functions = member.value ? [] : functionsOf(member);
  const returnsConstant = (code: FunctionWithBody): boolean =>
    summaryOf(code.body).effects.every(({ kind }) => kind === 'read') &&
    returnsOf(code).every((each) => literalOf(member.owner.model, scoped(each)) !== undefined);
  if (
    member.kind === 'method' &&
    functions.some((each) => isEmpty(each) || onlyThrows(member.owner.model, each))
  )
    return true;
  return (
    hasModifier(member.node, ts.SyntaxKind.ProtectedKeyword) &&
    functions.length > 0 &&
    functions.every(returnsConstant)
  );
}

function haveSameCode(a: Member, b: Member): boolean {
  const print = (member: Member): string =>
    (member.value ? [member.value] : functionsOf(member))
      .map((each) => fingerprint(a.owner.model, scoped(each)))
      .join();
  return (
    !!a.code &&
    !!b.code &&
    a.kind === b.kind &&
    a.kind !== 'parameter-property' &&
    print(a) === print(b)
  );
}

export function collisionsIn(cls: ClassModel): Collision[] {
  const mixins = mixinsOf(cls);
  const copied = copiedCollisions(cls);
  if (mixins.length + copied.length === 0) return [];
  const mixed = mixins
    .flatMap(({ members }) => members)
    .flatMap((outer): Collision[] => {
      const inner =
        isEmitted(outer) && outer.kind !== 'assignment' ? inheritedBy(outer) : undefined;
      return inner && !losesNothing(outer, inner) && !meansToOverride(outer)
        ? [{ kind: 'mixin', outer, inner }]
        : [];
    });
  return [...mixed, ...copied].filter(({ outer }) => !isOverriddenIn(cls, outer));
}

/** `interface Sprite extends Movable, Fadable {}` stands for prototypes that are copied in. */
function copiedCollisions(cls: ClassModel): Collision[] {
  const { model, node } = cls;
  if (!node || !isMergedLocally(node)) return [];
  const parents = mergedInterfacesOf(cls)
    .flatMap((each) => heritageOf(each, ts.SyntaxKind.ExtendsKeyword))
    .flatMap(
      ({ expression }) =>
        withoutAlias(model, symbolAt(model, expression))?.declarations?.find(ts.isClassLike) ?? [],
    )
    .map((node) => classOf(model, node));
  return parents.flatMap((parent, index) =>
    parent.members.flatMap((outer): Collision[] => {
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
