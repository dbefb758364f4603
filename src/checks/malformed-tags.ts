import ts from 'typescript';
import type { Model } from '../core/model.js';
import { hasModifier, walk } from '../core/syntax.js';
import { tagsOn, usesTag, type TagName } from '../core/tags.js';
import { isWellFormed, parseRequires, parseUsage, resolveInTag } from '../decorators/tags.js';

export interface MalformedTag {
  readonly tag: ts.JSDocTag;
  readonly expected: string;
}

type Check = (model: Model, tag: ts.JSDocTag, host: ts.Node) => string | undefined;

const CHECKS: Readonly<Partial<Record<TagName, Check>>> = {
  requiresDecorator(_model, tag, host) {
    const parsed = parseRequires(tag);
    if (!isWellFormed(parsed)) return parsed.expected;
    const holder = ts.isClassElement(host) || ts.isTypeElement(host) ? host.parent : host;
    const isContract = ts.isClassLike(holder)
      ? hasModifier(holder, ts.SyntaxKind.AbstractKeyword)
      : ts.isInterfaceDeclaration(holder) ||
        ts.isTypeLiteralNode(holder) ||
        ts.isTypeAliasDeclaration(holder);
    return isContract ? undefined : 'it on an interface, an abstract class, or a member of one';
  },
  decoratorUsage(model, tag, host) {
    const parsed = parseUsage(tag);
    if (!isWellFormed(parsed)) return parsed.expected;
    const canDecorate =
      ts.isFunctionLike(host) ||
      ts.isVariableStatement(host) ||
      ts.isPropertyDeclaration(host) ||
      ts.isPropertyAssignment(host);
    if (!canDecorate) return 'it on a decorator or a decorator factory';
    const isUnknown =
      parsed.requires !== undefined &&
      !resolveInTag(model, tag, parsed.requires, ts.SymbolFlags.Type);
    return isUnknown ? `requires= and an interface that this file declares or imports` : undefined;
  },
  mustCallSuper(_model, _tag, host) {
    return ts.isMethodDeclaration(host) || ts.isMethodSignature(host)
      ? undefined
      : 'it on a method';
  },
};

export function malformedTagsIn(model: Model, file: ts.SourceFile, name: TagName): MalformedTag[] {
  if (!usesTag(file, name)) return [];
  const tags = new Set<ts.JSDocTag>();
  walk(file, (node) => {
    for (const tag of tagsOn(node, name)) tags.add(tag);
    return true;
  });
  return [...tags].flatMap((tag) => {
    const expected = CHECKS[name]?.(model, tag, tag.parent.parent);
    return expected === undefined ? [] : [{ tag, expected }];
  });
}
