import ts from 'typescript';
import { isExpected, mayWaitForConstruction } from '../../construction/conditions.js';
import { earlyStepsOf, ownSteps, stepsBefore, type Step } from '../../construction/simulate.js';
import { hasSameValue, ownValueOf } from '../../construction/stored-values.js';
import { isPrivateKey } from '../../core/keys.js';
import { isTested } from '../../flow/conditions.js';
import { findMember, isField, isOnPrototype, ownMember } from '../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';

export interface EarlyUse {
  /**
   * `field`: an ancestor uses the name before this field has its value. `storage`: it uses this
   * auto-accessor before the storage exists. `method`: it runs this member, which uses a field.
   */
  readonly kind: 'field' | 'storage' | 'method';
  readonly step: Step;
  readonly field: Member;
}

/** How an ancestor's construction uses what a subclass sets up only afterwards. */
export function earlyUseOf(member: Member): EarlyUse | undefined {
  if (!member.owner.parent || member.isStatic || isPrivateKey(member.key)) return undefined;
  if (member.kind === 'auto-accessor') {
    const step = stepsBefore(member.owner, member.key).find(
      (each) => !each.stores && isExpected(member.owner, each),
    );
    return step && { kind: 'storage', step, field: member };
  }
  if (isOnPrototype(member)) return earlyMethod(member);
  return isField(member) || member.kind === 'declared' ? earlyField(member) : undefined;
}

/** A read that only words an error leaves no instance behind to be wrong. */
function isRead({ kind, node }: Step): boolean {
  return (kind === 'read' || kind === 'call') && !ts.findAncestor(node, ts.isThrowStatement);
}

/** Whether the class's own construction makes again whatever the step went into. */
function isRedone(cls: ClassModel, { sink, via }: Step): boolean {
  if (sink !== undefined && ownSteps(cls, sink).some(({ kind }) => kind === 'write')) return true;
  return via.some(({ key }) => ownSteps(cls, key).some(({ kind }) => kind === 'call'));
}

function earlyField(member: Member): EarlyUse | undefined {
  const { owner, key } = member;
  const steps = stepsBefore(owner, key);
  if (!steps.some(isRead) || !ownValueOf(member)) return undefined;
  let stored: Step | undefined;
  for (const step of steps) {
    if (step.stores) stored = step;
    if (!isRead(step)) continue;
    // A new field that only the class's own methods read is reported on the method.
    if (!member.overrides && step.author.depth > step.phase.depth) continue;
    if (stored && (member.kind === 'declared' || hasSameValue(member, stored))) continue;
    if (isExpected(owner, step) && !isRedone(owner, step))
      return { kind: 'field', step, field: member };
  }
  return undefined;
}

function earlyMethod(member: Member): EarlyUse | undefined {
  const { owner } = member;
  for (const step of earlyStepsOf(member)) {
    // The report goes to the member through which the ancestor enters the class.
    if (step.via.find((each) => each.owner === owner) !== member) continue;
    const field = isPrivateKey(step.key)
      ? ownMember(step.author, step.key)
      : findMember(owner, step.key);
    if (
      !field ||
      field.owner.depth <= step.phase.depth ||
      !isExpected(owner, step) ||
      mayWaitForConstruction(step)
    )
      continue;
    // A private name does not exist before its class's fields do, so any use of it throws.
    const isFault = isPrivateKey(step.key) ? !field.isStatic : readsUnset(owner, step, field);
    if (isFault) return { kind: 'method', step, field };
  }
  return undefined;
}

function readsUnset(cls: ClassModel, step: Step, field: Member): boolean {
  if (!isRead(step) || isOnPrototype(field) || !ownValueOf(field)) return false;
  if (field.owner === cls && field.overrides) return false;
  const steps = stepsBefore(cls, step.key);
  const isSet = steps.slice(0, steps.indexOf(step)).some(({ stores }) => stores);
  return !isSet && !(step.node && isTested(step.node)) && !isRedone(cls, step);
}
