import ts from 'typescript';
import type { Key } from '../../../core/keys.js';
import type { Model } from '../../../core/model.js';
import { globalCalledBy, isLocal } from '../../../core/scope.js';
import { isAccess, unwrap } from '../../../core/syntax.js';
import { traceOf } from '../../../effects/trace.js';
import { collectionIteratedBy } from '../../../flow/callbacks.js';
import type { Member } from '../../../hierarchy/types.js';
import { scoped, type Scoped } from '../../../values/calls.js';
import { mayBeSameCode } from '../../../values/equivalence.js';
import { evaluate } from '../../../values/evaluate.js';
import { isMutated } from '../../../values/later-writes.js';
import { rootOf } from '../../../values/value.js';
import { argumentPathOf, membersPassedBy, targetOf } from './access-paths.js';
import { isAcquisition, registersArgument } from './acquisitions.js';
import { ActionIndex } from './action-index.js';
import { actionsOf, type Action } from './actions.js';
import { releasesAmong, releasesArgument, resourcesOf } from './releases.js';

/* Compares what a base's method does with what runs in its place. */

export interface Comparison {
  /** The releases among the base's actions. */
  readonly releases: readonly Action[];
  /** The base's effects that nothing does in its place. */
  readonly lost: readonly Action[];
  /** Those of them that release a resource. */
  readonly lostReleases: readonly Action[];
  /** The base's work that the override does too, perhaps with other arguments. */
  readonly varied: ReadonlySet<Action>;
  /** Whether the override also does some of the base's work, and so is a version of its own. */
  readonly isRewrite: boolean;
}

/** Nothing counts as lost unless both methods were read to their end. */
const UNKNOWN: Comparison = {
  releases: [],
  lost: [],
  lostReleases: [],
  varied: new Set(),
  isRewrite: false,
};

/** `next` is the hook that the framework runs straight after this one. */
export function compareWork(member: Member, base: Member, next?: Member): Comparison {
  const { owner } = member;
  const methods = [base, member, next ?? []].flat();
  if (!methods.every((each) => traceOf(each, owner).isComplete)) return UNKNOWN;
  const inherited = actionsOf(owner, base);
  const releases = new Set(releasesAmong(inherited, base));
  const work = inherited.filter((action) => releases.has(action) || isWork(action));
  const own = actionsOf(owner, member);
  const instead = new ActionIndex([...own, ...(next ? actionsOf(owner, next) : [])]);
  const isRepeated = (action: Action): boolean =>
    instead
      .relatedTo(action)
      .some((each) => repeats(each, action) || (releases.has(action) && handles(each, action)));
  // The base may call back into the subclass. A copy of that method rewrites nothing of the base.
  const isWorkOfBase = (action: Action, copy: Action): boolean =>
    action.via.every((each) => each.owner.depth <= base.owner.depth || copy.via.includes(each));
  const lost = work.filter((action) => !isRepeated(action));
  const ownIndex = new ActionIndex(own);
  const varied = work.filter((action) =>
    ownIndex
      .withTargetOf(action)
      .some((each) => isSameKind(each, action) && isWorkOfBase(action, each)),
  );
  return {
    releases: [...releases],
    lost,
    lostReleases: lost.filter((action) => releases.has(action)),
    varied: new Set(varied),
    isRewrite: varied.length > 0,
  };
}

/** Loops and promise combinators only run their callbacks, whose actions count in their place. */
export function isWork(action: Action): boolean {
  const { model, node, isEffect } = action;
  if (!isEffect || fillsOwnObject(action)) return false;
  if (!ts.isCallExpression(node)) return true;
  const global = globalCalledBy(node) ?? '';
  const isControlFlow = !!collectionIteratedBy(model, node) || global.startsWith('Promise.');
  return !isControlFlow && !global.startsWith('console.');
}

/** `const seen = new Set(); seen.add(item);` changes nothing that outlives the method. */
function fillsOwnObject({ model, target: { node, scope }, kind }: Action): boolean {
  if (!isAccess(node)) return false;
  const { root } = rootOf(evaluate(model, scoped(node.expression, scope)));
  const isCollection = !ts.isNewExpression(root.node) || isMutated(node.expression);
  return root.kind === 'object' && isLocal(root.node) && (kind === 'write' || isCollection);
}

function hasSameTarget(own: Action, action: Action): boolean {
  return own.kind === action.kind && targetOf(own).id === targetOf(action).id;
}

/** A write may assign another value, and a call may add arguments or pass another callback. */
function repeats(own: Action, action: Action): boolean {
  if (!hasSameTarget(own, action)) return false;
  return (
    action.kind === 'write' ||
    action.values.every((value, index) => {
      const other = own.values[index];
      return !other || isSameArgument(action.model, value, other);
    })
  );
}

function isSameArgument(model: Model, a: Scoped, b: Scoped): boolean {
  const [first, second] = [a, b].map((each) => argumentPathOf(model, each));
  if (!first || !second) return first === second;
  const areMembers = first.members.length > 0 && second.members.length > 0;
  return first.id === second.id || (!areMembers && mayBeSameCode(model, a, b));
}

/** Any call that gets the resources of a release may free them in another way, or with other arguments. */
function handles(own: Action, release: Action): boolean {
  if (hasSameTarget(own, release)) return !releasesArgument(release);
  const resources = resourcesOf(release);
  const used = [...targetOf(own).members, ...membersPassedBy(own)];
  return (
    own.kind === 'call' &&
    (own.isEffect || releasesAmong([own]).length > 0) &&
    resources.length > 0 &&
    resources.every((key) => used.includes(key))
  );
}

/** `this.api.load('a')` and `this.api.load('b')` are. Adding two items to one list is not. */
function isSameKind(own: Action, action: Action): boolean {
  return registersArgument(action) ? repeats(own, action) : hasSameTarget(own, action);
}

/** The members of the instance that some actions write. */
export function membersWrittenBy(actions: readonly Action[]): Key[] {
  return actions.filter(({ kind }) => kind === 'write').flatMap((each) => targetOf(each).members);
}

/** The lost action that a message quotes: one that reaches outside the instance, if there is one. */
export function weightiestOf(lost: readonly Action[]): Action | undefined {
  const weightOf = (action: Action): number => {
    if (releasesAmong([action]).length > 0 || registersArgument(action)) return 3;
    if (action.kind === 'call') return 2;
    return isAcquisition(action) &&
      action.values.some(({ node }) => ts.isCallOrNewExpression(unwrap(node)))
      ? 1
      : 0;
  };
  return lost.reduce<Action | undefined>(
    (best, each) => (best && weightOf(best) >= weightOf(each) ? best : each),
    undefined,
  );
}
