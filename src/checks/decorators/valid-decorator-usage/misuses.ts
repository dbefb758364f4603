import ts from 'typescript';
import { propertyOf, stringKey, symbolKey } from '../../../core/keys.js';
import { isInProgram } from '../../../core/model.js';
import { withoutAlias } from '../../../core/symbols.js';
import { allDecoratorsOn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { haveSameArguments, inheritedOn, sharesSlot } from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { resolveInTag } from '../../../decorators/tags.js';
import { instanceTypeOf } from '../../../hierarchy/checker-types.js';
import { isAbstract } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';

export type Misuse = { readonly decorator: Applied } & (
  | { readonly kind: 'target' | 'static' }
  /** `other` takes the slot, or replaces the function that the decorator marked. */
  | { readonly kind: 'repeated' | 'wrapped'; readonly other: Applied }
  /** The slot, the method or the interface that is missing. */
  | { readonly kind: 'needsSlot' | 'needsMethod' | 'needsInterface'; readonly needed: string }
);

/** The decorators on a class or a member, and on its parameters, that cannot do their work. */
export function misusesOn(site: ClassModel | Member): Misuse[] {
  const all = allDecoratorsOn(site);
  const misuses = all
    .filter(({ source, condition }) => source !== 'ignored' && condition !== 'unknown')
    .flatMap(
      (each) =>
        misplaced(each) ??
        overwritten(each, all) ??
        discarded(each, all) ??
        lacksHandler(each, all) ??
        lacksMembers(each) ??
        [],
    );
  // The parts of a composed decorator get one report.
  return misuses.filter(
    ({ decorator }, index) =>
      misuses.findIndex((each) => each.decorator.expression === decorator.expression) === index,
  );
}

function misplaced(decorator: Applied): Misuse | undefined {
  const { description, target, member, hasOtherEffects, usage } = decorator;
  if (hasOtherEffects && !usage) return undefined;
  if (description.targets && !description.targets.includes(target))
    return { kind: 'target', decorator };
  return description.instanceOnly && member?.isStatic ? { kind: 'static', decorator } : undefined;
}

/** Decorators apply from the bottom up, so these are the ones that run later. */
function above(decorator: Applied, all: readonly Applied[]): Applied[] {
  const { expression } = decorator;
  return all
    .slice(0, all.indexOf(decorator))
    .filter(
      (each) =>
        each.expression !== expression &&
        each.expression.parent.parent === expression.parent.parent,
    );
}

/** Of two decorators that write the same value, only the upper one counts. */
function overwritten(decorator: Applied, all: readonly Applied[]): Misuse | undefined {
  if (!decorator.description.single) return undefined;
  const other = above(decorator, all).find(
    (each) =>
      each.description.single && each.condition !== 'unknown' && sharesSlot(each, decorator),
  );
  if (!other) return undefined;
  // A decorator that does more than set this value still has its use, and so has the value as a default.
  const doesMore =
    decorator.hasOtherEffects ||
    other.hasOtherEffects ||
    all.some((each) => each !== decorator && each.expression === decorator.expression);
  const isSame = other.id === decorator.id && haveSameArguments(other, decorator);
  return decorator.usage || !(doesMore || isSame)
    ? { kind: 'repeated', decorator, other }
    : undefined;
}

/** A wrapper replaces the function on which the decorators below it have stored their metadata. */
function discarded(decorator: Applied, all: readonly Applied[]): Misuse | undefined {
  const { effect, loss } = decorator.description;
  const others = effect === 'marks' && loss !== 'strict' ? above(decorator, all) : [];
  // A decorator that cannot be read may save the metadata.
  if (others.some(({ source }) => source === 'assumed')) return undefined;
  const other = others.find(
    ({ description, library }) =>
      description.effect === 'wraps' && !description.keepsMarks && !library,
  );
  return other && { kind: 'wrapped', decorator, other };
}

/** A guard, a pipe or the like on a method that nothing makes a handler. */
function lacksHandler(decorator: Applied, all: readonly Applied[]): Misuse | undefined {
  const {
    description: { needsSlot },
    library,
    member,
    owner,
  } = decorator;
  if (!needsSlot || !member) return undefined;
  // Any decorator may make a handler, unless its description rules that out.
  const isNoHandler = (each: Applied): boolean =>
    isFullyDescribed(each) &&
    each.slot !== slotIn(library, needsSlot) &&
    (each.description.loss === 'strict' ||
      (each.library === library &&
        (!!each.description.needsSlot || each.target === 'parameter' || each.target === 'class')));
  const around = [...all, ...inheritedOn(member), ...decoratorsOn(owner)];
  return around.every(isNoHandler)
    ? { kind: 'needsSlot', decorator, needed: needsSlot }
    : undefined;
}

export function isFullyDescribed({
  source,
  hasOtherEffects,
  isFromOtherPackage,
}: Applied): boolean {
  return source === 'library' && !hasOtherEffects && !isFromOtherPackage;
}

function lacksMembers(decorator: Applied): Misuse | undefined {
  const {
    description: { needsMethod },
    owner,
    usage,
  } = decorator;
  if (!needsMethod && !usage?.requires) return undefined;
  // An abstract class leaves the rest to its subclasses, and an unknown base may have anything.
  const type = owner.node && !isAbstract(owner) ? instanceTypeOf(owner) : undefined;
  if (!type || (!owner.isComplete && !owner.parent)) return undefined;
  if (needsMethod && !propertyOf(owner.model, type, stringKey(needsMethod)))
    return { kind: 'needsMethod', decorator, needed: needsMethod };
  return usage?.requires && !fitsInterface(decorator, type)
    ? { kind: 'needsInterface', decorator, needed: usage.requires }
    : undefined;
}

function fitsInterface({ usage, owner: { model } }: Applied, type: ts.Type): boolean {
  const { checker } = model;
  const found =
    usage?.requires && isInProgram(model, usage.tag)
      ? resolveInTag(model, usage.tag, usage.requires, ts.SymbolFlags.Type)
      : undefined;
  const symbol = withoutAlias(model, found);
  if (!symbol) return true;
  const required = checker.getDeclaredTypeOfSymbol(symbol);
  if (!required.isClassOrInterface() || !required.typeParameters)
    return checker.isTypeAssignableTo(type, required);
  // The tag gives no type arguments, so of a generic interface only the names can be checked.
  return required
    .getProperties()
    .every(
      (each) =>
        each.flags & ts.SymbolFlags.Optional || propertyOf(model, type, symbolKey(model, each)),
    );
}
