import ts from 'typescript';
import { memoize, memoizeInModel } from '../core/cache.js';
import { nodesNamed } from '../core/program-index.js';
import { isAccess, plainName } from '../core/syntax.js';
import { prototypeMember } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Routing } from '../libraries/description/route-traits.js';
import { scoped } from '../values/calls.js';
import { valueOf } from '../values/declarations.js';
import { fingerprint } from '../values/equivalence.js';
import { itemsOf, literalOf } from '../values/literals.js';
import { decoratedMembersOf, decoratorsOn, type Applied } from './applied.js';

/* The routes of a controller class, in the order in which the router tries them. */

export interface Route {
  readonly decorator: Applied;
  readonly handler: Member;
  /** The segments of its path: `['users', ':id']`. */
  readonly segments: readonly string[];
}

/** Own routes come first, then those of each ancestor whose methods are not overridden. */
export const routesOf = memoize((cls: ClassModel): readonly Route[] => [
  ...ownRoutesOf(cls),
  ...(cls.parent ? routesOf(cls.parent) : []).filter(
    ({ handler }) => prototypeMember(cls, handler.key) === handler,
  ),
]);

/** A path that cannot be worked out gives no route. */
export const ownRoutesOf = memoize((cls: ClassModel): readonly Route[] =>
  decoratedMembersOf(cls)
    .filter(({ kind, isStatic }) => kind === 'method' && !isStatic)
    .flatMap((handler) => {
      const decorator = decoratorsOn(handler).find(({ description }) => description.route);
      if (!decorator) return [];
      return pathsOf(decorator).map((path) => ({
        decorator,
        handler,
        segments: path.split('/').filter(Boolean),
      }));
    }),
);

function pathsOf({ owner: { model }, args, description }: Applied): string[] {
  const given = args[description.route?.pathArgument ?? 0];
  if (!given) return [''];
  return (itemsOf(model, given) ?? [given])
    .map((each) => literalOf(model, each))
    .filter((path) => typeof path === 'string');
}

const PARAMETER = /^:\w+$/;
const WILDCARD = /^(\*\w*|\{\*\w+\}|\(\.\*\))$/;
const PLAIN_TEXT = /^[^:*?+(){}]+$/;

/** Whether one route matches every path of another, for an HTTP method and a version of both. */
export function coversRoute(route: Route, other: Route): boolean {
  return (
    coversPath(route.segments, other.segments) &&
    sharesMethod(route, other) &&
    variantOf(route) === variantOf(other)
  );
}

/** A segment with other syntax, such as `:id(\\d+)`, covers only an equal one. */
function coversPath(
  [first, ...rest]: readonly string[],
  [other, ...others]: readonly string[],
): boolean {
  if (first === undefined || other === undefined) return first === other;
  if (WILDCARD.test(first) && rest.length === 0) return true;
  const matches =
    first === other || (PARAMETER.test(first) && (PARAMETER.test(other) || PLAIN_TEXT.test(other)));
  return matches && coversPath(rest, others);
}

function sharesMethod(...routes: [Route, Route]): boolean {
  const [a, b] = routes.map(({ decorator }) => decorator.description.httpMethod ?? decorator.name);
  return a === b || a === '*' || b === '*';
}

function variantOf({ handler }: Route): string {
  return decoratorsOn(handler)
    .filter(({ description }) => description.separatesRoutes)
    .flatMap(({ args }) => args.map((each) => fingerprint(handler.owner.model, each)))
    .join();
}

/** Whether the project sets up a router that prefers the most specific route. Searches all files. */
export const sortsRoutes = memoizeInModel(
  (model, { sortingAdapters = [], sortingOptions = {} }: Routing): boolean => {
    const isAdapter = (name: string): boolean =>
      nodesNamed(model, name).some(
        (node) =>
          ts.isIdentifier(node) && (ts.isImportSpecifier(node.parent) || isAccess(node.parent)),
      );
    const isSet = ([name, value]: [string, string]): boolean =>
      nodesNamed(model, name).some(
        ({ parent }) =>
          ts.isObjectLiteralElement(parent) &&
          plainName(parent.name) === name &&
          literalOf(model, valueOf(model, scoped(parent))) === value,
      );
    return sortingAdapters.some(isAdapter) || Object.entries(sortingOptions).some(isSet);
  },
);
