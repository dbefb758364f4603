import ts from 'typescript';
import type { Applied } from '../../../decorators/applied.js';
import { haveSameArguments } from '../../../decorators/in-effect.js';
import {
  builtInLimitOf,
  enabledOptionsAmong,
  exceeds,
  limitingOptionsOf,
  limitOf,
  SIDES,
  type Side,
} from '../../../decorators/validators.js';
import { evaluate } from '../../../values/evaluate.js';

/** Whether a subclass's validators restate an inherited one, or make it redundant. */
export function isImplied(
  inherited: Applied,
  allOwn: readonly Applied[],
  allInherited: readonly Applied[],
): boolean {
  // A validator for some groups, or for the items of a list, leaves the rest unchecked.
  const limiting = limitingOptionsOf(inherited);
  const candidates = allOwn.filter((own) =>
    limitingOptionsOf(own).every((name) => limiting.includes(name)),
  );
  return (
    coversLimits(candidates, inherited) ||
    candidates.some((own) =>
      own.id === inherited.id
        ? restates(own, inherited, allOwn, allInherited)
        : impliesOther(own, inherited),
    )
  );
}

function impliesOther({ name, description: { implies } }: Applied, inherited: Applied): boolean {
  if (implies === 'all') return true;
  const { stricterOptions = {} } = inherited.description;
  const stricter = enabledOptionsAmong(inherited, Object.keys(stricterOptions));
  return (
    !!implies?.includes(inherited.name) &&
    stricter.every((option) => stricterOptions[option]?.includes(name))
  );
}

/** `@MaxLength(255)` by an `@IsEmail()`, or `@Length(2, 9)` by a new lower and a new upper limit. */
function coversLimits(candidates: readonly Applied[], inherited: Applied): boolean {
  const { limit } = inherited.description;
  const sides = SIDES.filter((side) =>
    limit === 'range' ? SIDES.indexOf(side) < inherited.args.length : limit === side,
  );
  const covers = (own: Applied, side: Side): boolean => {
    if (limit === 'range' && own.description.limit === side) return true;
    const [builtIn, demanded] = [builtInLimitOf(own, side), limitOf(inherited, side)];
    return builtIn !== undefined && demanded !== undefined && !exceeds(builtIn, side, demanded);
  };
  return sides.length > 0 && sides.every((side) => candidates.some((own) => covers(own, side)));
}

/**
 * The same validator with other arguments sets a new limit on purpose. That does not hold when it
 * names another constraint class, or when the base has it more often, as with two patterns.
 */
function restates(
  own: Applied,
  inherited: Applied,
  allOwn: readonly Applied[],
  allInherited: readonly Applied[],
): boolean {
  if (haveSameArguments(own, inherited)) return true;
  const namesClass = ({ owner, args: [first] }: Applied): boolean =>
    !!first && ts.isClassLike(evaluate(owner.model, first).node);
  const count = (all: readonly Applied[]): number => all.filter(({ id }) => id === own.id).length;
  const namesOtherConstraint = !own.description.implies && namesClass(own) && namesClass(inherited);
  return count(allOwn) >= count(allInherited) && !namesOtherConstraint;
}
