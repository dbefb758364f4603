import { remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { isTypeFlagSet, isTypeReference } from '../core/type-utils.js';
import { baseTypeOf, symbolOf, withAncestors } from './checker-types.js';
import { interfacesOf } from './contracts.js';
import { lineageOf } from './lookup.js';
import type { ClassModel } from './types.js';

/** The classes and interfaces that a class descends from by name, as its heritage spells them. */
const supertypesOf = remembered((cls: ClassModel): readonly ts.Type[] =>
  withAncestors([baseTypeOf(cls), ...interfacesOf(cls).map(({ type }) => type)]),
);

/** Whether a type stands for instances of a class, as opposed to objects that merely look alike. */
export function isOwnKind(cls: ClassModel, type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every((part) => isOwnKind(cls, part));
  const symbol = type.getSymbol();
  if (!symbol) return false;
  if (symbol === symbolOf(cls)) return true;
  const namesakes = supertypesOf(cls).filter((each) => each.getSymbol() === symbol);
  if (namesakes.length === 0) return lineageOf(cls).some((each) => symbolOf(each) === symbol);
  return namesakes.some((each) => hasFittingArguments(cls, type, each));
}

/** `Handler<string>` is never a `Handler<number>`, unless one of the two leaves the argument open. */
function hasFittingArguments(cls: ClassModel, type: ts.Type, own: ts.Type): boolean {
  const { checker } = cls.model;
  if (!isTypeReference(type) || !isTypeReference(own)) return true;
  const [given, wanted] = [checker.getTypeArguments(own), checker.getTypeArguments(type)];
  return (type.target.typeParameters ?? []).every((_, index) => {
    const [a, b] = [given[index], wanted[index]];
    return (
      !a ||
      !b ||
      [a, b].some((each) => isTypeFlagSet(each, ts.TypeFlags.TypeParameter)) ||
      checker.isTypeAssignableTo(a, b)
    );
  });
}
