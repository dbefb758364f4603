import ts from 'typescript';
import { isPrivateKey, keyOfAccess } from '../../../core/keys.js';
import { MAX_CALL_DEPTH } from '../../../core/limits.js';
import type { Model } from '../../../core/model.js';
import { isThis } from '../../../core/scope.js';
import {
  assignmentTo,
  hasBody,
  isAccess,
  isSuper,
  isWritten,
  methodCalledBy,
  rewrap,
  shortCircuits,
  unwrap,
  walk,
  type Access,
} from '../../../core/syntax.js';
import { libraryDeclaring } from '../../../decorators/class-libraries.js';
import { functionsOf } from '../../../flow/member-code.js';
import { findMember, isEmitted, nearest } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { enter, scoped, spread, type Scope, type Scoped } from '../../../values/evaluate.js';

/* What a method does when it runs on an instance, through its helpers and its `super` calls. */

/** A write of a property, or a call that leaves the class's own code. */
export interface Action {
  readonly model: Model;
  readonly kind: 'write' | 'call';
  readonly node: ts.Node;
  /** The property that is written, or the function that is called. */
  readonly target: Scoped;
  /** The assigned value, or the arguments. */
  readonly values: readonly Scoped[];
  /** False for a call that only computes a value. */
  readonly isEffect: boolean;
  /** The methods through which it is reached, outermost first. */
  readonly via: readonly Member[];
}

/** The function that is being read. */
interface Frame {
  readonly owner: ClassModel;
  readonly code: ts.Node;
  readonly scope: Scope;
  readonly isResultDiscarded: boolean;
  readonly via: readonly Member[];
}

/** The actions of a member on an instance of a class, those of its callbacks included. */
export function actionsOf(cls: ClassModel, member: Member): Action[] {
  return functionsOf(member).flatMap((code) => actionsIn(cls, member.owner, code));
}

/** The same for any code of `owner`, such as its constructor or a field's initializer. */
export function actionsIn(cls: ClassModel, owner: ClassModel, root: ts.Node): Action[] {
  const { model } = cls;
  const actions: Action[] = [];
  const followed = new Set<ts.Node>();

  function read(frame: Frame): void {
    walk(hasBody(frame.code) ? frame.code.body : frame.code, (node) => {
      if (ts.isCallExpression(node)) readCall(node, frame);
      else if (isAccess(node) && isWritten(node)) readWrite(node, frame);
      return !ts.isClassLike(node);
    });
  }

  function readWrite(access: Access, { scope, via }: Frame): void {
    const assignment = assignmentTo(access);
    const values = assignment ? [scoped(assignment.right, scope)] : [];
    const [node, target] = [assignment ?? access.parent, scoped(access, scope)];
    actions.push({ model, kind: 'write', node, target, values, isEffect: true, via });
  }

  function readCall(node: ts.CallExpression, frame: Frame): void {
    const { scope, via } = frame;
    const isEffect = isDiscarded(node, frame);
    const callee = memberCalledBy(cls, frame.owner, node);
    const [code] = callee && !libraryDeclaring(cls, callee.node) ? functionsOf(callee) : [];
    if (callee && code) {
      if (followed.has(node) || via.length >= MAX_CALL_DEPTH) return;
      followed.add(node);
      const inner = enter(scoped(code), scoped(node, scope));
      read({
        owner: callee.owner,
        code,
        scope: inner,
        isResultDiscarded: isEffect,
        via: [...via, callee],
      });
    } else if (!callsSuper(node)) {
      const [target, values] = [scoped(node.expression, scope), spread(node.arguments, scope)];
      actions.push({ model, kind: 'call', node, target, values, isEffect, via });
    }
  }

  read({ owner, code: root, scope: new Map(), isResultDiscarded: true, via: [] });
  return actions;
}

function callsSuper({ expression }: ts.CallExpression): boolean {
  const callee = unwrap(expression);
  return isSuper(isAccess(callee) ? callee.expression : callee);
}

/** The member that `this.name()` or `super.name()` in the code of `owner` calls on an instance. */
function memberCalledBy(
  cls: ClassModel,
  owner: ClassModel,
  { expression }: ts.CallExpression,
): Member | undefined {
  const callee = unwrap(expression);
  if (!isAccess(callee) || !(isThis(callee.expression) || isSuper(callee.expression)))
    return undefined;
  const key = keyOfAccess(cls.model, callee);
  if (key === undefined) return undefined;
  const start = isSuper(callee.expression) ? owner.parent : isPrivateKey(key) ? owner : cls;
  const member = nearest(findMember(start, key), isEmitted);
  return member?.kind === 'accessor' ? undefined : member;
}

/** Whether nothing uses the value of an expression, other than to wait for it. */
function isDiscarded(node: ts.Node, frame: Frame): boolean {
  const outer = rewrap(node);
  const { parent } = outer;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const code = ts.findAncestor(parent, hasBody);
    if (!code || code === frame.code) return frame.isResultDiscarded;
    // The result of a callback, as in `items.forEach((item) => item.close())`.
    const call = rewrap(code).parent;
    return ts.isCallExpression(call) && isDiscarded(call, frame);
  }
  const passesValueOn =
    ts.isAwaitExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== outer) ||
    (ts.isBinaryExpression(parent) &&
      shortCircuits(parent) &&
      parent.right === outer &&
      !assignmentTo(parent.left));
  return passesValueOn && isDiscarded(parent, frame);
}

/** The name of the method that an action calls. */
export function methodOf({ node }: Action): string | undefined {
  return ts.isCallExpression(node) ? methodCalledBy(node) : undefined;
}
