import { cachedInModel, remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { symbolKey, type Key } from '../core/keys.js';
import { MAX_CHAIN_DEPTH } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { symbolBehind } from '../core/symbols.js';
import { heritageOf } from '../core/syntax.js';

/*
 * Which members a type has, and where they are declared. For a plain interface or class the binder
 * has listed them already, so the checker need not build the type and copy all that it inherits.
 */

/** The members that one type declares itself. */
export type MemberTable = ReadonlyMap<Key, ts.Symbol>;

/** The tables of a type and of its parents, each once. The first that has a key counts. */
export type Outline = readonly MemberTable[];

export function outlineAt(model: Model, clause: ts.ExpressionWithTypeArguments): Outline {
  const declared = declaredOutlineAt(model, clause);
  if (declared) return declared;
  const { checker } = model;
  const properties = checker.getPropertiesOfType(checker.getTypeFromTypeNode(clause));
  return [new Map(properties.map((each) => [symbolKey(model, each), each]))];
}

export function memberIn(outline: Outline, key: Key): ts.Symbol | undefined {
  return outline.find((table) => isMemberSymbol(table.get(key)))?.get(key);
}

/** The binder lists type parameters and signatures among the members. */
function isMemberSymbol(symbol: ts.Symbol | undefined): boolean {
  return !!symbol && (symbol.flags & ts.SymbolFlags.ClassMember) !== 0;
}

function declaredOutlineAt(
  model: Model,
  clause: ts.ExpressionWithTypeArguments,
): Outline | undefined {
  const symbol = symbolBehind(model, clause);
  // What a class extends is a value, whose instances need not fit an interface of the same name.
  const kinds = ts.SymbolFlags.Class | (ts.isPartOfTypeNode(clause) ? ts.SymbolFlags.Interface : 0);
  return symbol && symbol.flags & kinds ? declaredOutlineOf(model, symbol) : undefined;
}

/** The member of a class or an interface, where its declarations show it. */
export function declaredMemberOf(model: Model, type: ts.Symbol, key: Key): ts.Symbol | undefined {
  if (!(type.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
  return memberIn(ownTablesOf(type), key) ?? memberIn(declaredOutlineOf(model, type) ?? [], key);
}

function ownTablesOf({ members }: ts.Symbol): Outline {
  return members ? [members as MemberTable] : [];
}

/** The types whose parents are being outlined. Meeting one again means circular `extends`. */
const openIn = remembered<Model, Set<ts.Symbol>>(() => new Set());

/** Nothing where only the checker knows the members: with a computed name or a computed parent. */
const declaredOutlineOf = cachedInModel((model, symbol: ts.Symbol): Outline | undefined => {
  const open = openIn(model);
  if (open.has(symbol) || open.size > MAX_CHAIN_DEPTH) return undefined;
  open.add(symbol);
  try {
    return joinTables(model, symbol);
  } finally {
    open.delete(symbol);
  }
});

function joinTables(model: Model, symbol: ts.Symbol): Outline | undefined {
  const tables = new Set(ownTablesOf(symbol));
  const { declarations = [] } = symbol;
  // A class's base comes before the parents of an interface that merges with it.
  for (const node of [
    ...declarations.filter(ts.isClassLike),
    ...declarations.filter(ts.isInterfaceDeclaration),
  ]) {
    if (node.members.some(hasComputedName)) return undefined;
    for (const clause of heritageOf(node, ts.SyntaxKind.ExtendsKeyword)) {
      const inherited = declaredOutlineAt(model, clause);
      if (!inherited) return undefined;
      for (const table of inherited) tables.add(table);
    }
  }
  return [...tables];
}

function hasComputedName({ name }: ts.NamedDeclaration): boolean {
  return !!name && ts.isComputedPropertyName(name);
}
