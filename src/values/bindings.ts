import path from 'node:path';
import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { symbolAt, withoutAlias } from '../core/symbols.js';
import { hasBody, isAmbient, plainName, unwrap } from '../core/syntax.js';
import { definitionOf, isImport, referentOf } from '../packages/definitions.js';
import { implementationOf } from '../packages/implementation.js';
import { importOf, importThroughNamespace, NAMESPACE, type Import } from '../packages/imports.js';
import {
  isRelative,
  packageAt,
  packageNamed,
  packageOf,
  realPath,
  type Package,
} from '../packages/manifest.js';
import { fileLoadedBy } from '../packages/modules.js';

export interface PackageExport {
  readonly package: Package;
  readonly name: string;
}

/** What a name refers to, through any aliases and re-exports. */
export interface Binding {
  /** Equal for two references to one thing, also from a `.d.ts` and from a package's code. */
  readonly id: string;
  /** The name that it was declared or exported with. */
  readonly name: string;
  /** Its declaration, or the import of it where code outside the program names a package. */
  readonly origin: ts.Node | Import;
  /** The names that it has in packages on the way, nearest first. */
  readonly exports: readonly PackageExport[];
}

export const bindingOf = memoizeInModel((model, reference: ts.Node): Binding | undefined => {
  if (!ts.isIdentifier(reference) && !ts.isPropertyAccessExpression(reference)) return undefined;
  const binding = isInProgram(model, reference)
    ? checkedBinding(model, reference)
    : parsedBinding(model, reference);
  return ts.isPropertyAccessExpression(reference) ? qualified(model, reference, binding) : binding;
});

/** The declaration behind a name, without the work of finding out which packages export it. */
export function declarationAt(model: Model, reference: ts.Node): ts.Node | undefined {
  if (!ts.isIdentifier(reference) && !ts.isPropertyAccessExpression(reference)) return undefined;
  if (!isInProgram(model, reference)) {
    const binding = bindingOf(model, reference);
    return binding && declarationOf(binding);
  }
  return definitionIn(withoutAlias(model, symbolAt(model, reference)));
}

/** Of a function's overloads, the one with the body is the definition. */
function definitionIn(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
  return symbol?.declarations?.find(hasBody) ?? symbol?.valueDeclaration;
}

function checkedBinding(model: Model, reference: ts.Expression): Binding | undefined {
  const symbol = symbolAt(model, reference);
  const imported = ts.isPropertyAccessExpression(reference) && importThroughNamespace(reference);
  const binding = symbol && bindingOfSymbol(model, symbol);
  if (!binding && imported) return untypedBinding(model, imported);
  return binding && imported
    ? { ...binding, exports: [...exportFor(model, imported), ...binding.exports] }
    : binding;
}

export const bindingOfSymbol = memoizeInModel((model, start: ts.Symbol): Binding | undefined => {
  const exports: PackageExport[] = [];
  let symbol: ts.Symbol | undefined = start;
  let lastImport: Import | undefined;
  for (let depth = 0; symbol && symbol.flags & ts.SymbolFlags.Alias; depth++) {
    const imported = symbol.declarations?.[0] && importOf(symbol.declarations[0]);
    if (imported) exports.push(...exportFor(model, imported));
    lastImport = imported ?? lastImport;
    symbol = depth < MAX_CALL_DEPTH ? model.checker.getImmediateAliasedSymbol(symbol) : undefined;
  }
  const declaration = definitionIn(symbol);
  if (declaration) return declared(model, declaration, exports);
  return lastImport && untypedBinding(model, lastImport);
});

/** An import that the checker cannot follow: it has no typings, or `paths` maps it to JavaScript. */
function untypedBinding(model: Model, imported: Import): Binding | undefined {
  const { specifier, name, from } = imported;
  const { resolvedModule } = ts.resolveModuleName(specifier, from.fileName, model.options, ts.sys);
  const file = resolvedModule?.resolvedFileName;
  if (file === undefined || name === NAMESPACE || model.program.getSourceFile(file))
    return undefined;
  const owner = packageAt(model, path.dirname(realPath(file)));
  if (!owner) return undefined;
  const exported = { package: owner, name };
  // The package's own conditions choose the build, unless only `paths` leads to it.
  const origin = fileLoadedBy(model, specifier, from) ? imported : { ...imported, specifier: file };
  return {
    id: exportId(exported),
    name,
    origin,
    exports: [...exportFor(model, imported), exported],
  };
}

function parsedBinding(model: Model, reference: ts.Node): Binding | undefined {
  const referent = referentOf(reference);
  const imported = referent && (isImport(referent) ? referent : importOf(referent));
  const [exported] = imported ? exportFor(model, imported) : [];
  // Stop at the import, so that the files of a described library are never parsed.
  if (imported && exported) {
    return { id: exportId(exported), name: exported.name, origin: imported, exports: [exported] };
  }
  const definition = definitionOf(model, reference);
  return definition && declared(model, definition, []);
}

export function declared(model: Model, node: ts.Node, via: readonly PackageExport[]): Binding {
  const file = node.getSourceFile();
  const name = plainName(ts.getNameOfDeclaration(node as ts.Declaration)) ?? 'default';
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const isOutside = file.isDeclarationFile || !isInProgram(model, node);
  const owner = statement.parent === file ? packageOf(model, node) : undefined;
  const own = owner && { package: owner, name };
  return {
    id: own && isOutside ? exportId(own) : `${file.fileName}@${String(node.pos)}`,
    name,
    origin: node,
    exports: own ? [...via, own] : via,
  };
}

/** Adds the qualified names of a property of an export, such as `action.bound`. */
function qualified(
  model: Model,
  access: ts.PropertyAccessExpression,
  property: Binding | undefined,
): Binding | undefined {
  if (property?.exports.length) return property;
  const owner = bindingOf(model, unwrap(access.expression));
  if (!owner?.exports.length) return property;
  const name = `${owner.name}.${access.name.text}`;
  return {
    id: `${owner.id}.${access.name.text}`,
    name,
    origin: property?.origin ?? access,
    exports: owner.exports.map((each) => ({ ...each, name: `${each.name}.${access.name.text}` })),
  };
}

function exportFor(model: Model, { specifier, name, from }: Import): PackageExport[] {
  if (name === NAMESPACE || isRelative(specifier)) return [];
  const found = packageNamed(model, specifier, from);
  return found ? [{ package: found, name }] : [];
}

function exportId(exported: PackageExport): string {
  return `${exported.package.name}#${exported.name}`;
}

/** The binding's declaration in the program or in a file that was already parsed. */
export function declarationOf({ origin }: Binding): ts.Node | undefined {
  return isImport(origin) ? undefined : origin;
}

/** The binding's code, for which a package's files are read if need be. */
export function codeOf(model: Model, { origin }: Binding): ts.Node | undefined {
  if (isImport(origin)) return definitionOf(model, origin);
  return isAmbient(origin) ? implementationOf(model, origin as ts.Declaration) : origin;
}
