import { append, cached, remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { isSymbolKey, keyOfAccess, nameIn, privateKey, stringKey, type Key } from '../core/keys.js';
import { isInProgram, type Model } from '../core/model.js';
import { positionsOf, SearchAllowance, tokenAt } from '../core/search.js';
import {
  accessedName,
  contains,
  findAll,
  hasBody,
  isAccess,
  isSuper,
  isThis,
  returnsOf,
  rewrap,
  unwrap,
  type Access,
  type FunctionWithBody,
} from '../core/syntax.js';
import { findMember, lineageOf, ownMember } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';

/* What the code of a member refers to at any time, closures included. */

/** The functions that make up a member: a method, accessor halves, or a field's function. */
export function functionsOf({ code, getter, setter, value }: Member): FunctionWithBody[] {
  const parts = getter || setter ? [getter, setter] : [value ? unwrap(value) : code];
  return parts.filter((part) => part !== undefined).filter(hasBody);
}

/** The key of an access as far as the syntax shows it. */
function plainKeyOf(access: Access): Key | undefined {
  const name = accessedName(access);
  if (name === undefined) return undefined;
  const isPrivate = ts.isPropertyAccessExpression(access) && ts.isPrivateIdentifier(access.name);
  return isPrivate ? privateKey(name) : stringKey(name);
}

const accessesByKey = cached((root: ts.Node) => {
  const accesses = new Map<Key | undefined, Access[]>();
  for (const access of findAll(root, isAccess)) append(accesses, plainKeyOf(access), access);
  return accesses;
});

const searchesIn = cached<ts.Node, SearchAllowance>(() => new SearchAllowance());

/** The accesses of a key in some code, on any object. A computed key is followed only for symbols. */
export function accessesIn(model: Model, root: ts.Node, key: Key): readonly Access[] {
  if (isSymbolKey(key)) {
    const computed = accessesByKey(root).get(undefined) ?? [];
    return computed.filter((access) => keyOfAccess(model, access) === key);
  }
  if (!searchesIn(root).spend()) return accessesByKey(root).get(key) ?? [];
  const parents = positionsOf(root, nameIn(key)).map((position) => tokenAt(root, position).parent);
  return [...new Set(parents)]
    .filter(isAccess)
    .filter((access) => plainKeyOf(access) === key && access !== root.parent);
}

/** Where the code of a class's ancestors says `this.key`. */
export function inheritedAccessesOf({ model, parent }: ClassModel, key: Key): Access[] {
  return lineageOf(parent)
    .flatMap(({ code }) => (code && isInProgram(model, code) ? accessesIn(model, code, key) : []))
    .filter((access) => isThis(access.expression));
}

/** Whether code refers to `this.key`. */
export function refersTo(model: Model, root: ts.Node, key: Key): boolean {
  return accessesIn(model, root, key).some((access) => isThis(access.expression));
}

export function readsThis(root: ts.Node): boolean {
  return contains(root, isThis);
}

/** Whether an access is `super.key` or `Base.prototype.key`. */
export function isOfBase(access: Access): boolean {
  const receiver = unwrap(access.expression);
  return (
    isSuper(receiver) ||
    (ts.isPropertyAccessExpression(receiver) && receiver.name.text === 'prototype')
  );
}

/** Whether a member hands over to the one that it overrides, itself or through a helper method. */
export const reachesSuper = remembered((member: Member): boolean => {
  const { owner, key, isStatic } = member;
  const pending = new Set([member]);
  for (const each of pending) {
    const roots = each.value ? [each.value] : functionsOf(each);
    for (const access of roots.flatMap((root) => findAll(root, isAccess))) {
      const isOwn = isThis(access.expression);
      const accessed = isOwn || isOfBase(access) ? keyOfAccess(owner.model, access) : undefined;
      if (accessed === key && !isOwn) return true;
      const helper = accessed !== undefined && isOwn && ownMember(owner, accessed, isStatic);
      if (helper) pending.add(helper);
    }
  }
  return false;
});

/** The member that a getter does nothing but return, as in `get size() { return this.#size }`. */
export function backingOf({ owner, getter }: Member): Key | undefined {
  const [result, ...others] = getter && hasBody(getter) ? returnsOf(getter) : [];
  const value = result && others.length === 0 ? unwrap(result) : undefined;
  return value && isAccess(value) && isThis(value.expression)
    ? keyOfAccess(owner.model, value)
    : undefined;
}

/** Whether code in an ancestor can still run on an instance of a class. */
export function isLiveIn(cls: ClassModel, node: ts.Node): boolean {
  const element = ts.findAncestor(
    node,
    (each) => ts.isClassElement(each) && ts.isClassLike(each.parent),
  );
  const owner = element && lineageOf(cls).find(({ code }) => code === element.parent);
  const member = owner?.members.find(({ code, setter }) => code === element || setter === element);
  if (!member || functionsOf(member).length === 0) return true;
  const winner = findMember(cls, member.key, member.isStatic);
  return !winner || winner === member || winner.kind === 'declared' || reachesSuper(winner);
}

/** Whether an expression is only checked for being there, so that `undefined` does no harm. */
export function isTested(node: ts.Node): boolean {
  const outer = rewrap(node);
  const { parent } = outer;
  if (ts.isOptionalChain(parent)) return 'questionDotToken' in parent && !!parent.questionDotToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === outer;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (!ts.isBinaryExpression(parent)) {
    return ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isTypeOfExpression(parent);
  }
  const operator = ts.tokenToString(parent.operatorToken.kind) ?? '';
  if (/^([!=]==?|instanceof)$/.test(operator)) return true;
  return /^(&&|\|\||\?\?)=?$/.test(operator) && (parent.left === outer || isTested(parent));
}
