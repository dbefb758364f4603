import ts from 'typescript';
import type { Model } from './model.js';

/* What names stand for. Only for nodes that are in the program. */

/** The symbol that an import or a re-export stands for. Any other is returned as it is. */
export function withoutAlias(
  { checker }: Model,
  symbol: ts.Symbol | undefined,
): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol in scope under a name. Unlike `getSymbolAtLocation`, it leaves an import unresolved. */
export function symbolInScope(
  { checker }: Model,
  name: ts.Identifier,
  meaning: ts.SymbolFlags,
): ts.Symbol | undefined {
  return checker.resolveName(name.text, name, meaning | ts.SymbolFlags.Alias, false);
}

/** The symbol that a type reference or a heritage clause names. */
export function symbolBehind(
  model: Model,
  node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments,
): ts.Symbol | undefined {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
  const meaning = ts.isPartOfTypeNode(node) ? ts.SymbolFlags.Type : ts.SymbolFlags.Value;
  const symbol = ts.isIdentifier(name)
    ? symbolInScope(model, name, meaning)
    : model.checker.getSymbolAtLocation(name);
  return withoutAlias(model, symbol);
}

/** The global that `window.Name` reads, found without building the huge type of `window`. */
export function globalBehind(model: Model, node: ts.Node): ts.Symbol | undefined {
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const { expression: holder, name } = node;
  if (!ts.isIdentifier(holder) || !/^(window|self|globalThis)$/.test(holder.text)) return undefined;
  const global = (text: string): ts.Symbol | undefined =>
    model.checker.resolveName(text, undefined, ts.SymbolFlags.Value, false);
  const isGlobal = symbolInScope(model, holder, ts.SymbolFlags.Value) === global(holder.text);
  return isGlobal ? global(name.text) : undefined;
}
