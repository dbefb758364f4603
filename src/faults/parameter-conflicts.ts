import type ts from 'typescript';
import { hasBody, parametersOf } from '../core/syntax.js';
import { decoratorsOn, parameterDecoratorsOn, type Applied } from '../decorators/applied.js';
import {
  inEffectOnConstructor,
  inEffectOnParameters,
  sharesSlot,
} from '../decorators/in-effect.js';
import { overriddenBy } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { constructorOwnerOf, constructorParametersOf, forwardedTo } from '../usage/arguments.js';
import { isNamedByType } from './lost-decorators.js';

/** A parameter decorator that is inherited by position, where the position means something else. */
export interface Misplaced {
  readonly inherited: Applied;
  /** The parameter that it now fills. Nothing when the override has none there. */
  readonly parameter: ts.ParameterDeclaration | undefined;
}

function unopposed(inherited: readonly Applied[], own: readonly Applied[]): Applied[] {
  return inherited.filter(
    (each) =>
      /^(position|presence)$/.test(each.description.claims ?? '') &&
      !own.some(
        (other) =>
          sharesSlot(each, other) ||
          (other.parameter === each.parameter && other.source !== 'library'),
      ),
  );
}

function isSame(a: ts.ParameterDeclaration, b: ts.ParameterDeclaration | undefined): boolean {
  return (
    !b ||
    a.name.getText() === b.name.getText() ||
    !a.type ||
    !b.type ||
    a.type.getText() === b.type.getText()
  );
}

export function misplacedInConstructor(cls: ClassModel): Misplaced[] {
  const base = constructorOwnerOf(cls) === cls ? constructorOwnerOf(cls.parent) : undefined;
  const own = parameterDecoratorsOn(cls);
  // A class without decorators is built by hand, or is reported for lacking them.
  if (!base || decoratorsOn(cls).length + own.length === 0) return [];
  return unopposed(inEffectOnConstructor(base), own).flatMap((inherited) => {
    const index = inherited.parameter ?? 0;
    const parameter = constructorParametersOf(cls)[index];
    if (
      !parameter ||
      forwardedTo(cls, base, index) === parameter ||
      isNamedByType(inherited, parameter)
    )
      return [];
    return isSame(parameter, constructorParametersOf(base)[index])
      ? []
      : [{ inherited, parameter }];
  });
}

export function misplacedInMethod(member: Member): Misplaced[] {
  const base = overriddenBy(member);
  const inherited = base ? inEffectOnParameters(base) : [];
  // An override without decorators is no handler at all, which is another fault.
  if (inherited.length === 0 || decoratorsOn(member).length === 0) return [];
  const own = parametersIn(member);
  return unopposed(inherited, parameterDecoratorsOn(member)).flatMap((each): Misplaced[] => {
    const index = each.parameter ?? 0;
    const parameter = own[index];
    if (parameter)
      return isSame(parameter, parametersIn(base)[index]) ? [] : [{ inherited: each, parameter }];
    const isNeeded =
      each.description.claims === 'presence' &&
      each.args.length === 0 &&
      !own.some((one) => one.dotDotDotToken);
    return isNeeded ? [{ inherited: each, parameter }] : [];
  });
}

export function parametersIn(member: Member | undefined): ts.ParameterDeclaration[] {
  return member?.code && hasBody(member.code) ? parametersOf(member.code) : [];
}
