import ts from 'typescript';
import { isPrivateKey, keyOfAccess, keyOfExpression, keyOfName, type Key } from '../core/keys.js';
import { declarationInScope, isThis, parameterIndexOf } from '../core/scope.js';
import { contains, findAll, hasBody, isAccess, isReference, unwrap } from '../core/syntax.js';
import { inheritedAccessorOf, installedAccessorOf } from '../decorators/installed-accessors.js';
import { backingOf } from '../flow/member-code.js';
import {
  declarationsOf,
  findMember,
  isEmitted,
  isOnPrototype,
  ownMember,
  prototypeMember,
} from '../hierarchy/lookup.js';
import { memberOf } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { argumentAt, scoped, type Scoped } from '../values/calls.js';
import { certaintyOf } from './conditions.js';
import type { Step } from './phase.js';
import { ownSteps, stepsBefore } from './simulate.js';

/** Whether a write may wrap what it finds under the name, as `this.save = this.save.bind(this)` does. */
export function derivesFromItself(step: Step): boolean {
  const { value, scope } = step;
  if (!value) return false;
  // In a helper, the value may be a parameter.
  let written: Scoped = scoped(value, scope);
  for (let given = argumentAt(written); given; given = argumentAt(given)) written = given;
  return mayLookUp(step, written.node, new Set());
}

function mayLookUp(step: Step, root: ts.Node, seen: Set<ts.Node>): boolean {
  const {
    key,
    phase: { model },
  } = step;
  const isCapturedLookUp = (reference: ts.Identifier): boolean => {
    const local = declarationInScope(reference);
    if (!local || seen.has(local)) return false;
    seen.add(local);
    if (ts.isBindingElement(local))
      return keyOfName(model, local.propertyName ?? local.name) === key;
    return (
      ts.isVariableDeclaration(local) &&
      !!local.initializer &&
      mayLookUp(step, local.initializer, seen)
    );
  };
  const looksUp = (node: ts.Node): boolean =>
    ts.isCallExpression(node)
      ? mayLookUpInHelper(step, node)
      : isAccess(node) &&
        (keyOfAccess(model, node) ?? key) === key &&
        isInstanceOrPrototype(step, node.expression);
  // Inside a closure `this.key` is the closure itself, so only what it captured counts.
  return (
    (!hasBody(unwrap(root)) && contains(root, looksUp)) ||
    findAll(root, isReference).some(isCapturedLookUp)
  );
}

/** `this`, `new.target.prototype`, `Object.getPrototypeOf(this)`, or a helper's parameter for `this`. */
function isInstanceOrPrototype({ frames }: Step, receiver: ts.Expression): boolean {
  const isPassedIn = frames.some(
    ({ code, member }) => !member && parameterIndexOf(code, receiver) !== -1,
  );
  return isPassedIn || contains(receiver, (node) => isThis(node) || ts.isMetaProperty(node));
}

/** `bound(this, 'save')` */
function mayLookUpInHelper({ key, phase: { model } }: Step, call: ts.CallExpression): boolean {
  return (
    call.arguments.some(isThis) &&
    call.arguments.some((each) => keyOfExpression(model, each) === key)
  );
}

/** The write that decides the own property of a finished instance, if one always does. */
function finalWrite(cls: ClassModel, key: Key): Step | undefined {
  const last = [...stepsBefore(cls, key), ...ownSteps(cls, key)].findLast(
    (step) =>
      step.kind === 'delete' ||
      (step.stores && !derivesFromItself(step) && certaintyOf(cls, step) === 'always'),
  );
  return last?.kind === 'write' ? last : undefined;
}

/** The member that code gets for a name, on a finished instance or on the class itself. */
export function winnerOf(cls: ClassModel, key: Key, isStatic = false): Member | undefined {
  if (isPrivateKey(key)) return ownMember(cls, key, isStatic);
  const write = isStatic ? undefined : finalWrite(cls, key);
  if (!write) return prototypeMember(cls, key, isStatic) ?? findMember(cls, key, isStatic);
  const declared = write.field ?? findMember(write.author, key);
  if (declared && !isOnPrototype(declared)) return declared;
  // An assignment over a method has no declaration but itself.
  const { node, value, author: owner } = write;
  const name = declared?.name ?? key;
  const assignment = { kind: 'assignment', key, name, isStatic, code: node, value } as const;
  const base = findMember(owner.parent, key);
  return node && memberOf(owner, { ...assignment, node: node as ts.NamedDeclaration }, base);
}

/** The declarations of a name that exist at run time and lose to the winner, nearest first. */
export function coveredBy(cls: ClassModel, winner: Member): Member[] {
  const all = isPrivateKey(winner.key) ? [] : declarationsOf(cls, winner.key, winner.isStatic);
  return all.filter((each) => each !== winner && isEmitted(each));
}

export type Storage =
  | { readonly kind: 'own-field' | 'auto-accessor' | 'computed' | 'none' | 'unknown' }
  | { readonly kind: 'accessor-over-field'; readonly field: Member };

/** Where a member keeps its value, on an instance of its own class. */
export function storageOf(member: Member): Storage {
  const { kind, owner, key, isStatic } = member;
  if (kind === 'auto-accessor' || kind === 'unknown') return { kind };
  if (kind === 'accessor') return accessorStorage(member);
  if (kind === 'method' || kind === 'abstract' || kind === 'prototype-value')
    return { kind: 'none' };
  if (member.isDefined) return { kind: 'own-field' };
  const accessor = installedAccessorOf(member) ?? inheritedAccessorOf(member);
  if (accessor) return accessor.member ? storageOf(accessor.member) : { kind: 'computed' };
  const isFilled = kind !== 'declared' || (!isStatic && finalWrite(owner, key));
  return { kind: isFilled ? 'own-field' : 'none' };
}

function accessorStorage(member: Member): Storage {
  if (!member.code) return { kind: 'unknown' };
  const key = backingOf(member);
  const field = key === undefined ? undefined : findMember(member.owner, key, member.isStatic);
  const holdsValue = field && field.kind !== 'accessor' && field.kind !== 'method';
  return holdsValue ? { kind: 'accessor-over-field', field } : { kind: 'computed' };
}
