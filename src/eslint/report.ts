import type { TSESLint } from '@typescript-eslint/utils';
import type { Edit } from '../edits/text.js';
import type { Report } from '../findings/reports.js';
import { servicesOf, type Context } from './context.js';
import { toLocation, toOffset, underlineOf } from './locations.js';

/** Hands a report to ESLint. */
export function report(context: Context, { messageId, data, at, fix, suggest }: Report): void {
  const offset = (position: number): number =>
    toOffset(servicesOf(context), at.getSourceFile(), position);
  const toFix =
    (edits: readonly Edit[]): TSESLint.ReportFixFunction =>
    (fixer) =>
      edits.map(({ start, end, text }) =>
        fixer.replaceTextRange([offset(start), offset(end)], text),
      );
  const { pos, end } = underlineOf(at);
  context.report({
    loc: toLocation(context.sourceCode, offset(pos), offset(end)),
    messageId,
    data,
    fix: fix && toFix(fix),
    suggest: suggest.map(({ edits, ...message }) => ({ ...message, fix: toFix(edits) })),
  });
}
