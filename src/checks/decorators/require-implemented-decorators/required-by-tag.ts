import { memoize } from '../../../core/cache.js';
import { isInside } from '../../../core/syntax.js';
import type { Applied } from '../../../decorators/applied.js';
import { inEffectOn, inEffectOnClass } from '../../../decorators/in-effect.js';
import {
  hasArgumentsOf,
  isNamedBy,
  requirementsFor,
  requirementsOf,
  type Requirement,
} from '../../../decorators/requirements.js';
import { findMember, isAbstract } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { scoped } from '../../../values/calls.js';
import { mayBeSameCode } from '../../../values/equivalence.js';

export interface Unmet {
  readonly requirement: Requirement;
  /** The member that lacks the decorator, which may be inherited. Nothing for the class. */
  readonly member: Member | undefined;
  /** The right decorator with other arguments. */
  readonly mismatch: Applied | undefined;
}

export const unmetRequirementsOf = memoize((cls: ClassModel): readonly Unmet[] => {
  if (requirementsOf(cls).length === 0) return [];
  const isConcrete = !!cls.node && !isAbstract(cls);
  const unmet = requirementsOf(cls).flatMap((requirement): Unmet[] => {
    const { key, isStatic } = requirement;
    const member = key === undefined ? undefined : findMember(cls, key, isStatic);
    const applies =
      key === undefined
        ? isConcrete
        : !!member && isCheckedIn(cls, member, requirement, isConcrete);
    const named = applies
      ? (member ? inEffectOn(member) : inEffectOnClass(cls)).filter((each) =>
          isNamedBy(requirement, each),
        )
      : [];
    const isMet = !applies || named.some((each) => hasArgumentsOf(requirement, each));
    return isMet ? [] : [{ requirement, member, mismatch: named[0] }];
  });
  // Two interfaces that ask for the same thing make one fault.
  const isSame = (a: Unmet, b: Unmet): boolean =>
    a.member === b.member &&
    a.requirement.binding?.id === b.requirement.binding?.id &&
    mayBeSameCode(cls.model, scoped(a.requirement.expression), scoped(b.requirement.expression));
  return unmet.filter((each, index) => unmet.findIndex((other) => isSame(each, other)) === index);
});

/** A member is checked in its own class, unless only a subclass brings the requirement. */
function isCheckedIn(
  cls: ClassModel,
  member: Member,
  requirement: Requirement,
  isConcrete: boolean,
): boolean {
  if (member.kind === 'abstract' || member.kind === 'unknown') return false;
  const hasTheTag = isInside(requirement.tag, member.node);
  if (member.owner === cls) return !hasTheTag;
  // Without its code, a member in typings may have any decorator.
  if (!isConcrete || !member.owner.code) return false;
  const isCheckedInParent =
    !!cls.parent?.node &&
    !isAbstract(cls.parent) &&
    requirementsOf(cls.parent).includes(requirement);
  return !isCheckedInParent && (hasTheTag || !requirementsFor(member).includes(requirement));
}
