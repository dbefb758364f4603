import { cachedInModel, remembered } from './cache.js';
import * as ts from './compiler.js';
import type { Model } from './model.js';
import { SearchAllowance } from './search.js';

/*
 * The modules of the program and their exports. Hundreds of files import the same few modules, which
 * the checker resolves anew for each name, and it copies all that a barrel exports to find one.
 */

/** An import, a re-export, or JSDoc's `@import`. */
type ModuleStatement = Pick<ts.ExportDeclaration, 'moduleSpecifier' | 'attributes'>;

/** The module of an import or a re-export. Nothing where attributes may change what it loads. */
export const moduleOf = cachedInModel(
  (model, { moduleSpecifier: specifier, attributes }: ModuleStatement): ts.Symbol | undefined => {
    if (!specifier || !ts.isStringLiteral(specifier) || attributes) return undefined;
    const modules = modulesIn(model);
    const key = keyOf(specifier);
    if (!modules.has(key)) modules.set(key, model.checker.getSymbolAtLocation(specifier));
    return modules.get(key);
  },
);

const modulesIn = remembered<Model, Map<string, ts.Symbol | undefined>>(() => new Map());

/** A specifier names one module for all files of a directory that have the same format. */
function keyOf(specifier: ts.StringLiteral): string {
  const { fileName, impliedNodeFormat = '' } = specifier.getSourceFile();
  return `${String(impliedNodeFormat)} ${fileName.slice(0, fileName.lastIndexOf('/'))} ${specifier.text}`;
}

/** What a module gives with `export =`. */
export function wholeExportOf({ exports }: ts.Symbol): ts.Symbol | undefined {
  return exports?.get(ts.InternalSymbolName.ExportEquals);
}

const searchesIn = cachedInModel<ts.Symbol, SearchAllowance>(() => new SearchAllowance());

/** A named export, which may be an alias. Nothing where only the checker can tell. */
export function exportOf(model: Model, module: ts.Symbol, name: string): ts.Symbol | undefined {
  // The names of an `export =` are the properties of a type, and `default` may be made up.
  if (wholeExportOf(module) || name === 'default') return undefined;
  const key = ts.escapeLeadingUnderscores(name);
  const own = module.exports?.get(key);
  if (own || !searchesIn(model, module).spend()) return own;
  const modules = new Set([module]);
  for (const barrel of modules) {
    for (const star of barrel.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? []) {
      const inner = ts.isExportDeclaration(star) ? moduleOf(model, star) : undefined;
      if (!inner) return undefined;
      const found = inner.exports?.get(key);
      if (found) return found;
      modules.add(inner);
    }
  }
  return undefined;
}
