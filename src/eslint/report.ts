import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';
import type * as ts from '../core/compiler.js';
import type { Edit } from '../edits/text.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Findings } from './findings.js';
import type { Context } from './linted-file.js';
import { toLocation, toOffset, underlineOf } from './locations.js';

/** Only for a file that is known to have type information. */
export function servicesOf({ sourceCode }: Context): ParserServicesWithTypeInformation {
  return sourceCode.parserServices as ParserServicesWithTypeInformation;
}

/** Turns findings into ESLint's reports. One that names no place goes to the fallback. */
export function report(
  context: Context,
  findings: Findings<string>,
  fallback: ts.Node,
  subject?: ClassModel | Member,
): void {
  if (!findings || ('length' in findings && findings.length === 0)) return;
  const names = subject && {
    name: subject.name,
    class: 'owner' in subject ? subject.owner.name : subject.name,
  };
  for (const { messageId, data, at = fallback, fix, suggest = [] } of [findings].flat()) {
    const offset = (position: number): number =>
      toOffset(servicesOf(context), at.getSourceFile(), position);
    const toFix =
      (edits: readonly Edit[]) =>
      (fixer: TSESLint.RuleFixer): TSESLint.RuleFix[] =>
        edits.map(({ start, end, text }) =>
          fixer.replaceTextRange([offset(start), offset(end)], text),
        );
    const { pos, end } = underlineOf(at);
    context.report({
      loc: toLocation(context.sourceCode, offset(pos), offset(end)),
      messageId,
      data: { ...names, ...data },
      fix: fix && toFix(fix),
      suggest: suggest.flatMap((each) =>
        each.edits
          ? [
              {
                messageId: each.messageId,
                data: { ...names, ...data, ...each.data },
                fix: toFix(each.edits),
              },
            ]
          : [],
      ),
    });
  }
}
