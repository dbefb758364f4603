import path from 'node:path';
import ts from 'typescript';
import { memoize, memoizeInModel } from '../core/cache.js';
import { debug } from '../core/debug.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { declarationsInScope } from '../core/scope.js';
import { contains, excerpt, isAmbient, isJavaScript, plainName } from '../core/syntax.js';
import { buildOptionsOf } from './build-options.js';
import { baseExpressionOf, isClassCode, unwrapCompiled, type ClassCode } from './class-code.js';
import {
  compiledFile,
  compiledNameOf,
  mappedSource,
  referencedSource,
  shippedSource,
} from './counterparts.js';
import { definitionOf, exportNamed } from './definitions.js';
import {
  codePackageOf,
  entriesExporting,
  exportedNameOf,
  type EntryExport,
} from './entry-points.js';
import { NAMESPACE } from './imports.js';
import { readJson, type Package } from './manifest.js';
import { dependsOnConditions, fileLoadedBy, moduleAt } from './modules.js';
import { runtimesOf } from './runtimes.js';

/**
 * The code behind a declaration in typings. It is found through an export, never by its name alone:
 * a bundler renames classes, and a package may have two of one name.
 */
export const implementationOf = memoizeInModel(
  (model, declaration: ts.Declaration): ts.Node | undefined => {
    const typings = declaration.getSourceFile();
    if (!typings.isDeclarationFile || !isInProgram(model, typings)) return undefined;
    for (const found of candidatesFor(model, declaration)) {
      const definitions = new Set(
        found.flatMap((each) => (each && definitionOf(model, each)) ?? []),
      );
      // Two entry points may share their typings and differ in their code.
      if (definitions.size > 1) break;
      if (definitions.size === 1) return [...definitions][0];
    }
    debug(`no single piece of code was found for ${nameOf(declaration)} of ${typings.fileName}`);
    return undefined;
  },
);

/** The class or the constructor function behind a class in typings. */
export const classCodeOf = memoizeInModel((model, node: ts.ClassLikeDeclaration) => {
  const definition = implementationOf(model, node);
  const code = definition && classBehind(model, definition);
  if (definition && !code)
    debug(
      `${excerpt(definition)} in ${definition.getSourceFile().fileName} is no known form of a class`,
    );
  return code;
});

/**
 * The code of a class in typings, as one reference to it shows: the user's import of it, or the
 * `extends` clause of a subclass's code. That finds a class which its package does not export.
 */
export function classCodeAt(
  model: Model,
  node: ts.ClassLikeDeclaration,
  reference: ts.Node,
): ClassCode | undefined {
  const own = classCodeOf(model, node);
  if (own && (isInProgram(model, reference) || entriesExporting(model, node).length > 0))
    return own;
  const code = isAmbient(reference) ? undefined : classBehind(model, reference);
  if (!code || isAmbient(code)) return own;
  // Hand-written typings may leave out a class of the chain.
  const isSameClass =
    !baseExpressionOf(code) === !baseExpressionOf(node) && (!own || nameOf(own) === nameOf(code));
  return isSameClass ? code : own;
}

/** The class that a definition or a reference holds, also where it takes it from another file. */
export function classBehind(model: Model, definition: ts.Node): ClassCode | undefined {
  let node: ts.Node | undefined = definition;
  for (let depth = 0; node && depth < MAX_CALL_DEPTH; depth++) {
    const value = unwrapCompiled(node);
    if (isClassCode(value)) return value;
    const next = definitionOf(model, value);
    node = next === node ? undefined : next;
  }
  return undefined;
}

/**
 * What each way of finding a declaration's code gives, the most reliable first. It is a generator,
 * so that no file is read after the one that has the code.
 */
