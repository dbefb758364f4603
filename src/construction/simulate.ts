import { append, memoize } from '../core/cache.js';
import { isPrivateKey, type Key } from '../core/keys.js';
import { LayeredMap } from '../core/layered-map.js';
import { ANY_KEY } from '../effects/copies.js';
import { isOnPrototype, lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { runPhase, type Log, type PhaseResult, type Step } from './phase.js';

/* What happens to an instance while it is constructed, class by class from the root down. */

function extended(log: Log | undefined, steps: readonly Step[]): Log {
  return new LayeredMap(log, steps, ({ key }) => key);
}

interface Ancestry {
  /** The steps of the ancestors, with calls dispatched to this class. */
  readonly log: Log | undefined;
  /** Those that run inside this class's members, by the member through which they enter the class. */
  readonly early: ReadonlyMap<Member, readonly Step[]> | undefined;
  readonly isComplete: boolean;
}

/** Reuses the parent's result unless the class overrides something that construction uses. */
const ancestryOf = memoize((cls: ClassModel): Ancestry => {
  const inherited = cls.parent && wholeLogOf(cls.parent);
  const isUsed = (member: Member): boolean =>
    !!inherited?.get(member.key) && !member.isStatic && isOnPrototype(member);
  if (!inherited || !cls.members.some(isUsed))
    return {
      log: inherited,
      early: undefined,
      isComplete: !cls.parent || isConstructionRead(cls.parent),
    };
  let log: Log | undefined;
  let isComplete = true;
  const early = new Map<Member, Step[]>();
  for (const ancestor of lineageOf(cls.parent).reverse()) {
    const phase = runPhase(cls, ancestor, log);
    isComplete &&= phase.isComplete;
    log = extended(log, phase.steps);
    for (const step of phase.steps) {
      const entry = step.frames.find(({ member }) => member?.owner === cls)?.member;
      if (entry) append(early, entry, step);
    }
  }
  return { log, early, isComplete };
});

const ownPhaseOf = memoize((cls: ClassModel): PhaseResult =>
  runPhase(cls, cls, ancestryOf(cls).log),
);

const wholeLogOf = memoize((cls: ClassModel): Log =>
  extended(ancestryOf(cls).log, ownPhaseOf(cls).steps),
);

const ownLogOf = memoize((cls: ClassModel): Log => extended(undefined, ownPhaseOf(cls).steps));

/** Whether all code of a construction was read. If not, a missing step shows nothing. */
export function isConstructionRead(cls: ClassModel): boolean {
  return ancestryOf(cls).isComplete && ownPhaseOf(cls).isComplete;
}

/** What happens to a name before the class's own fields are initialised, in order. */
export function stepsBefore(cls: ClassModel, key: Key): readonly Step[] {
  const { log } = ancestryOf(cls);
  if (!log?.get(key)) return [];
  const steps = log.getAll(key);
  return isPrivateKey(key) ? steps.filter(({ author }) => author === cls) : steps;
}

/** What the class's own fields and constructor do to a name, in order. */
export function ownSteps(cls: ClassModel, key: Key): readonly Step[] {
  return ownLogOf(cls).getAll(key);
}

/** What a member does when an ancestor's construction calls it. */
export function earlyStepsOf(member: Member): readonly Step[] {
  return ancestryOf(member.owner).early?.get(member) ?? [];
}

/** The members that an ancestor declares too, or whose name its construction may touch. */
export const membersTouchedByBase = memoize((cls: ClassModel): readonly Member[] => {
  const { log } = ancestryOf(cls);
  if (!log) return [];
  const copies = !!log.get(ANY_KEY);
  return cls.members.filter((each) => copies || !!each.overrides || !!log.get(each.key));
});
