import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import type { Model } from '../../../core/model.js';
import { localReferencesTo, parameterIndexOf } from '../../../core/scope.js';
import {
  callOf,
  isInside,
  isSuper,
  parametersOf,
  type FunctionWithBody,
} from '../../../core/syntax.js';
import { decoratorsOn, parameterDecoratorsOn, type Applied } from '../../../decorators/applied.js';
import {
  inEffectOnConstructor,
  inEffectOnParameters,
  sharesSlot,
} from '../../../decorators/in-effect.js';
import { isNamedByType } from '../../../decorators/injection-tokens.js';
import { accessesIn, functionsOf } from '../../../flow/member-code.js';
import { isUndecided, withBaseTypes } from '../../../hierarchy/checker-types.js';
import { classOf } from '../../../hierarchy/classes.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import { constructorIn } from '../../../hierarchy/members.js';
import {
  constructorOwnerOf,
  constructorParametersOf,
  forwardedTo,
  superArgumentOf,
} from '../../../hierarchy/super-arguments.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { evaluate } from '../../../values/evaluate.js';
import { literalOf } from '../../../values/literals.js';
import { appliedOptionsOf, helperArgumentsOf } from './changed-options.js';

/** A parameter decorator that is inherited by position, where the position now means something else. */
export type Misplaced = { readonly inherited: Applied } &
  /** It fills a parameter that has no decorator. */
  (
    | { readonly kind: 'takesParameter'; readonly parameter: ts.ParameterDeclaration }
    /** It still applies beside the parameter's own decorator. */
    | {
        readonly kind: 'sharesParameter';
        readonly parameter: ts.ParameterDeclaration;
        readonly own: Applied;
      }
    /** It needs a parameter that the override leaves out. */
    | { readonly kind: 'needsParameter'; readonly parameter?: undefined }
  );

export function misplacedInConstructor(cls: ClassModel): Misplaced[] {
  const base = constructorOwnerOf(cls) === cls ? constructorOwnerOf(cls.parent) : undefined;
  if (!base) return [];
  const own = parameterDecoratorsOn(cls);
  // A class without decorators is built by hand, or is reported for lacking them.
  if (decoratorsOn(cls).length + own.length === 0) return [];
  return stillSupplying(inEffectOnConstructor(base), own).flatMap((inherited): Misplaced[] => {
    const index = inherited.parameter ?? 0;
    const parameter = constructorParametersOf(cls)[index];
    if (!parameter || isNamedByType(inherited, parameter)) return [];
    const passed = superArgumentOf(cls, base, index);
    const typed = constructorIn(base.node);
    const isKept =
      forwardedTo(cls, base, index) === parameter ||
      (passed.kind === 'expression' && usesParameter(passed.node, parameter)) ||
      mayBeSameDependency(cls.model, parameter, typed && parametersOf(typed)[index]);
    return isKept && !asksForSubclass(inherited, parameter)
      ? []
      : [{ kind: 'takesParameter', inherited, parameter }];
  });
}

export function misplacedInMethod(member: Member): Misplaced[] {
  const inheritedAll = member.overrides ? inEffectOnParameters(member.overrides) : [];
  // An override without decorators is no handler at all, which another rule reports.
  if (inheritedAll.length === 0 || decoratorsOn(member).length === 0) return [];
  const [code] = functionsOf(member);
  if (!code) return [];
  const parameters = parametersOf(code);
  const allOwn = parameterDecoratorsOn(member);
  return stillSupplying(inheritedAll, allOwn).flatMap((inherited): Misplaced[] => {
    const index = inherited.parameter ?? 0;
    const parameter = parameters[index];
    const isUnanswered = needsUse(inherited) && !allOwn.some(needsUse);
    if (!parameter) {
      const hasRest = parameters.some(({ dotDotDotToken }) => dotDotDotToken);
      return isUnanswered && !hasRest ? [{ kind: 'needsParameter', inherited }] : [];
    }
    const own = allOwn.find((each) => each.parameter === index && suppliesParameter(each));
    if (!own)
      return isMoved(member, code, parameter)
        ? [{ kind: 'takesParameter', inherited, parameter }]
        : [];
    // Without pipes, the inherited value is simply overwritten by the own one.
    return isUnanswered || helperArgumentsOf(inherited).length > 0
      ? [{ kind: 'sharesParameter', inherited, parameter, own }]
      : [];
  });
}

