import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import type { Key } from '../../../core/keys.js';
import type { Model } from '../../../core/model.js';
import { accessedName, assignmentTo, callOf, isAccess, isSuper } from '../../../core/syntax.js';
import { isDiscarded } from '../../../effects/discarded.js';
import type { Event } from '../../../effects/event.js';
import { traceOfCode, type Trace } from '../../../effects/trace.js';
import { functionsOf } from '../../../flow/member-code.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { invocationOf, scoped, type Scoped } from '../../../values/calls.js';
import { truthOfGuards } from '../../../values/evaluate.js';

/* The work that a method does: the events of its trace that run no more code of the class. */

/** A write of a property, or a call that leaves the code which was read. */
export interface Action {
  readonly model: Model;
  readonly kind: 'write' | 'call';
  /** The assignment or the call. */
  readonly node: ts.Node;
  /** The property that is written, or the function that is called. */
  readonly target: Scoped;
  /** The member of the instance that is written. */
  readonly key: Key | undefined;
  /** The assigned value, or the arguments. */
  readonly values: readonly Scoped[];
  /** False for a call that only computes a value. */
  readonly isEffect: boolean;
  /** The methods through which it is reached, outermost first. */
  readonly via: readonly Member[];
  readonly event: Event;
}

/** The actions of a member on an instance of a class, those of its callbacks included. */
export function actionsOf(cls: ClassModel, member: Member): Action[] {
  return functionsOf(member).flatMap((code) => actionsIn(cls, member.owner, code));
}

/** The same for any code of `owner`, such as its constructor or a field's initializer. */
export function actionsIn(cls: ClassModel, owner: ClassModel, code: ts.Node): readonly Action[] {
  return actionsAmong(traceOfCode(cls, owner, code));
}

const actionsAmong = memoize(({ events }: Trace): readonly Action[] =>
  events.flatMap((event) => {
    const action = event.callee ? undefined : actionOf(event);
    return action && truthOfGuards(action.model, event.guards) !== 'no' ? action : [];
  }),
);

function actionOf(event: Event): Action | undefined {
  const { kind, key, node, call, value, scope, frames, author, onSuper } = event;
  if (!node || kind === 'read') return undefined;
  const via = frames.flatMap(({ member }) => member ?? []);
  const shared = { model: author.model, target: scoped(node, scope), via, event };
  if (kind !== 'call') {
    const values = value ? [scoped(value, scope)] : [];
    return {
      ...shared,
      kind: 'write',
      node: assignmentTo(node) ?? node.parent,
      key,
      values,
      isEffect: true,
    };
  }
  if (!call || ts.isNewExpression(call) || onSuper || isSuper(node)) return undefined;
  const values = invocationOf(scoped(call, scope)).args ?? [];
  return {
    ...shared,
    kind,
    node: call,
    key: undefined,
    values,
    isEffect: isDiscarded(call, event.isResultDiscarded),
  };
}

/** The name of the method that an action calls. */
export function methodOf({ kind, target: { node } }: Action): string | undefined {
  return kind === 'call' && isAccess(node) ? accessedName(node) : undefined;
}

/** The statement of the method itself that an action is, or lies behind. `super.name()` would say nothing. */
export function statementOf({ node, event: { frames } }: Action): ts.Node {
  const site = frames
    .map((frame) => frame.site)
    .find((each) => !each || !isAccess(each) || !isSuper(each.expression));
  return site ? (callOf(site) ?? assignmentTo(site) ?? site) : node;
}
