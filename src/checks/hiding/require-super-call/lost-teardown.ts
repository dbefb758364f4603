import { memoize } from '../../../core/cache.js';
import { traceOf } from '../../../effects/trace.js';
import type { Member } from '../../../hierarchy/types.js';
import { targetOf } from './access-paths.js';
import { acquirersOf, isAcquisition } from './acquisitions.js';
import { actionsOf, type Action } from './actions.js';
import { compareWork, isWork } from './lost-work.js';
import { releasesAmong, resourcesOf } from './releases.js';

/* What stays behind when a base's teardown does not run. */

/** Whether a method only tears down: it releases something and acquires nothing. */
export const tearsDown = memoize((method: Member): boolean => {
  const actions = traceOf(method).isComplete ? actionsOf(method.owner, method) : [];
  return releasesAmong(actions, method).length > 0 && !actions.some(isAcquisition);
});

/** The lost release of a resource that the instance acquires, for a method of any name. */
export function leakOf(member: Member, base: Member): Action | undefined {
  // An override that does nothing, or only logs, may protect a shared resource, but not one that the
  // subclass itself adds.
  const needsOwnResource = !actionsOf(member.owner, member).some(isWork);
  // Where the base only calls back into the subclass, the release is that author's own business.
  const isInherited = ({ via }: Action): boolean =>
    via.every((each) => each.owner !== member.owner);
  return compareWork(member, base)
    .lostReleases.filter(isInherited)
    .find((release) =>
      acquirersOf(member.owner, release).some(
        ({ depth }) => !needsOwnResource || depth > base.owner.depth,
      ),
    );
}

/** The first lost work of a framework's teardown hook, in which every call counts as a release. */
export function lostTeardownOf(member: Member, base: Member): Action | undefined {
  const { releases, lost, lostReleases, isRewrite } = compareWork(member, base);
  const leak = lostReleases.find(
    (release) => resourcesOf(release).length === 0 || acquirersOf(member.owner, release).length > 0,
  );
  if (leak) return leak;
  // The other releases are repeated or have nothing to free, so `this.subscriptions = []` is moot.
  const settled = new Set(releases.flatMap(resourcesOf));
  const isRelease = new Set(releases);
  const others = lost.filter(
    (action) => !isRelease.has(action) && !targetOf(action).members.some((key) => settled.has(key)),
  );
  return others.find(({ kind }) => kind === 'call') ?? (isRewrite ? undefined : others[0]);
}
