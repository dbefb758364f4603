import ts from 'typescript';
import { isThis } from '../../../core/scope.js';
import {
  accessedName,
  callOf,
  isAccess,
  isWritten,
  returnsOf,
  rewrap,
  type Access,
  type FunctionWithBody,
} from '../../../core/syntax.js';
import { hookLibraryOf } from '../../../decorators/lifecycle-hooks.js';
import { isDiscarded } from '../../../effects/discarded.js';
import { isLiveIn, reachesSuper, superAccessesOf } from '../../../effects/super-calls.js';
import { alwaysThrows, isEmpty } from '../../../flow/control-flow.js';
import {
  allAccessesIn,
  functionsOf,
  memberAround,
  thisAccessesOf,
} from '../../../flow/member-code.js';
import { classOf } from '../../../hierarchy/classes.js';
import {
  declarationsOf,
  inheritedBy,
  lineageOf,
  nearest,
  ownMember,
} from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { classesDeclaring } from '../../../references/subtypes.js';
import { isMutated } from '../../../values/later-writes.js';
import { isUndefinedLiteral } from '../../../values/operators.js';
import { targetOf } from '../require-super-call/access-paths.js';
import { actionsOf, type Action } from '../require-super-call/actions.js';
import { hasWorkOfItsOwn, returnsNothing } from '../require-super-call/hook-shapes.js';
import { isUnreadWrite } from '../require-super-call/lost-set-up.js';
import { compareWork, weightiestOf } from '../require-super-call/lost-work.js';
import { isTaggedAsReplacement } from '../require-super-call/must-call-super.js';
import { isDisposer } from '../require-super-call/releases.js';

/* An override that loses the work of its base, where something shows that it was meant to add to it. */

/** Why the call is expected. */
export type Expectation =
  /** The other overrides of the method make it. */
  | { readonly kind: 'siblings'; readonly count: number; readonly example: Member }
  /** A framework calls the method at a point in the object's life. */
  | { readonly kind: 'hook' }
  | { readonly kind: 'teardown' }
  /** The base's method calls `super` itself, so its class adds to the method too. */
  | { readonly kind: 'chain' }
  /** No other code sets or clears a member that inherited code reads. */
  | { readonly kind: 'state'; readonly actions: readonly Action[] };

export interface LeftOutSuper {
  readonly base: Member;
  readonly lost: Action;
  readonly expectation: Expectation;
}

/** Of the other overrides, this share has to call `super`. */
const MIN_SHARE = 0.8;
const MIN_SIBLINGS = 2;

export function leftOutSuperOf(member: Member): LeftOutSuper | undefined {
  const base = member.isStatic ? undefined : inheritedBy(member);
  const [code] = base?.kind === 'method' ? functionsOf(member) : [];
  if (!base || !code || superAccessesOf(member).length > 0 || !hasWorkOfItsOwn(base))
    return undefined;
  if (isTaggedAsReplacement(member) || alwaysThrows(code) || returnsValue(base)) return undefined;
  const expectation = expectationOf(member, base);
  if (!expectation) return undefined;
  const { lost, isRewrite } = compareWork(member, base);
  const quoted = weightiestOf(
    lost.filter((each) => !isUnreadWrite(member.owner, each) && isLossOf(expectation, each)),
  );
  // An override that does some of the base's work is a version of its own, unless its family says otherwise.
  const isReplaced = isRewrite && expectation.kind !== 'siblings' && !hookLibraryOf(member);
  return quoted && !isReplaced && returnsNothing(base)
    ? { base, lost: quoted, expectation }
    : undefined;
}

function isLossOf(expectation: Expectation, action: Action): boolean {
  return expectation.kind !== 'state' || expectation.actions.includes(action);
}

