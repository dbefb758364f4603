import ts from 'typescript';
import { propertyOf, stringKey, symbolKey } from '../../core/keys.js';
import { isInProgram } from '../../core/model.js';
import { withoutAlias } from '../../core/symbols.js';
import { allDecoratorsOn, decoratorsOn, type Applied } from '../../decorators/applied.js';
import { haveSameArguments, inheritedOn, sharesSlot } from '../../decorators/in-effect.js';
import { slotIn } from '../../decorators/inference/expand.js';
import { resolveInTag } from '../../decorators/tags.js';
import { instanceTypeOf } from '../../hierarchy/checker-types.js';
import { isAbstract } from '../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';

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
  if (!all.some(hasConditions)) return [];
  const misuses = all.flatMap((decorator, index) =>
    decorator.source === 'ignored'
      ? []
      : (misplaced(decorator) ??
        beaten(decorator, all.slice(0, index)) ??
        unsupported(decorator, all) ??
        []),
  );
  // The parts of a composed decorator fail together.
  return misuses.filter(
    ({ decorator }, index) =>
      misuses.findIndex((each) => each.decorator.expression === decorator.expression) === index,
  );
}

/** Whether a decorator can be misused at all. */
function hasConditions({ description, usage }: Applied): boolean {
  const { targets, instanceOnly, single, effect, needsSlot, needsMethod } = description;
  return (
    effect === 'marks' ||
    [targets, instanceOnly, single, needsSlot, needsMethod, usage].some(Boolean)
  );
}

function misplaced(decorator: Applied): Misuse | undefined {
  const { description, target, member } = decorator;
  if (description.targets && !description.targets.includes(target))
    return { kind: 'target', decorator };
  return description.instanceOnly && member?.isStatic ? { kind: 'static', decorator } : undefined;
}

/** Decorators apply from the bottom up, so what stands above has the last word. */
function beaten(decorator: Applied, above: readonly Applied[]): Misuse | undefined {
  const { description, expression } = decorator;
  const others = above.filter(
    (each) =>
      each.expression !== expression && each.expression.parent.parent === expression.parent.parent,
  );
  const rival = description.single
    ? others.find((each) => each.description.single && sharesSlot(each, decorator))
    : undefined;
  // A composed decorator sets a default that one written beside it overrides on purpose.
  if (rival && !isRestatedOrDefault(decorator, rival))
    return { kind: 'repeated', decorator, other: rival };
  if (description.effect !== 'marks' || description.loss === 'strict') return undefined;
  const wrapper = others.find(
    (each) => each.description.effect === 'wraps' && !each.description.keepsMarks && !each.library,
  );
  return wrapper && { kind: 'wrapped', decorator, other: wrapper };
}

function isRestatedOrDefault(decorator: Applied, rival: Applied): boolean {
  if (decorator.usage) return false;
  const { member, owner, expression } = decorator;
  const isComposed =
    decoratorsOn(member ?? owner).filter((each) => each.expression === expression).length > 1;
  return isComposed || (rival.id === decorator.id && haveSameArguments(rival, decorator));
}

function unsupported(decorator: Applied, all: readonly Applied[]): Misuse | undefined {
  const {
    description: { needsSlot, needsMethod },
    owner,
    usage,
  } = decorator;
  if (needsSlot && lacksSlot(decorator, slotIn(decorator.library, needsSlot), all)) {
    return { kind: 'needsSlot', decorator, needed: needsSlot };
  }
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

function lacksSlot({ member }: Applied, slot: string, all: readonly Applied[]): boolean {
  // A decorator from an undescribed package may fill the slot, and losing the base's is another fault.
  const mayFill = (each: Applied): boolean =>
    each.slot === slot || each.source === 'assumed' || each.isFromOtherPackage;
  return !!member && ![...all, ...inheritedOn(member)].some(mayFill);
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
