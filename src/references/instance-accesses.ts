import ts from 'typescript';
import { CycleGuard, getOrCompute, memoize } from '../core/cache.js';
import { isPrivateKey, keyOfAccess, type Key } from '../core/keys.js';
import { isInProgram, type Model } from '../core/model.js';
import { isReassigned, localReferencesTo } from '../core/scope.js';
import { hasBody, isAccess, parametersOf, rewrap, type Access } from '../core/syntax.js';
import { isCondition } from '../flow/conditions.js';
import { memberAround, thisAccessesOf } from '../flow/member-code.js';
import { isLiveIn } from '../flow/super-calls.js';
import { findMember, isPublic } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { evaluate, scoped } from '../values/evaluate.js';
import { constructionsOf } from './class-references.js';

/* The accesses whose receiver is shown to be an instance of one class. */

/** A test for what is done with a member, such as `isWritten`. It is a cache key, so it is no closure. */
type Use = (access: Access) => unknown;

const anyUse: Use = () => true;

/** The uses of a key by inherited code, and on objects that come from `new` of the class. */
export function accessesOnInstances(cls: ClassModel, key: Key, use: Use): Access[] {
  const inherited = accessesAlongChain(cls.parent, key, use).filter((each) => canRunOn(cls, each));
  return [...inherited, ...accessesOnNewInstances(cls, key).filter(use)];
}

const chainAccesses = memoize<Use, (cls: ClassModel) => Map<Key, readonly Access[]>>(() =>
  memoize(() => new Map()),
);

/** `this.key` in the code of a class and of its ancestors. */
function accessesAlongChain(cls: ClassModel | undefined, key: Key, use: Use): readonly Access[] {
  if (!cls) return [];
  return getOrCompute(chainAccesses(use)(cls), key, () => {
    const isReadable = !!cls.code && isInProgram(cls.model, cls.code);
    const own = isReadable ? thisAccessesOf(cls, key).filter(use) : [];
    const inherited = accessesAlongChain(cls.parent, key, use);
    return own.length > 0 ? [...own, ...inherited] : inherited;
  });
}

const callers = new CycleGuard<Member>();

/** Code in a private or protected method runs only if other code of the chain refers to that method. */
function canRunOn(cls: ClassModel, node: ts.Node): boolean {
  if (!isLiveIn(cls, node)) return false;
  const member = memberAround(cls, node);
  if (member?.kind !== 'method' || isPublic(member)) return true;
  const isCalled = (): boolean =>
    (findMember(cls, member.key) !== member && !isPrivateKey(member.key)) ||
    !!member.overrides ||
    accessesAlongChain(cls, member.key, anyUse).some((access) => canRunOn(cls, access));
  return callers.run(member, isCalled) === true;
}

/** `object.key` where the object visibly comes from `new` of the class. */
function accessesOnNewInstances(cls: ClassModel, key: Key): Access[] {
  return instanceExpressionsOf(cls).flatMap(({ parent }) =>
    isAccess(parent) && keyOfAccess(cls.model, parent) === key ? parent : [],
  );
}

/** Each `new` of a class, and the uses of the constants and the parameters that it flows into. */
const instanceExpressionsOf = memoize((cls: ClassModel): readonly ts.Node[] => {
  const found = new Set(constructionsOf(cls).map(rewrap));
  for (const expression of found) {
    const holder = holderOfValue(cls.model, expression);
    if (!holder || isReassigned(holder)) continue;
    const references = localReferencesTo(holder);
    // Code that branches on the object may keep this class away from the access.
    if (references.some(decidesBranch)) continue;
    for (const reference of references) found.add(rewrap(reference));
  }
  return [...found];
});

/** The variable that an expression initialises, or the parameter that it is passed as. */
function holderOfValue(model: Model, expression: ts.Node): ts.NamedDeclaration | undefined {
  const { parent } = expression;
  if (ts.isVariableDeclaration(parent)) return parent;
  if (!ts.isCallExpression(parent) || parent.arguments.some(ts.isSpreadElement)) return undefined;
  const { node: callee } = evaluate(model, scoped(parent.expression));
  const index = parent.arguments.findIndex((each) => each === expression);
  const parameter =
    hasBody(callee) && isInProgram(model, callee) ? parametersOf(callee)[index] : undefined;
  return parameter?.dotDotDotToken ? undefined : parameter;
}

function decidesBranch(reference: ts.Node): boolean {
  const test = ts.findAncestor(reference, (each) =>
    ts.isExpression(each) ? isCondition(each) || ts.isSwitchStatement(each.parent) : 'quit',
  );
  return test !== undefined;
}
