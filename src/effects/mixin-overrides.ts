import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { hasModifier, isJavaScript } from '../core/syntax.js';
import { refersTo } from '../flow/member-code.js';
import { classOf } from '../hierarchy/classes.js';
import { findMember, inheritedBy, isEmitted, mixinsOf, ownMember } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { reachesSuper } from './super-calls.js';

/** What a mixin's member overrides as its author sees it, by the constraint on the base. */
function declaredBaseOf({ owner, key, isStatic }: Member): Member | undefined {
  return owner.node && findMember(classOf(owner.model, owner.node).parent, key, isStatic);
}

/** Whether a mixin's member is written to override something. */
export function meansToOverride(member: Member): boolean {
  const { node, value, owner, key } = member;
  if (
    hasModifier(node, ts.SyntaxKind.OverrideKeyword) ||
    reachesSuper(member) ||
    declaredBaseOf(member)
  )
    return true;
  if (value && refersTo(owner.model, value, key)) return true;
  // JavaScript has no way to say what a mixin expects of its base, so a member of the real base counts as expected.
  return isJavaScript(node) && inheritedBy(member)?.owner.isApplied === false;
}

/** The members of applied mixins that meet a declaration which the mixin's own check cannot see. */
export const mixedInOverridesOf = memoize((cls: ClassModel): readonly Member[] =>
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
