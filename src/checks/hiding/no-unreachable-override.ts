import { certaintyOf } from '../../construction/conditions.js';
import type { Step } from '../../construction/phase.js';
import { isConstructionRead, ownSteps, stepsBefore } from '../../construction/simulate.js';
import { derivesFromItself } from '../../construction/winner.js';
import { isPrivateKey } from '../../core/keys.js';
import { decoratorsOn, type Applied } from '../../decorators/applied.js';
import { inheritedOn } from '../../decorators/in-effect.js';
import { inheritedAccessorOf, installedAccessorOf } from '../../decorators/installed-accessors.js';
import { isSuperAccess, reachesSuper } from '../../effects/super-calls.js';
import { accessesIn } from '../../flow/member-code.js';
import { isOnPrototype } from '../../hierarchy/lookup.js';
import type { Member } from '../../hierarchy/types.js';

export type UnreachableOverride =
  /** An ancestor gives each instance an own property, or tries to and meets a lone getter. */
  | {
      readonly kind: 'property' | 'refused-write';
      readonly step: Step;
      readonly isConditional: boolean;
    }
  | {
      readonly kind: 'pinned' | 'evicted';
      readonly decorator: Applied;
      readonly isConditional: false;
    };

/** What keeps a method or an accessor from ever running. */
export function unreachableOverrideOf(member: Member): UnreachableOverride | undefined {
  if (!member.owner.parent || member.isStatic || isPrivateKey(member.key)) return undefined;
  if (isOnPrototype(member)) return coveringProperty(member) ?? pinningDecorator(member);
  return member.isDefined ? undefined : coveredInstalledAccessor(member);
}

function coveringProperty(member: Member): UnreachableOverride | undefined {
  const { owner, key } = member;
  const before = stepsBefore(owner, key);
  if (before.length === 0 || !isConstructionRead(owner)) return undefined;
  const own = ownSteps(owner, key);
  // The class may delete the property, or bind its own method over it.
  const rebinds = ({ value }: Step): boolean =>
    !!value && accessesIn(owner.model, value, key).some(isSuperAccess);
  if (own.some(rebinds) || [...before, ...own].some(({ kind }) => kind === 'delete'))
    return undefined;
  // `this.#original = this.save; this.save = () => this.#original()` still runs the override.
  if (before.some(({ kind, sink }) => kind === 'read' && sink !== undefined && sink !== key))
    return undefined;
  // Where the write used to reach an inherited setter, no-partial-accessor-override reports it.
  const refuses = member.rejectsWrites === true && !inheritedAccessorOf(member);
  const covers = before
    .filter((step) => step.kind === 'write' && (step.stores || refuses) && !derivesFromItself(step))
    .map((step) => ({ step, certainty: certaintyOf(owner, step) }));
  const cover =
    covers.find(({ certainty }) => certainty === 'always') ??
    covers.find(({ certainty }) => certainty === 'sometimes');
  if (!cover) return undefined;
  const { step, certainty } = cover;
  return {
    kind: step.stores ? 'property' : 'refused-write',
    step,
    isConditional: certainty !== 'always',
  };
}

/** A decorator puts an accessor on the prototype, and an ancestor defines a field of that name. */
function coveredInstalledAccessor(member: Member): UnreachableOverride | undefined {
  const step = stepsBefore(member.owner, member.key).find(({ field }) => field?.isDefined);
  // Where the ancestor's field hides an accessor of its own class already, the fault is there.
  const isCovered = step?.field && installedAccessorOf(member) && !installedAccessorOf(step.field);
  return isCovered ? { kind: 'property', step, isConditional: false } : undefined;
}

function pinningDecorator(member: Member): UnreachableOverride | undefined {
  const inherited = inheritedOn(member);
  const pins = inherited.find(({ description }) => description.effect === 'pins');
  // With the decorator repeated, the subclass's initialiser runs last and pins the override.
  if (pins && !decoratorsOn(member).some(({ description }) => description.effect === 'pins')) {
    return { kind: 'pinned', decorator: pins, isConditional: false };
  }
  const evicts = inherited.find(({ description }) => description.pinsThroughSuper);
  return evicts && reachesSuper(member)
    ? { kind: 'evicted', decorator: evicts, isConditional: false }
    : undefined;
}
