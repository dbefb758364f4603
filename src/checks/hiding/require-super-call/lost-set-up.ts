import { stringKey, type Key } from '../../../core/keys.js';
import { isDecorated, isWritten, type Access } from '../../../core/syntax.js';
import { isLiveIn } from '../../../effects/super-calls.js';
import { thisAccessesOf } from '../../../flow/member-code.js';
import { findMember, isAccessor, isPublic, lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { entryOf } from '../../../libraries/catalogue.js';
import type { Hooks } from '../../../libraries/description/hooks.js';
import { descendantsOf } from '../../../references/class-references.js';
import { scoped } from '../../../values/calls.js';
import { evaluate } from '../../../values/evaluate.js';
import type { Action } from './actions.js';
import { compareWork, membersWrittenBy, weightiestOf } from './lost-work.js';
import { feedsReplacedView } from './views.js';

/* What is missing when a base's set-up does not run. */

/** Some lost work of a framework's hook, unless the subclass replaces the hook on purpose. */
export function lostSetUpOf(
  member: Member,
  base: Member,
  hooks: Hooks | undefined,
): Action | undefined {
  const { owner, name } = member;
  const nextName = entryOf(hooks?.followedBy, name);
  const next = nextName === undefined ? undefined : findMember(owner, stringKey(nextName));
  const { lost, isRewrite } = compareWork(member, base, next);
  const isReplaced =
    isRewrite || feedsReplacedView(owner, base.owner, membersWrittenBy(lost), hooks?.view);
  return isReplaced
    ? undefined
    : weightiestOf(lost.filter((action) => !isUnreadWrite(owner, action)));
}

/** Whether an action assigns a member that only the class's own code can read, and none does. */
export function isUnreadWrite(cls: ClassModel, action: Action): boolean {
  const { key } = action;
  const member = key === undefined ? undefined : findMember(cls, key);
  if (!member || isPublic(member) || isAccessor(member) || isDecorated(member.node)) return false;
  return accessesAround(cls, member.key).every(isWritten);
}

/** Whether an action is the only assignment of a member that the class or a subclass reads. */
export function isOnlyInitialization(cls: ClassModel, action: Action): boolean {
  const { key } = action;
  if (key === undefined || startsWithObject(cls, key)) return false;
  const accesses = accessesAround(cls, key).filter((access) => access !== action.target.node);
  return !accesses.some(isWritten) && accesses.some((access) => isLiveIn(cls, access));
}

/** A field such as `items = []` can be used without any further assignment. */
function startsWithObject(cls: ClassModel, key: Key): boolean {
  const value = findMember(cls, key)?.value;
  return !!value && evaluate(cls.model, scoped(value)).kind !== 'primitive';
}

/** `this.key` in a class, its ancestors and its subclasses. */
function accessesAround(cls: ClassModel, key: Key): Access[] {
  return [...lineageOf(cls), ...descendantsOf(cls)].flatMap((each) => thisAccessesOf(each, key));
}
