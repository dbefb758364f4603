import * as ts from '../../../core/compiler.js';
import { propertyOf, symbolKey, type Key } from '../../../core/keys.js';
import type { Model } from '../../../core/model.js';
import { namesObjectType, symbolBehind } from '../../../core/symbols.js';
import { isNullish, typeParameterIndexOf, unionPartsOf } from '../../../core/syntax.js';
import { isObjectType, isTypeFlagSet, unionConstituents } from '../../../core/type-utils.js';
import { isMapped } from '../../../hierarchy/checker-types.js';
import { nameOf } from '../../../hierarchy/members.js';
import {
  declarationsBehind,
  writtenPropertiesOf,
  type WrittenProperty,
} from '../../../hierarchy/written-properties.js';

export interface Collapse {
  readonly name: string;
  /** The member's type in each part that has it. */
  readonly types: readonly string[];
}

/** The members that the parts of an intersection disagree on, so that their type is `never`. */
export function collapsesIn(model: Model, node: ts.IntersectionTypeNode): Collapse[] {
  const user = ts.findAncestor(node.parent, (each) => !ts.isParenthesizedTypeNode(each));
  // In a conditional type an intersection is a question, and `keyof` takes only its names.
  if (!user || ts.isTypeOperatorNode(user) || ts.findAncestor(node, ts.isConditionalTypeNode))
    return [];
  const collapses = collapsesAmong(model, node, node.types);
  const result =
    collapses.length > 0 && ts.isTypeReferenceNode(user) && model.checker.getTypeFromTypeNode(user);
  // `Omit<A & B, 'id'>` has seen to it.
  return result && isMapped(result)
    ? collapses.filter(({ name }) => result.getProperty(name))
    : collapses;
}

/** The same for `WithId<Row>`, where the generic alias is an intersection with its own parameter. */
export function collapsesThrough(model: Model, node: ts.TypeReferenceNode): Collapse[] {
  const alias = declarationsBehind(model, node).find(ts.isTypeAliasDeclaration);
  if (!alias || !ts.isIntersectionTypeNode(alias.type)) return [];
  const written = alias.type.types;
  const parts = written.map(
    (part) => node.typeArguments?.[typeParameterIndexOf(alias, part)] ?? part,
  );
  return parts.some((part) => !written.includes(part)) ? collapsesAmong(model, node, parts) : [];
}

function collapsesAmong(
  model: Model,
  node: ts.TypeNode,
  written: readonly ts.TypeNode[],
): Collapse[] {
  const { checker } = model;
  // Intersecting a union picks from it, and intersecting a primitive brands it.
  if (written.some(isSpelledAsNoObject) || !maySpellOneNameTwice(model, written)) return [];
  const parts = written.map((each) => checker.getTypeFromTypeNode(each));
  if (!parts.every((part) => isObjectType(part) || part.isIntersection())) return [];
  // As a type argument, a whole intersection that is `never` may be what a type-level test expects.
  const isArgument = ts.isTypeReferenceNode(node.parent);
  return sharedBy(model, parts).flatMap((symbols) => {
    if (
      new Set(symbols.map(annotationOf)).size < 2 ||
      symbols.every(({ flags }) => flags & ts.SymbolFlags.Optional)
    )
      return [];
    const types = symbols.map((symbol) => checker.getTypeOfSymbol(symbol));
    // `{ draft?: never }` forbids a member on purpose.
    if (new Set(types).size < 2 || types.some(holdsNoValue)) return [];
    const [first] = symbols;
    const merged = propertyOf(model, checker.getTypeFromTypeNode(node), symbolKey(model, first));
    const collapses = merged
      ? isNever(checker.getTypeOfSymbol(merged))
      : !isArgument && areDisjoint(model, types);
    if (!collapses) return [];
    return {
      name: checker.symbolToString(first),
      types: types.map((type) => checker.typeToString(type)),
    };
  });
}

/** A union, a keyword or a type parameter, which shows without the checker. */
function isSpelledAsNoObject(node: ts.TypeNode): boolean {
  if (ts.isParenthesizedTypeNode(node)) return ts.isUnionTypeNode(node.type);
  if (!ts.isTypeReferenceNode(node)) return ts.isToken(node);
  const declares = (scope: ts.Node): boolean =>
    (ts.isFunctionLike(scope) || ts.isClassLike(scope) || ts.isTypeAliasDeclaration(scope)) &&
    typeParameterIndexOf(scope, node) !== -1;
  return ts.findAncestor(node, declares) !== undefined;
}

/** Whether two parts declare one name in a way that might disagree. */
function maySpellOneNameTwice(model: Model, types: readonly ts.TypeNode[]): boolean {
  const seen = new Map<string, WrittenProperty>();
  const clashes = (each: WrittenProperty): boolean => {
    const other = seen.get(nameOf(each));
    return (
      !!other &&
      !(other.questionToken && each.questionToken) &&
      mayDisagree(model, other.type, each.type)
    );
  };
  // Literals come first: one without properties spares the look-up of a single other part.
  const ordered = types.toSorted(
    (a, b) => Number(ts.isTypeLiteralNode(b)) - Number(ts.isTypeLiteralNode(a)),
  );
  return ordered.some((part, index) => {
    const isLast = index === types.length - 1;
    const properties = isLast && seen.size === 0 ? [] : writtenPropertiesOf(model, part);
    if (seen.size > 0 && properties.some(clashes)) return true;
    for (const each of isLast ? [] : properties)
      if (!seen.has(nameOf(each))) seen.set(nameOf(each), each);
    return false;
  });
}

function mayDisagree(
  model: Model,
  a: ts.TypeNode | undefined,
  b: ts.TypeNode | undefined,
): boolean {
  if (a && b && shareChoice(model, a, b)) return false;
  // An object type intersects with anything that has a value.
  return ![a, b].some((type) => type && namesObjectType(model, type));
}

/** Whether two annotations plainly have a part in common, which is then left in the intersection. */
function shareChoice(model: Model, a: ts.TypeNode, b: ts.TypeNode): boolean {
  // The same name may still stand for different types, or for type parameters.
  const isSame = (one: ts.TypeNode, other: ts.TypeNode): boolean => {
    if (isNullish(one) || one.getText() !== other.getText()) return false;
    if (!ts.isTypeReferenceNode(one) || !ts.isTypeReferenceNode(other)) return true;
    const symbol = one.typeArguments ? undefined : symbolBehind(model, one);
    return (
      !!symbol &&
      !(symbol.flags & ts.SymbolFlags.TypeParameter) &&
      symbol === symbolBehind(model, other)
    );
  };
  return (
    (ts.isUnionTypeNode(a) && a.getText() === b.getText()) ||
    unionPartsOf(a).some((one) => unionPartsOf(b).some((other) => isSame(one, other)))
  );
}

type Namesakes = [ts.Symbol, ...ts.Symbol[]];

/** The properties that more than one part has. */
function sharedBy(model: Model, parts: readonly ts.Type[]): Namesakes[] {
  const firsts = new Map<Key, ts.Symbol>();
  const shared = new Map<Key, Namesakes>();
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
