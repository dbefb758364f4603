import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { getOrCompute, memoizeInModel } from '../core/cache.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { declarationInScope, declarationsInScope, isReassigned } from '../core/scope.js';
import { plainName, unwrap } from '../core/syntax.js';
import { exportsOf, isExportsObject } from './exports.js';
import { importOf, importThroughNamespace, NAMESPACE, type Import } from './imports.js';
import { moduleAt } from './modules.js';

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

/**
 * The import that a reference stands for, without the checker. That includes a property of a whole
 * module, as in `kit.Base` or `const { Base } = kit`.
 */
export function importBehind(model: Model, reference: ts.Node): Import | undefined {
  const [object, property] = accessIn(declarationBehind(reference));
  const imported = importOf(declarationBehind(object ?? reference));
  if (!object) return imported;
  if (!imported || property === undefined || !isWholeModule(model, imported)) return undefined;
  return { ...imported, name: property };
}

/** The default import of CommonJS, and of one of Node's modules, is the module itself. */
function isWholeModule(model: Model, { specifier, name, from }: Import): boolean {
  if (name !== 'default') return name === NAMESPACE;
  const file = moduleAt(model, specifier, from);
  return file
    ? !ts.isExternalModule(file) && !exportsOf(file).named.has(name)
    : isBuiltin(specifier);
}

/** A variable that is assigned again may hold anything, so it is not followed. */
function declarationBehind(reference: ts.Node): ts.Node {
  const node = unwrap(reference);
  const declaration = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  return declaration && !isReassigned(declaration) ? declaration : node;
}

function accessIn(node: ts.Node): [object?: ts.Node, property?: string] {
  if (ts.isBindingElement(node) && ts.isVariableDeclaration(node.parent.parent))
    return [node.parent.parent.initializer, plainName(node.propertyName ?? node.name)];
  const value = ts.isVariableDeclaration(node) ? node.initializer : node;
  return value && ts.isPropertyAccessExpression(value) ? [value.expression, value.name.text] : [];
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
  const file = moduleAt(model, specifier, from);
  return file && exportNamed(model, file, name);
}

/** What a module exports under a name. The default import of CommonJS is `module.exports` itself. */
export function exportNamed(model: Model, entry: ts.SourceFile, name: string): ts.Node | undefined {
  return getOrCompute(foundExportsOf(model, entry), name, () => findExport(model, entry, name));
}

const foundExportsOf = memoizeInModel<ts.SourceFile, Map<string, ts.Node | undefined>>(
  () => new Map(),
);

function findExport(model: Model, entry: ts.SourceFile, name: string): ts.Node | undefined {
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
      const next = moduleAt(model, specifier, file);
      if (!next || files.has(next)) continue;
      files.add(next);
      yield next;
    }
  }
}
