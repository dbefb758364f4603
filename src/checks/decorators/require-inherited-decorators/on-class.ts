import { memoize } from '../../../core/cache.js';
import {
  decoratorsIn,
  decoratorsOn,
  parameterDecoratorsOn,
  type Applied,
} from '../../../decorators/applied.js';
import { hasEvidence } from '../../../decorators/class-evidence.js';
import { hasOptedIn, isCovered, isReportable } from '../../../decorators/in-effect.js';
import { dependenciesOf } from '../../../decorators/injection-tokens.js';
import { copyOf } from '../../../decorators/mapped-types.js';
import { ownMember } from '../../../hierarchy/lookup.js';
import { constructorOwnerOf } from '../../../hierarchy/super-arguments.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import type { Evidence } from '../../../libraries/description/loss-conditions.js';
import { constructionsOf, isPassed, subclassesOf } from '../../../references/class-references.js';
import {
  highestTierOf,
  isRequiredByTag,
  tierBeside,
  worstOf,
  type LossTier,
  type MissingDecorators,
} from '../losses.js';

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

/** The class decorators of its ancestors that a class has to repeat, or may have to. */
export const missingOnClass = memoize((cls: ClassModel): MissingDecorators | undefined => {
  const own = decoratorsOn(cls);
  const losses = (cls.parent ? nearestClassDecorators(cls.parent) : [])
    .filter((each) => isReportable(each) && !isCovered(each, own) && !isRequiredByTag(each, cls))
    .flatMap((decorator) => {
      const tier = tierOf(decorator, cls);
      return tier ? { decorator, tier: tierBeside(own, tier) } : [];
    });
  return worstOf(losses, cls.node, cls.name);
});

/** Nothing when the class inherits the decorator, or has no instances of its own. */
function tierOf(decorator: Applied, cls: ClassModel): LossTier | undefined {
  const { effect, neededWhen } = decorator.description;
  const isShown = (evidence: Evidence): boolean => hasEvidence(evidence, cls, decorator);
  if (neededWhen?.some((all) => all.every(isShown))) return 'error';
  if (effect === 'registers' || !isShown('concrete')) return undefined;
  if (neededWhen) return 'strict';
  const highest = highestTierOf(decorator);
  return highest === 'error' && effect !== 'own-class' ? 'strict' : highest;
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

/** The `opt-in` decorators of an inherited constructor, or the one that records its parameter types. */
function constructorOptInsOf(cls: ClassModel): readonly Applied[] {
  const base = constructorOwnerOf(cls);
  if (!base || base === cls) return [];
  const tokens = parameterDecoratorsOn(base).filter(isOptIn);
  const recordsTypes = ({ description }: Applied): boolean =>
    !!description.optInParameterTypes &&
    dependenciesOf(base).length > parameterDecoratorsOn(base).length;
  return tokens.length > 0 ? tokens : decoratorsOn(base).filter(recordsTypes);
}

function isOptIn({ description }: Applied): boolean {
  return description.effect === 'opt-in' && description.loss !== 'strict';
}

/** What the ancestors ask a library to do for them, and a class has not opted in to. */
export const missedOptInsOf = memoize((cls: ClassModel): readonly Applied[] => {
  const missed = [...optInsOf(cls).filter(isOptIn), ...constructorOptInsOf(cls)].filter(
    (each) => !hasOptedIn(cls, each),
  );
  const [first] = missed;
  if (!first || !hasEvidence('concrete', cls, first) || constructionsOf(cls).length > 0) return [];
  if (tierBeside(decoratorsOn(cls), 'error') !== 'error') return [];
  // A decorated class with subclasses may be only their base, unless it is handed to the container.
  const isDecoratedLeaf =
    decoratorsIn(cls).some(({ library }) => library === first.library) &&
    subclassesOf(cls).length === 0;
  return isDecoratedLeaf || isPassed(cls) ? missed : [];
});
