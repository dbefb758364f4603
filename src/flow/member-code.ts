import ts from 'typescript';
import { groupBy, memoize } from '../core/cache.js';
import { isSymbolKey, keyOfAccess, privateKey, stringKey, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { isThis } from '../core/scope.js';
import {
  accessedName,
  contains,
  findAll,
  hasBody,
  hasModifier,
  isAccess,
  isFallback,
  returnsOf,
  unwrap,
  type Access,
  type FunctionWithBody,
} from '../core/syntax.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { scoped, type Scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { alwaysThrows } from './control-flow.js';

/* What the code of a member refers to at any time, closures included. */

/** The functions that make up a member: a method, a getter and a setter, or a field's function. */
export function functionsOf({ code, getter, setter, value }: Member): FunctionWithBody[] {
  const parts = getter || setter ? [getter, setter] : [value ? unwrap(value) : code];
  return parts.filter((part) => part !== undefined).filter(hasBody);
}

/** The function that a call runs, or the constructor that the class of a `new` declares. */
export function functionCalledBy(
  model: Model,
  { expression }: ts.CallExpression | ts.NewExpression,
): FunctionWithBody | undefined {
  const { node } = evaluate(model, scoped(expression));
  const code = ts.isClassLike(node) ? constructorIn(node) : node;
  return code && hasBody(code) ? code : undefined;
}

/** Whether a function always throws, also by leaving that to a helper: `unreachable('abstract')`. */
export function onlyThrows(model: Model, code: FunctionWithBody): boolean {
  if (alwaysThrows(code)) return true;
  const [only, ...others] = ts.isBlock(code.body) ? code.body.statements : [];
  const call = only && others.length === 0 && ts.isExpressionStatement(only) && only.expression;
  const isHelperCall = call && ts.isCallExpression(call) && ts.isIdentifier(call.expression);
  const helper = isHelperCall ? functionCalledBy(model, call) : undefined;
  return !!helper && alwaysThrows(helper);
}

/** The member of a class or of its ancestors whose code holds a node. */
export function memberAround(cls: ClassModel, node: ts.Node): Member | undefined {
  for (let owner: ClassModel | undefined = cls; owner; owner = owner.parent) {
    if (owner.code?.getSourceFile() !== node.getSourceFile()) continue;
    const members = membersByCode(owner);
    const code = ts.findAncestor(node, (each) => members.has(each));
    if (code) return members.get(code);
  }
  return undefined;
}

const membersByCode = memoize(
  ({ members }: ClassModel): ReadonlyMap<ts.Node | undefined, Member> =>
    new Map(
      members
        .filter(({ kind }) => kind !== 'assignment')
        .flatMap((each) =>
          [each.code, each.getter, each.setter].map((code) => [code, each] as const),
        ),
    ),
);

/** Every `a.b` and `a[b]` in some code. */
export const allAccessesIn = memoize((root: ts.Node): readonly Access[] => findAll(root, isAccess));

/** The key of an access, unless it is computed. */
function writtenKeyOf(access: Access): Key | undefined {
  const name = accessedName(access);
  if (name === undefined) return undefined;
  const isPrivate = ts.isPropertyAccessExpression(access) && ts.isPrivateIdentifier(access.name);
  return isPrivate ? privateKey(name) : stringKey(name);
}

const accessesByKey = memoize((root: ts.Node) => groupBy(allAccessesIn(root), writtenKeyOf));

/** The accesses of a key in some code, on any object. */
export function accessesIn(model: Model, root: ts.Node, key: Key): readonly Access[] {
  const written = accessesByKey(root).get(key) ?? [];
  const computed = (accessesByKey(root).get(undefined) ?? []).filter(
    (access) =>
      (isSymbolKey(key) || isThis(access.expression)) && keyOfAccess(model, access) === key,
  );
  return computed.length > 0 ? [...written, ...computed] : written;
}

/** Where the code of a class says `this.key` about the class's own instance. */
export function thisAccessesOf({ model, code }: ClassModel, key: Key): Access[] {
  return (code ? accessesIn(model, code, key) : []).filter(
    ({ expression }) => isThis(expression) && isOwnThis(expression, code),
  );
}

/** A nested class, object literal or `function` has a `this` of its own. */
function isOwnThis(receiver: ts.Expression, classCode: ts.Node | undefined): boolean {
  if (unwrap(receiver).kind !== ts.SyntaxKind.ThisKeyword) return true;
  const holder = ts.findAncestor(
    receiver,
    (each) => ts.isClassElement(each) || (hasBody(each) && !ts.isArrowFunction(each)),
  );
  return (
    holder === classCode ||
    (holder?.parent === classCode && !hasModifier(holder ?? receiver, ts.SyntaxKind.StaticKeyword))
  );
}

/** Whether code refers to `this.key`. */
export function refersTo(model: Model, root: ts.Node, key: Key): boolean {
  return accessesIn(model, root, key).some((access) => isThis(access.expression));
}

export function readsThis(root: ts.Node): boolean {
  return contains(root, isThis);
}

/** The member that a getter returns: `#size` for `get size() { return this.#size ?? 0; }`. */
export function backingOf({ owner: { model }, getter }: Member): Key | undefined {
  const [result, ...others] = getter && hasBody(getter) ? returnsOf(getter) : [];
  if (!result || others.length > 0) return undefined;
  const { node } = evaluate(model, scoped(result));
  const value = isFallback(node) ? evaluate(model, scoped(node.left)).node : node;
  return isAccess(value) && isThis(value.expression) ? keyOfAccess(model, value) : undefined;
}

/** The expression that a static field holds, or that a static getter returns. */
export function staticValueOf({ value, getter }: Member): Scoped | undefined {
  const [result, ...others] = getter && hasBody(getter) ? returnsOf(getter) : [value];
  return result && others.length === 0 ? scoped(result) : undefined;
}
