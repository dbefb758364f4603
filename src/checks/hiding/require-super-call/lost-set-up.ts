import { keyOfAccess, stringKey } from '../../../core/keys.js';
import { isThis } from '../../../core/scope.js';
import { isAccess, isWritten } from '../../../core/syntax.js';
import { entryOf } from '../../../decorators/catalogue.js';
import type { Hooks } from '../../../decorators/description/hooks.js';
import { thisAccessesOf } from '../../../flow/member-code.js';
import { isLiveIn, reachesSuper } from '../../../flow/super-calls.js';
import { findMember, lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { descendantsOf } from '../../../references/class-references.js';
import type { Action } from './actions.js';
import { compareWork, membersWrittenBy } from './lost-work.js';
import { feedsReplacedView } from './views.js';

/* What is missing when a base's set-up does not run. */

/** The first lost work of a framework's hook, unless the subclass replaces the hook on purpose. */
export function lostSetUpOf(
  member: Member,
  base: Member,
  hooks: Hooks | undefined,
): Action | undefined {
  if (reachesSuper(member)) return undefined;
  const { owner, name } = member;
  const nextName = entryOf(hooks?.followedBy, name);
  const next = nextName === undefined ? undefined : findMember(owner, stringKey(nextName));
  const { lost, isRewrite } = compareWork(member, base, next);
  const isReplaced =
    isRewrite || feedsReplacedView(owner, base.owner, membersWrittenBy(lost), hooks?.view);
  return isReplaced ? undefined : lost[0];
}

/** Whether an action is the only assignment of a member that the class or a subclass reads. */
export function isOnlyInitialization(cls: ClassModel, { kind, model, target }: Action): boolean {
  const { node } = target;
  const isOfMember = kind === 'write' && isAccess(node) && isThis(node.expression);
  const key = isOfMember ? keyOfAccess(model, node) : undefined;
  if (key === undefined) return false;
  const accesses = [...lineageOf(cls), ...descendantsOf(cls)]
    .flatMap((each) => thisAccessesOf(each, key))
    .filter((access) => access !== node);
  return !accesses.some(isWritten) && accesses.some((access) => isLiveIn(cls, access));
}
