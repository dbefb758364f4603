import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import ts from 'typescript';
import { headOf } from '../edits/modifiers.js';

/**
 * Turns the compiler's offsets into ESLint's. They differ where the script is only a part of the
 * file, as in a Vue component, by an amount that the statement around the offset shows.
 */
export function toOffset(
  services: ParserServicesWithTypeInformation,
  file: ts.SourceFile,
  position: number,
): number {
  const statement = file.statements.find(({ end }) => position <= end) ?? file.statements.at(-1);
  const node =
    statement && (services.tsNodeToESTreeNodeMap.get(statement) as TSESTree.Node | undefined);
  return node ? position + node.range[1] - statement.end : position;
}

/** What a report underlines: a declaration's name, a tag, or else the node itself. */
export function underlineOf(node: ts.Node): ts.TextRange {
  if (node.kind === ts.SyntaxKind.JSDocTag) {
    const { tagName } = node as ts.JSDocTag;
    return { pos: node.pos, end: tagName.end };
  }
  const isDeclaration =
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isParameter(node);
  if (ts.isTypeLiteralNode(node) && ts.isTypeAliasDeclaration(node.parent))
    return underlineOf(node.parent.name);
  const target = isDeclaration ? (node.name ?? headOf(node)) : node;
  return { pos: target.getStart(), end: target.end };
}

export function toLocation(
  sourceCode: Readonly<TSESLint.SourceCode>,
  start: number,
  end: number,
): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}
