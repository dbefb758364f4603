import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { isThis } from '../../../core/scope.js';
import { returnsOf, type FunctionWithBody } from '../../../core/syntax.js';
import { hookLibraryOf } from '../../../decorators/lifecycle-hooks.js';
import { summaryOf } from '../../../effects/summary.js';
import { reachesSuper, superAccessesOf } from '../../../effects/super-calls.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, onlyThrows } from '../../../flow/member-code.js';
import { classOf } from '../../../hierarchy/classes.js';
import { declarationsOf, inheritedBy, nearest, ownMember } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';
import { classesDeclaring, rootsFor } from '../../../references/subtypes.js';
import { isUndefinedLiteral } from '../../../values/operators.js';
import type { Action } from '../require-super-call/actions.js';
import { hasWorkOfItsOwn, returnsNothing } from '../require-super-call/hook-shapes.js';
import { isUnreadWrite } from '../require-super-call/lost-set-up.js';
import { compareWork, weightiestOf } from '../require-super-call/lost-work.js';
import { isTaggedAsReplacement } from '../require-super-call/must-call-super.js';
import { isDisposer } from '../require-super-call/releases.js';
import { stateKeptBy } from './kept-state.js';
import { ignoredParameterOf } from './parameters.js';

/* An override that loses the work of its base, where something shows that it was meant to add to it. */

/** Why the call is expected. */
export type Expectation =
  /** At least half of the other overrides of the method make it. */
  | {
      readonly kind: 'siblings';
      readonly count: number;
      readonly total: number;
      readonly example: Member;
    }
  /** A framework calls the method at a point in the object's life. */
  | { readonly kind: 'hook' }
  | { readonly kind: 'teardown' }
  /** The base's method calls `super` itself, so its class adds to the method too. */
  | { readonly kind: 'chain' }
  /** The override declares a parameter and never uses it, while the base's method does. */
  | { readonly kind: 'argument'; readonly parameter: ts.ParameterDeclaration }
  /** The base's method keeps state that other code relies on. */
  | { readonly kind: 'state'; readonly actions: readonly Action[] };

export interface LeftOutSuper {
  readonly base: Member;
  readonly lost: Action;
  readonly expectation: Expectation;
}

/** The call is a rule of the family when this share of the other overrides makes it. */
const MIN_SHARE = 0.8;
const MIN_SIBLINGS = 2;

export function leftOutSuperOf(member: Member): LeftOutSuper | undefined {
  const base = member.isStatic ? undefined : inheritedBy(member);
  const [code] = base?.kind === 'method' ? functionsOf(member) : [];
  if (!base || !code || superAccessesOf(member).length > 0 || !hasWorkOfItsOwn(base))
    return undefined;
  if (isTaggedAsReplacement(member) || onlyThrows(member.owner.model, code) || returnsValue(base))
    return undefined;
  const expectation = expectationOf(member, base);
  if (!expectation) return undefined;
  const { lost, lostReleases, varied, isRewrite } = compareWork(member, base);
  // A hook may do the same work as its base with other arguments.
  const missed = expectation.kind === 'hook' ? lost.filter((each) => !varied.has(each)) : lost;
  const quoted = weightiestOf(
    missed.filter((each) => !isUnreadWrite(member.owner, each) && isLossOf(expectation, each)),
  );
  // An override that does some of the base's work is a version of its own, unless the sign is strong.
  const leaks = expectation.kind === 'teardown' && lostReleases.length > 0;
  const isReplaced = isRewrite && !leaks && !isRule(expectation) && !hookLibraryOf(member);
  return quoted && !isReplaced && returnsNothing(base)
    ? { base, lost: quoted, expectation }
    : undefined;
}

function isLossOf(expectation: Expectation, action: Action): boolean {
  return expectation.kind !== 'state' || expectation.actions.includes(action);
}

/** Whether nearly all of the other overrides call `super`. */
function isRule(expectation: Expectation): boolean {
  if (expectation.kind !== 'siblings') return false;
  const { count, total } = expectation;
  return count >= MIN_SIBLINGS && count >= MIN_SHARE * total;
}

/** The strongest sign comes first. */
function expectationOf(member: Member, base: Member): Expectation | undefined {
  const siblings = siblingsOf(member);
  const callers = siblings.filter(reachesSuper);
  const [example] = callers;
  const [count, total] = [callers.length, siblings.length];
  const family = example && ({ kind: 'siblings', count, total, example } as const);
  // An empty override switches the method off on purpose, unless it is a hook or a teardown.
  const isBlank = functionsOf(member).every(isEmpty);
  if (family && isRule(family) && !isBlank) return family;
  if (hookLibraryOf(member)) return { kind: 'hook' };
  // Where most overrides replace the method, it is there to be replaced.
  if (total - count > Math.max(count, 1)) return undefined;
  if (isLifecycleHook(member)) return { kind: 'hook' };
  if (isDisposer(member)) return { kind: 'teardown' };
  if (isBlank || returnsValue(member)) return undefined;
  if (family && count * 2 >= total) return family;
  if (reachesSuper(base)) return { kind: 'chain' };
  const parameter = ignoredParameterOf(member, base);
  if (parameter) return { kind: 'argument', parameter };
  const actions = stateKeptBy(member.owner, base);
  return actions.length > 0 ? { kind: 'state', actions } : undefined;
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
  const roots = root?.owner.node ? rootsFor(member.owner, root.owner.node) : [];
  return [...new Set(roots.flatMap((each) => classesDeclaring(model, each, member)))]
    .flatMap((node) => ownMember(classOf(model, node), member.key) ?? [])
    .filter((each) => {
      const isOther = each.node !== member.node && each.node !== inheritedBy(member)?.node;
      const base = isOther ? inheritedBy(each) : undefined;
      return !!base && functionsOf(each).length > 0 && (reachesSuper(each) || hasEffects(base));
    });
}

/** Nobody needs to call a method that is empty, or that only hands a value back. */
const hasEffects = memoize((method: Member): boolean => {
  const acts = ({ body }: FunctionWithBody): boolean =>
    summaryOf(body).effects.some(({ kind }) => kind !== 'read');
  return hasWorkOfItsOwn(method) && functionsOf(method).some(acts);
});

/** An optional method in a package's typings, such as React's `componentDidMount`, is there to be called by that package. */
function isLifecycleHook(member: Member): boolean {
  const { node } = nearest(member, ({ overrides }) => !overrides) ?? member;
  const isOptional =
    (ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) && !!node.questionToken;
  return isOptional && node.getSourceFile().isDeclarationFile;
}
