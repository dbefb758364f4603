import ts from 'typescript';
import {
  constructorOwnerOf,
  constructorParametersOf,
  forwardedTo,
} from '../../../construction/super-arguments.js';
import type { Model } from '../../../core/model.js';
import { parametersOf } from '../../../core/syntax.js';
import { decoratorsOn, parameterDecoratorsOn, type Applied } from '../../../decorators/applied.js';
import {
  inEffectOnConstructor,
  inEffectOnParameters,
  sharesSlot,
} from '../../../decorators/in-effect.js';
import { isUndecided } from '../../../hierarchy/checker-types.js';
import { classOf } from '../../../hierarchy/classes.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import { constructorIn } from '../../../hierarchy/members.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { evaluate } from '../../../values/evaluate.js';
import { isNamedByType } from '../require-inherited-decorators/on-member.js';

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

/** Whether two parameters may well be the same one, by name or by type. */
function isSame(
  { checker }: Model,
  own: ts.ParameterDeclaration,
  theirs: ts.ParameterDeclaration | undefined,
): boolean {
  if (!own.type || !theirs?.type || own.name.getText() === theirs.name.getText()) return true;
  const [type, promised] = [
    checker.getTypeFromTypeNode(own.type),
    checker.getTypeFromTypeNode(theirs.type),
  ];
  // Any class fits one without members, so two classes have to be related.
  const isUnrelatedClass =
    type.isClass() && promised.isClass() && type !== promised && !type.getBaseTypes()?.length;
  return isUndecided(promised) || (!isUnrelatedClass && checker.isTypeAssignableTo(type, promised));
}

/** That a class fits `any` or `object` does not make it what the base's parameter was. */
function isClassForAnything(
  { checker }: Model,
  own: ts.ParameterDeclaration,
  theirs: ts.ParameterDeclaration | undefined,
): boolean {
  return (
    !!own.type &&
    !!theirs?.type &&
    /^(any|unknown|object)$/.test(theirs.type.getText()) &&
    own.name.getText() !== theirs.name.getText() &&
    checker.getTypeFromTypeNode(own.type).isClass()
  );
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

export function misplacedInConstructor(cls: ClassModel): Misplaced[] {
  const base = constructorOwnerOf(cls) === cls ? constructorOwnerOf(cls.parent) : undefined;
  if (!base) return [];
  const own = parameterDecoratorsOn(cls);
  // A class without decorators is built by hand, or is reported for lacking them.
  if (decoratorsOn(cls).length + own.length === 0) return [];
  return unopposed(inEffectOnConstructor(base), own).flatMap((inherited) => {
    const index = inherited.parameter ?? 0;
    const parameter = constructorParametersOf(cls)[index];
    if (!parameter || isNamedByType(inherited, parameter)) return [];
    const typed = constructorIn(base.node);
    const theirs = typed && parametersOf(typed)[index];
    const isKept =
      forwardedTo(cls, base, index) === parameter ||
      (isSame(cls.model, parameter, theirs) && !isClassForAnything(cls.model, parameter, theirs));
    return isKept && !asksForSubclass(inherited, parameter) ? [] : [{ inherited, parameter }];
  });
}

export function misplacedInMethod(member: Member): Misplaced[] {
  const base = member.overrides;
  const inherited = base ? inEffectOnParameters(base) : [];
  // An override without decorators is no handler at all, which is another fault.
  if (inherited.length === 0 || decoratorsOn(member).length === 0) return [];
  const own = parametersIn(member);
  return unopposed(inherited, parameterDecoratorsOn(member)).flatMap((each): Misplaced[] => {
    const index = each.parameter ?? 0;
    const parameter = own[index];
    if (parameter)
      return isSame(member.owner.model, parameter, parametersIn(base)[index])
        ? []
        : [{ inherited: each, parameter }];
    const isNeeded =
      each.description.claims === 'presence' &&
      each.args.length === 0 &&
      !own.some((one) => one.dotDotDotToken);
    return isNeeded ? [{ inherited: each, parameter }] : [];
  });
}

function parametersIn(member: Member | undefined): readonly ts.ParameterDeclaration[] {
  return member && ts.isFunctionLike(member.node) ? parametersOf(member.node) : [];
}