function suppliesParameter({ description: { claims } }: Applied): boolean {
  return claims === 'position' || claims === 'presence';
}

/** `@Res()`, which leaves the response to the handler. */
function needsUse(decorator: Applied): boolean {
  const { description, owner } = decorator;
  const options = description.claims === 'presence' ? appliedOptionsOf(decorator) : undefined;
  return !!options && [...options.values()].every((each) => literalOf(owner.model, each) === false);
}

/** Leaves out those that an own decorator replaces, or may replace because it is not from a library. */
function stillSupplying(inherited: readonly Applied[], own: readonly Applied[]): Applied[] {
  const mayReplace = (each: Applied, other: Applied): boolean =>
    sharesSlot(each, other) || (each.parameter === other.parameter && each.source !== 'library');
  return inherited.filter(
    (other) => suppliesParameter(other) && !own.some((each) => mayReplace(each, other)),
  );
}

function usesParameter(code: ts.Node, parameter: ts.ParameterDeclaration): boolean {
  return localReferencesTo(parameter).some((reference) => isInside(reference, code));
}

/** Whether the override passes a parameter to `super`, but only at another position than its own. */
function isMoved(
  { owner, key }: Member,
  code: FunctionWithBody,
  parameter: ts.ParameterDeclaration,
): boolean {
  const index = parametersOf(code).indexOf(parameter);
  const calls = accessesIn(owner.model, code, key)
    .filter(({ expression }) => isSuper(expression))
    .flatMap((access) => callOf(access) ?? []);
  return calls.some(({ arguments: given }) => {
    const atOwnPosition = given[index];
    const other = atOwnPosition ? parameterIndexOf(code, atOwnPosition) : -1;
    return (
      other !== -1 &&
      other !== index &&
      given.some((each) => parameterIndexOf(code, each) === index)
    );
  });
}

/** Judges by the types of two parameters whether they may stand for the same dependency. */
function mayBeSameDependency(
  model: Model,
  own: ts.ParameterDeclaration,
  inherited: ts.ParameterDeclaration | undefined,
): boolean {
  if (!own.type || !inherited?.type) return true;
  const { checker } = model;
  const type = checker.getTypeFromTypeNode(own.type).getNonNullableType();
  const expected = checker.getTypeFromTypeNode(inherited.type);
  // Every class fits `any`, `unknown` and `object`, which says nothing about the parameter.
  const loose: ts.TypeFlags = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;
  if (isTypeFlagSet(expected, loose)) return !type.isClass();
  if (isUndecided(expected) || isUndecided(type)) return true;
  // Every value fits a class without members, so only inheritance counts there.
  const fits = (source: ts.Type, target: ts.Type): boolean =>
    target.isClass() && target.getProperties().length === 0
      ? withBaseTypes([source]).includes(target)
      : checker.isTypeAssignableTo(source, target);
  return fits(type, expected) || fits(expected, type);
}

/** A token that is a class gives that class, also to a parameter that is typed as its subclass. */
function asksForSubclass(
  { description, args: [token], owner: { model } }: Applied,
  { type }: ts.ParameterDeclaration,
): boolean {
  const given = description.namesToken && token ? evaluate(model, token).node : undefined;
  const wanted =
    given && type && model.checker.getTypeFromTypeNode(type).getSymbol()?.valueDeclaration;
  return (
    !!wanted &&
    ts.isClassLike(wanted) &&
    lineageOf(classOf(model, wanted).parent).some(({ node }) => node === given)
  );
}
