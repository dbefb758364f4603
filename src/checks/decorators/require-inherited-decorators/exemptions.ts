import type ts from 'typescript';
import { usesIn } from '../../../construction/this-accesses.js';
import {
  accessedName,
  callOf,
  contains,
  isAccess,
  isWritten,
  rewrap,
} from '../../../core/syntax.js';
import { decoratorsIn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import {
  haveSameArguments,
  inEffectOn,
  inheritedOn,
  isCovered,
} from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, readsThis } from '../../../flow/member-code.js';
import { findMember, isAbstract, ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { constructionsOf, isPassed, subclassesOf } from '../../../references/class-references.js';
import { literalOf } from '../../../values/literals.js';

/** Whether an override shows that it does not need a decorator which it loses. */
export function canDoWithout(member: Member, lost: Applied): boolean {
  const { effect, loss, onlyForWrites } = lost.description;
  if (effect === 'none' || loss === 'strict' || waives(lost) || usesAlternative(member, lost))
    return true;
  if (effect === 'marks')
    return (
      isMarkBesideThePoint(member, lost) ||
      isBuiltByHand(member, lost) ||
      isRestoredBelow(member, lost)
    );
  if (effect !== 'wraps') return false;
  const functions = functionsOf(member);
  if (functions.length > 0 && functions.every(isEmpty)) return true;
  // What a library does around a getter concerns the state that the getter reads.
  if (lost.library && member.kind === 'accessor' && !functions.some(readsThis)) return true;
  return onlyForWrites
    ? !writesTrackedState(member, lost.library)
    : delegatesToWrapped(member, lost);
}

/** A marker that waives a check, so that losing it makes the override stricter. */
function waives({ description: { harmlessKeys, slotKey }, args, owner }: Applied): boolean {
  return harmlessKeys?.test(String(literalOf(owner.model, args[slotKey?.argument ?? 0]))) === true;
}

function usesAlternative(member: Member, { description: { alternatives } }: Applied): boolean {
  const isAlternative = (node: ts.Node): boolean =>
    isAccess(node) && !!alternatives?.includes(accessedName(node) ?? '');
  return !!alternatives && functionsOf(member).some((code) => contains(code, isAlternative));
}

function isMarkBesideThePoint(member: Member, lost: Applied): boolean {
  const { needsSlot, single } = lost.description;
  const own = decoratorsOn(member);
  const needed = needsSlot === undefined ? lost.slot : slotIn(lost.library, needsSlot);
  const before = inheritedOn(member).find(({ slot }) => slot === needed);
  const now = own.find(({ slot }) => slot === needed);
  // A setting that went with one route says nothing about another, and a new waiver opens it on purpose.
  if (
    needsSlot !== undefined &&
    ((single && now && before && now.id !== before.id) || own.some(waives))
  )
    return true;
  if (now || !before?.description.readFromPrototype || !before.description.single) return false;
  const takesOver = (each: Applied): boolean =>
    each.id === before.id && haveSameArguments(each, before);
  return member.owner.members.some((sibling) => decoratorsOn(sibling).some(takesOver));
}

/** A fake: the library builds the base, by its class decorator, and never gets hold of this class. */
function isBuiltByHand({ owner }: Member, { library, owner: base }: Applied): boolean {
  return (
    !!library &&
    decoratorsOn(base).some((each) => each.library === library) &&
    decoratorsIn(owner).length === 0 &&
    constructionsOf(owner).length > 0 &&
    !isPassed(owner) &&
    subclassesOf(owner).length === 0
  );
}

/** An abstract class has no instances but those of its subclasses, which may each put the mark back. */
function isRestoredBelow({ owner, key, isStatic }: Member, lost: Applied): boolean {
  const restores = (subclass: ClassModel): boolean => {
    const override = ownMember(subclass, key, isStatic);
    return !!override && isCovered(lost, decoratorsOn(override));
  };
  const subclasses = isAbstract(owner) ? subclassesOf(owner) : [];
  return subclasses.length > 0 && subclasses.every(restores);
}

function delegatesToWrapped(member: Member, lost: Applied): boolean {
  const { owner } = member;
  return functionsOf(member)
    .flatMap(({ body }) => usesIn(owner.model, body))
    .some(({ kind, key, guards }) => {
      const callee = kind === 'call' && guards.length === 0 ? findMember(owner, key) : undefined;
      return (
        !!callee &&
        isCovered(
          lost,
          inEffectOn(callee).filter((each) => haveSameArguments(each, lost)),
        )
      );
    });
}

const MUTATORS =
  /^(push|pop|shift|unshift|splice|sort|reverse|set|add|delete|clear|replace|remove)$/;

/** Whether a member itself writes state on which a library has a decorator. */
export function writesTrackedState(member: Member, library: string | undefined): boolean {
  const { owner } = member;
  return functionsOf(member)
    .flatMap(({ body }) => usesIn(owner.model, body))
    .some(({ kind, key, node, onSuper }) => {
      const { parent } = rewrap(node);
      const mutates =
        isAccess(parent) &&
        (isWritten(parent) || (!!callOf(parent) && MUTATORS.test(accessedName(parent) ?? '')));
      const state = !onSuper && (kind === 'write' || mutates) ? findMember(owner, key) : undefined;
      return !!state && inEffectOn(state).some((each) => each.library === library);
    });
}
