import { isRejectedByCompiler } from '../hierarchy/compiler-errors.js';
import type { Member } from '../hierarchy/types.js';
import { hidingOf } from './hiding/no-hiding-field.js';
import { halfMetBy } from './hiding/no-incomplete-implementation/lone-accessors.js';
import { earlyUseOf } from './shadowing/no-late-override.js';
import { lossesOf } from './decorators/require-inherited-decorators/on-member.js';
import { lostHalfOf } from './hiding/no-partial-accessor-override.js';
import { brokenNarrowingOf } from './shadowing/no-unsafe-narrowing/evidence.js';
import { resetOf } from './shadowing/no-inherited-value-reset.js';
import { shadowOf } from './shadowing/no-shadowed-members.js';
import { coverOf } from './hiding/no-unreachable-override.js';

/**
 * One declaration can trip several checks for one reason: a getter that never runs has also lost
 * its setter. The first fault in this list is the cause, and the only one that is reported.
 */
const FAULTS = {
  unreachable: (member: Member) => coverOf(member)?.isConditional === false,
  hiding: (member: Member) => !!hidingOf(member),
  'lost-half': (member: Member) => lostHalfOf(member)?.isHarmless === false,
  'half-met': (member: Member) =>
    !lostHalfOf(member) && (halfMetBy(member)?.missing === 'getter' || !!halfMetBy(member)?.write),
  reset: (member: Member) => !!resetOf(member),
  late: (member: Member) => !!earlyUseOf(member),
  shadow: (member: Member) => !!shadowOf(member),
  narrowing: (member: Member) => !!brokenNarrowingOf(member),
} as const;

export type Fault = keyof typeof FAULTS;

/** Whether a fault is the one to report for a member, with tsc and no earlier fault on it. */
export function isCause(member: Member, fault: Fault): boolean {
  const first = Object.entries(FAULTS).find(([, test]) => test(member))?.[0];
  return first === fault && !isRejectedByCompiler(member);
}

/** Whether nothing is wrong with a member, so that a `strict` finding is all there is to say. */
export function isSound(member: Member): boolean {
  const hasFault =
    Object.values(FAULTS).some((test) => test(member)) ||
    lossesOf(member).some(({ isFault }) => isFault);
  return !hasFault && !isRejectedByCompiler(member);
}

/** Whether a member fails to take effect at all, which makes its decorators beside the point. */
export function isDefeated(member: Member): boolean {
  return (
    FAULTS.unreachable(member) ||
    FAULTS.hiding(member) ||
    FAULTS['lost-half'](member) ||
    FAULTS.reset(member) ||
    isRejectedByCompiler(member)
  );
}