function* candidatesFor(
  model: Model,
  declaration: ts.Declaration,
): Generator<(ts.Node | undefined)[]> {
  const typings = declaration.getSourceFile();
  const entries = entriesExporting(model, declaration);
  const exported = reliableExportOf(model, declaration, entries);
  const exportOf = (file: ts.SourceFile | undefined): ts.Node | undefined =>
    file && exported !== undefined ? exportNamed(model, file, exported) : undefined;
  // Typings have the names of the source that they were generated from, exported or not.
  const inSource = (file: ts.SourceFile | undefined): ts.Node | undefined =>
    exportOf(file) ??
    (file && isTopLevel(declaration)
      ? declarationsInScope(file).get(nameOf(declaration))
      : undefined);
  const ifClear = (file: ts.SourceFile | undefined): ts.SourceFile | undefined =>
    file && hasUnclearDecorators(model, file) ? undefined : file;
  const throughEntries = (): (ts.Node | undefined)[] =>
    entries.map((each) => exportOfEntry(model, each));

  yield [inSource(referencedSource(model, typings))];
  if (entries.some((each) => mayLoadOtherCode(model, each, typings))) yield throughEntries();
  yield [inSource(ifClear(mappedSource(model, typings)))];
  if (exported !== undefined) {
    yield [exportOf(compiledFile(model, typings))];
    yield [exportOf(ifClear(shippedSource(model, typings)))];
  }
  yield throughEntries();
  yield [inSource(mappedSource(model, typings))];
  yield [exportOf(shippedSource(model, typings))];
}

function nameOf(declaration: ts.Declaration): string {
  return plainName(ts.getNameOfDeclaration(declaration)) ?? 'default';
}

function isTopLevel(declaration: ts.Declaration): boolean {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return statement.parent === declaration.getSourceFile();
}

/**
 * The name under which a declaration's own file exports it, if the code has to use the same one. A
 * bundler gives the exports of a shared chunk short names, which differ between typings and code.
 */
function reliableExportOf(
  model: Model,
  declaration: ts.Declaration,
  entries: readonly EntryExport[],
): string | undefined {
  const typings = declaration.getSourceFile();
  const module = model.checker.getSymbolAtLocation(typings);
  const name = module && exportedNameOf(model, module, declaration);
  const isKept = name === nameOf(declaration) || name === 'default' || name === NAMESPACE;
  return isKept || entries.some((each) => each.typings === typings) ? name : undefined;
}

/**
 * Whether an entry point may load other code than what corresponds to a declaration file. If not,
 * that code is read directly, which saves parsing a bundle or every file that an index re-exports.
 */
function mayLoadOtherCode(model: Model, entry: EntryExport, typings: ts.SourceFile): boolean {
  const { specifier, from } = entry;
  const loaded = fileLoadedBy(model, specifier, from);
  if (loaded === undefined) return false;
  if (redirectsImports(model, codePackageOf(model, typings))) return true;
  const beside = compiledNameOf(model, entry.typings);
  if (entry.typings === typings) return loaded !== beside;
  const withoutExtension = (name: string): string => name.replace(/\.\w+$/, '');
  return (
    withoutExtension(loaded) !== withoutExtension(beside) &&
    dependsOnConditions(model, specifier, from)
  );
}

/** Whether a package's own imports depend on the runtime: by `imports`, or by a `browser` map. */
function redirectsImports(model: Model, owner: Package | undefined): boolean {
  const { imports, browser } = owner ? manifestOf(owner) : {};
  return !!imports || (typeof browser === 'object' && runtimesOf(model).includes('browser'));
}

const manifestOf = memoize(({ directory }: Package) =>
  readJson(path.join(directory, 'package.json')),
);

function exportOfEntry(model: Model, entry: EntryExport): ts.Node | undefined {
  const { specifier, from, typings, name } = entry;
  const owner = codePackageOf(model, typings);
  // `paths` may map the name to a package that has another one. It is then resolved from within.
  const subpath = specifier.replace(/^(@[^/]+\/)?[^/]+/, '');
  const file =
    moduleAt(model, specifier, from) ??
    (owner && moduleAt(model, owner.name + subpath, from, owner.directory)) ??
    (owner && !subpath ? moduleAt(model, './', from, owner.directory) : undefined);
  return file && exportNamed(model, file, name);
}

/** Source does not say which kind of decorators it has. Without its tsconfig, only its output does. */
function hasUnclearDecorators(model: Model, file: ts.SourceFile): boolean {
  return !isJavaScript(file) && !buildOptionsOf(model, file) && contains(file, ts.isDecorator);
}
