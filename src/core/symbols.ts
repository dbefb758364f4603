import ts from 'typescript';
import type { Model } from './model.js';

/* What names stand for. Only for nodes that are in the program. */

/** The symbol that an import or a re-export stands for. Any other is returned as it is. */
export function withoutAlias(model: Model, symbol: ts.Symbol | undefined): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias
    ? model.checker.getAliasedSymbol(symbol)
    : symbol;
}

/** The symbol of a name, which may be an import. In `{ name }` that is the variable's symbol. */
export function symbolAt({ checker }: Model, name: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
}
