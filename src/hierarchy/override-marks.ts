import ts from 'typescript';
import { hasModifier, isJavaScript } from '../core/syntax.js';
import { basePropertyFor, overridesDirectly, propertyFor } from './checker-types.js';
import type { Member } from './types.js';

/** The declarations of a member, overloads and setter included, that could say `override` and do not. */
export function unmarkedDeclarationsOf(member: Member): readonly ts.Declaration[] {
  const { overrides: base, kind, node } = member;
  // Like tsc, ask nothing of a member that implements an abstract one. JavaScript has no such modifier.
  if (!base || (base.kind === 'abstract' && kind !== 'abstract') || isJavaScript(node)) return [];
  const unmarked = declarationsFor(member).filter(
    (each) => !ts.isInterfaceDeclaration(each.parent) && lacksOverride(each),
  );
  // The modifier compiles only where tsc sees the inherited member too.
  return unmarked.length > 0 && (overridesDirectly(member) || basePropertyFor(member))
    ? unmarked
    : [];
}

function declarationsFor(member: Member): readonly ts.Declaration[] {
  const { node, owner } = member;
  if (!ts.isAccessor(node) && !ts.isMethodDeclaration(node)) return [node];
  const symbol = ts.isComputedPropertyName(node.name)
    ? propertyFor(member)
    : owner.model.checker.getSymbolAtLocation(node.name);
  return symbol?.declarations ?? [];
}

function lacksOverride(node: ts.Node): boolean {
  // `declare` and `override` cannot stand together.
  return (
    !hasModifier(node, ts.SyntaxKind.OverrideKeyword) &&
    !hasModifier(node, ts.SyntaxKind.DeclareKeyword)
  );
}

/** Whether a member does not say that it overrides, and tsc does not already ask it to. */
export function needsOverrideMark(member: Member): boolean {
  const { node, owner } = member;
  const { noImplicitOverride, checkJs } = owner.model.options;
  if (!isJavaScript(node)) return !noImplicitOverride && unmarkedDeclarationsOf(member).length > 0;
  return (
    !(noImplicitOverride && checkJs) &&
    !ts.getJSDocOverrideTagNoCache(node) &&
    !!basePropertyFor(member)
  );
}
