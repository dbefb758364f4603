import { memoize } from '../../../core/cache.js';
import { hookLibraryOf, isTeardownHook } from '../../../decorators/lifecycle-hooks.js';
import { reachesSuper, superAccessesOf, superReachOf } from '../../../effects/super-calls.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, onlyThrows } from '../../../flow/member-code.js';
import { libraryDeclaring } from '../../../hierarchy/library-classes.js';
import { inheritedBy, isEmitted, nearest } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';
import type { Library } from '../../../libraries/description/library.js';
import type { Action } from './actions.js';
import { hasWorkOfItsOwn, isMixinHook, isPackageHook, returnsNothing } from './hook-shapes.js';
import { isOnlyInitialization, lostSetUpOf } from './lost-set-up.js';
import { leakOf, lostTeardownOf, tearsDown } from './lost-teardown.js';
import { compareWork } from './lost-work.js';
import { isTaggedAsReplacement, mustBeCalled } from './must-call-super.js';

/** Why the base's method has to run. */
export type Duty =
  /** It is tagged `@mustCallSuper`. */
  | { readonly kind: 'tag' }
  /** It is a hook in which the framework's own class works. */
  | { readonly kind: 'framework'; readonly library: string }
  /** It is a framework's or a mixin's hook, releases a resource, or is all that sets a member. */
  | { readonly kind: 'hook' | 'release' | 'mixin' | 'initialization'; readonly lost: Action };

export interface SkippedSuper {
  readonly base: Member;
  readonly duty: Duty;
  /** Whether the override does call it, but not on every path. */
  readonly isPartial: boolean;
  readonly isTeardown: boolean;
}

/** The base's method that an override has to call and can return without. */
export const skippedSuperOf = memoize((member: Member): SkippedSuper | undefined => {
  const base = inheritedBy(member);
  const [code] = base?.kind === 'method' ? functionsOf(member) : [];
  if (!base || !code || !member.overrides) return undefined;
  const duty: Duty | undefined = mustBeCalled(member.overrides)
    ? { kind: 'tag' }
    : inferredDutyOf(member, base);
  const reach = duty && superReachOf(member);
  if (!duty || reach === 'always' || onlyThrows(member.owner.model, code)) return undefined;
  const isTeardown = duty.kind === 'release' || isTeardownHook(member);
  return { base, duty, isPartial: reach === 'sometimes', isTeardown };
});

function inferredDutyOf(member: Member, base: Member): Duty | undefined {
  // Who calls `super` on one path, or from another member, has chosen when the base runs.
  if (member.isStatic || isTaggedAsReplacement(member) || superAccessesOf(member).length > 0)
    return undefined;
  const library = hookLibraryOf(member);
  return library ? hookDutyOf(member, base, library) : methodDutyOf(member, base);
}

function hookDutyOf(member: Member, base: Member, library: Library): Duty | undefined {
  const framework = frameworkReachedBy(base);
  if (framework?.hooks?.frameworkWorks?.includes(member.name))
    return { kind: 'framework', library: framework.name };
  if (!hasWorkOfItsOwn(base)) return undefined;
  const lost = isTeardownHook(member)
    ? lostTeardownOf(member, base)
    : lostSetUpOf(member, base, library.hooks);
  return lost && { kind: 'hook', lost };
}

/** The library whose own hook a method is, or runs through `super`. */
function frameworkReachedBy(method: Member): Library | undefined {
  const libraryOf = ({ owner, node }: Member): Library | undefined => libraryDeclaring(owner, node);
  const last = nearest(
    method,
    (each) => !!libraryOf(each) || (isEmitted(each) && !reachesSuper(each)),
  );
  return last && libraryOf(last);
}

/** For a method that no library describes, the base's code has to show that it must run. */
function methodDutyOf(member: Member, base: Member): Duty | undefined {
  const leak = tearsDown(base) && returnsNothing(member) ? leakOf(member, base) : undefined;
  if (leak) return { kind: 'release', lost: leak };
  if (functionsOf(member).some(isEmpty)) return undefined;
  const isMixin = isMixinHook(base);
  if (!isMixin && !isPackageHook(base)) return undefined;
  const { lost, isRewrite } = compareWork(member, base);
  const first = lost.find((action) => isMixin || isOnlyInitialization(member.owner, action));
  if (!first || isRewrite || !returnsNothing(member)) return undefined;
  return { kind: isMixin ? 'mixin' : 'initialization', lost: first };
}
