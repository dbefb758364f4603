import ts from 'typescript';
import { append, memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { userFilesOf } from '../core/program-index.js';
import { findAll } from '../core/syntax.js';

/** For each file, those of the user's files that import it. */
const importersByFile = memoize(({ program, checker }: Model) => {
  const importers = new Map<ts.Node, ts.SourceFile[]>();
  for (const file of userFilesOf(program)) {
    for (const specifier of findAll(file, isModuleSpecifier)) {
      const imported = checker.getSymbolAtLocation(specifier)?.valueDeclaration;
      if (imported) append(importers, imported, file);
    }
  }
  return importers;
});

function isModuleSpecifier(node: ts.Node): node is ts.StringLiteral {
  if (!ts.isStringLiteral(node)) return false;
  const { parent } = node;
  return ts.isCallExpression(parent)
    ? parent.expression.kind === ts.SyntaxKind.ImportKeyword
    : ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent);
}

/** A file, and the files that load it, directly or not. */
function loadersOf(model: Model, file: ts.SourceFile): Set<ts.SourceFile> {
  const loaders = new Set([file]);
  for (const each of loaders)
    for (const importer of importersByFile(model).get(each) ?? []) loaders.add(importer);
  return loaders;
}

/** Whether some file of the project loads the files of both nodes, so that they can run together. */
export function areLoadedTogether(model: Model, a: ts.Node, b: ts.Node): boolean {
  const loaders = loadersOf(model, a.getSourceFile());
  return [...loadersOf(model, b.getSourceFile())].some((file) => loaders.has(file));
}
