import { isRejectedByCompiler } from '../hierarchy/compiler-errors.js';
import type { Member } from '../hierarchy/types.js';
import { lossesOf } from './decorators/require-inherited-decorators/on-member.js';
import { accidentalOverrideOf } from './hiding/no-accidental-override.js';
import { hidingOf } from './hiding/no-hiding-field.js';
import {
  failsAtRunTime,
  incompleteAccessorOf,
} from './hiding/no-incomplete-implementation/lone-accessors.js';
import { partialAccessorOf } from './hiding/no-partial-accessor-override.js';
import { sealedOverrideOf } from './hiding/no-sealed-override.js';
import { unreachableOverrideOf } from './hiding/no-unreachable-override.js';
import { resetOf } from './shadowing/no-inherited-value-reset.js';
import { earlyUseOf } from './shadowing/no-late-override.js';
import { shadowOf } from './shadowing/no-shadowed-members.js';
import { brokenNarrowingOf } from './shadowing/no-unsafe-narrowing/evidence.js';

/**
 * One declaration can trip several checks for one reason: a getter that never runs has also lost
 * its setter. The first fault in this list is the cause, and the only one that is reported.
 */
const FAULTS = {
  accidental: (member: Member) => !!accidentalOverrideOf(member),
  unreachable: (member: Member) => unreachableOverrideOf(member)?.isConditional === false,
  hiding: (member: Member) => !!hidingOf(member),
  partialAccessor: (member: Member) => partialAccessorOf(member)?.isHarmless === false,
  incomplete: (member: Member) => {
    const accessor = partialAccessorOf(member) ? undefined : incompleteAccessorOf(member);
    return !!accessor && failsAtRunTime(accessor);
  },
  reset: (member: Member) => !!resetOf(member),
  late: (member: Member) => !!earlyUseOf(member),
  shadow: (member: Member) => !!shadowOf(member),
  narrowing: (member: Member) => !!brokenNarrowingOf(member),
  sealed: (member: Member) => !!sealedOverrideOf(member),
} as const;

export type Fault = keyof typeof FAULTS;

/** Whether a fault is the one to report for a member, with tsc and no earlier fault on it. */
export function isReportedFault(member: Member, fault: Fault): boolean {
  const first = Object.entries(FAULTS).find(([, test]) => test(member))?.[0];
  return first === fault && !isRejectedByCompiler(member);
}

/** Whether nothing is wrong with a member, so that a warning or a `strict` finding may be reported. */
export function hasNoFault(member: Member): boolean {
  const hasFault =
    Object.values(FAULTS).some((test) => test(member)) ||
    lossesOf(member).some(({ isFault }) => isFault);
  return !hasFault && !isRejectedByCompiler(member);
}

/** Whether a member fails to take effect at all, so that its decorators do not matter. */
export function hasNoEffect(member: Member): boolean {
  return (
    FAULTS.unreachable(member) ||
    FAULTS.hiding(member) ||
    FAULTS.partialAccessor(member) ||
    FAULTS.reset(member) ||
    isRejectedByCompiler(member)
  );
}
