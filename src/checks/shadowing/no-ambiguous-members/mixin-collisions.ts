import ts from 'typescript';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf } from '../../../flow/member-code.js';
import { meansToOverride } from '../../../flow/mixin-overrides.js';
import { classOf } from '../../../hierarchy/classes.js';
import { isMergedLocally, mergedInterfacesOf, parentsOf } from '../../../hierarchy/contracts.js';
import {
  findMember,
  inheritedBy,
  isEmitted,
  isOnPrototype,
  mixinsOf,
  ownMember,
} from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';

/** Two parents that know nothing of each other supply one name. */
export interface Collision {
  readonly kind: 'mixin' | 'copied';
  /** For mixins, the one that is applied last. */
  readonly outer: Member;
  readonly inner: Member;
}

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
  return [...mixed, ...copied].filter(({ outer }) => !isSettled(cls, outer));
}

/** `interface Sprite extends Movable, Fadable {}` stands for prototypes that are copied in. */
function copiedCollisions(cls: ClassModel): Collision[] {
  const { model, node } = cls;
  if (!node || !isMergedLocally(node)) return [];
  const parents = mergedInterfacesOf(cls)
    .flatMap((node) => parentsOf(model, node))
    .flatMap(({ type }) => type.getSymbol()?.declarations?.find(ts.isClassLike) ?? [])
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
