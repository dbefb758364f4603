import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isAmbient, walk } from '../core/syntax.js';

/** The declarations in a file that a rule can report, in source order. */
export interface FileDeclarations {
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** The interfaces and the type literals of aliases, which classes can implement. */
  readonly interfaces: readonly ts.Node[];
  /** Each intersection, and each generic type that an alias stands for. */
  readonly types: readonly (ts.IntersectionTypeNode | ts.TypeReferenceNode)[];
}

const MAY_DECLARE = /\b(?:class|interface|type)\b|&/;

export const declarationsInFile = memoize((file: ts.SourceFile): FileDeclarations => {
  const classes: ts.ClassLikeDeclaration[] = [];
  const interfaces: ts.Node[] = [];
  const types: FileDeclarations['types'][number][] = [];
  const visit = (node: ts.Node): boolean => {
    if (ts.isClassLike(node) && !isAmbient(node)) classes.push(node);
    else if (ts.isInterfaceDeclaration(node)) interfaces.push(node);
    else if (ts.isIntersectionTypeNode(node)) types.push(node);
    else if (ts.isTypeAliasDeclaration(node)) {
      if (ts.isTypeLiteralNode(node.type)) interfaces.push(node.type);
      else if (ts.isTypeReferenceNode(node.type) && node.type.typeArguments) types.push(node.type);
    }
    return !ts.isImportDeclaration(node);
  };
  if (MAY_DECLARE.test(file.text)) walk(file, visit);
  return { classes, interfaces, types };
});
