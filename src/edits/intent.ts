import ts from 'typescript';
import { hasModifier, isJavaScript, isWritten } from '../core/syntax.js';
import { unmarkedDeclarationsOf } from '../hierarchy/override-marks.js';
import type { Member } from '../hierarchy/types.js';
import { memberReferencesNamed } from '../references/member-references.js';
import { addModifier } from './modifiers.js';
import { indentOf, insert, insertBefore, newlineOf, startsLine, type Edit } from './text.js';

/* Edits that only state what is meant, and change nothing at run time. */

/** What messages call the mark that `markAsOverride` adds. */
export function overrideMarkOf({ node }: Member): string {
  return isJavaScript(node) ? 'the tag @override' : "'override'";
}

/** `override`, or in JavaScript the tag `@override`. */
export function markAsOverride(member: Member): Edit[] {
  const { node } = member;
  return isJavaScript(node)
    ? addTag(
        ts.findAncestor(
          node,
          (each) => ts.isClassElement(each) || ts.isExpressionStatement(each),
        ) ?? node,
        'override',
      )
    : unmarkedDeclarationsOf(member).map((each) => addModifier(each, 'override'));
}

/** A JSDoc tag, in the declaration's comment if it has one. */
export function addTag(node: ts.Node, name: string): Edit[] {
  const comment = ts
    .getJSDocCommentsAndTags(node)
    .find((each) => ts.isJSDoc(each) && each.parent === node);
  if (!comment)
    return [
      startsLine(node)
        ? insertBefore(node, `/** @${name} */`)
        : insert(node.getStart(), `${newlineOf(node)}/** @${name} */ `),
    ];
  const isMultiline = comment.getText().includes('\n');
  const text = isMultiline ? `* @${name}${newlineOf(node)}${indentOf(node)} ` : `@${name} `;
  return [insert(comment.end - '*/'.length, text)];
}

/** `readonly` on an interface's property, if that is in the same file and nothing assigns it. */
export function markAsReadonly(
  { owner, name }: Member,
  contract: ts.Node,
  file: ts.SourceFile,
): Edit[] | undefined {
  if (!ts.isPropertySignature(contract) || contract.getSourceFile() !== file) return undefined;
  const isAssigned = memberReferencesNamed(owner.model, name).some(
    ({ node, declarations }) => isWritten(node) && declarations?.includes(contract),
  );
  return isAssigned || hasModifier(contract, ts.SyntaxKind.ReadonlyKeyword)
    ? undefined
    : [addModifier(contract, 'readonly')];
}
