import { isIntrinsicNeverType, isObjectType, isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { propertyOf, symbolKey, type Key } from '../../../core/keys.js';
import type { Model } from '../../../core/model.js';
import { symbolAt, withoutAlias } from '../../../core/symbols.js';
import { findAll } from '../../../core/syntax.js';
import { isMapped, typeLabelOf } from '../../../hierarchy/checker-types.js';

export interface Collapse {
  readonly name: string;
  /** The member's type in each part that has it. */
  readonly types: readonly string[];
}

/** The members that the parts of an intersection disagree on, so that their type is `never`. */
export function collapsesIn(model: Model, node: ts.IntersectionTypeNode): Collapse[] {
  const collapses = collapsesAt(model, node);
  return collapses.length > 0 && isRepeated(model, node) ? [] : collapses;
}

/** Whether the same intersection has its report earlier in the file. */
function isRepeated(model: Model, node: ts.IntersectionTypeNode): boolean {
  const partsOf = ({ types }: ts.IntersectionTypeNode): ts.Type[] =>
    types.map((each) => model.checker.getTypeFromTypeNode(each));
  const parts = partsOf(node);
  return findAll(node.getSourceFile(), ts.isIntersectionTypeNode)
    .filter(({ pos, types }) => pos < node.pos && types.length === parts.length)
    .filter((each) => partsOf(each).every((part) => parts.includes(part)))
    .some((each) => collapsesAt(model, each).length > 0);
}

function collapsesAt(model: Model, node: ts.IntersectionTypeNode): Collapse[] {
  const user = ts.findAncestor(node.parent, (each) => !ts.isParenthesizedTypeNode(each));
  // In a conditional type an intersection is only a test, and `keyof` takes only its names.
  if (!user || ts.isTypeOperatorNode(user) || ts.findAncestor(node, ts.isConditionalTypeNode))
    return [];
  const collapses = collapsesAmong(model, node, node.types);
  const result =
    collapses.length > 0 && ts.isTypeReferenceNode(user) && model.checker.getTypeFromTypeNode(user);
  // `Omit<A & B, 'id'>` removes the member that collapses.
  return result && isMapped(result)
    ? collapses.filter(({ name }) => result.getProperty(name))
    : collapses;
}

/** The same for `WithId<Row>`, where the generic alias is an intersection with its own parameter. */
export function collapsesThrough(model: Model, node: ts.TypeReferenceNode): Collapse[] {
  const symbol = withoutAlias(model, symbolAt(model, node.typeName));
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  if (!alias || !ts.isIntersectionTypeNode(alias.type)) return [];
  const argumentFor = (part: ts.TypeNode): ts.TypeNode | undefined => {
    const declaration =
      ts.isTypeReferenceNode(part) && symbolAt(model, part.typeName)?.declarations?.[0];
    return node.typeArguments?.[
      alias.typeParameters?.findIndex((each) => each === declaration) ?? -1
    ];
  };
  const written = alias.type.types;
  return written.some(argumentFor)
    ? collapsesAmong(
        model,
        node,
        written.map((part) => argumentFor(part) ?? part),
      )
    : [];
}

function collapsesAmong(
  model: Model,
  node: ts.TypeNode,
  written: readonly ts.TypeNode[],
): Collapse[] {
  const { checker } = model;
  const parts = written.map((each) => checker.getTypeFromTypeNode(each));
  // Intersecting a union picks from it, and intersecting a primitive brands it.
  if (!parts.every((part) => isObjectType(part) || part.isIntersection())) return [];
  // As a type argument, a whole intersection that is `never` may be what a type-level test expects.
  const isArgument = ts.isTypeReferenceNode(node.parent);
  return sharedBy(model, parts).flatMap((symbols) => {
    // Methods become overloads, and optional members can still be left out.
    const all = (flag: ts.SymbolFlags): boolean => symbols.every(({ flags }) => flags & flag);
    if (new Set(symbols).size < 2 || all(ts.SymbolFlags.Method) || all(ts.SymbolFlags.Optional))
      return [];
    const types = symbols.map((symbol) => checker.getTypeOfSymbol(symbol));
    // `{ draft?: never }` forbids a member on purpose.
    if (new Set(types).size < 2 || types.some(holdsNoValue)) return [];
    const [first] = symbols;
    const merged = propertyOf(model, checker.getTypeFromTypeNode(node), symbolKey(model, first));
    const collapses = merged
      ? isIntrinsicNeverType(checker.getTypeOfSymbol(merged))
      : !isArgument && areDisjoint(model, types);
    if (!collapses) return [];
    return {
      name: checker.symbolToString(first),
      types: types.map((type) => typeLabelOf(model, type)),
    };
  });
}

type SameNamed = [ts.Symbol, ...ts.Symbol[]];

/** The properties that more than one part has. */
function sharedBy(model: Model, parts: readonly ts.Type[]): SameNamed[] {
  const firsts = new Map<Key, ts.Symbol>();
  const shared = new Map<Key, SameNamed>();
  for (const part of parts) {
    for (const symbol of part.getProperties()) {
      const key = symbolKey(model, symbol);
      const first = firsts.get(key);
      if (first) shared.set(key, [...(shared.get(key) ?? [first]), symbol]);
      else firsts.set(key, symbol);
    }
  }
  return [...shared.values()];
}

function holdsNoValue(type: ts.Type): boolean {
  const flags: ts.TypeFlags = ts.TypeFlags.Never | ts.TypeFlags.Null | ts.TypeFlags.VoidLike;
  return unionConstituents(type).every((part) => isTypeFlagSet(part, flags));
}

/** Literals that disagree reduce the whole intersection to `never`, which then has no members. */
function areDisjoint({ checker }: Model, [first, ...others]: readonly ts.Type[]): boolean {
  const overlaps = (a: ts.Type, b: ts.Type): boolean =>
    unionConstituents(a).some((part) => checker.isTypeAssignableTo(part, b));
  return !!first && others.some((other) => !overlaps(first, other) && !overlaps(other, first));
}
