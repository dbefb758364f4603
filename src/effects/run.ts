import ts from 'typescript';
import { Budget } from '../core/budget.js';
import { memoize } from '../core/cache.js';
import { MAX_EVENTS } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { declarationInScope, isLocal } from '../core/scope.js';
import {
  hasBody,
  isAccess,
  isSuper,
  methodCalledBy,
  parametersOf,
  rewrap,
  unwrap,
} from '../core/syntax.js';
import { collectionIteratedBy, immediateCallOf } from '../flow/callbacks.js';
import { functionsOf } from '../flow/member-code.js';
import { isAccessor } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { isPlainName } from '../packages/imports.js';
import {
  enter,
  invocationOf,
  isRunningIn,
  scoped,
  scopeOf,
  type Scope,
  type Scoped,
} from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import type { Guard, ScopedGuard } from '../values/guards.js';
import { isInstance } from '../values/receiver.js';
import { rootOf } from '../values/value.js';
import { isDiscarded } from './discarded.js';
import type { Caller, Event, Frame, Use } from './event.js';
import { summaryOf } from './summary.js';
import { memberKeyAt, usesOf } from './uses.js';

/* Runs code on an instance without running it: dispatches calls, binds arguments and lists events. */

/** What differs between a construction and a later call. */
export interface RunHooks {
  /** `now` leaves out what happens after an `await` or in a callback that runs later. */
  readonly timing: 'now' | 'any';
  /** The member whose code a use of the instance runs. */
  readonly dispatch: (use: Use, author: ClassModel) => Member | undefined;
  readonly record: (event: Event) => void;
  /** Whether a call has to be read. Default: every call. */
  readonly needsReading?: (frame: Frame, caller: Caller) => boolean;
}

export class Runner {
  readonly #model: Model;
  readonly #hooks: RunHooks;
  readonly #budget = new Budget(MAX_EVENTS);
  #hasGaps = false;

  constructor(model: Model, hooks: RunHooks) {
    this.#model = model;
    this.#hooks = hooks;
  }

  /** Whether all code was read. A recursion repeats what was read, and so leaves no gap. */
  get isComplete(): boolean {
    return !this.#hasGaps;
  }

