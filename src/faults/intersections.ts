import { isObjectType, isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { append } from '../core/cache.js';
import { propertyOf, symbolKey, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';

export interface Collapse {
  readonly name: string;
  /** The member's type in each part that has it. */
  readonly types: readonly string[];
}

/** The members that the parts of an intersection disagree on, so that their type is `never`. */
export function collapsesIn(model: Model, node: ts.IntersectionTypeNode): Collapse[] {
  const { checker } = model;
  // In a conditional type an intersection is a question, and `never` is one of its answers.
  if (ts.findAncestor(node, ts.isConditionalTypeNode)) return [];
  const parts = node.types.map((each) => checker.getTypeFromTypeNode(each));
  // Intersecting a union picks from it, and intersecting a primitive brands it.
  if (!parts.every((part) => isObjectType(part) || part.isIntersection())) return [];
  // As a type argument, a whole intersection that is `never` may be what a type-level test expects.
  const isArgument = ts.isTypeReferenceNode(node.parent);
  const shared = new Map<Key, ts.Symbol[]>();
  for (const symbol of parts.flatMap((part) => part.getProperties()))
    append(shared, symbolKey(symbol), symbol);
  return [...shared].flatMap(([key, symbols]) => {
    if (
      new Set(symbols.map(annotationOf)).size < 2 ||
      symbols.every(({ flags }) => flags & ts.SymbolFlags.Optional)
    )
      return [];
    const types = symbols.map((symbol) => checker.getTypeOfSymbol(symbol));
    // `{ draft?: never }` forbids a member on purpose.
    if (types.some((type) => isNever(type.getNonNullableType()))) return [];
    const whole = checker.getTypeFromTypeNode(node);
    const merged = propertyOf(model, whole, key);
    const collapses = merged
      ? isNever(checker.getTypeOfSymbol(merged))
      : !isArgument && areDisjoint(model, types);
    const name = checker.symbolToString(symbols[0] as ts.Symbol);
    return collapses ? [{ name, types: types.map((type) => checker.typeToString(type)) }] : [];
  });
}

/** Methods become overloads, and equal annotations agree, so neither needs its type worked out. */
function annotationOf(symbol: ts.Symbol): string | ts.Symbol {
  const node = symbol.valueDeclaration;
  if (symbol.flags & ts.SymbolFlags.Method) return 'method';
  const type = node && ts.isPropertySignature(node) ? node.type : undefined;
  return type && !ts.isTypeReferenceNode(type) ? type.getText() : symbol;
}

function isNever(type: ts.Type): boolean {
  return isTypeFlagSet(type, ts.TypeFlags.Never);
}

/** Literals that disagree reduce the whole intersection to `never`, which then has no members. */
function areDisjoint({ checker }: Model, [first, ...others]: readonly ts.Type[]): boolean {
  const overlaps = (a: ts.Type, b: ts.Type): boolean =>
    unionConstituents(a).some((part) => checker.isTypeAssignableTo(part, b));
  return !!first && others.some((other) => !overlaps(first, other) && !overlaps(other, first));
}
