import ts from 'typescript';
import { append, cached } from '../core/cache.js';
import type { Model } from '../core/model.js';
import {
  accessedName,
  isAccess,
  isReference,
  plainName,
  walk,
  type Access,
} from '../core/syntax.js';

/*
 * Finds nodes by name across the user's files, without the checker. An index is built when a rule
 * first has a suspect, from per-file parts that survive an edit to another file.
 */

function indexBy(nameOf: (node: ts.Node) => string | undefined) {
  const inFile = cached((file: ts.SourceFile) => {
    const nodes = new Map<string, ts.Node[]>();
    walk(file, (node) => {
      const name = nameOf(node);
      if (name !== undefined) append(nodes, name, node);
      return !ts.isInterfaceDeclaration(node);
    });
    return nodes;
  });
  const inProgram = cached((program: ts.Program) => {
    const parts = new Map<string, ts.Node[][]>();
    for (const file of program.getSourceFiles()) {
      if (file.isDeclarationFile || program.isSourceFileFromExternalLibrary(file)) continue;
      for (const [name, nodes] of inFile(file)) append(parts, name, nodes);
    }
    return parts;
  });
  return ({ program }: Model, name: string): ts.Node[] =>
    inProgram(program).get(name)?.flat() ?? [];
}

/** Whatever may refer to a member of a name: accesses, destructurings and strings. */
export const mentionsNamed = indexBy((node) => {
  if (isAccess(node)) return accessedName(node) ?? computedName(node);
  if (ts.isBindingElement(node)) return plainName(node.propertyName ?? node.name);
  return ts.isStringLiteralLike(node) && !isAccess(node.parent) ? node.text : undefined;
});

function computedName(access: Access): string | undefined {
  const argument = ts.isElementAccessExpression(access) && access.argumentExpression;
  const isName = argument && (ts.isIdentifier(argument) || ts.isPropertyAccessExpression(argument));
  return isName ? `[${argument.getText()}]` : undefined;
}

export function accessesNamed(model: Model, name: string): Access[] {
  return mentionsNamed(model, name).filter(isAccess);
}

const identifiersNamed = indexBy((node) => {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return isReference(node) ? node.text : undefined;
});

/** Whatever may refer to a class or a variable of a name, also where an import renames it. */
export function referencesNamed(model: Model, name: string): ts.Node[] {
  return identifiersNamed(model, name).flatMap((node) => {
    const { parent } = node;
    const renames = ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent);
    return renames ? identifiersNamed(model, parent.name.text) : [node];
  });
}
