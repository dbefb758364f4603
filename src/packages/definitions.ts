import ts from 'typescript';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { declarationInScope, declarationsInScope } from '../core/scope.js';
import { unwrap } from '../core/syntax.js';
import { exportsOf, isExportsObject } from './exports.js';
import { readSource } from './files.js';
import { importOf, importThroughNamespace, NAMESPACE, type Import } from './imports.js';

const RESOLUTION: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
};

/** With declaration files out of sight, the compiler's resolver finds the code itself. */
const CODE_HOST: ts.ModuleResolutionHost = {
  ...ts.sys,
  fileExists: (fileName) => !/\.d\.[cm]?ts$/.test(fileName) && ts.sys.fileExists(fileName),
};

/** The file of code that a specifier loads. */
export function moduleAt(model: Model, specifier: string, from: string): ts.SourceFile | undefined {
  const { resolvedModule } = ts.resolveModuleName(specifier, from, RESOLUTION, CODE_HOST);
  return resolvedModule && readSource(model, resolvedModule.resolvedFileName);
}

/** One step from a reference towards its definition, in code that the checker does not know. */
export function referentOf(node: ts.Node): ts.Node | Import | undefined {
  const imported = importOf(node);
  if (imported) return imported;
  if (ts.isIdentifier(node)) return declarationInScope(node);
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isPropertyAssignment(node)) return unwrap(node.initializer);
  if (ts.isExportSpecifier(node)) {
    return declarationsInScope(node.getSourceFile()).get((node.propertyName ?? node.name).text);
  }
  if (!ts.isPropertyAccessExpression(node)) return node;
  return isExportsObject(node.expression)
    ? exportsOf(node.getSourceFile()).named.get(node.name.text)
    : importThroughNamespace(node);
}

export function isImport(referent: ts.Node | Import): referent is Import {
  return 'specifier' in referent;
}

/** Follows a reference through imports and re-exports to what defines it. */
export function definitionOf(model: Model, start: ts.Node | Import): ts.Node | undefined {
  let current = start;
  for (let depth = 0; depth < MAX_CALL_DEPTH; depth++) {
    const next = isImport(current) ? exportFor(model, current) : referentOf(current);
    if (!next) return undefined;
    if (next === current && !isImport(next)) return next;
    current = next;
  }
  return undefined;
}

function exportFor(model: Model, { specifier, name, from }: Import): ts.Node | undefined {
  const file = name === NAMESPACE ? undefined : moduleAt(model, specifier, from.fileName);
  return file && exportNamed(model, file, name);
}

export function exportNamed(model: Model, entry: ts.SourceFile, name: string): ts.Node | undefined {
  const files = new Set([entry]);
  for (const file of files) {
    const { named, stars } = exportsOf(file);
    const found = named.get(name);
    if (found) return found;
    for (const specifier of stars) {
      const next = moduleAt(model, specifier, file.fileName);
      if (next && exportsOf(next).named.has(name)) return exportsOf(next).named.get(name);
      if (next) files.add(next);
    }
  }
  return undefined;
}
