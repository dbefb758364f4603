import ts from 'typescript';
import { symbolKey } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { platformOf, platformShape } from './builtins.js';
import { declarationsOf, lineageOf } from './lookup.js';
import { accessorShape, nameOf, slotOf } from './members.js';
import type { ClassModel, Declared, Shape } from './types.js';

/* Members that are known from a type alone. */

/** The instance members and statics that a constructor type has beyond those of a parent. */
export function typedMembers(
  model: Model,
  constructor: ts.Type,
  instance: ts.Type,
  parent: ClassModel | undefined,
): Declared[] {
  return [
    ...membersBeyond(model, instance, parent, false),
    ...membersBeyond(model, constructor, parent, true),
  ];
}

/** The members of a type that do not come from the known part of the chain. */
function membersBeyond(
  model: Model,
  type: ts.Type,
  parent: ClassModel | undefined,
  isStatic: boolean,
): Declared[] {
  // A mixin's constraint is usually the parent's own type, which adds nothing.
  if (
    parent?.node &&
    parent.isComplete &&
    type.getSymbol()?.declarations?.every((each) => each === parent.node)
  )
    return [];
  const known = new Set<ts.Node | undefined>(lineageOf(parent).map(({ node }) => node));
  return model.checker.getPropertiesOfType(type).flatMap((symbol) => {
    const inherited = declarationsOf(parent, symbolKey(model, symbol), isStatic);
    const node = symbol.declarations?.find(
      (each) =>
        !known.has(ts.findAncestor(each, ts.isClassLike)) &&
        !inherited.some((member) => member.node.parent === each.parent),
    );
    return node ? [memberOfSymbol(model, symbol, node, isStatic)] : [];
  });
}

/** In typings, an interface that merges with a class describes members that really exist. */
export function withMerged(
  model: Model,
  node: ts.ClassLikeDeclaration,
  parent: ClassModel | undefined,
  members: readonly Declared[],
): readonly Declared[] {
  const symbol = node.name && model.checker.getSymbolAtLocation(node.name);
  if (!symbol?.declarations?.some(ts.isInterfaceDeclaration)) return members;
  const own = new Set(members.map(({ key, isStatic }) => slotOf(key, isStatic)));
  const merged = membersBeyond(model, model.checker.getDeclaredTypeOfSymbol(symbol), parent, false);
  return [...members, ...merged.filter(({ key }) => !own.has(key))];
}

function memberOfSymbol(
  model: Model,
  symbol: ts.Symbol,
  node: ts.NamedDeclaration,
  isStatic: boolean,
): Declared {
  const name = nameOf(node);
  const shape =
    (isStatic ? undefined : platformShape(model, node, name)) ?? shapeOfSymbol(model, symbol);
  return { ...shape, key: symbolKey(model, symbol), name, isStatic, node };
}

/** A mapped type turns every member into a property, so the flags count, not the declaration. */
function shapeOfSymbol(model: Model, symbol: ts.Symbol): Shape {
  // An interface's accessors only give types, unless they describe a built-in.
  const isReal = (node: ts.Node): boolean =>
    !ts.isInterfaceDeclaration(node.parent) || !!platformOf(model, node);
  if (symbol.flags & ts.SymbolFlags.Optional) return { kind: 'unknown' };
  if (symbol.flags & ts.SymbolFlags.Method) return { kind: 'method' };
  const accessors = (symbol.declarations?.filter(ts.isAccessor) ?? []).filter(isReal);
  const isAccessor = symbol.flags & ts.SymbolFlags.Accessor && accessors.length > 0;
  return isAccessor
    ? accessorShape(accessors.find(ts.isGetAccessor), accessors.find(ts.isSetAccessor))
    : { kind: 'unknown' };
}
