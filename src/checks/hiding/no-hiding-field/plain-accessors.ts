import ts from 'typescript';
import { keyOfAccess } from '../../../core/keys.js';
import { declarationInScope, isLocal, isThis, localReferencesTo } from '../../../core/scope.js';
import {
  hasBody,
  isAccess,
  isInside,
  methodCalledBy,
  returnsOf,
  unwrap,
  type FunctionWithBody,
} from '../../../core/syntax.js';
import { inEffectOn } from '../../../decorators/in-effect.js';
import { isDiscarded } from '../../../effects/discarded.js';
import { traceOfCode } from '../../../effects/trace.js';
import { accessesIn } from '../../../flow/member-code.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { descendantsOf } from '../../../references/class-references.js';
import { scoped, type Scoped } from '../../../values/calls.js';
import { mayBeSameCode } from '../../../values/equivalence.js';
import { evaluate } from '../../../values/evaluate.js';
import { withoutDefault, type Value } from '../../../values/value.js';

/**
 * Whether a getter and a setter only keep a value, in storage that no other code uses. A field with a
 * value then behaves just as they do.
 */
export function onlyKeepsValue(accessor: Member): boolean {
  const { owner, getter, setter } = accessor;
  if (!getter || !setter || !hasBody(getter) || !hasBody(setter) || inEffectOn(accessor).length > 0)
    return false;
  const storage = storageFilledBy(owner, setter);
  if (!storage) return false;
  const read = (code: Scoped): Value => evaluate(owner.model, code);
  const isStorage = (node: ts.Node | undefined): boolean =>
    !!node && mayBeSameCode(owner.model, scoped(storagePlaceOf(node)), scoped(storage));
  // `let name = names.get(this); if (name == null) …; return name;` starts from the storage too.
  const isStored = (result: ts.Expression): boolean => {
    const { node } = withoutDefault(read, read(scoped(result)));
    const local = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
    return isStorage(local && ts.isVariableDeclaration(local) ? local.initializer : node);
  };
  const { events, isComplete } = traceOfCode(owner, owner, getter);
  const changesOnlyStorage = events.every(
    ({ kind, node, call }) =>
      kind === 'read' || (call ? !isDiscarded(call, false) || isStorage(call) : isStorage(node)),
  );
  const isInAccessor = (node: ts.Node): boolean => isInside(node, getter) || isInside(node, setter);
  return (
    isComplete &&
    changesOnlyStorage &&
    returnsOf(getter).every(isStored) &&
    usesOfStorage(accessor, storage).every(isInAccessor)
  );
}

/** The `this.stored` of `this.stored = value`, or the `names` of `names.set(this, value)`. */
function storageFilledBy(owner: ClassModel, setter: FunctionWithBody): ts.Node | undefined {
  const { events, isComplete } = traceOfCode(owner, owner, setter);
  const [event, ...others] = events.filter(({ kind }) => kind !== 'read');
  if (!isComplete || !event?.node || event.guards.length > 0 || others.length > 0) return undefined;
  const [key, stored = event.value] = event.call?.arguments ?? [];
  const isTable =
    !!key &&
    isThis(key) &&
    ts.isCallExpression(event.node.parent) &&
    methodCalledBy(event.node.parent) === 'set';
  const isArgument = !!stored && evaluate(owner.model, scoped(stored)).kind === 'argument';
  return isArgument && (isTable || (event.kind === 'write' && event.key !== undefined))
    ? storagePlaceOf(event.call ?? event.node)
    : undefined;
}

/** The table of `names.get(this)`. Any other expression is its own place. */
function storagePlaceOf(code: ts.Node): ts.Node {
  const node = unwrap(code);
  const callee = ts.isCallExpression(node) ? unwrap(node.expression) : undefined;
  return callee && isAccess(callee) ? unwrap(callee.expression) : node;
}

function usesOfStorage({ owner }: Member, storage: ts.Node): readonly ts.Node[] {
  if (!isAccess(storage)) {
    const table = ts.isIdentifier(storage) ? declarationInScope(storage) : undefined;
    return table && !isLocal(table) ? localReferencesTo(table) : [owner.code ?? storage];
  }
  const key = keyOfAccess(owner.model, storage);
  const classes = [...lineageOf(owner), ...descendantsOf(owner)];
  return classes.flatMap(({ code }) =>
    code && key !== undefined ? accessesIn(owner.model, code, key) : [],
  );
}
