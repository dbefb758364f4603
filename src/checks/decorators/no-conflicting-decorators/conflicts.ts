import { decoratorsOn, parameterDecoratorsOn, type Applied } from '../../../decorators/applied.js';
import { changesConvertedValue, conversionOf } from '../../../decorators/conversions.js';
import {
  haveSameArguments,
  inEffectOnClass,
  inEffectOnParameters,
  inheritedOn,
  isReportable,
  sharesSlot,
  survives,
} from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { optionsOf } from '../../../decorators/options.js';
import { reachesSuper } from '../../../effects/super-calls.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { fingerprint } from '../../../values/equivalence.js';
import { propertiesOf } from '../../../values/literals.js';
import {
  changedOptionsOf,
  droppedArguments,
  droppedOptions,
  ignoredOptions,
} from './changed-options.js';
import type { Conflict } from './conflict.js';
import { typeConflictOf } from './contradicted-types.js';
import { discardedValidators } from './discarded-validators.js';

export function conflictsOn(member: Member): Conflict[] {
  const inherited = inheritedOn(member).filter(
    (each) => isReportable(each) && each.condition !== 'unknown',
  );
  const ownOnParameters = parameterDecoratorsOn(member);
  const base = ownOnParameters.length > 0 ? member.overrides : undefined;
  const own = inherited.length > 0 ? decoratorsOn(member).filter(isReportable) : [];
  return [
    ...conflictsBetween(own, inherited),
    // Several ancestors may make the same claim.
    ...inherited.flatMap((each) => typeConflictOf(each, member, own) ?? []).slice(0, 1),
    ...(base ? conflictsBetween(ownOnParameters, inEffectOnParameters(base)) : []),
  ];
}

export function conflictsOnClass(cls: ClassModel): Conflict[] {
  const inherited = cls.parent ? inEffectOnClass(cls.parent) : [];
  return inherited.length > 0
    ? conflictsBetween(decoratorsOn(cls).filter(isReportable), inherited)
    : [];
}

function conflictsBetween(
  allOwn: readonly Applied[],
  allInherited: readonly Applied[],
): Conflict[] {
  return allOwn.flatMap((own) => {
    const ownInSlot = allOwn.filter((each) => sharesSlot(own, each));
    const inheritedInSlot = allInherited.filter((each) => sharesSlot(own, each));
    const winner = allInherited.find(
      (each) => overrules(each, own) || (inheritedInSlot.length === 0 && disables(each, own)),
    );
    if (winner)
      return { kind: 'ignored', own, inherited: winner, isFault: true, isRemovable: true };
    if (own.description.repeat !== 'discards')
      return conflictInSlot(own, ownInSlot, inheritedInSlot) ?? [];
    // One report for the whole slot
    return (
      (own === ownInSlot[0] ? discardedValidators(ownInSlot, inheritedInSlot) : undefined) ?? []
    );
  });
}

/** `@Exclude()` against `@Expose()`. With arguments it holds only for some directions or groups. */
function overrules({ description, library, args }: Applied, own: Applied): boolean {
  return (
    !!description.overrules &&
    args.length === 0 &&
    own.slot === slotIn(library, description.overrules)
  );
}

/** An inherited relation against an added `@JoinColumn`, unless that asks for what is there anyway. */
function disables(inherited: Applied, own: Applied): boolean {
  const { ignoredUnder, includedIn } = own.description;
  if (!ignoredUnder || inherited.slot !== slotIn(own.library, ignoredUnder)) return false;
  return !includedIn?.includes(inherited.name) || !!changedOptionsOf(own, inherited)?.length;
}

function conflictInSlot(
  own: Applied,
  ownInSlot: readonly Applied[],
  inheritedInSlot: readonly Applied[],
): Conflict | undefined {
  const [inherited] = inheritedInSlot;
  if (!inherited) return undefined;
  const { repeat, effect, uniqueBy } = own.description;
  if (repeat === 'throws')
    return { kind: 'throws', own, inherited, isFault: true, isRemovable: true };
  if (repeat === 'ignored') return ignoredOptions(own, inherited);
  const repeated = inheritedInSlot.filter(({ id }) => id === own.id);
  const [same] = repeated;
  if (!same) return repeat === 'replaces' ? droppedOptions(own, inherited) : undefined;
  // The base's function stays registered beside the override, which may call it as well.
  if (repeat === 'runs-twice' && effect === 'pins')
    return own.member && reachesSuper(own.member)
      ? { kind: 'runsBaseTwice', own, inherited: same, isFault: true }
      : undefined;
  if (repeat === 'runs-twice') return secondRun(own, repeated);
  if (uniqueBy) return duplicateOf(own, repeated);
  if (effect === 'wraps' && own.member && survives(same, own.member)) {
    // The wrappers of libraries, such as transactions, are made to nest.
    return own.library
      ? undefined
      : { kind: 'wrappedTwice', own, inherited: same, isFault: false, isRemovable: true };
  }
  return repeat === 'replaces' || effect === 'marks'
    ? (droppedOptions(own, same) ?? droppedArguments(own, ownInSlot, same))
    : undefined;
}

function secondRun(own: Applied, repeated: readonly Applied[]): Conflict | undefined {
  const { slotKey, converts } = own.description;
  const inherited = repeated.find((each) => !!slotKey || haveSameArguments(own, each));
  if (!inherited) return undefined;
  const conversion = conversionOf(own);
  return {
    kind: 'runsTwice',
    own,
    inherited,
    isFault: !converts || (!!conversion && changesConvertedValue(conversion)),
    isRemovable: own.args.length <= inherited.args.length,
  };
}

function duplicateOf(own: Applied, repeated: readonly Applied[]): Conflict | undefined {
  const name = uniqueNameOf(own);
  const inherited = repeated.find((each) => name !== undefined && uniqueNameOf(each) === name);
  if (!inherited) return undefined;
  const isRemovable = haveSameArguments(own, inherited);
  return { kind: 'duplicate', own, inherited, isFault: true, isRemovable };
}

/** A string that is equal for two decorators which create something of the same name. */
function uniqueNameOf({ owner: { model }, args, description }: Applied): string | undefined {
  const options = optionsOf(model, args);
  if (!options) return undefined;
  const parts = [
    ...args.filter((each) => !propertiesOf(model, each)),
    ...(description.uniqueBy ?? []).flatMap((name) => options.get(name) ?? []),
  ];
  return parts.map((each) => fingerprint(model, each)).join();
}
