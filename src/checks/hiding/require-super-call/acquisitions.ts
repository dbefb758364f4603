import ts from 'typescript';
import type { Key } from '../../../core/keys.js';
import type { Model } from '../../../core/model.js';
import { declarationInScope, globalCalledBy } from '../../../core/scope.js';
import { callOf, hasBody, isDecorated } from '../../../core/syntax.js';
import { isHookName } from '../../../decorators/lifecycle-hooks.js';
import { functionsOf, thisAccessesOf } from '../../../flow/member-code.js';
import { isLiveIn } from '../../../flow/super-calls.js';
import { isPublic, lineageOf } from '../../../hierarchy/lookup.js';
import { constructorIn } from '../../../hierarchy/members.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { evaluate, scoped, type Scoped } from '../../../values/evaluate.js';
import { isUndefinedLiteral, literalOf } from '../../../values/literals.js';
import { membersPassedBy, targetOf } from './access-paths.js';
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
  const { node } = evaluate(model, value);
  if (ts.isCallOrNewExpression(node)) return !EMPTY_CONTAINERS.has(globalCalledBy(node));
  if (ts.isArrayLiteralExpression(node)) return node.elements.length > 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length > 0;
  return !hasBody(node) && !isUndefinedLiteral(node) && literalOf(model, value) === undefined;
}

/** Whether an action keeps a new resource: it assigns one, stores one or adds a listener. */
export function isAcquisition(action: Action): boolean {
  const { model, kind, values } = action;
  return kind === 'write'
    ? values.some((value) => mayBeResource(model, value))
    : registersArgument(action);
}

/** `register(item) { this.items.push(item); }` acquires nothing until other code calls it. */
function storesUnknownArgument({ model, kind, values }: Action): boolean {
  const last = kind === 'call' ? values.at(-1) : undefined;
  const node = last && evaluate(model, last).node;
  const declaration = node && ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  return !!declaration && ts.isParameter(declaration) && ts.isMethodDeclaration(declaration.parent);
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
        isPublic(member) ||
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

/** A helper that is not public runs only if its callers do, unless it is passed on or decorated. */
function isCallback(cls: ClassModel, { key, node }: Member): boolean {
  const accesses = lineageOf(cls).flatMap((each) => thisAccessesOf(each, key));
  return isDecorated(node) || !accesses.every(callOf);
}

/** The classes in a chain whose code acquires what a release frees, nearest first. */
export function acquirersOf(cls: ClassModel, release: Action): ClassModel[] {
  const isResource = (key: Key): boolean => resourcesOf(release).includes(key);
  // `removeEventListener('resize', this.onResize)` undoes any other call that was given the listener.
  const handsOver = (action: Action): boolean =>
    action.kind === 'call' &&
    releasesArgument(release) &&
    !releasesArgument(action) &&
    membersPassedBy(action).some(isResource);
  const fills = (action: Action): boolean =>
    targetOf(action).members.some(isResource) &&
    isAcquisition(action) &&
    !storesUnknownArgument(action);
  return lineageOf(cls).filter(
    (owner) =>
      owner.members.some((member) => isResource(member.key) && startsWithResource(member)) ||
      entryPointsOf(cls, owner)
        .flatMap((code) => actionsIn(cls, owner, code))
        .some((action) => fills(action) || handsOver(action)),
  );
}
