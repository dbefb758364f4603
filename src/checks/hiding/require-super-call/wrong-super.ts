import ts from 'typescript';
import { keyOfAccess } from '../../../core/keys.js';
import { parameterIndexOf } from '../../../core/scope.js';
import { callOf, isSuper, type Access } from '../../../core/syntax.js';
import { hookLibrariesOf } from '../../../decorators/lifecycle-hooks.js';
import { reachesSuper, superAccessesIn } from '../../../effects/super-calls.js';
import { allAccessesIn, functionsOf, refersTo, thisAccessesOf } from '../../../flow/member-code.js';
import {
  findMember,
  inheritedBy,
  isEmitted,
  isPublic,
  lineageOf,
  nearest,
} from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { isMixinHook, returnsNothing } from './hook-shapes.js';

/** `onHide(reason) { super.onShow(reason); }`, as is left when a hook is copied and renamed. */
export interface WrongSuper {
  readonly base: Member;
  readonly other: Member;
  readonly call: ts.CallExpression;
}

/** The call by which a hook hands its own parameters to another hook, and never to its own base. */
export function wrongSuperOf(member: Member): WrongSuper | undefined {
  const { owner } = member;
  const base = inheritedBy(member);
  const [code] = base?.kind === 'method' && !member.isStatic ? functionsOf(member) : [];
  if (!base || !code || code.parameters.length === 0 || reachesSuper(member)) return undefined;
  const isOwnParameter = (argument: ts.Expression): boolean =>
    parameterIndexOf(code, ts.isSpreadElement(argument) ? argument.expression : argument) !== -1;
  for (const access of allAccessesIn(code)) {
    const call = isSuper(access.expression) ? callOf(access) : undefined;
    if (!call || call.arguments.length === 0 || !call.arguments.every(isOwnParameter)) continue;
    const key = keyOfAccess(owner.model, access);
    const other = key === undefined ? undefined : nearest(findMember(owner.parent, key), isEmitted);
    if (
      other &&
      isHookOf(owner, base) &&
      isHookOf(owner, other) &&
      !delegates(base, other) &&
      !delegates(other, base)
    )
      return returnsNothing(member) ? { base, other, call } : undefined;
  }
  return undefined;
}

/** A method that a framework, a mixin or the base class calls, and that subclasses extend. */
function isHookOf(cls: ClassModel, method: Member): boolean {
  if (hookLibrariesOf({ ...method, owner: cls }).length > 0 || isMixinHook(method)) return true;
  return (
    !isPublic(method) &&
    lineageOf(method.owner).some((each) => thisAccessesOf(each, method.key).some(callOf))
  );
}

/** If one of the two only passes on to the other, calling either is a choice. */
function delegates(from: Member, to: Member): boolean {
  return functionsOf(from).some((code) => refersTo(from.owner.model, code, to.key));
}

/** The other inherited method that an override calls through `super`, in place of its own. */
export function otherSuperCallIn(member: Member): Access | undefined {
  return functionsOf(member)
    .flatMap(superAccessesIn)
    .find((access) => callOf(access) && keyOfAccess(member.owner.model, access) !== member.key);
}
