import ts from 'typescript';
import { symbolKey } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { platformOf, platformShape } from './builtins.js';
import { accessorShape, nameOf, readMembers, slotOf } from './members.js';
import type { Declared, Shape } from './types.js';

/** The members of a class in typings, completed by what its code shows where that was found. */
export function readAmbientMembers(
  model: Model,
  node: ts.ClassLikeDeclaration,
  code: ts.Node | undefined,
): Declared[] {
  const real = code && ts.isClassLike(code) ? readMembers(model, code) : [];
  const members = new Map(real.map((each) => [slotOf(each.key, each.isStatic), each]));
  for (const typed of readMembers(model, node)) {
    const slot = slotOf(typed.key, typed.isStatic);
    const twin = members.get(slot);
    if (twin) members.set(slot, { ...twin, node: typed.node });
    else members.set(slot, withoutCode(model, typed, real.length > 0));
  }
  return [...members.values()];
}

function withoutCode(model: Model, typed: Declared, hasOtherCode: boolean): Declared {
  const { key, name, isStatic, node, kind } = typed;
  if (kind !== 'field' && kind !== 'declared') return { ...typed, code: undefined };
  // A property that the package's code lacks is set later, if at all.
  const fallback: Shape = { kind: hasOtherCode && !isStatic ? 'declared' : 'unknown' };
  return { ...(platformShape(model, node, name) ?? fallback), key, name, isStatic, node };
}

/** A member that is known from a type alone. */
export function memberOfSymbol(
  model: Model,
  symbol: ts.Symbol,
  node: ts.NamedDeclaration,
  isStatic: boolean,
): Declared {
  const name = nameOf(node);
  const shape =
    (isStatic ? undefined : platformShape(model, node, name)) ?? shapeOfSymbol(model, symbol);
  const { kind, getter, setter, rejectsWrites, rejectsReads } = shape;
  return {
    key: symbolKey(model, symbol),
    name,
    isStatic,
    node,
    kind,
    getter,
    setter,
    rejectsWrites,
    rejectsReads,
  };
}

/** A mapped type turns every member into a property, so the flags count, not the declaration. */
function shapeOfSymbol(model: Model, symbol: ts.Symbol): Shape {
  // An interface's accessors only give types, unless they describe a built-in.
  const isReal = (node: ts.Node): boolean =>
    !ts.isInterfaceDeclaration(node.parent) || !!platformOf(model, node);
  if (symbol.flags & ts.SymbolFlags.Optional) return { kind: 'unknown' };
  if (symbol.flags & ts.SymbolFlags.Method) return { kind: 'method' };
  const halves = (symbol.declarations?.filter(ts.isAccessor) ?? []).filter(isReal);
  const isAccessor = symbol.flags & ts.SymbolFlags.Accessor && halves.length > 0;
  return isAccessor ? accessorShape(halves) : { kind: 'unknown' };
}
