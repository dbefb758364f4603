import { groupBy } from '../../../core/cache.js';
import { localReferencesTo } from '../../../core/scope.js';
import { callOf, parametersOf } from '../../../core/syntax.js';
import { parameterDecoratorsOn } from '../../../decorators/applied.js';
import {
  coversRoute,
  ownRoutesOf,
  routesOf,
  sortsRoutes,
  type Route,
} from '../../../decorators/routes.js';
import { functionsOf } from '../../../flow/member-code.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { usesMember } from './uses-member.js';

/** A subclass's route that takes the requests of routes which worked in the base class. */
export interface ShadowingRoute {
  readonly route: Route;
  readonly shadowed: readonly Route[];
}

export function shadowingRoutesIn(cls: ClassModel): ShadowingRoute[] {
  const own = ownRoutesOf(cls);
  if (!cls.parent || own.length === 0) return [];
  const [routes, before] = [routesOf(cls), routesOf(cls.parent)];
  const winnerOver = (route: Route, all = routes): Route | undefined =>
    all.find((each) => coversRoute(each, route));
  const workedBefore = (route: Route): boolean =>
    before.some(
      (each) =>
        each.handler.key === route.handler.key &&
        coversRoute(each, route) &&
        winnerOver(each, before) === each,
    );
  const byWinner = groupBy(routes.filter(workedBefore), (each) => winnerOver(each));
  return own.flatMap((route) => {
    // The same path under another method name replaces the inherited route on purpose.
    const shadowed = (byWinner.get(route) ?? []).filter(
      (each) =>
        each.handler !== route.handler &&
        !coversRoute(each, route) &&
        !usesMember(route.handler, each.handler),
    );
    const routing = route.decorator.description.route;
    const isFault =
      shadowed.length > 0 &&
      !mayPassOn(route.handler) &&
      routing &&
      !sortsRoutes(cls.model, routing);
    return isFault ? [{ route, shadowed }] : [];
  });
}

/** A handler that calls an injected function, as with `@Next() next`, may hand the request on. */
function mayPassOn(handler: Member): boolean {
  const [code] = functionsOf(handler);
  return parameterDecoratorsOn(handler).some(({ parameter: index = 0 }) => {
    const parameter = code && parametersOf(code)[index];
    return !!parameter && localReferencesTo(parameter).some(callOf);
  });
}
