import ts from 'typescript';
import { tagsOn, usesTag } from '../../core/tags.js';
import { propertyFor } from '../../hierarchy/checker-types.js';
import { isEmitted, mixinsOf, nearest } from '../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';

/** A class or a member that its author has closed to subclasses. */
export interface Sealed {
  readonly owner: ClassModel;
  readonly node: ts.Node;
  readonly tag: string;
}

/** TSDoc's tag, and that of JSDoc and Closure. */
const TAGS = ['sealed', 'final'] as const;

function sealAmong(owner: ClassModel, nodes: readonly (ts.Node | undefined)[]): Sealed | undefined {
  for (const node of nodes) {
    const tag = node && TAGS.find((name) => tagsOn(node, name).length > 0);
    if (tag) return { owner, node, tag };
  }
  return undefined;
}

/** The sealed class that a class extends, directly or through the mixins that it applies. */
export function sealedBaseOf(cls: ClassModel): Sealed | undefined {
  return [cls, ...mixinsOf(cls)]
    .map(({ parent }) => parent && sealAmong(parent, [parent.node, parent.code]))
    .find((each) => each !== undefined);
}

/** The sealed member that a member overrides. Below the first override, the fault is not repeated. */
export function sealedOverrideOf(member: Member): Sealed | undefined {
  // `this.size = 1` in a JavaScript constructor writes the inherited member.
  if (!isEmitted(member) || member.kind === 'assignment') return undefined;
  const base = nearest(member.overrides, (each) => isEmitted(each) || !!sealOf(each));
  const seal = base && sealOf(base);
  return seal && !sealedBaseOf(member.owner) ? seal : undefined;
}

function sealOf(member: Member): Sealed | undefined {
  const { owner, node, code, getter, setter } = member;
  // The tag may stand on any overload, and on either accessor.
  const hasParts =
    ts.isFunctionLike(node) && TAGS.some((name) => usesTag(node.getSourceFile(), name));
  const parts = hasParts ? (propertyFor(member)?.declarations ?? []) : [];
  return sealAmong(owner, [node, ...parts, code, getter, setter]);
}
