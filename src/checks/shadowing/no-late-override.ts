import ts from 'typescript';
import { canHappen, certaintyOf } from '../../construction/conditions.js';
import { constructionEvaluatorOf } from '../../construction/context.js';
import { copyOnto } from '../../construction/copied-members.js';
import { valueWrittenBy } from '../../construction/origins.js';
import type { Step } from '../../construction/phase.js';
import {
  earlyStepsOf,
  isConstructionRead,
  ownSteps,
  stepsBefore,
} from '../../construction/simulate.js';
import { mayKeepValue, ownValueOf } from '../../construction/stored-values.js';
import { memoize } from '../../core/cache.js';
import { isPrivateKey, type Key } from '../../core/keys.js';
import { placesUsing } from '../../core/scope.js';
import {
  assignmentTo,
  callOf,
  isAccess,
  isWritten,
  returnsOf,
  rewrap,
  unwrap,
  type Access,
} from '../../core/syntax.js';
import { installedAccessorOf } from '../../decorators/installed-accessors.js';
import { ANY_KEY } from '../../effects/copies.js';
import type { Frame } from '../../effects/event.js';
import { isLiveIn } from '../../effects/super-calls.js';
import { traceOfCode } from '../../effects/trace.js';
import { isChecked, isCondition } from '../../flow/conditions.js';
import { memberAround, refersTo, thisAccessesOf } from '../../flow/member-code.js';
import {
  findMember,
  isField,
  isOnPrototype,
  lineageOf,
  ownMember,
} from '../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { scoped } from '../../values/calls.js';
import { fingerprint } from '../../values/equivalence.js';
import { isUndefined } from '../../values/value.js';

export interface EarlyUse {
  /**
   * `field`: an ancestor uses the name before this field has its value. `storage`: it uses this
   * auto-accessor before the storage exists. `method`: it runs this member, which uses a field.
   */
  readonly kind: 'field' | 'storage' | 'method';
  readonly step: Step;
  readonly field: Member;
  /** The member's setter, where that is the half that runs. */
  readonly entry?: ts.NamedDeclaration | undefined;
}

/** How an ancestor's construction uses what a subclass sets up only afterwards. */
export const earlyUseOf = memoize((member: Member): EarlyUse | undefined => {
  const { owner, key } = member;
  if (!owner.parent || member.isStatic || isPrivateKey(key) || !isConstructionRead(owner))
    return undefined;
  if (member.kind === 'auto-accessor') {
    const step = stepsBefore(owner, key).find((each) => !each.stores && canHappen(owner, each));
    return step && { kind: 'storage', step, field: member };
  }
  if (isOnPrototype(member)) return earlyMethod(member) ?? earlySetter(member);
  return isField(member) || member.kind === 'declared' ? earlyField(member) : undefined;
});

/** Ignores reads inside `throw`: construction fails anyway. */
function isRead({ kind, node }: Step): boolean {
  return (kind === 'read' || kind === 'call') && !ts.findAncestor(node, ts.isThrowStatement);
}

function earlyField(member: Member): EarlyUse | undefined {
  const { owner, key } = member;
  const steps = stepsBefore(owner, key);
  const own = steps.some(isRead) ? ownValueOf(member) : undefined;
  if (!own) return undefined;
  const isTooEarly = (step: Step): boolean => {
    const { previous, author, phase } = step;
    // A new field that only the class's own methods read is reported on the method.
    if (!isRead(step) || (!member.overrides && author.depth > phase.depth)) return false;
    if (previous && (member.kind === 'declared' || mayKeepValue(member, previous))) return false;
    // A base that reads its member before it sets it does not count on any value there.
    if (!hasValue(previous) && steps.slice(steps.indexOf(step)).some(hasValue)) return false;
    return (
      changesOutcome(owner, step, own) && canHappen(owner, step) && !isRedone(owner, step, member)
    );
  };
  const step = steps.findLast(isTooEarly);
  if (!step || repeatsAnyOf(owner, key, steps)) return undefined;
  return { kind: 'field', step, field: member };
}

/** Whether another method assigns again what an early read went into, from the same member. */
export function isRecomputedLater(cls: ClassModel, { step }: EarlyUse): boolean {
  const { sink, key, frames } = step;
  if (sink === undefined) return false;
  const recomputes = (access: Access): boolean => {
    const value = assignmentTo(access)?.right;
    const method = memberAround(cls, access);
    const isOtherMethod =
      method?.kind === 'method' && !frames.some(({ member }) => member === method);
    return !!value && isOtherMethod && isLiveIn(cls, access) && refersTo(cls.model, value, key);
  };
  return lineageOf(cls).some((each) => thisAccessesOf(each, sink).some(recomputes));
}

function hasValue(step: Step | undefined): boolean {
  return !!step?.stores && (!!step.value || step.field?.kind !== 'field');
}

