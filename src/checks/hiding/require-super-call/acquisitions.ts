import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import type { Key } from '../../../core/keys.js';
import type { Model } from '../../../core/model.js';
import { globalCalledBy, isThis } from '../../../core/scope.js';
import {
  callOf,
  hasBody,
  isAccess,
  isDecorated,
  isWritten,
  methodCalledBy,
} from '../../../core/syntax.js';
import { inEffectOn } from '../../../decorators/in-effect.js';
import { isHookName } from '../../../decorators/lifecycle-hooks.js';
import { isLiveIn } from '../../../effects/super-calls.js';
import { functionsOf, memberAround, thisAccessesOf } from '../../../flow/member-code.js';
import { contractsOf } from '../../../hierarchy/contracts.js';
import { isAccessor, isPublic, lineageOf, ownMember } from '../../../hierarchy/lookup.js';
import { constructorIn } from '../../../hierarchy/members.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { accessesOnInstances } from '../../../references/instance-accesses.js';
import {
  memberReferencesNamed,
  type MemberReference,
} from '../../../references/member-references.js';
import { invocationAt, invocationOf, scoped, type Scoped } from '../../../values/calls.js';
import { evaluate } from '../../../values/evaluate.js';
import { inputAt } from '../../../values/inputs.js';
import type { Value } from '../../../values/value.js';
import { membersPassedBy, targetOf } from './access-paths.js';
import { ActionIndex } from './action-index.js';
import { actionsIn, methodOf, type Action } from './actions.js';
import { releasesArgument, resourcesOf } from './releases.js';

/* Whether an instance ever holds the resource that a release frees. */

/** The methods that put their argument into a collection. */
const STORING_METHODS: ReadonlySet<string | undefined> = new Set([
  'add',
  'adopt',
  'defer',
  'push',
  'set',
  'unshift',
  'use',
]);

const LISTENING_METHODS: ReadonlySet<string | undefined> = new Set([
  'addEventListener',
  'addListener',
  'observe',
  'on',
  'once',
  'subscribe',
]);

/** Whether a call adds its argument to a collection, or registers it as a listener. */
export function registersArgument(action: Action): boolean {
  const method = methodOf(action);
  return STORING_METHODS.has(method) || LISTENING_METHODS.has(method);
}

const EMPTY_CONTAINERS: ReadonlySet<string | undefined> = new Set([
  'Array',
  'Map',
  'Object.create',
  'Set',
  'WeakMap',
  'WeakSet',
]);

/** Any value but a primitive, an empty container, or a function that is written in place. */
function mayBeResource(model: Model, value: Scoped): boolean {
  const { node, kind } = evaluate(model, value);
  if (kind === 'primitive') return false;
  if (ts.isCallOrNewExpression(node)) return !EMPTY_CONTAINERS.has(globalCalledBy(node));
  if (ts.isArrayLiteralExpression(node)) return node.elements.length > 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length > 0;
  return !hasBody(node);
}

/** Whether an action keeps a new resource: it assigns one, stores one or adds a listener. */
export function isAcquisition(action: Action): boolean {
  const { model, kind, values } = action;
  return kind === 'write'
    ? values.some((value) => mayBeResource(model, value))
    : registersArgument(action);
}

/**
 * `register(item) { this.items.push(item); }` and `set mesh(value) { this.current = value; }` acquire
 * nothing until code gives them something. Inherited code that does is followed from its own start.
 */
function awaitsCaller(cls: ClassModel, { model, values }: Action): boolean {
  const last = values.at(-1);
  const parameter = last && inputAt(withoutCopying(model, last))?.parameter;
  const entry = parameter && memberAround(cls, parameter);
  if (!entry || !functionsOf(entry).some((code) => code === parameter.parent)) return false;
  const isCalledByFramework =
    isHookName(entry.name) || inEffectOn(entry).some(({ library }) => library);
  return !isCalledByFramework && !isUsedFromOutside(cls, entry);
}

