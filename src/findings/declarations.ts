import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isAmbient } from '../core/syntax.js';
import { nodesAtMatches } from '../core/text-search.js';

/** The declarations in a file that a rule can report. */
export interface FileDeclarations {
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** The interfaces and the type literals of aliases, which classes can implement. */
  readonly interfaces: readonly ts.Node[];
  /** Each intersection, and each generic type that an alias stands for. */
  readonly types: readonly (ts.IntersectionTypeNode | ts.TypeReferenceNode)[];
}

/** The tokens that belong to these declarations themselves, and to none of their children. */
const TOKENS = /\b(?:class|interface)\b|\btype(?=\s*[^\s:,.;)=\w]|\s+\w)|(?<!&)&(?![&=])/g;

export const declarationsInFile = memoize((file: ts.SourceFile): FileDeclarations => {
  const nodes = nodesAtMatches(file, TOKENS);
  const aliased = nodes.filter(ts.isTypeAliasDeclaration).map(({ type }) => type);
  return {
    classes: nodes.filter(ts.isClassLike).filter((node) => !isAmbient(node)),
    interfaces: [
      ...nodes.filter(ts.isInterfaceDeclaration),
      ...aliased.filter(ts.isTypeLiteralNode),
    ],
    types: [
      ...nodes.filter(ts.isIntersectionTypeNode),
      ...aliased.filter(ts.isTypeReferenceNode).filter(({ typeArguments }) => typeArguments),
    ],
  };
});
