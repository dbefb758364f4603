import { decoratorsIn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { inheritedOn, isCovered } from '../../../decorators/in-effect.js';
import { findMember, isAbstract, ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { fingerprint } from '../../../values/equivalence.js';
import { itemsOf, literalOf } from '../../../values/literals.js';

/** A parent's decorator that loosens an ancestor's, which applies again in the parent's subclass. */
export interface Revival {
  readonly replacement: Applied;
  readonly revived: Applied;
}

export function revivalsIn(cls: ClassModel): Revival[] {
  if (!cls.node || isAbstract(cls)) return [];
  // The first concrete class below the replacement is reported, and none below that.
  const parents: ClassModel[] = [];
  for (let each = cls.parent; each; each = each.parent) {
    parents.push(each);
    if (each.node && !isAbstract(each)) break;
  }
  return parents.flatMap(decoratorsIn).flatMap((replacement) => {
    const { member, description } = replacement;
    if (!member || !description.revives) return [];
    const restated = ownMember(cls, member.key);
    if (
      restated
        ? isCovered(replacement, decoratorsOn(restated))
        : findMember(cls, member.key) !== member
    )
      return [];
    const revived = inheritedOn(member).find(
      (each) => each.id === replacement.id && loosens(replacement, each),
    );
    return revived ? [{ replacement, revived }] : [];
  });
}

function loosens(
  { owner: { model }, args: [next], description: { limit } }: Applied,
  { args: [previous] }: Applied,
): boolean {
  if (!next || !previous || !limit) return false;
  if (limit === 'list') {
    const allowed = itemsOf(model, previous)?.map((each) => fingerprint(model, each));
    return (
      !!allowed &&
      !!itemsOf(model, next)?.some((each) => !allowed.includes(fingerprint(model, each)))
    );
  }
  const [now, before] = [literalOf(model, next), literalOf(model, previous)];
  return (
    typeof now === 'number' &&
    typeof before === 'number' &&
    (limit === 'upper' ? now > before : now < before)
  );
}
