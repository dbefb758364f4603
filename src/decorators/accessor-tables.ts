import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { stringKey } from '../core/keys.js';
import { isInProgram, type Model } from '../core/model.js';
import { indexByName } from '../core/program-index.js';
import { isThis } from '../core/scope.js';
import {
  callOf,
  findAll,
  hasModifier,
  isAccess,
  isAmbient,
  isSuper,
  methodCalledBy,
  plainName,
  unwrap,
} from '../core/syntax.js';
import { nodesAtWord } from '../core/text-search.js';
import { staticValueOf } from '../flow/member-code.js';
import { findMember } from '../hierarchy/lookup.js';
import type { ClassModel } from '../hierarchy/types.js';
import type { Accessors, Library } from '../libraries/description/library.js';
import { LIBRARIES } from '../libraries/index.js';
import { namesOfClass, refersToClass } from '../references/class-names.js';
import { scoped, type Scoped } from '../values/calls.js';
import { itemsOf, literalOf, propertiesOf } from '../values/literals.js';
import { decoratorsOn } from './applied.js';
import { baseLibrariesOf, librariesOf } from './class-libraries.js';
import { optionsOf } from './options.js';

/* Accessors that a library installs for the entries of a table: `static properties`, `Model.init`. */

export interface TableEntry {
  readonly owner: ClassModel;
  /** The static member, the call or the decorator that gives the table. */
  readonly node: ts.Node;
  readonly library: Library;
  /** The library adds the name by default, so the table does not list it. */
  readonly isImplied: boolean;
}

/** A place that hands a table to a library, with the table and any options after it. */
interface Table {
  readonly node: ts.Node;
  readonly args: readonly Scoped[];
}

const STATIC_MEMBERS: ReadonlySet<string | undefined> = new Set(
  LIBRARIES.map(({ accessors }) => accessors?.staticMember),
);

const NO_ENTRIES: ReadonlyMap<string, never> = new Map<string, never>();

/** The names for which the tables of a class and its ancestors make a library install an accessor. */
export const tableEntriesOf = memoize((cls: ClassModel): ReadonlyMap<string, TableEntry> => {
  if (!cls.parent) return NO_ENTRIES;
  const inherited = tableEntriesOf(cls.parent);
  // Behind a mixin that cannot be read, only a decorator or an interface shows the library.
  const hasStatic = cls.members.some(({ isStatic, name }) => isStatic && STATIC_MEMBERS.has(name));
  const libraries = hasStatic ? [...librariesOf(cls)] : baseLibrariesOf(cls);
  const own = libraries.flatMap((library) => ownEntriesOf(cls, library));
  return own.length > 0 ? new Map([...inherited, ...own]) : inherited;
});

function ownEntriesOf(owner: ClassModel, library: Library): [string, TableEntry][] {
  const { accessors } = library;
  if (!accessors) return [];
  return tablesOf(owner, accessors).flatMap(({ node, args: [table, options] }) => {
    const entries = table && propertiesOf(owner.model, table);
    if (!entries) return [];
    const all = (names: readonly string[], isImplied: boolean): [string, TableEntry][] =>
      names.map((name) => [name, { owner, node, library, isImplied }]);
    return [
      ...all(impliedNames(owner.model, options, accessors), true),
      ...all(listedNames(owner.model, entries, accessors), false),
    ];
  });
}

function tablesOf(cls: ClassModel, accessors: Accessors): Table[] {
  const { staticMember, staticMethods = [], classDecorator } = accessors;
  const members = cls.members.filter(({ isStatic, name }) => isStatic && name === staticMember);
  return [
    ...members.map((member) => ({
      node: member.node,
      args: [staticValueOf(member)].filter((value) => value !== undefined),
    })),
    ...decoratorsOn(cls)
      .filter(({ library, name }) => library && name === classDecorator)
      .map(({ expression, args }) => ({ node: expression, args })),
    ...staticMethods.flatMap((method) => callsOn(cls, method)),
  ];
}

const callsByMethod = new Map(
  LIBRARIES.flatMap(({ accessors }) => accessors?.staticMethods ?? []).map((method) => [
    method,
    // Each call is listed under the names in its receiver and in its first argument.
    indexByName(
      (file) =>
        nodesAtWord(file, method)
          .flatMap(({ parent }) => callOf(parent) ?? [])
          .filter((call) => methodCalledBy(call) === method)
          .flatMap((call) => [receiverOf(call), call.arguments[0]].map((name) => ({ call, name }))),
      ({ name }) =>
        (name && plainName(ts.isPropertyAccessExpression(name) ? name.name : name)) ?? '',
    ),
  ]),
);

function receiverOf({ expression }: ts.CallExpression): ts.Expression {
  const callee = unwrap(expression);
  return isAccess(callee) ? unwrap(callee.expression) : callee;
}

/** `Class.method(…)` and `Base.method(Class, …)` anywhere, and `this.method(…)` in the class's statics. */
function callsOn(cls: ClassModel, method: string): Table[] {
  const { model, node: declaration } = cls;
  if (!declaration || isAmbient(declaration)) return [];
  const named = namesOfClass(cls)
    .flatMap((name) => callsByMethod.get(method)?.(model, name) ?? [])
    .filter(({ name }) => name && refersToClass(cls, name));
  const inStatics = declaration.members
    .filter(
      (each) =>
        ts.isClassStaticBlockDeclaration(each) || hasModifier(each, ts.SyntaxKind.StaticKeyword),
    )
    .flatMap((each) => findAll(each, ts.isCallExpression))
    .filter((call) => methodCalledBy(call) === method)
    .map((call) => ({ call, name: receiverOf(call) }))
    .filter(({ name }) => isThis(name) || isSuper(name));
  return [...named, ...inStatics]
    .filter(({ name }) => !isOverridden(name && isSuper(name) ? cls.parent : cls, method))
    .map(({ call, name }) => ({
      node: call,
      args: call.arguments.filter((each) => each !== name).map((each) => scoped(each)),
    }));
}

/** The project's own static method of the same name takes other arguments. */
function isOverridden(cls: ClassModel | undefined, method: string): boolean {
  const member = findMember(cls, stringKey(method), true);
  return !!member && !isAmbient(member.node) && isInProgram(member.owner.model, member.node);
}

function listedNames(
  model: Model,
  entries: ReadonlyMap<string, Scoped>,
  accessors: Accessors,
): string[] {
  const { list } = accessors;
  if (!list)
    return [...entries].flatMap(([name, entry]) =>
      optsOut(model, [entry], accessors) ? [] : name,
    );
  const items = entries.get(list.option);
  return ((items && itemsOf(model, items)) ?? [])
    .map((item) => literalOf(model, propertiesOf(model, item)?.get(list.nameKey) ?? item))
    .filter((name) => typeof name === 'string');
}

function impliedNames(model: Model, value: Scoped | undefined, { implied }: Accessors): string[] {
  const options = implied && value && propertiesOf(model, value);
  if (!options) return [];
  const isOn = (name: string): boolean =>
    !options.has(name) || literalOf(model, options.get(name)) === true;
  return Object.entries(implied).flatMap(([name, switches]) => (switches.every(isOn) ? name : []));
}

/** Whether the options of an entry or of a decorator may ask for no accessor. */
export function optsOut(
  model: Model,
  args: readonly Scoped[],
  accessors: Accessors | undefined,
): boolean {
  const value = accessors?.optOut ? optionsOf(model, args)?.get(accessors.optOut) : undefined;
  return !!value && literalOf(model, value) !== false;
}
