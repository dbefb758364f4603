import ts from 'typescript';
import { globalCalledBy } from '../../../core/scope.js';
import { accessedName, hasBody, isAccess } from '../../../core/syntax.js';
import { decoratorsOn, type Applied } from '../../../decorators/applied.js';
import {
  haveSameArguments,
  inEffectOn,
  inheritedOn,
  isCovered,
  isSwitchedOff,
} from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { hasWordAmong } from '../../../decorators/inference/opt-outs.js';
import { defaultStatusAmong, statusDocumentedBy } from '../../../decorators/response-status.js';
import type { Event, Frame } from '../../../effects/event.js';
import { traceOf } from '../../../effects/trace.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, readsThis } from '../../../flow/member-code.js';
import { findMember, isAbstract, ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { subclassesOf } from '../../../references/class-references.js';
import { scoped } from '../../../values/calls.js';
import { evaluate, truthOfGuards } from '../../../values/evaluate.js';
import { isMutated } from '../../../values/later-writes.js';
import { literalOf } from '../../../values/literals.js';

/** Whether an override shows that it does not need a decorator which it loses. */
export function isNotNeeded(lost: Applied, member: Member): boolean {
  if (usesAlternative(member, lost)) return true;
  if (isSwitchedOff(lost, decoratorsOn(member))) return true;
  // An empty setter switches the property off, and with it what a decorator does on a write.
  if (member.setter && hasBody(member.setter) && isEmpty(member.setter)) return true;
  // A project's decorator that also fits a class is taken to cover the members there.
  if (
    lost.source === 'code' &&
    decoratorsOn(member.owner).some(({ aliases }) => aliases.includes(lost.id))
  )
    return true;
  switch (lost.description.effect) {
    case 'marks':
      return (
        changesHandler(member, lost) ||
        documentsItsStatus(member, lost) ||
        movesToSibling(member, lost) ||
        isRepeatedBySubclasses(member, lost)
      );
    case 'wraps':
      // A library's wrapper of a getter concerns the state that the getter reads.
      if (lost.library && member.kind === 'accessor' && !functionsOf(member).some(readsThis))
        return true;
      return lost.description.onlyForWrites
        ? !writesTrackedState(member, lost.library)
        : callsWrappedMethod(member, lost);
    case 'installs-accessor':
      // The setter stores the value in another property that the library tracks.
      return !!lost.description.alternatives && writesTrackedState(member, lost.library);
    default:
      return false;
  }
}

/**
 * Whether the lost decorator seems to turn a check off, or the override seems to turn it off itself
 * with a new `@Public()`. Only a word in a key says so, which is no proof.
 */
export function seemsOptedOut(lost: Applied, member: Member): boolean {
  return (
    isOptOut(lost) ||
    (lost.description.needsSlot !== undefined && decoratorsOn(member).some(isOptOut))
  );
}

/** A flag such as `SetMetadata('isPublic', true)`. */
function isOptOut({
  description: { optOutWords },
  args: [key, value],
  owner: { model },
}: Applied): boolean {
  if (!optOutWords || !key || literalOf(model, value) !== true) return false;
  // The words of `Symbol('skipAuth')` are in its description.
  const { node, scope } = evaluate(model, key);
  const [label] =
    ts.isCallExpression(node) && globalCalledBy(node)?.startsWith('Symbol') ? node.arguments : [];
  return hasWordAmong(String(literalOf(model, label ? scoped(label, scope) : key)), optOutWords);
}

/** Whether the override, or a helper that it calls, uses a method that does the decorator's work. */
function usesAlternative(member: Member, { description: { alternatives } }: Applied): boolean {
  if (!alternatives) return false;
  const { events, isComplete } = traceOf(member);
  const isAlternative = ({ node }: Event): boolean =>
    !!node && isAccess(node) && alternatives.includes(accessedName(node) ?? '');
  return !isComplete || events.some(isAlternative);
}

/** The decorator that makes a member a handler, such as its route, in the base and in the override. */
function handlerDecoratorsOf(
  member: Member,
  lost: Applied,
): Record<'before' | 'now', Applied | undefined> {
  const { needsSlot } = lost.description;
  const wanted = needsSlot === undefined ? lost.slot : slotIn(lost.library, needsSlot);
  const isWanted = ({ slot }: Applied): boolean => slot === wanted;
  return { before: inheritedOn(member).find(isWanted), now: decoratorsOn(member).find(isWanted) };
}

/** A setting such as a status belongs to the old verb. */
function changesHandler(member: Member, lost: Applied): boolean {
  const { needsSlot, single } = lost.description;
  if (needsSlot === undefined) return false;
  const { before, now } = handlerDecoratorsOf(member, lost);
  // Where no subclass inherits a handler, an override is one only by a decorator of its own.
  if (!now && before?.description.effect === 'own-class') return true;
  return !!single && !!before && !!now && now.id !== before.id;
}

/** The override lists the status that it answers with, as in `@ApiResponse({ status: 200 })`. */
function documentsItsStatus(member: Member, lost: Applied): boolean {
  const own = decoratorsOn(member);
  const status = lost.description.setsStatus ? defaultStatusAmong(own) : undefined;
  return status !== undefined && own.some((each) => statusDocumentedBy(each) === status);
}

/** Another method of the subclass has taken over the route. */
function movesToSibling(member: Member, lost: Applied): boolean {
  const { before, now } = handlerDecoratorsOf(member, lost);
  if (now || !before?.description.readFromPrototype || !before.description.single) return false;
  const isSameRoute = (each: Applied): boolean =>
    each.id === before.id && haveSameArguments(each, before);
  return member.owner.members.some((sibling) => decoratorsOn(sibling).some(isSameRoute));
}

/** The class is abstract, and each of its subclasses overrides the member with the decorator. */
function isRepeatedBySubclasses({ owner, key, isStatic }: Member, lost: Applied): boolean {
  const repeats = (subclass: ClassModel): boolean => {
    const override = ownMember(subclass, key, isStatic);
    return !!override && isCovered(lost, decoratorsOn(override));
  };
  const subclasses = isAbstract(owner) ? subclassesOf(owner) : [];
  return subclasses.length > 0 && subclasses.every(repeats);
}

/** The override always calls another method that has the same wrapper. */
function callsWrappedMethod(member: Member, lost: Applied): boolean {
  const { events, isComplete } = traceOf(member);
  const hasWrapper = (callee: Member): boolean =>
    isCovered(
      lost,
      inEffectOn(callee).filter((each) => haveSameArguments(each, lost)),
    );
  const callsWrapped = ({ kind, key, guards }: Event): boolean => {
    const isCertain =
      kind === 'call' && key !== undefined && truthOfGuards(member.owner.model, guards) === 'yes';
    const callee = isCertain ? findMember(member.owner, key) : undefined;
    return !!callee && callee !== member && hasWrapper(callee);
  };
  return !isComplete || events.some(callsWrapped);
}

/** Whether a member, or an undecorated method of its class that it calls, writes state that a library tracks. */
export function writesTrackedState(member: Member, library: string | undefined): boolean {
  const { owner } = member;
  const isPlainHelper = ({ member: helper }: Frame): boolean =>
    !helper || (helper.owner === owner && inEffectOn(helper).length === 0);
  return traceOf(member).events.some(({ kind, key, node, onSuper, frames, isDeferred }) => {
    if (key === undefined || !node || onSuper || isDeferred || !frames.every(isPlainHelper))
      return false;
    const used = kind === 'write' || isMutated(node) ? findMember(owner, key) : undefined;
    return !!used && used !== member && inEffectOn(used).some((each) => each.library === library);
  });
}
