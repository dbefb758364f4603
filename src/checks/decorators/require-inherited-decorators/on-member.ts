import ts from 'typescript';
import {
  constructorOwnerOf,
  constructorParametersOf,
  forwardedTo,
} from '../../../construction/super-arguments.js';
import { isInProgram, type Model } from '../../../core/model.js';
import { mayBeMissing } from '../../../core/syntax.js';
import { decoratorsOn, parameterDecoratorsOn, type Applied } from '../../../decorators/applied.js';
import {
  inEffectOnClass,
  inheritedOn,
  isCovered,
  isReportable,
  survives,
} from '../../../decorators/in-effect.js';
import { alwaysThrows } from '../../../flow/control-flow.js';
import { functionsOf } from '../../../flow/member-code.js';
import { classOf } from '../../../hierarchy/classes.js';
import { isEmitted, isField, lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { fingerprint } from '../../../values/equivalence.js';
import { evaluate, scoped, type Scoped } from '../../../values/evaluate.js';
import { canDoWithout, writesTrackedState } from './exemptions.js';

/** A base's decorator that no longer acts. */
export interface Loss {
  readonly decorator: Applied;
  /** Whether something goes wrong for it, as opposed to its being dropped with no known harm. */
  readonly isFault: boolean;
}

/** The decorators of the overridden member whose effect an override loses. */
export function lossesOf(member: Member): readonly Loss[] {
  const inherited = isEmitted(member) ? inheritedOn(member) : [];
  if (inherited.length === 0 || member.kind === 'assignment') return [];
  // An override that only throws removes the member on purpose.
  const functions = functionsOf(member);
  if (functions.length > 0 && functions.every(alwaysThrows)) return [];
  const own = decoratorsOn(member);
  // A decorator that cannot be read may well include the base's.
  const isUncertain = own.some(({ source }) => source === 'assumed');
  return inherited
    .filter((each) => isReportable(each) && !survives(each, member) && !isCovered(each, own))
    .filter(
      (each) =>
        !(each.description.effect === 'installs-accessor' && isField(member)) &&
        !isCoveredByClass(each, member.owner),
    )
    .map((decorator) => ({ decorator, isFault: !isUncertain && !canDoWithout(member, decorator) }));
}

/** A guard on the class does what the same guard on the method did. */
function isCoveredByClass(lost: Applied, cls: ClassModel): boolean {
  if (lost.description.effect !== 'marks') return false;
  const prints = inEffectOnClass(cls)
    .filter(({ slot }) => slot === lost.slot)
    .flatMap(({ args }) => args.flatMap((each) => withAncestors(cls.model, each)));
  if (prints.length === 0) return false;
  // Metadata on the subclass itself is its answer for that key, whatever the value.
  const isRestated =
    !!lost.description.single && decoratorsOn(cls).some(({ slot }) => slot === lost.slot);
  return isRestated || lost.args.every((each) => prints.includes(fingerprint(cls.model, each)));
}

/** The fingerprint of a value, and for a class those of the classes that it extends. */
function withAncestors(model: Model, value: Scoped): string[] {
  const { node } = evaluate(model, value);
  const ancestors =
    ts.isClassLike(node) && isInProgram(model, node) ? lineageOf(classOf(model, node).parent) : [];
  return [value, ...ancestors.flatMap((each) => (each.node ? scoped(each.node) : []))].map((each) =>
    fingerprint(model, each),
  );
}

/** A wrapper that `super` reaches covers the base's writes, but none that the override makes. */
export function unwrappedWritesOf(member: Member): Applied | undefined {
  return inheritedOn(member).find(
    (each) =>
      each.description.onlyForWrites &&
      survives(each, member) &&
      !isCovered(each, decoratorsOn(member)) &&
      writesTrackedState(member, each.library),
  );
}

export interface ParameterLoss extends Loss {
  readonly parameter: ts.ParameterDeclaration;
}

/** The decorators of the base constructor's parameters that an own constructor leaves behind. */
export function parameterLossesOf(
  cls: ClassModel,
  isImported: (decorator: Applied) => boolean,
): ParameterLoss[] {
  const base = constructorOwnerOf(cls) === cls ? constructorOwnerOf(cls.parent) : undefined;
  if (!base) return [];
  const own = parameterDecoratorsOn(cls);
  return parameterDecoratorsOn(base).flatMap((decorator) => {
    const { parameter: index = 0, description, library } = decorator;
    const parameter = isReportable(decorator) ? forwardedTo(cls, base, index) : undefined;
    if (!parameter) return [];
    const position = parameter.parent.parameters.indexOf(parameter);
    const isInherited =
      description.effect === 'registers' ||
      (description.effect === 'opt-in' && isImported(decorator));
    const onIt = own.filter((each) => each.parameter === position);
    if (
      (isInherited && position === index) ||
      isCovered(decorator, onIt) ||
      isNamedByType(decorator, parameter)
    )
      return [];
    // Without a decorator of the library the class is built by hand, or is reported as a whole.
    const isManaged =
      !!library && [...decoratorsOn(cls), ...own].some((each) => each.library === library);
    const isKnown =
      description.effect !== 'none' &&
      description.loss !== 'strict' &&
      onIt.every(({ source }) => source !== 'assumed');
    const isDescribed = decorator.source === 'settings' || decorator.source === 'tag';
    const isNowRequired =
      description.allowsAbsence === true &&
      mayBeAbsent(constructorParametersOf(base)[index]) &&
      !mayBeAbsent(parameter);
    return [
      { decorator, parameter, isFault: isKnown && (isManaged || isDescribed) && !isNowRequired },
    ];
  });
}

function mayBeAbsent(parameter: ts.ParameterDeclaration | undefined): boolean {
  return (
    !!parameter &&
    (mayBeMissing(parameter) || /\b(null|undefined)\b/.test(parameter.type?.getText() ?? ''))
  );
}

/** Whether a parameter's emitted type already is the class that the decorator names as its token. */
export function isNamedByType(
  { description, args, owner }: Applied,
  { type }: ts.ParameterDeclaration,
): boolean {
  const [token] = args;
  if (!description.namesToken || !type || !ts.isTypeReferenceNode(type)) return false;
  const { model } = owner;
  const declaration = model.checker.getTypeFromTypeNode(type).getSymbol()?.valueDeclaration;
  if (!declaration || !ts.isClassLike(declaration)) return false;
  return (
    !token ||
    evaluate(model, token).node === declaration ||
    fingerprint(model, token) === fingerprint(model, scoped(declaration))
  );
}
