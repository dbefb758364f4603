import { namespaceBehind, withoutAlias } from './aliases.js';
import * as ts from './compiler.js';
import type { Model } from './model.js';

/* What names stand for. Only for nodes that are in the program. */

/** The symbol in scope under a name. Unlike `getSymbolAtLocation`, it leaves an import unresolved. */
export function symbolInScope(
  { checker }: Model,
  name: ts.Identifier,
  meaning: ts.SymbolFlags,
): ts.Symbol | undefined {
  return checker.resolveName(name.text, name, meaning | ts.SymbolFlags.Alias, false);
}

/** The symbol that a type reference, a heritage clause or a `new` names. */
export function symbolBehind(
  model: Model,
  node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.NewExpression,
): ts.Symbol | undefined {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
  const meaning = ts.isPartOfTypeNode(node) ? ts.SymbolFlags.Type : ts.SymbolFlags.Value;
  return withoutAlias(model, symbolNamed(model, name, meaning));
}

/** The symbol that a name or a path of names stands for, which may be an import or a re-export. */
export function symbolNamed(
  model: Model,
  name: ts.Node,
  meaning: ts.SymbolFlags,
): ts.Symbol | undefined {
  if (ts.isIdentifier(name)) return symbolInScope(model, name, meaning);
  return (
    exportAt(model, name, meaning) ??
    globalBehind(model, name) ??
    model.checker.getSymbolAtLocation(name)
  );
}

/** `Namespace.Name` or `Class.member`, for which the checker would build the type of the left side. */
function exportAt(model: Model, path: ts.Node, meaning: ts.SymbolFlags): ts.Symbol | undefined {
  if (!ts.isQualifiedName(path) && !ts.isPropertyAccessExpression(path)) return undefined;
  const [left, right] = ts.isQualifiedName(path)
    ? [path.left, path.right]
    : [path.expression, path.name];
  if (!ts.isIdentifier(left)) return undefined;
  const outer = meaning === ts.SymbolFlags.Value ? meaning : ts.SymbolFlags.Namespace;
  const holder = symbolInScope(model, left, outer);
  const found = holder && namespaceBehind(model, holder)?.exports?.get(right.escapedText);
  const fits = found && found.flags & (meaning | ts.SymbolFlags.Alias);
  return fits ? model.checker.getMergedSymbol(found) : undefined;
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

/** Whether an annotation is plainly one object type, as opposed to a choice or a primitive. */
export function namesObjectType(model: Model, type: ts.TypeNode): boolean {
  if (!ts.isTypeReferenceNode(type))
    return ts.isTypeLiteralNode(type) || ts.isArrayTypeNode(type) || ts.isFunctionTypeNode(type);
  const flags = symbolBehind(model, type)?.flags ?? ts.SymbolFlags.None;
  return (flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
}
