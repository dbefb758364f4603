import ts from 'typescript';
import { CycleGuard } from '../core/budget.js';
import { getOrCompute, memoize } from '../core/cache.js';
import { isPrivateKey, keyOfAccess, type Key } from '../core/keys.js';
import { isInProgram, type Model } from '../core/model.js';
import { declarationInScope, isThis } from '../core/scope.js';
import {
  accessedName,
  equalityOf,
  findAll,
  isAccess,
  isNegation,
  isReference,
  rewrap,
  unwrap,
  type Access,
} from '../core/syntax.js';
import { isLiveIn } from '../effects/super-calls.js';
import { traceOfCode } from '../effects/trace.js';
import { isCondition } from '../flow/conditions.js';
import { allAccessesIn, memberAround, thisAccessesOf } from '../flow/member-code.js';
import { findMember, isAccessor, isEmitted, isPublic } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { scoped } from '../values/calls.js';
import { guardsAround, isJumpOrThrow, type Guard } from '../values/guards.js';
import { literalOf } from '../values/literals.js';
import { isUndefinedLiteral } from '../values/operators.js';
import { constructionsOf } from './class-references.js';
import { usesOfValue } from './value-uses.js';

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
function canRunOn(cls: ClassModel, node: Access): boolean {
  if (!isLiveIn(cls, node)) return false;
  const member = memberAround(cls, node);
  if (
    member &&
    guardsAround(node, isJumpOrThrow).some((guard) => isUpToSubclass(cls, member, node, guard))
  )
    return false;
  if (member?.kind !== 'method' || isPublic(member)) return true;
  const isCalled = (): boolean =>
    (findMember(cls, member.key) !== member && !isPrivateKey(member.key)) ||
    !!member.overrides ||
    accessesAlongChain(cls, member.key, anyUse).some((access) => canRunOn(cls, access));
  return callers.run(member, isCalled) === true;
}

/**
 * Whether a subclass decides a guard of inherited code. It overrides a member that the test reads, as
 * in `if (this.nullable) this.item = null`, or fills the one in `if (!this.item) this.item = …`.
 */
function isUpToSubclass(cls: ClassModel, author: Member, guarded: Access, guard: Guard): boolean {
  return allAccessesIn(guard.test).some((access) => {
    const key = isThis(access.expression) ? keyOfAccess(cls.model, access) : undefined;
    const member = key === undefined ? undefined : findMember(cls, key);
    if (!member || member.owner.depth <= author.owner.depth) return false;
    if (key !== keyOfAccess(cls.model, guarded)) return isEmitted(member);
    return (
      (isFilledByItsClass(member) || isAccessor(member)) && needsMissing(cls.model, access, guard)
    );
  });
}

/** Whether a guard holds only if a value is missing: `!value` or `value === undefined`. */
function needsMissing(model: Model, value: ts.Node, { test, needs }: Guard): boolean {
  const node = unwrap(test);
  if (node === value) return needs === 'falsy' || needs === 'nullish';
  const opposite = needs === 'truthy' ? 'falsy' : 'truthy';
  if (isNegation(node)) return needsMissing(model, value, { test: node.operand, needs: opposite });
  return (
    ts.isBinaryExpression(node) &&
    equalityOf(node) === (needs === 'truthy') &&
    [node.left, node.right].some(
      (each) => isUndefinedLiteral(each) || literalOf(model, scoped(each)) === null,
    )
  );
}

/** `object.key` where the object visibly comes from `new` of the class. */
function accessesOnNewInstances(cls: ClassModel, key: Key): Access[] {
  return instanceExpressionsOf(cls).flatMap(({ parent }) =>
    isAccess(parent) && keyOfAccess(cls.model, parent) === key && !isUpToCaller(parent)
      ? parent
      : [],
  );
}

/**
 * Whether the code that hands over an object may also keep it from an access, by a setting:
 * `function print(sink, isText) { if (!isText) sink.write(1); }`
 */
function isUpToCaller(access: Access): boolean {
  const inputsIn = (root: ts.Node): unknown[] =>
    findAll(root, ts.isExpression).flatMap((node): unknown[] => {
      if (isAccess(node)) return isThis(node.expression) ? [accessedName(node)] : [];
      const declaration = isReference(node) ? declarationInScope(node) : undefined;
      return declaration && ts.isParameter(declaration) ? [declaration] : [];
    });
  if (inputsIn(access).length === 0) return false;
  const used = inputsIn(rewrap(access).parent);
  return guardsAround(access, isJumpOrThrow).some(({ test }) =>
    inputsIn(test).some((each) => !used.includes(each)),
  );
}

/** Each `new` of a class, and the expressions that its value flows into. */
const instanceExpressionsOf = memoize((cls: ClassModel): readonly ts.Node[] => {
  const found = new Set(constructionsOf(cls).map(rewrap));
  for (const expression of found) {
    const uses = usesOfValue(cls.model, expression);
    // Code that branches on the object may keep this class away from the access.
    if (!uses.some(decidesBranch)) for (const use of uses) found.add(rewrap(use));
  }
  return [...found];
});

function decidesBranch(reference: ts.Node): boolean {
  const test = ts.findAncestor(reference, (each) =>
    ts.isExpression(each) ? isCondition(each) || ts.isSwitchStatement(each.parent) : 'quit',
  );
  return test !== undefined;
}

/** Whether a member has a value, or its class's constructor assigns one. */
function isFilledByItsClass({ owner, key, kind, value }: Member): boolean {
  if (value || kind === 'parameter-property') return true;
  const constructor = constructorIn(owner.code);
  const events = constructor ? traceOfCode(owner, owner, constructor).events : [];
  return events.some((each) => each.kind === 'write' && each.key === key && !each.isDeferred);
}
