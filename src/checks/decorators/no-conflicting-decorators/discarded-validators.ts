import { ownValueOf } from '../../../construction/stored-values.js';
import { decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { substituteSizesOn } from '../../../decorators/conversions.js';
import { inheritedOn, isSwitchedOff } from '../../../decorators/in-effect.js';
import {
  acceptsValue,
  limitingOptionsOf,
  limitOf,
  SIDES,
  sizeOf,
} from '../../../decorators/validators.js';
import { typeOf } from '../../../hierarchy/checker-types.js';
import type { Member } from '../../../hierarchy/types.js';
import { libraryNamed } from '../../../libraries/catalogue.js';
import { scoped, type Scoped } from '../../../values/calls.js';
import { mayBeSameCode } from '../../../values/equivalence.js';
import { propertiesOf } from '../../../values/literals.js';
import type { Conflict } from './conflict.js';
import { isImplied } from './implied-validators.js';
import { isOnlyOutput } from './output-classes.js';
import { isProjectValidator, onlyMatchesPattern } from './project-validators.js';

/** The conflict in a slot where any own decorator discards all inherited ones. */
export function discardedValidators(
  allOwn: readonly Applied[],
  allInherited: readonly Applied[],
): Conflict | undefined {
  // The message names the validator that is new.
  const own = allOwn.find(({ id }) => !allInherited.some((each) => each.id === id)) ?? allOwn[0];
  const member = own?.member;
  if (!member) return undefined;
  const lost = allInherited.filter((each) => !isImplied(each, allOwn, allInherited));
  // Repeating one that the subclass contradicts would reject its valid values.
  const compatible = lost.filter((each) => !isContradicted(each, member, allOwn));
  const missed = compatible.filter((each) => !isHandled(each, member));
  const dropped = missed.length > 0 ? missed : compatible;
  const [inherited] = dropped;
  if (!inherited) return undefined;
  const isNarrower = hasNarrowerType(member);
  const custom = allOwn.filter(isProjectValidator);
  const mayBeStricter = isNarrower || !custom.every(onlyMatchesPattern);
  // A check of a basic type is what the subclass's own validator or type replaces.
  const isReplaced = (isNarrower || custom.length > 0) && missed.every(isBasic);
  const isFault = missed.length > 0 && !isReplaced && !isOnlyOutput(member.owner);
  const isRepeatable = isFault && dropped.every((each) => fitsDefault(each, member));
  return { kind: 'discards', own, inherited, dropped, isFault, isRepeatable, mayBeStricter };
}

/** `@Max(100)` against the subclass's default of 1000, or against its `@Min(200)`. */
function isContradicted(validator: Applied, member: Member, allOwn: readonly Applied[]): boolean {
  const value = newDefaultOf(validator, member);
  if (value && acceptsValue(validator, value) === false) return true;
  const scope = limitingOptionsOf(validator).join();
  return allOwn
    .filter((own) => limitingOptionsOf(own).join() === scope)
    .some(
      (own) =>
        (limitOf(own, 'lower') ?? -Infinity) > (limitOf(validator, 'upper') ?? Infinity) ||
        (limitOf(own, 'upper') ?? Infinity) < (limitOf(validator, 'lower') ?? -Infinity),
    );
}

/** The subclass's default, unless that is the base's as well, or a placeholder such as `''` or `0`. */
function newDefaultOf(validator: Applied, member: Member): Scoped | undefined {
  const { model } = member.owner;
  const [own, before] = [member, validator.member].map((each) => {
    const value = each && (each.value ?? ownValueOf(each)?.value);
    return value && scoped(value);
  });
  if (!own) return undefined;
  return (before ? mayBeSameCode(model, own, before) : sizeOf(model, own) === 0) ? undefined : own;
}

function fitsDefault(validator: Applied, member: Member): boolean {
  const value = newDefaultOf(validator, member);
  return !value || (acceptsValue(validator, value) ?? isBasic(validator));
}

/** Whether the subclass shows that it deals with the values which a validator rejected. */
function isHandled(validator: Applied, member: Member): boolean {
  const own = decoratorsOn(member);
  if (isSwitchedOff(validator, own)) return true;
  const sizes = substituteSizesOn(member);
  if (validator.description.rejectsOnlyEmpty) {
    const allowsAbsence = ({ description }: Applied): boolean => description.claims === 'optional';
    const becomesOptional = own.some(allowsAbsence) && !inheritedOn(member).some(allowsAbsence);
    return becomesOptional || sizes.some(Boolean);
  }
  // `Math.min(value, 100)` in place of `@Max(100)`
  const limits = SIDES.flatMap((side) => limitOf(validator, side) ?? []);
  return limits.length > 0 && limits.every((limit) => sizes.includes(limit));
}

function hasNarrowerType(member: Member): boolean {
  const [own, inherited] = [member, member.overrides].map(
    (each) => each && typeOf(each)?.getNonNullableType(),
  );
  return !!own && !!inherited && !member.owner.model.checker.isTypeAssignableTo(inherited, own);
}

/** A validator that a whole family implies, such as `@IsString()`, with at most a message. */
function isBasic(validator: Applied): boolean {
  const { library, name, args, owner, description } = validator;
  const options = args.map((each) => propertiesOf(owner.model, each));
  const families = libraryNamed(library ?? '')?.families ?? [];
  return (
    options.every(
      (each) =>
        each && !Object.keys(description.stricterOptions ?? {}).some((option) => each.has(option)),
    ) &&
    limitingOptionsOf(validator).length === 0 &&
    families.some(({ member }) => member?.implies !== 'all' && member?.implies?.includes(name))
  );
}
