import ts from 'typescript';
import { debug } from '../core/debug.js';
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

/** Hides declaration files, so that the compiler's resolver finds the code. */
const CODE_HOST: ts.ModuleResolutionHost = {
  ...ts.sys,
  fileExists: (fileName) => !/\.d\.[cm]?ts$/.test(fileName) && ts.sys.fileExists(fileName),
};

/** The file of code that a specifier loads: by `import`, or else by `require`. */
export function moduleAt(model: Model, specifier: string, from: string): ts.SourceFile | undefined {
  const fileName =
    resolveCode(specifier, from, ts.ModuleKind.ESNext) ??
    resolveCode(specifier, from, ts.ModuleKind.CommonJS);
  if (fileName !== undefined) return readSource(model, fileName);
  debug(`'${specifier}' leads to no code from ${from}`);
  return undefined;
}

function resolveCode(specifier: string, from: string, mode: ts.ResolutionMode): string | undefined {
  return ts.resolveModuleName(specifier, from, RESOLUTION, CODE_HOST, undefined, undefined, mode)
    .resolvedModule?.resolvedFileName;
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
  const file = moduleAt(model, specifier, from.fileName);
  return file && exportNamed(model, file, name);
}

/** What a module exports under a name. The default import of CommonJS is `module.exports` itself. */
export function exportNamed(model: Model, entry: ts.SourceFile, name: string): ts.Node | undefined {
  for (const file of withReexported(model, entry)) {
    const { named } = exportsOf(file);
    const found = named.get(name) ?? (name === 'default' ? named.get(NAMESPACE) : undefined);
    if (found) return found;
    if (name === NAMESPACE && ts.isExternalModule(file)) break;
  }
  return undefined;
}

/** A module and those that it re-exports whole, nearest first. Each is read when its turn comes. */
function* withReexported(model: Model, entry: ts.SourceFile): Generator<ts.SourceFile> {
  yield entry;
  const files = new Set([entry]);
  for (const file of files) {
    for (const specifier of exportsOf(file).stars) {
      const next = moduleAt(model, specifier, file.fileName);
      if (!next || files.has(next)) continue;
      files.add(next);
      yield next;
    }
  }
}
