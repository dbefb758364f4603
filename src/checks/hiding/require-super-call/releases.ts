import ts from 'typescript';
import type { Key } from '../../../core/keys.js';
import { isGlobalNamed, isThis } from '../../../core/scope.js';
import { unwrap } from '../../../core/syntax.js';
import type { Member } from '../../../hierarchy/types.js';
import { membersPassedBy, targetOf } from './access-paths.js';
import { methodOf, type Action } from './actions.js';

/* Which calls release a resource. They are known by the names that the platform and libraries share. */

/** The methods that release their receiver. */
const RELEASING_METHODS: ReadonlySet<string | undefined> = new Set([
  'abort',
  'cancel',
  'close',
  'complete',
  'destroy',
  'disconnect',
  'dispose',
  'disposeAsync',
  'kill',
  'release',
  'removeAllListeners',
  'shutdown',
  'terminate',
  'unsubscribe',
]);

/** The methods and global functions that release what they are given: a listener or a handle. */
const RELEASING_FUNCTIONS: ReadonlySet<string | undefined> = new Set([
  'cancelAnimationFrame',
  'cancelIdleCallback',
  'clearImmediate',
  'clearInterval',
  'clearTimeout',
  'off',
  'removeEventListener',
  'removeListener',
  'revokeObjectURL',
  'unobserve',
]);

/** The methods that end an object's life. */
const DISPOSERS: ReadonlySet<string | undefined> = new Set([
  '[Symbol.asyncDispose]',
  '[Symbol.dispose]',
  'cleanup',
  'close',
  'destroy',
  'dispose',
  'shutdown',
  'teardown',
]);

/** The methods that release their receiver when a disposer calls them, and mean less elsewhere. */
const ENDING_METHODS: ReadonlySet<string | undefined> = new Set([
  'cleanup',
  'end',
  'quit',
  'stop',
  'teardown',
  'unregister',
]);

const EMPTYING_METHODS: ReadonlySet<string | undefined> = new Set([
  'clear',
  'pop',
  'shift',
  'splice',
]);

export function isDisposer({ name }: Member): boolean {
  return DISPOSERS.has(name);
}

/** Whether the name of a method says that it ends something, as `dispose` and `disconnect` do. */
export function isNamedAsEnding(member: Member): boolean {
  return (
    isDisposer(member) || RELEASING_METHODS.has(member.name) || ENDING_METHODS.has(member.name)
  );
}

export function releasesArgument(action: Action): boolean {
  const callee = unwrap(action.target.node);
  return RELEASING_FUNCTIONS.has(ts.isIdentifier(callee) ? callee.text : methodOf(action));
}

/** `resource[Symbol.dispose]()` or `resource[Symbol.asyncDispose]()` */
function callsDisposeSymbol({ kind, target }: Action): boolean {
  const callee = unwrap(target.node);
  const key = kind === 'call' && ts.isElementAccessExpression(callee) && callee.argumentExpression;
  if (!key || !ts.isPropertyAccessExpression(key)) return false;
  return (
    isGlobalNamed(key.expression, 'Symbol') && ['dispose', 'asyncDispose'].includes(key.name.text)
  );
}

/** The releases among the actions of one method. */
export function releasesAmong(actions: readonly Action[], method?: Member): Action[] {
  const inDisposer = !!method && isDisposer(method);
  const forgets = (each: Action): boolean =>
    each.kind === 'write' || EMPTYING_METHODS.has(methodOf(each));
  const forgotten = new Set(actions.filter(forgets).flatMap((each) => targetOf(each).members));
  return actions.filter(
    (action) =>
      RELEASING_METHODS.has(methodOf(action)) ||
      releasesArgument(action) ||
      callsDisposeSymbol(action) ||
      (inDisposer && ENDING_METHODS.has(methodOf(action))) ||
      runsStoredCleanup(action, forgotten, inDisposer),
  );
}

/**
 * A stored function that is called and then forgotten: `this.stop?.(); this.stop = undefined`. A
 * disposer need not forget the items of a list: `for (const stop of this.stops) stop()`.
 */
function runsStoredCleanup(
  action: Action,
  forgotten: ReadonlySet<Key>,
  inDisposer: boolean,
): boolean {
  const callee = unwrap(action.target.node);
  const callsMethod = ts.isPropertyAccessExpression(callee) && !isThis(callee.expression);
  if (action.kind !== 'call' || !action.isEffect || action.values.length > 0 || callsMethod)
    return false;
  const [member] = targetOf(action).members;
  if (inDisposer && member !== undefined && targetOf(action).id.endsWith('[]')) return true;
  return member !== undefined && forgotten.has(member);
}

/** The members of the instance that hold what a release frees. */
export function resourcesOf(release: Action): readonly Key[] {
  const passed = releasesArgument(release) ? membersPassedBy(release) : [];
  return passed.length > 0 ? passed : targetOf(release).members;
}
