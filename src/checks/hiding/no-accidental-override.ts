import { memoize } from '../../core/cache.js';
import { isJavaScript } from '../../core/syntax.js';
import { mixedInOverridesOf } from '../../effects/mixin-overrides.js';
import { classOf } from '../../hierarchy/classes.js';
import { ownMember } from '../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { applicationsOf } from '../../references/class-references.js';
import { isOwnMember } from './no-accidental-override/intent.js';
import { internalUnder, type Internal } from './no-accidental-override/internals.js';

/** The internal member that a member replaces, where nothing shows that its author knows of it. */
export const accidentalOverrideOf = memoize((member: Member): Internal | undefined => {
  const { owner, key, isStatic } = member;
  // The name has to change in the mixin, so all its applications share one finding there.
  if (owner.isApplied) {
    const declared = owner.node && ownMember(classOf(owner.model, owner.node), key, isStatic);
    return declared && accidentalOverrideOf(declared);
  }
  for (const each of [member, ...appliedCopiesOf(member)]) {
    const internal = internalUnder(each);
    if (internal && isOwnMember(each, internal) && !knowsInternals(each.owner)) return internal;
  }
  return undefined;
});

/** Nobody picks this many of a base's internal names by chance. */
const MIN_KNOWN_INTERNALS = 4;

/** Whether a class is written against the internals of its base, as a parser's plugin is. */
const knowsInternals = memoize(
  ({ members }: ClassModel): boolean => members.filter(internalUnder).length >= MIN_KNOWN_INTERNALS,
);

/** A JavaScript mixin's member on each real base. In TypeScript, no-ambiguous-members has these. */
function appliedCopiesOf({ owner, node }: Member): Member[] {
  const applications = isJavaScript(node) ? applicationsOf(owner) : [];
  return applications.flatMap(mixedInOverridesOf).filter((each) => each.node === node);
}
