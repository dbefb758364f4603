import ts from 'typescript';
import { isPrivateKey, keyOfAccess, keyOfName, type Key } from '../core/keys.js';
import { declarationInScope } from '../core/scope.js';
import { contains, findAll, isAccess, isReference } from '../core/syntax.js';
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
import { certaintyOf } from './conditions.js';
import { ownSteps, stepsBefore, type Step } from './simulate.js';

/** Whether a write wraps what it finds under the name, as `this.save = this.save.bind(this)` does. */
export function derivesFromItself({ value, key, phase: { model } }: Step): boolean {
  const looksUp = (node: ts.Node): boolean =>
    isAccess(node) &&
    keyOfAccess(model, node) === key &&
    /\b(this|new\.target)\b/.test(node.expression.getText());
  const holdsIt = (reference: ts.Identifier): boolean => {
    const local = declarationInScope(reference);
    if (local && ts.isBindingElement(local))
      return keyOfName(model, local.propertyName ?? local.name) === key;
    return (
      !!local &&
      ts.isVariableDeclaration(local) &&
      !!local.initializer &&
      contains(local.initializer, looksUp)
    );
  };
  // Inside a closure `this.key` is the closure itself, so only what it captured counts.
  return (
    !!value &&
    ((!ts.isFunctionLike(value) && contains(value, looksUp)) ||
      findAll(value, isReference).some(holdsIt))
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