  /** Runs a function's body or an initialiser. */
  run(code: ts.Node | undefined, caller: Caller): void {
    if (!code) return;
    const { effects, isComplete } = summaryOf(code);
    this.#hasGaps ||= !isComplete;
    for (const effect of effects) {
      const awaits = this.#hooks.timing === 'now' ? effect.beforeAwait : [];
      if (!awaits) continue;
      this.#budget.spend();
      const uses = usesOf(this.#model, effect, caller.scope);
      if (uses.length === 0 && effect.kind !== 'closure') continue;
      const sink = effect.sink && memberKeyAt(this.#model, scoped(effect.sink, caller.scope));
      const isDeferred = caller.isDeferred || effect.beforeAwait?.length !== 0;
      const here = {
        ...under(caller, [...effect.guards, ...awaits]),
        sink: sink ?? caller.sink,
        isDeferred,
      };
      if (effect.kind === 'closure') this.#runClosure(effect.node, here);
      for (const use of uses) this.apply(use, here);
    }
  }

  /** Records a use, and runs the code behind it. */
  apply(use: Use, caller: Caller): void {
    const callee =
      use.key === undefined ? this.#helperFrame(use, caller) : this.#memberFrame(use, caller);
    this.#hooks.record({ ...caller, ...use, callee });
    if (use.call && !callee) this.#runMethodCallback(use.call, caller);
    if (!callee) return;
    const isResultDiscarded = !use.call || isDiscarded(use.call, caller.isResultDiscarded);
    const author = callee.member?.owner ?? caller.author;
    const inner = { ...caller, author, frames: [...caller.frames, callee], isResultDiscarded };
    if (this.#hooks.needsReading?.(callee, inner) !== false) this.#enter(callee, inner);
  }

  #enter({ code, scope }: Pick<Frame, 'code' | 'scope'>, caller: Caller): void {
    // Calling a generator runs none of its body.
    if (isRunningIn(caller.scope, code) || (code.asteriskToken && this.#hooks.timing === 'now'))
      return;
    const inner = { ...caller, scope };
    const read = (): boolean => {
      for (const parameter of parametersOf(code)) {
        if (scope.get(parameter)?.length === 0) this.run(parameter.initializer, inner);
      }
      this.run(code.body, inner);
      return true;
    };
    if (!this.#budget.descend(read, false)) this.#hasGaps = true;
  }

  #memberFrame(use: Use, { author, scope }: Caller): Frame | undefined {
    const { kind, node, call, value } = use;
    const member = this.#hooks.dispatch(use, author);
    const code =
      member &&
      (isAccessor(member)
        ? kind === 'write'
          ? member.setter
          : member.getter
        : functionsOf(member)[0]);
    if (!code || !hasBody(code)) return undefined;
    const site = scoped(call ?? node ?? code, scope);
    const given = isAccessor(member)
      ? value && [scoped(value, scope)]
      : call && invocationOf(scoped(call, scope)).args;
    const inner = scopeOf({ callee: scoped(code), site, receiver: 'instance', args: given });
    return { code, scope: inner, member, site: node };
  }

  /** A function that is not a member counts if it can reach the instance, or is given a member of it. */
  #helperFrame({ call }: Use, { scope }: Caller): Frame | undefined {
    if (!call) return undefined;
    const site = scoped(call, scope);
    const { target, receiver, args = [] } = invocationOf(site);
    const { node } = target;
    const local = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
    const isGivenMember = (argument: Scoped): boolean =>
      this.#hooks.timing === 'any' && isPlainName(node) && isOnInstance(this.#model, argument);
    const isRelevant =
      hasBody(node) ||
      (!!local && isLocal(local)) ||
      (isInstance(receiver) && !isSuper(node)) ||
      args.some((each) => isInstance(each) || isGivenMember(each));
    if (!isRelevant) return undefined;
    const value = evaluate(this.#model, target);
    const code =
      value.kind !== 'object'
        ? undefined
        : ts.isClassLike(value.node)
          ? constructorIn(value.node)
          : value.node;
    return code && hasBody(code)
      ? { code, scope: enter(scoped(code, value.scope), site), site: call }
      : undefined;
  }

  #runClosure(place: ts.Node, caller: Caller): void {
    const immediate = immediateCallOf(this.#model, place);
    if (!immediate && this.#hooks.timing === 'now') return;
    const site = scoped(place, caller.scope);
    const { node: code, scope } = evaluate(this.#model, site);
    if (!hasBody(code)) return;
    const { call, collection } = immediate ?? {};
    const thisArgument = call?.arguments
      ?.slice(1)
      .map((each) => scoped(each, caller.scope))
      .find(isInstance);
    const args = collection && [{ ...scoped(collection, caller.scope), isItem: true } as const];
    const inner = scopeOf({ callee: scoped(code, scope), site, receiver: thisArgument, args });
    const { parent } = rewrap(place);
    const isResultDiscarded =
      ts.isCallExpression(parent) && isDiscarded(parent, caller.isResultDiscarded);
    this.#enter(
      { code, scope: inner },
      {
        ...under(caller, guardsOfLoop(collection)),
        isDeferred: caller.isDeferred || !immediate,
        isResultDiscarded,
      },
    );
  }

  /** `items.forEach(this.add, this)` or `items.map(this.format.bind(this))` */
  #runMethodCallback(call: ts.CallExpression | ts.NewExpression, caller: Caller): void {
    const [first, second] = (call.arguments ?? []).map((each) => unwrap(each));
    const isBound = !!first && ts.isCallExpression(first) && methodCalledBy(first) === 'bind';
    const bind = isBound ? unwrap(first.expression) : undefined;
    const node = bind && isAccess(bind) ? unwrap(bind.expression) : first;
    const receiver = isBound ? first.arguments[0] : second;
    if (!node || !receiver || !isInstance(scoped(receiver, caller.scope))) return;
    const key = memberKeyAt(this.#model, scoped(node, caller.scope));
    const collection =
      key !== undefined && ts.isCallExpression(call) && collectionIteratedBy(this.#model, call);
    if (collection)
      this.apply({ kind: 'call', key, node }, under(caller, guardsOfLoop(collection)));
  }
}

function under(caller: Caller, guards: readonly Guard[]): Caller {
  if (guards.length === 0) return caller;
  const inScope = guardsIn(caller.scope);
  return { ...caller, guards: [...caller.guards, ...guards.map((each) => inScope(each))] };
}

/** One object for a guard in a scope, so that it is decided only once. */
const guardsIn = memoize((scope: Scope) =>
  memoize((guard: Guard): ScopedGuard => ({ ...guard, scope })),
);

function guardsOfLoop(collection: ts.Node | undefined): Guard[] {
  return collection ? [{ test: collection, needs: 'items' }] : [];
}

/** `this.timer`, or anything that is reached from it. */
function isOnInstance(model: Model, code: Scoped): boolean {
  const node = unwrap(code.node);
  return (
    (isAccess(node) || ts.isIdentifier(node)) && rootOf(evaluate(model, code)).root.kind === 'this'
  );
}
