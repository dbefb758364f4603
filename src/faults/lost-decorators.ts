import ts from 'typescript';
import { remembered } from '../core/cache.js';
import {
  accessedName,
  callOf,
  contains,
  isAccess,
  isEmpty,
  isWritten,
  onlyThrows,
  rewrap,
} from '../core/syntax.js';
import { decoratorsOn, parameterDecoratorsOn, type Applied } from '../decorators/applied.js';
import { fingerprint, literalOf } from '../decorators/arguments.js';
import { inEffectOn, inEffectOnClass, inheritedOn, survives } from '../decorators/in-effect.js';
import { findMember, isEmitted, isField } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { constructorOwnerOf, forwardedTo } from '../usage/arguments.js';
import { functionsOf } from '../usage/bodies.js';
import { usesIn } from '../usage/uses.js';
import { evaluate, scoped } from '../values/evaluate.js';

/** A base's decorator that no longer acts. */
export interface Loss {
  readonly decorator: Applied;
  /** Whether something goes wrong for it, as opposed to its being dropped with no known harm. */
  readonly isFault: boolean;
}

/** Whether one of some decorators is, includes or stands in for another. */
export function isCovered(lost: Applied, others: readonly Applied[]): boolean {
  return others.some(
    (each) => each.slot === lost.slot || (!lost.library && each.aliases.includes(lost.id)),
  );
}

export function haveSameArguments(a: Applied, b: Applied): boolean {
  const print = ({ owner, args }: Applied): string =>
    args.map((each) => fingerprint(owner.model, each)).join();
  return print(a) === print(b);
}

export function isReportable({ source, usage }: Applied): boolean {
  return source !== 'ignored' && !usage;
}

/** The decorators of the overridden member whose effect an override loses. */
export const lossesOf = remembered((member: Member): readonly Loss[] => {
  const inherited = isEmitted(member) ? inheritedOn(member) : [];
  if (inherited.length === 0 || member.kind === 'assignment') return [];
  // An override that only throws removes the member on purpose.
  const functions = functionsOf(member);
  if (functions.length > 0 && functions.every(onlyThrows)) return [];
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
    .map((decorator) => ({ decorator, isFault: !isUncertain && matters(decorator, member) }));
});

/** A guard on the class does what the same guard on the method did. */
function isCoveredByClass(lost: Applied, cls: ClassModel): boolean {
  if (lost.description.effect !== 'marks') return false;
  const prints = inEffectOnClass(cls)
    .filter(({ slot }) => slot === lost.slot)
    .flatMap(({ args }) => args.map((each) => fingerprint(cls.model, each)));
  if (prints.length === 0) return false;
  // Metadata on the subclass itself is its answer for that key, whatever the value.
  const isRestated =
    !!lost.description.single && decoratorsOn(cls).some(({ slot }) => slot === lost.slot);
  return isRestated || lost.args.every((each) => prints.includes(fingerprint(cls.model, each)));
}

function matters({ description, args, library }: Applied, member: Member): boolean {
  const { effect, loss, harmlessKeys, slotKey, alternatives, onlyForWrites } = description;
  if (effect === 'none' || loss === 'strict') return false;
  if (harmlessKeys?.test(String(literalOf(member.owner.model, args[slotKey?.argument ?? 0]))))
    return false;
  const functions = functionsOf(member);
  if (effect === 'wraps' && functions.length > 0 && functions.every(isEmpty)) return false;
  const isAlternative = (node: ts.Node): boolean =>
    isAccess(node) && !!alternatives?.includes(accessedName(node) ?? '');
  if (alternatives && functions.some((code) => contains(code, isAlternative))) return false;
  return !onlyForWrites || writesTrackedState(member, library);
}

/** A wrapper that `super` reaches covers the base's writes, but none that the override makes. */
export const unwrappedWritesOf = remembered((member: Member): Applied | undefined =>
  inheritedOn(member).find(
    (each) =>
      each.description.onlyForWrites &&
      survives(each, member) &&
      !isCovered(each, decoratorsOn(member)) &&
      writesTrackedState(member, each.library),
  ),
);

const MUTATORS =
  /^(push|pop|shift|unshift|splice|sort|reverse|set|add|delete|clear|replace|remove)$/;

function writesTrackedState(member: Member, library: string | undefined): boolean {
  const { owner } = member;
  return functionsOf(member)
    .flatMap(({ body }) => usesIn(owner.model, body))
    .some(({ kind, key, node, onSuper }) => {
      const { parent } = rewrap(node);
      const mutates =
        isAccess(parent) &&
        (isWritten(parent) || (!!callOf(parent) && MUTATORS.test(accessedName(parent) ?? '')));
      const state = !onSuper && (kind === 'write' || mutates) ? findMember(owner, key) : undefined;
      return !!state && inEffectOn(state).some((each) => each.library === library);
    });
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
  const own = parameterDecoratorsOn(cls);
  return (base ? parameterDecoratorsOn(base) : []).flatMap((decorator) => {
    const { parameter: index = 0, description, library } = decorator;
    const parameter = base && isReportable(decorator) ? forwardedTo(cls, base, index) : undefined;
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
    return [{ decorator, parameter, isFault: isKnown && (isManaged || isDescribed) }];
  });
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
