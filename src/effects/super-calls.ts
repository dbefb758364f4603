import ts from 'typescript';
import { CycleGuard } from '../core/budget.js';
import { memoize } from '../core/cache.js';
import { keyOfAccess } from '../core/keys.js';
import { isThis } from '../core/scope.js';
import {
  accessedName,
  isAccess,
  isInside,
  isSuper,
  rewrap,
  unwrap,
  type Access,
} from '../core/syntax.js';
import { nodesAtWord } from '../core/text-search.js';
import { canReturnWithout, neverReturns } from '../flow/control-flow.js';
import { functionsOf, memberAround } from '../flow/member-code.js';
import { findMember, nearest, ownMember } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { traceOf } from './trace.js';

/* Whether an override runs the member that it overrides, itself or through its class's helpers. */

/** Whether an access is `super.key` or `Base.prototype.key`. */
export function isSuperAccess(access: Access): boolean {
  // `super.dispose;` without parentheses runs nothing.
  if (ts.isExpressionStatement(access.parent)) return false;
  const receiver = unwrap(access.expression);
  return isSuper(receiver) || (isAccess(receiver) && accessedName(receiver) === 'prototype');
}

/** Whether any path may reach `super.member`. `super[name]` with an unknown name counts. */
export const reachesSuper = memoize((member: Member): boolean => {
  const sites = superAccessesOf(member);
  if (sites.length === 0) return false;
  const roots = member.value ? [member.value] : functionsOf(member);
  if (sites.some((site) => roots.some((root) => isInside(site, root)))) return true;
  // The call stands in another member, which this one may run or hand to other code.
  const { events, isComplete } = traceOf(member);
  const holders = sites.map((site) => memberAround(member.owner, site)?.key);
  return (
    !isComplete ||
    events.some(({ key, onSuper }) => !onSuper && key !== undefined && holders.includes(key))
  );
});

/** The places in a member's class that may refer to the member which it overrides. */
export const superAccessesOf = memoize((member: Member): readonly Access[] => {
  const code = member.owner.code ?? member.code;
  return (code ? superAccessesIn(code) : []).filter((each) => mayBeOverridden(member, each));
});

/** Every `super.name` and `Base.prototype.name` in some code. */
export const superAccessesIn = memoize((code: ts.Node): readonly Access[] =>
  [...nodesAtWord(code, 'super'), ...nodesAtWord(code, 'prototype').map(({ parent }) => parent)]
    .map((node) => rewrap(node).parent)
    .filter(isAccess)
    .filter(isSuperAccess),
);

/** On which of the paths that return an override reaches `super.member`. */
export function superReachOf(member: Member): 'always' | 'sometimes' | 'never' {
  if (!reachesSuper(member)) return 'never';
  const guard = new CycleGuard<Member>();
  const alwaysReaches = memoize((each: Member): boolean => {
    const functions = functionsOf(each);
    const isCertain = (): boolean => functions.every((code) => !canReturnWithout(code, handsOver));
    return functions.length > 0 && guard.run(each, isCertain) === true;
  });
  const handsOver = (node: ts.Node): boolean => {
    if (!isAccess(node)) return neverReturns(member.owner.model, node);
    const helper = helperAt(member, node);
    return helper ? alwaysReaches(helper) : mayBeOverridden(member, node);
  };
  return alwaysReaches(member) ? 'always' : 'sometimes';
}

function mayBeOverridden({ owner, key }: Member, access: Access): boolean {
  return isSuperAccess(access) && (keyOfAccess(owner.model, access) ?? key) === key;
}

/** The member of the same class that `this.name` refers to. */
function helperAt({ owner, isStatic }: Member, access: Access): Member | undefined {
  const key = isThis(access.expression) ? keyOfAccess(owner.model, access) : undefined;
  return key === undefined ? undefined : ownMember(owner, key, isStatic);
}

/** Whether code in an ancestor can still run on an instance of a class, or is overridden there. */
export function isLiveIn(cls: ClassModel, node: ts.Node): boolean {
  const member = memberAround(cls, node);
  if (!member || functionsOf(member).length === 0) return true;
  const winner = findMember(cls, member.key, member.isStatic);
  const passesOn = (each: Member): boolean => each.kind === 'declared' || reachesSuper(each);
  return !winner || nearest(winner, (each) => each === member || !passesOn(each)) === member;
}
