import { cachedInModel } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { MAX_CHAIN_DEPTH } from '../core/limits.js';
import { type Model } from '../core/model.js';
import { symbolBehind } from '../core/symbols.js';
import { heritageOf } from '../core/syntax.js';
import { parameterPropertiesIn } from './members.js';

export type WrittenProperty =
  | ts.PropertySignature
  | ts.PropertyDeclaration
  | ts.ParameterDeclaration
  | ts.GetAccessorDeclaration;

/**
 * The properties that the declarations behind a type spell out. No type is built for this, so it
 * stays cheap where building one is not: a type that is computed, as from a schema, has none here.
 */
export function writtenPropertiesOf(model: Model, start: ts.TypeNode): WrittenProperty[] {
  const nodes = new Set<ts.Node>([start]);
  for (const node of nodes) {
    if (nodes.size > MAX_CHAIN_DEPTH) break;
    for (const source of sourcesOf(model, node)) nodes.add(source);
  }
  return [...nodes].flatMap(propertiesIn);
}

/** The types and declarations that a type takes its properties from. */
const sourcesOf = cachedInModel((model, node: ts.Node): readonly ts.Node[] => {
  if (ts.isIntersectionTypeNode(node)) return node.types;
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeAliasDeclaration(node)) return [node.type];
  if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node))
    return heritageOf(node, ts.SyntaxKind.ExtendsKeyword);
  if (!ts.isTypeReferenceNode(node) && !ts.isExpressionWithTypeArguments(node)) return [];
  const declarations = declarationsBehind(model, node);
  // `Partial`, `Omit` and their like have no other names than their first argument.
  const isUtility = declarations.some(
    (each) =>
      ts.isTypeAliasDeclaration(each) &&
      (ts.isMappedTypeNode(each.type) ||
        model.program.isSourceFileDefaultLibrary(each.getSourceFile())),
  );
  return isUtility ? (node.typeArguments?.slice(0, 1) ?? []) : declarations;
});

/** The declarations of the type that a reference names. */
export function declarationsBehind(
  model: Model,
  node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments,
): readonly ts.Declaration[] {
  return symbolBehind(model, node)?.declarations ?? [];
}

function propertiesIn(node: ts.Node): WrittenProperty[] {
  if (!ts.isTypeLiteralNode(node) && !ts.isInterfaceDeclaration(node) && !ts.isClassLike(node))
    return [];
  const members: readonly ts.Node[] = node.members;
  return [...members.filter(isProperty), ...parameterPropertiesIn(node)];
}

function isProperty(node: ts.Node): node is WrittenProperty {
  return ts.isPropertySignature(node) || ts.isPropertyDeclaration(node) || ts.isGetAccessor(node);
}
