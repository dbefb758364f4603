import type ts from 'typescript';
import { groupBy } from '../../../core/cache.js';
import { excerpt, parametersOf } from '../../../core/syntax.js';
import {
  allDecoratorsOn,
  parameterDecoratorsOn,
  type Applied,
} from '../../../decorators/applied.js';
import {
  hasOptedIn,
  isCovered,
  isRegistered,
  isReportable,
  reachesConstructor,
} from '../../../decorators/in-effect.js';
import {
  acceptsAbsence,
  asksForOwnClass,
  isNamedByType,
} from '../../../decorators/injection-tokens.js';
import { reachesSuper } from '../../../effects/super-calls.js';
import { functionsOf, onlyThrows } from '../../../flow/member-code.js';
import { constructorOwnerOf, forwardedTo } from '../../../hierarchy/super-arguments.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import {
  highestTierOf,
  isDescribed,
  tierBeside,
  worstOf,
  type LossTier,
  type MissingDecorators,
} from '../losses.js';

/** For each parameter of an own constructor, the decorators that the base's constructor has on it. */
export function missingOnParameters(cls: ClassModel): MissingDecorators[] {
  const base = constructorOwnerOf(cls) === cls ? constructorOwnerOf(cls.parent) : undefined;
  if (!base) return [];
  const byParameter = groupBy(
    parameterDecoratorsOn(base).filter(isReportable),
    ({ parameter = 0 }) => forwardedTo(cls, base, parameter),
  );
  return [...byParameter].flatMap(([parameter, inherited]) => {
    if (!parameter) return [];
    const decorators = inherited.filter((each) => !appliesTo(each, cls, parameter));
    const losses = decorators.map((decorator) => ({
      decorator,
      tier: tierOf(decorator, cls, parameter),
    }));
    const missing = worstOf(losses, parameter, excerpt(parameter.name));
    // What qualifies a token, such as a name, has to be repeated with it.
    return missing ? { ...missing, decorators } : [];
  });
}

/** The first parameter of an override that lacks a decorator which is not known to be inherited. */
export function missingOnMethodParameter(member: Member): MissingDecorators | undefined {
  const inherited = member.overrides ? parameterDecoratorsOn(member.overrides) : [];
  const [code] = inherited.length > 0 ? functionsOf(member) : [];
  if (
    !code ||
    member.kind !== 'method' ||
    reachesSuper(member) ||
    onlyThrows(member.owner.model, code)
  )
    return undefined;
  const own = parameterDecoratorsOn(member);
  return parametersOf(code)
    .map((parameter, index) => {
      // A parameter with a decorator of its own has replaced those of the base.
      const losses = (own.some((each) => each.parameter === index) ? [] : inherited)
        .filter((each) => each.parameter === index && !isDescribed(each) && !isRegistered(each))
        .filter((each) => highestTierOf(each) !== 'strict')
        .map((decorator) => ({ decorator, tier: 'warning' }) as const);
      return worstOf(losses, parameter, member.name);
    })
    .find((each) => each !== undefined);
}

function positionOf(parameter: ts.ParameterDeclaration): number {
  return parameter.parent.parameters.indexOf(parameter);
}

function decoratorsAt(cls: ClassModel, parameter: ts.ParameterDeclaration): Applied[] {
  return parameterDecoratorsOn(cls).filter((each) => each.parameter === positionOf(parameter));
}

/** Whether a parameter inherits a decorator of the base's constructor, repeats it, or has no need of it. */
function appliesTo(
  decorator: Applied,
  cls: ClassModel,
  parameter: ts.ParameterDeclaration,
): boolean {
  const isInherited =
    decorator.description.effect === 'opt-in'
      ? hasOptedIn(cls, decorator)
      : reachesConstructor(decorator, cls);
  return (
    (isInherited && decorator.parameter === positionOf(parameter)) ||
    isCovered(decorator, decoratorsAt(cls, parameter)) ||
    isNamedByType(decorator, parameter)
  );
}

function tierOf(decorator: Applied, cls: ClassModel, parameter: ts.ParameterDeclaration): LossTier {
  const { description, library, owner: base, parameter: index = 0 } = decorator;
  const highest = highestTierOf(decorator);
  if (!isDescribed(decorator)) return highest === 'strict' ? 'strict' : 'warning';
  // Without a decorator of the library the class is built by hand, or is reported as a whole.
  const isManaged = !library || allDecoratorsOn(cls).some((each) => each.library === library);
  const isNowRequired =
    description.allowsAbsence &&
    acceptsAbsence(base, index) &&
    !acceptsAbsence(cls, positionOf(parameter));
  return isManaged && !isNowRequired && !asksForOwnClass(decorator, parameter)
    ? tierBeside(decoratorsAt(cls, parameter), highest)
    : 'strict';
}