/** The `items` of `items.slice()` and of `[...items]`. */
function withoutCopying(model: Model, code: Scoped): Value {
  const value = evaluate(model, code);
  const { node, scope } = value;
  const [only, ...others] = ts.isArrayLiteralExpression(node) ? node.elements : [];
  if (only && ts.isSpreadElement(only) && others.length === 0)
    return evaluate(model, scoped(only.expression, scope));
  const { receiver } =
    ts.isCallExpression(node) && methodCalledBy(node) === 'slice'
      ? invocationOf(scoped(node, scope))
      : {};
  return receiver ? evaluate(model, receiver) : value;
}

function isUsedFromOutside(cls: ClassModel, entry: Member): boolean {
  const accesses = accessesOnInstances(cls, entry.key, isAccessor(entry) ? isWritten : callOf);
  return accesses.some(({ expression }) => !isThis(expression));
}

/** Whether a field gets a resource from its initializer, a constructor argument or a decorator. */
function startsWithResource(member: Member): boolean {
  const { kind, value, node, owner } = member;
  if (value) return mayBeResource(owner.model, scoped(value));
  return kind === 'parameter-property' || (kind !== 'method' && isDecorated(node));
}

/** The code of `owner` that other code can start on an instance of `cls`. */
function entryPointsOf(cls: ClassModel, owner: ClassModel): ts.Node[] {
  const members = owner.members.filter(({ isStatic }) => !isStatic);
  const methods = members
    .filter(
      (member) =>
        (isPublic(member) && !isOnlyCalledOnThis(member)) ||
        !!member.overrides ||
        isHookName(member.name) ||
        isCallback(cls, member),
    )
    .flatMap(functionsOf)
    .filter((code) => isLiveIn(cls, code));
  const initializers = members.flatMap(({ value }) => (value && !hasBody(value) ? value : []));
  const constructor = constructorIn(owner.code);
  return [...(constructor?.body ? [constructor] : []), ...initializers, ...methods];
}

/** A public method that the program only calls on `this` is a helper for subclasses. */
function isOnlyCalledOnThis(member: Member): boolean {
  const nodes = new Set<ts.Node>([member, ...contractsOf(member)].map(({ node }) => node));
  const references = memberReferencesNamed(member.owner.model, member.name).filter(
    ({ declarations }) => declarations?.some((each) => nodes.has(each)) ?? true,
  );
  const isOnThis = ({ node: each }: MemberReference): boolean =>
    isAccess(each) && isThis(each.expression);
  return references.length > 0 && references.every(isOnThis);
}

/** A helper runs only if its callers do, unless it is passed on or decorated. */
function isCallback(cls: ClassModel, { key, node }: Member): boolean {
  const accesses = lineageOf(cls).flatMap((each) => thisAccessesOf(each, key));
  return isDecorated(node) || !accesses.every(invocationAt);
}

/** The classes in a chain whose code acquires what a release frees, nearest first. */
export function acquirersOf(cls: ClassModel, release: Action): ClassModel[] {
  const resources = resourcesOf(release);
  const isResource = (key: Key): boolean => resources.includes(key);
  // `removeEventListener('resize', this.onResize)` undoes any other call that was given the listener.
  const handsOver = (action: Action): boolean =>
    action.kind === 'call' &&
    releasesArgument(release) &&
    !releasesArgument(action) &&
    membersPassedBy(action).some(isResource);
  const fills = (action: Action): boolean =>
    targetOf(action).members.some(isResource) &&
    isAcquisition(action) &&
    !awaitsCaller(cls, action);
  return lineageOf(cls).filter((owner) =>
    resources.some((key) => {
      const member = ownMember(owner, key);
      return (
        (!!member && startsWithResource(member)) ||
        actionsOfClass(cls)(owner)
          .using(key)
          .some((action) => fills(action) || handsOver(action))
      );
    }),
  );
}

/** All that the code of `owner` can do on an instance of `cls`. */
const actionsOfClass = memoize((cls: ClassModel) =>
  memoize(
    (owner: ClassModel) =>
      new ActionIndex(entryPointsOf(cls, owner).flatMap((code) => actionsIn(cls, owner, code))),
  ),
);
