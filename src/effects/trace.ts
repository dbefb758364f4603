import type ts from 'typescript';
import { Budget } from '../core/budget.js';
import { append, getOrCompute, memoize } from '../core/cache.js';
import { isPrivateKey } from '../core/keys.js';
import { MAX_CALLS } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { hasBody } from '../core/syntax.js';
import { functionsOf, memberAround } from '../flow/member-code.js';
import { libraryDeclaring } from '../hierarchy/library-classes.js';
import { findMember, isAccessor, isEmitted, isPublic, nearest } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Scoped } from '../values/calls.js';
import { evaluate, truthOfGuards } from '../values/evaluate.js';
import { startIn, type Caller, type Event, type Frame, type Use } from './event.js';
import { Runner } from './run.js';

/* What a member does when it runs on a finished instance, its callbacks included. */

export interface Trace {
  readonly events: readonly Event[];
  /** "Never does X" needs a complete trace. */
  readonly isComplete: boolean;
}

const tracesOn = memoize<ClassModel, Map<ts.Node, Trace>>(() => new Map());

/** The trace of a function or an initialiser in the code of `author`, on an instance of `cls`. */
export function traceOfCode(cls: ClassModel, author: ClassModel, code: ts.Node): Trace {
  return getOrCompute(tracesOn(cls), code, () => {
    const events: Event[] = [];
    const calls = new Budget(MAX_CALLS);
    const isNew = newCallsOnly(cls.model);
    const runner = new Runner(cls.model, {
      timing: 'any',
      dispatch: (use, owner) => dispatch(cls, use, owner),
      record: (event) => void events.push(event),
      needsReading: (frame, caller) => !calls.isSpent && isNew(frame, caller) && calls.spend(),
    });
    runner.run(hasBody(code) ? code.body : code, startIn(author));
    return { events, isComplete: runner.isComplete && !calls.isSpent };
  });
}

export function traceOf(member: Member, cls = member.owner): Trace {
  const roots = functionsOf(member);
  const traces = (roots.length > 0 ? roots : [member.value ?? []].flat()).map((code) =>
    traceOfCode(cls, member.owner, code),
  );
  return {
    events: traces.flatMap(({ events }) => events),
    isComplete: traces.every(({ isComplete }) => isComplete),
  };
}

/** The methods of its own class that a member runs, and that other classes cannot call. */
export function privateHelpersOf(member: Member): Member[] {
  const callees = traceOf(member).events.flatMap(({ callee }) => callee?.member ?? []);
  return [...new Set(callees)].filter(
    (each) => each.owner === member.owner && !each.overrides && !isPublic(each),
  );
}

/** Methods and setters are followed. The code of a described library is known from its description. */
function dispatch(
  cls: ClassModel,
  { kind, key, onSuper, node, defines }: Use,
  author: ClassModel,
): Member | undefined {
  if (key === undefined || defines || (kind !== 'call' && kind !== 'write')) return undefined;
  const start = onSuper ? author.parent : isPrivateKey(key) ? author : cls;
  const isStatic = !!node && memberAround(author, node)?.isStatic === true;
  const member = nearest(findMember(start, key, isStatic), isEmitted);
  const runs =
    member && isAccessor(member) === (kind === 'write') && !libraryDeclaring(cls, member.node);
  return runs ? member : undefined;
}

/** A call with the same arguments as an earlier one adds nothing, unless it is more certain to run. */
function newCallsOnly(model: Model): (frame: Frame, caller: Caller) => boolean {
  const seen = new Map<ts.Node, unknown[][]>();
  const identityOf = (argument: Scoped): unknown => {
    const value = evaluate(model, argument);
    return value.kind === 'primitive' ? value.value : value;
  };
  return ({ code, scope, member }, { guards, isDeferred, isResultDiscarded }) => {
    const truth = truthOfGuards(model, guards);
    const { args, callee } = scope.call ?? {};
    const call = [
      truth === 'yes' && !isDeferred,
      isResultDiscarded,
      member ?? scope.call?.receiver,
      callee?.scope,
      ...(args?.map(identityOf) ?? [scope]),
    ];
    const isSame = (other: unknown[]): boolean =>
      other.length === call.length && other.every((each, index) => each === call[index]);
    if (truth === 'no' || seen.get(code)?.some(isSame)) return false;
    append(seen, code, call);
    return true;
  };
}