function expectationOf(member: Member, base: Member): Expectation | undefined {
  const siblings = siblingsOf(member);
  const callers = siblings.filter(reachesSuper);
  const [example] = callers;
  if (example && callers.length >= MIN_SIBLINGS && callers.length >= MIN_SHARE * siblings.length)
    return { kind: 'siblings', count: callers.length, example };
  if (hookLibraryOf(member)) return { kind: 'hook' };
  // Where most overrides replace the method, it is there to be replaced.
  if (siblings.length - callers.length > Math.max(callers.length, 1)) return undefined;
  if (isLifecycleHook(member)) return { kind: 'hook' };
  if (isDisposer(member)) return { kind: 'teardown' };
  if (functionsOf(member).every(isEmpty) || returnsValue(member)) return undefined;
  if (reachesSuper(base)) return { kind: 'chain' };
  if (!functionsOf(base).some(mayChangeState)) return undefined;
  const actions = actionsOf(member.owner, base).filter((each) =>
    keepsState(member.owner, base, each),
  );
  return actions.length > 0 ? { kind: 'state', actions } : undefined;
}

/** Whether a function changes a member itself, or calls a method for its effects. */
function mayChangeState({ body }: FunctionWithBody): boolean {
  return allAccessesIn(body).some((access) => {
    const call = isThis(access.expression) && (callOf(access) ?? callOf(access.parent));
    return (
      isThis(access.expression) &&
      (isWritten(access) || isMutated(access) || (!!call && isDiscarded(call, false)))
    );
  });
}

/** A result other than `this`, or than what another call gives, which may be nothing. */
function returnsValue(member: Member): boolean {
  return functionsOf(member)
    .flatMap(returnsOf)
    .some(
      (each) =>
        !isThis(each) &&
        !isUndefinedLiteral(each) &&
        !ts.isCallExpression(each) &&
        !ts.isAwaitExpression(each) &&
        !ts.isIdentifier(each),
    );
}

/** The other overrides of a method below the class that first gives it code, without its own base. */
function siblingsOf(member: Member): Member[] {
  const { model } = member.owner;
  const root = declarationsOf(member.owner.parent, member.key).findLast(
    ({ kind, owner }) => kind === 'method' && owner.node,
  );
  return (root?.owner.node ? classesDeclaring(model, root.owner.node, member) : [])
    .flatMap((node) => ownMember(classOf(model, node), member.key) ?? [])
    .filter((each) => {
      const isOther = each.node !== member.node && each.node !== inheritedBy(member)?.node;
      const base = isOther ? inheritedBy(each) : undefined;
      // Nobody needs to call a method that is empty.
      return (
        !!base && functionsOf(each).length > 0 && (reachesSuper(each) || hasWorkOfItsOwn(base))
      );
    });
}

/** An optional method in a package's typings, such as React's `componentDidMount`, is there to be called by that package. */
function isLifecycleHook(member: Member): boolean {
  const { node } = nearest(member, ({ overrides }) => !overrides) ?? member;
  const isOptional =
    (ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) && !!node.questionToken;
  return isOptional && node.getSourceFile().isDeclarationFile;
}

/** Whether an action sets or empties a member, no other method does, and inherited code uses it. */
function keepsState(cls: ClassModel, base: Member, action: Action): boolean {
  const change = changeAt(action);
  const [key] = change === undefined ? [] : targetOf(action).members;
  if (key === undefined) return false;
  const isInBase = (access: Access): boolean =>
    [base, ...action.via].includes(memberAround(cls, access) ?? base);
  const others = lineageOf(cls)
    .flatMap((each) => thisAccessesOf(each, key))
    .filter((access) => isLiveIn(cls, access) && !isInBase(access));
  const isInherited = (access: Access): boolean => memberAround(cls, access)?.owner !== cls;
  const isRepeated = others.some(
    (access) => isWritten(access) || changeOfAccess(access) === change,
  );
  return !isRepeated && others.some(isInherited);
}

/** How an action changes a member: by assigning it, or by which property or method of it. */
function changeAt({ key, target: { node } }: Action): string | undefined {
  if (key !== undefined) return '=';
  return isAccess(node) && isMutated(node.expression) ? (accessedName(node) ?? '[]') : undefined;
}

function changeOfAccess(access: Access): string | undefined {
  const { parent } = rewrap(access);
  return isAccess(parent) && isMutated(access) ? (accessedName(parent) ?? '[]') : undefined;
}
