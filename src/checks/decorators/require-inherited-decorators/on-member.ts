import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { isInProgram, type Model } from '../../../core/model.js';
import { decoratorsOn, type Applied } from '../../../decorators/applied.js';
import {
  inEffectOnClass,
  inheritedOn,
  isCovered,
  isReportable,
  survives,
} from '../../../decorators/in-effect.js';
import { defaultStatusAmong, statusSetBy } from '../../../decorators/response-status.js';
import { functionsOf, onlyThrows } from '../../../flow/member-code.js';
import { classOf } from '../../../hierarchy/classes.js';
import { isField, lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { scoped, type Scoped } from '../../../values/calls.js';
import { fingerprint } from '../../../values/equivalence.js';
import { evaluate } from '../../../values/evaluate.js';
import {
  highestTierOf,
  isRequiredByTag,
  tierBeside,
  worstOf,
  type Loss,
  type MissingDecorators,
} from '../losses.js';
import { isNotNeeded, seemsOptedOut, writesTrackedState } from './exemptions.js';

/** The decorators of the overridden member whose effect an override loses. */
const lossesOf = memoize((member: Member): readonly Loss[] => {
  const inherited = inheritedOn(member);
  if (inherited.length === 0 || member.kind === 'assignment') return [];
  // An override that only throws removes the member on purpose.
  const functions = functionsOf(member);
  if (functions.length > 0 && functions.every((each) => onlyThrows(member.owner.model, each)))
    return [];
  const own = decoratorsOn(member).filter((each) => !skipsAccessor(each, member));
  return (
    inherited
      .filter((each) => isReportable(each) && !survives(each, member) && !isCovered(each, own))
      // A field over an installed accessor is reported by no-hiding-field.
      .filter((each) => !(each.description.effect === 'installs-accessor' && isField(member)))
      .filter((each) => !isCoveredByClass(each, member.owner) && !isDefaultStatus(each, member))
      .map((each) => lossOf(each, member, own))
  );
});

function lossOf(decorator: Applied, member: Member, own: readonly Applied[]): Loss {
  const highest = highestTierOf(decorator);
  const tier =
    highest === 'strict' || isNotNeeded(decorator, member) ? 'strict' : tierBeside(own, highest);
  const doubt =
    tier === 'error' && seemsOptedOut(decorator, member)
      ? 'A word in a metadata key suggests that this is meant.'
      : undefined;
  return { decorator, tier, doubt, consequence: statusChangeOf(decorator, member) };
}

/** The decorators that an override has to repeat, or may have to. */
export function missingOnMember(member: Member): MissingDecorators | undefined {
  const losses = lossesOf(member).filter(({ decorator }) => !isRequiredByTag(decorator, member));
  return worstOf(losses, member.node, member.name);
}

/** Whether a decorator leaves a member's hand-written accessor as it is. */
export function skipsAccessor({ description }: Applied, { kind }: Member): boolean {
  return kind === 'accessor' && description.skipsOwnAccessor === true;
}

/** A wrapper that `super` reaches covers the base's writes, but none that the override makes. */
export function unwrappedWritesOf(member: Member): Applied | undefined {
  return inheritedOn(member).find(
    (each) =>
      each.description.onlyForWrites &&
      survives(each, member) &&
      !isCovered(each, decoratorsOn(member)) &&
      writesTrackedState(member, each.library),
  );
}

/** A guard on the class does what the same guard on the method did. */
function isCoveredByClass(lost: Applied, cls: ClassModel): boolean {
  if (lost.description.effect !== 'marks') return false;
  const onClass = inEffectOnClass(cls)
    .filter(({ slot }) => slot === lost.slot)
    .flatMap(({ args }) => args.flatMap((each) => fingerprintsWithBases(cls.model, each)));
  if (onClass.length === 0) return false;
  // Metadata on the subclass itself replaces that of the method, whatever its value.
  const isRestated =
    !!lost.description.single && decoratorsOn(cls).some(({ slot }) => slot === lost.slot);
  return isRestated || lost.args.every((each) => onClass.includes(fingerprint(cls.model, each)));
}

/** The fingerprint of a value, and for a class those of the classes that it extends. */
function fingerprintsWithBases(model: Model, value: Scoped): string[] {
  const { node } = evaluate(model, value);
  const bases =
    ts.isClassLike(node) && isInProgram(model, node) ? lineageOf(classOf(model, node).parent) : [];
  return [value, ...bases.flatMap((each) => (each.node ? scoped(each.node) : []))].map((each) =>
    fingerprint(model, each),
  );
}

/** `@HttpCode(201)` changes nothing on a route that answers 201 anyway. */
function isDefaultStatus(lost: Applied, member: Member): boolean {
  const status = statusSetBy(lost);
  return (
    status !== undefined &&
    status === defaultStatusAmong([...decoratorsOn(member), ...inheritedOn(member)])
  );
}

function statusChangeOf(lost: Applied, member: Member): string | undefined {
  const [before, now] = [statusSetBy(lost), defaultStatusAmong(decoratorsOn(member))];
  return before && now
    ? `the route answers ${String(now)} instead of ${String(before)}`
    : undefined;
}
