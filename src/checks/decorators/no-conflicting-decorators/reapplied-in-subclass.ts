import { decoratorsIn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { inheritedOn, isCovered } from '../../../decorators/in-effect.js';
import { acceptsValue, exceeds, limitOf, SIDES } from '../../../decorators/validators.js';
import { findMember, isAbstract, ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { itemsOf } from '../../../values/literals.js';

/** An ancestor's validator that a parent loosens, and that applies again in the parent's subclass. */
export interface Reapplied {
  readonly replacement: Applied;
  readonly inherited: Applied;
}

export function reappliedIn(cls: ClassModel): Reapplied[] {
  if (!cls.node || isAbstract(cls)) return [];
  // Only the first concrete class below the replacement is reported.
  const parents: ClassModel[] = [];
  for (let each = cls.parent; each; each = each.parent) {
    parents.push(each);
    if (each.node && !isAbstract(each)) break;
  }
  return parents.flatMap(decoratorsIn).flatMap((replacement) => {
    const { member, description } = replacement;
    if (!member?.overrides || !description.reappliedInSubclasses) return [];
    const redeclared = ownMember(cls, member.key);
    const isRestated = redeclared
      ? isCovered(replacement, decoratorsOn(redeclared))
      : findMember(cls, member.key) !== member;
    const inherited = isRestated
      ? undefined
      : inheritedOn(member).find(
          (each) => each.id === replacement.id && loosens(replacement, each),
        );
    return inherited ? [{ replacement, inherited }] : [];
  });
}

function loosens(replacement: Applied, inherited: Applied): boolean {
  if (replacement.description.limit === 'list') {
    const [list] = replacement.args;
    const items = (list && itemsOf(replacement.owner.model, list)) ?? [];
    return items.some((each) => acceptsValue(inherited, each) === false);
  }
  return SIDES.some((side) => {
    const limit = limitOf(replacement, side);
    return limit !== undefined && exceeds(limit, side, limitOf(inherited, side));
  });
}
