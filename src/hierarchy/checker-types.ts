import {
  isIntrinsicUndefinedType,
  isObjectFlagSet,
  isObjectType,
  isTypeFlagSet,
  isTypeReference,
  unionConstituents,
} from 'ts-api-utils';
import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { propertyOf } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { shorten } from '../core/syntax.js';
import { declarationAt } from '../values/bindings.js';
import { extendsClause } from './classes.js';
import type { ClassModel, Member } from './types.js';

/* The checker's view of a class: the types that tsc compares, as opposed to what runs. */

export const symbolOf = memoize(({ model, node }: ClassModel): ts.Symbol | undefined => {
  if (!node) return undefined;
  const named = node.name && model.checker.getSymbolAtLocation(node.name);
  return named ?? model.checker.getTypeAtLocation(node).getSymbol();
});

export function instanceTypeOf(cls: ClassModel): ts.Type | undefined {
  const symbol = symbolOf(cls);
  return symbol && cls.model.checker.getDeclaredTypeOfSymbol(symbol);
}

export function constructorTypeOf(cls: ClassModel): ts.Type | undefined {
  const symbol = symbolOf(cls);
  return symbol && cls.model.checker.getTypeOfSymbol(symbol);
}

/** The type that a class extends, with its type arguments filled in. */
export function baseTypeOf(cls: ClassModel, isStatic = false): ts.Type | undefined {
  const { checker } = cls.model;
  const clause = cls.node && extendsClause(cls.node);
  if (!clause) return undefined;
  if (isStatic) return checker.getApparentType(checker.getTypeAtLocation(clause.expression));
  const type = instanceTypeOf(cls);
  const [base] = type?.isClassOrInterface() ? checker.getBaseTypes(type) : [];
  return base && checker.getApparentType(base);
}

/** Some types, with all that they extend and, for an intersection, its parts. Each comes once. */
export function withBaseTypes(types: readonly (ts.Type | undefined)[]): ts.Type[] {
  const found = new Set(types.filter((type) => type !== undefined));
  for (const type of found) {
    const target = isTypeReference(type) ? type.target : type;
    for (const parent of (type.isIntersection() ? type.types : target.getBaseTypes()) ?? [])
      found.add(parent);
  }
  return [...found];
}

export function propertyFor({ owner, key, isStatic }: Member): ts.Symbol | undefined {
  const type = isStatic ? constructorTypeOf(owner) : instanceTypeOf(owner);
  return type && propertyOf(owner.model, type, key);
}

/** The property that tsc sees a member as overriding. */
export function basePropertyFor({ owner, key, isStatic }: Member): ts.Symbol | undefined {
  const type = baseTypeOf(owner, isStatic);
  return type && propertyOf(owner.model, type, key);
}

/**
 * Whether tsc certainly sees the member that a member overrides: each class in between names its
 * base directly, with no mixin or cast. This spares the checker from listing a base type's members.
 */
export function overridesDirectly({ owner, overrides: base }: Member): boolean {
  if (!base || base.node.parent !== base.owner.node) return false;
  return plainDepthOf(owner) >= owner.depth - base.owner.depth;
}

/** How many classes in a row, from this one up, name their base directly. */
const plainDepthOf = memoize(({ model, node, parent }: ClassModel): number => {
  const clause = node && extendsClause(node);
  const isDirect = !!clause && !!parent && declarationAt(model, clause.expression) === parent.node;
  return isDirect ? plainDepthOf(parent) + 1 : 0;
});

export function typeOf(member: Member): ts.Type | undefined {
  const property = propertyFor(member);
  return property && member.owner.model.checker.getTypeOfSymbol(property);
}

export function isMapped(type: ts.Type): boolean {
  return isObjectType(type) && isObjectFlagSet(type, ts.ObjectFlags.Mapped);
}

/** `any`, `unknown`, or a type that depends on a type parameter. */
export function isUndecided(type: ts.Type): boolean {
  return isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable);
}

export function includesUndefined(type: ts.Type): boolean {
  return unionConstituents(type).some(isIntrinsicUndefinedType);
}

/** A type as messages show it. */
export function typeLabelOf({ checker }: Model, type: ts.Type): string {
  return shorten(checker.typeToString(type));
}
