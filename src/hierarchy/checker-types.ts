import { remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { propertyOf } from '../core/keys.js';
import { isObjectFlagSet, isObjectType, isTypeReference } from '../core/type-utils.js';
import { extendsClause } from './classes.js';
import type { ClassModel, Member } from './types.js';

/* The checker's view of a class: the types that tsc compares, as opposed to what runs. */

export const symbolOf = remembered(({ model, node }: ClassModel): ts.Symbol | undefined => {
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
export function withAncestors(types: readonly (ts.Type | undefined)[]): ts.Type[] {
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

export function typeOf(member: Member): ts.Type | undefined {
  const property = propertyFor(member);
  return property && member.owner.model.checker.getTypeOfSymbol(property);
}

export function isMapped(type: ts.Type): boolean {
  return isObjectType(type) && isObjectFlagSet(type, ts.ObjectFlags.Mapped);
}