/** A late value changes nothing if it is `false` for `undefined`, or is only tested and as truthy. */
function changesOutcome(cls: ClassModel, read: Step, late: Step): boolean {
  const evaluator = constructionEvaluatorOf(cls);
  const seen = read.previous && valueWrittenBy(cls, read.previous);
  const missed = valueWrittenBy(cls, late);
  const isFalse = missed?.kind === 'primitive' && missed.value === false;
  if ((!seen || isUndefined(seen)) && isFalse) return false;
  if (!missed || !read.node || !isOnlyCondition(read.node, read.frames)) return true;
  const truth = seen ? evaluator.truthOf(seen) : 'no';
  return (truth !== 'yes' && truth !== 'no') || truth !== evaluator.truthOf(missed);
}

/** Whether a read is a condition, directly or as the result of the getters that lead to it. */
function isOnlyCondition(read: ts.Node, frames: readonly Frame[]): boolean {
  const frame = frames.at(-1);
  const isResult = (place: ts.Node): boolean =>
    !!frame && returnsOf(frame.code).some((each) => unwrap(each) === place);
  return placesUsing(read).every((place) =>
    frame?.site && isResult(place)
      ? isOnlyCondition(callOf(frame.site) ?? frame.site, frames.slice(0, -1))
      : isCondition(place),
  );
}

/** Whether the class's own construction makes again whatever the step went into. */
function isRedone(cls: ClassModel, { sink, frames, phase }: Step, field: Member): boolean {
  const does = (key: Key | undefined, kind: Step['kind']): boolean =>
    key !== undefined && ownSteps(cls, key).some((each) => each.kind === kind);
  if (does(sink, 'write') || frames.some(({ member }) => does(member?.key, 'call'))) return true;
  // Setting a reactive field, this one or a later one, runs the framework's update again.
  const { members } = field.owner;
  const isReactive = (each: Member): boolean =>
    (each === field || !!each.value) && !each.isDefined && !!installedAccessorOf(each);
  return phase.code !== phase.node && members.slice(members.indexOf(field)).some(isReactive);
}

/**
 * `this.register(this.part)` or `this.part.size = 1` in the base, and again in the subclass. Its
 * author knows that the base has worked on another value.
 */
function repeatsAnyOf(cls: ClassModel, key: Key, inherited: readonly Step[]): boolean {
  const own = ownSteps(cls, key).flatMap((step) => targetOfUse(step) ?? []);
  return own.some((target) => inherited.some((step) => targetOfUse(step) === target));
}

/** The fingerprint of the function that a read is passed to, or of its property that is assigned. */
const targetOfUse = memoize(({ kind, node, phase }: Step): string | undefined => {
  const use = kind === 'read' && node ? rewrap(node).parent : undefined;
  if (use && ts.isCallExpression(use)) return fingerprint(phase.model, scoped(use.expression));
  return use && isAccess(use) && isWritten(use) ? fingerprint(phase.model, scoped(use)) : undefined;
});

function earlyMethod(member: Member): EarlyUse | undefined {
  const { owner } = member;
  for (const step of earlyStepsOf(member)) {
    const isPrivate = isPrivateKey(step.key);
    const field = isPrivate ? ownMember(step.author, step.key) : findMember(owner, step.key);
    if (!field || field.owner.depth <= step.phase.depth) continue;
    // A private name does not exist before its class's fields do, so any use of it throws.
    const isFault = isPrivate ? !field.isStatic : readsUnset(owner, step, field);
    if (!isFault || !canHappen(owner, step)) continue;
    const entry = step.frames.some(({ code }) => code === member.setter)
      ? member.setter
      : undefined;
    return { kind: 'method', step, field, entry };
  }
  return undefined;
}

/** `Object.assign(this, values)` in an ancestor runs a setter, which uses a `#name`. */
function earlySetter(member: Member): EarlyUse | undefined {
  const { owner, setter } = member;
  if (!setter?.body || stepsBefore(owner, ANY_KEY).length === 0) return undefined;
  const field = traceOfCode(owner, owner, setter)
    .events.filter(({ guards, isDeferred }) => guards.length === 0 && !isDeferred)
    .flatMap(({ key }) =>
      key !== undefined && isPrivateKey(key) ? (ownMember(owner, key) ?? []) : [],
    )[0];
  const step = field && copyOnto(member);
  return step && certaintyOf(owner, step) !== 'never'
    ? { kind: 'method', step, field, entry: setter }
    : undefined;
}

function readsUnset(cls: ClassModel, step: Step, field: Member): boolean {
  const late =
    isRead(step) && !step.previous && !isOnPrototype(field) ? ownValueOf(field) : undefined;
  if (!late || !changesOutcome(field.owner, step, late)) return false;
  // A field that redeclares an inherited one has a report of its own.
  if (field.owner === cls && field.overrides) return false;
  if (step.node && isChecked(step.node)) return false;
  return !isRedone(cls, step, field) && !repeatsAnyOf(cls, step.key, [step]);
}
