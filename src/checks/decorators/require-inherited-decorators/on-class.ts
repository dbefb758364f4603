import { constructorOwnerOf } from '../../../construction/super-arguments.js';
import { memoize } from '../../../core/cache.js';
import {
  decoratorsIn,
  decoratorsOn,
  parameterDecoratorsOn,
  type Applied,
} from '../../../decorators/applied.js';
import { holds } from '../../../decorators/class-evidence.js';
import { hasOptedIn, isCovered, isReportable } from '../../../decorators/in-effect.js';
import { copyOf } from '../../../decorators/mapped-types.js';
import { ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { constructionsOf, isPassed, subclassesOf } from '../../../references/class-references.js';
import type { Loss } from './on-member.js';

/** The class decorators of a class and its ancestors: of each slot, the nearest. */
const nearestClassDecorators = memoize((cls: ClassModel): readonly Applied[] => {
  const sources = copyOf(cls)?.sources;
  if (sources)
    return sources
      .flatMap(nearestClassDecorators)
      .filter(({ description }) => description.neededByCopies);
  const own = decoratorsOn(cls);
  const inherited = cls.parent ? nearestClassDecorators(cls.parent) : [];
  return own.length === 0
    ? inherited
    : [...own, ...inherited.filter((each) => !isCovered(each, own))];
});

/** The class decorators of its ancestors that a class does without. */
export function classLossesOf(cls: ClassModel): Loss[] {
  const own = decoratorsOn(cls);
  const inherited = cls.parent ? nearestClassDecorators(cls.parent) : [];
  const isUncertain = own.some(({ source }) => source === 'assumed');
  return inherited
    .filter((each) => isReportable(each) && !isCovered(each, own))
    .flatMap((decorator) => {
      const { effect, loss, neededWhen } = decorator.description;
      const cases =
        neededWhen ?? (effect === 'own-class' && loss !== 'strict' ? [['concrete'] as const] : []);
      const isFault =
        !isUncertain &&
        cases.some((all) => all.every((evidence) => holds(evidence, cls, decorator)));
      const isDropped = effect !== 'registers' && holds('concrete', cls, decorator);
      return isFault || isDropped ? [{ decorator, isFault }] : [];
    });
}

/** The `opt-in` decorators that a class and its ancestors have on members. */
const optInsOf = memoize((cls: ClassModel): readonly Applied[] => {
  const own = decoratorsIn(cls).filter(
    ({ description, member }) => member && description.effect === 'opt-in',
  );
  const inherited = (cls.parent ? optInsOf(cls.parent) : []).filter(({ member }) => {
    const redeclared = member && ownMember(cls, member.key);
    return !redeclared || !own.some((each) => each.member === redeclared);
  });
  return [...own, ...inherited];
});

/** What the ancestors ask a library to do for them, and a class has not opted in to. */
export function missedOptInsOf(cls: ClassModel): Applied[] {
  const base = constructorOwnerOf(cls);
  const parameters = base && base !== cls ? parameterDecoratorsOn(base) : [];
  const missed = [...optInsOf(cls), ...parameters].filter(
    (each) =>
      each.description.effect === 'opt-in' &&
      each.description.loss !== 'strict' &&
      !hasOptedIn(cls, each),
  );
  const [first] = missed;
  if (
    !first ||
    !holds('concrete', cls, first) ||
    decoratorsOn(cls).some(({ source }) => source === 'assumed')
  )
    return [];
  const isManaged =
    (decoratorsIn(cls).some(({ library }) => library === first.library) || isPassed(cls)) &&
    constructionsOf(cls).length === 0;
  // A class in the middle is never built itself when only its subclasses are handed to the container.
  const isMiddle = !isPassed(cls) && subclassesOf(cls).length > 0;
  return isManaged && !isMiddle ? missed : [];
}
