import ts from 'typescript';
import { append, memoize, memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { withoutAlias } from '../core/symbols.js';
import { findAll, isJavaScript, plainName } from '../core/syntax.js';
import { NAMESPACE, required } from './imports.js';
import { isRelative, packageNamed, packageOf, type Package } from './manifest.js';
import { formatOf } from './runtimes.js';

/** A module of a package, as a file of the program imports it. */
export interface EntryPoint {
  readonly specifier: string;
  readonly from: ts.SourceFile;
  /** The module that the checker has found for the specifier, and the file that declares it. */
  readonly module: ts.Symbol;
  readonly typings: ts.SourceFile;
}

/** An entry point with the name under which it exports a declaration. */
export interface EntryExport extends EntryPoint {
  readonly name: string;
}

/** The package with the code that some typings describe: `backbone` for `@types/backbone`. */
export function codePackageOf(model: Model, typings: ts.SourceFile): Package | undefined {
  const owner = packageOf(model, typings);
  if (!owner?.name.startsWith('@types/')) return owner;
  const name = owner.name.slice('@types/'.length);
  return packageNamed(model, name.includes('__') ? `@${name.replace('__', '/')}` : name, typings);
}

/** The entry points that the program imports, by the folder of the package with their typings. */
const entryPointsByPackage = memoize((model: Model) => {
  const entries = new Map<string | undefined, EntryPoint[]>();
  const seen = new Set<string>();
  for (const from of model.files) {
    for (const literal of packageSpecifiersIn(from)) {
      const module = model.checker.getSymbolAtLocation(literal);
      const typings = module?.valueDeclaration?.getSourceFile();
      if (!module || !typings?.isDeclarationFile) continue;
      const specifier = literal.text;
      const key = [
        typings.fileName,
        specifier,
        formatOf(model, from),
        from.isDeclarationFile,
      ].join();
      if (!seen.has(key))
        append(entries, packageOf(model, typings)?.directory, { specifier, from, module, typings });
      seen.add(key);
    }
  }
  return entries;
});

const packageSpecifiersIn = memoize((file: ts.SourceFile): ts.StringLiteralLike[] => {
  const calls = isJavaScript(file) ? findAll(file, ts.isCallExpression) : [];
  return [...file.statements.map(specifierOf), ...calls.map(required)]
    .filter((each) => !!each && ts.isStringLiteralLike(each))
    .filter(({ text }) => !isRelative(text));
});

function specifierOf(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
    return statement.moduleSpecifier;
  const reference = ts.isImportEqualsDeclaration(statement) ? statement.moduleReference : undefined;
  return reference && ts.isExternalModuleReference(reference) ? reference.expression : undefined;
}

function entryPointsOf(model: Model, owner: Package | undefined): readonly EntryPoint[] {
  return entryPointsByPackage(model).get(owner?.directory) ?? [];
}

/**
 * The entry points through which the program reaches a declaration: those that the project's own
 * code imports, or else those that other typings do.
 */
export function entriesExporting(model: Model, declaration: ts.Declaration): EntryExport[] {
  const entries = entryPointsOf(model, packageOf(model, declaration)).flatMap((entry) => {
    const name = exportedNameOf(model, entry.module, declaration);
    return name === undefined ? [] : { ...entry, name };
  });
  const own = entries.filter(({ from }) => !from.isDeclarationFile);
  return own.length > 0 ? own : entries;
}

/** The name under which a module exports a declaration. Of several, its own name comes first. */
export function exportedNameOf(
  model: Model,
  module: ts.Symbol,
  declaration: ts.Declaration,
): string | undefined {
  const names = exportedNamesIn(model, module).get(declaration) ?? [];
  const own = plainName(ts.getNameOfDeclaration(declaration));
  return names.find((name) => name === own) ?? names[0];
}

const exportedNamesIn = memoizeInModel((model, module: ts.Symbol) => {
  const names = new Map<ts.Declaration, string[]>();
  const add = (symbol: ts.Symbol, name: string): void => {
    for (const each of withoutAlias(model, symbol)?.declarations ?? []) append(names, each, name);
  };
  add(module.exports?.get(ts.InternalSymbolName.ExportEquals) ?? module, NAMESPACE);
  for (const symbol of model.checker.getExportsOfModule(module)) add(symbol, symbol.name);
  return names;
});

/** The names that a package's entry points export, as far as the program imports those. */
export const typedExportsOf = memoizeInModel((model, owner: Package) => {
  const exported = entryPointsOf(model, owner).flatMap(({ module }) =>
    model.checker.getExportsOfModule(module),
  );
  return new Set(exported.map(({ name }) => name));
});
