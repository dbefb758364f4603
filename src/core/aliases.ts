import { cachedInModel } from './cache.js';
import * as ts from './compiler.js';
import { MAX_CALL_DEPTH } from './limits.js';
import type { Model } from './model.js';
import { exportOf, moduleOf, wholeExportOf } from './modules.js';
import { plainName } from './syntax.js';

/* What imports and re-exports stand for. The checker is asked only where the exports do not show it. */

/** The symbol that an import or a re-export stands for. Any other is returned as it is. */
export function withoutAlias(model: Model, symbol: ts.Symbol | undefined): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias
    ? targetOf(model, firstAliasLike(model, symbol))
    : symbol;
}

const targetOf = cachedInModel((model, start: ts.Symbol): ts.Symbol => {
  let alias = start;
  for (let depth = 0; depth < MAX_CALL_DEPTH; depth++) {
    const request = requestOf(model, alias);
    const next = request && exportOf(model, request.module, request.name);
    if (!next) break;
    if (!isOnlyAlias(next)) return model.checker.getMergedSymbol(next);
    alias = next;
  }
  return model.checker.getAliasedSymbol(alias);
});

/** A name can be an import and a local declaration at once, one as a type and one as a value. */
function isOnlyAlias({ flags }: ts.Symbol): boolean {
  const meanings = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
  return (flags & ts.SymbolFlags.Alias) !== 0 && (flags & meanings) === 0;
}

/** One name that an import or a re-export takes from a module. */
interface Request {
  readonly name: string;
  readonly module: ts.Symbol;
  /** The name of the package, as it is written. Empty for a relative path. */
  readonly source: string;
}

function requestOf(model: Model, { declarations }: ts.Symbol): Request | undefined {
  const node = declarations?.[0];
  if (!node || !(ts.isImportSpecifier(node) || ts.isExportSpecifier(node))) return undefined;
  const statement = ts.isImportSpecifier(node) ? node.parent.parent.parent : node.parent.parent;
  const module = moduleOf(model, statement);
  if (!module) return undefined;
  const specifier = plainName(statement.moduleSpecifier) ?? '';
  const source = specifier.startsWith('.') ? '' : specifier;
  return { name: (node.propertyName ?? node.name).text, module, source };
}

const aliasesOf = cachedInModel<ts.Symbol, Map<string, ts.Symbol>>(() => new Map());

/** The first alias that was seen to take the same name from the same module as this one. */
export function firstAliasLike(model: Model, alias: ts.Symbol): ts.Symbol {
  const request = requestOf(model, alias);
  if (!request) return alias;
  const aliases = aliasesOf(model, request.module);
  const key = `${request.name} ${request.source}`;
  const first = aliases.get(key);
  if (!first) aliases.set(key, alias);
  return first ?? alias;
}

/**
 * As `withoutAlias`, for the left side of `Name.Member`. For the import of a whole module, the
 * checker builds the module's type only to see whether it can be called, or has a `default`.
 */
export function namespaceBehind(model: Model, symbol: ts.Symbol): ts.Symbol | undefined {
  const node = symbol.declarations?.[0];
  const clause = node && ts.isNamespaceImport(node) ? node.parent : node;
  const module = clause && ts.isImportClause(clause) ? moduleOf(model, clause.parent) : undefined;
  const whole = module && withoutAlias(model, wholeExportOf(module));
  if (module && clause !== node) return whole ?? module;
  const isNamespace = whole && whole.flags & ts.SymbolFlags.Module;
  return isNamespace && !whole.exports?.has(ts.InternalSymbolName.Default)
    ? whole
    : withoutAlias(model, symbol);
}
