import fs from 'node:fs';
import type { ESLint, Rule } from 'eslint';
import ts from 'typescript';

const BOM = '\uFEFF';

/** What became of a file that had fixes. Only with `fixed` has it changed. */
export type FixStatus = 'fixed' | 'notUtf8' | 'editedMeanwhile';

/**
 * Writes one pass of a result's fixes to its file, apart from those of the `skipped` rules.
 *
 * ESLint's own `fix` lints the edited text again at once, which would need a new program for each
 * file and pass. With this, one new program serves a pass over all files.
 */
export function writeFixes(
  { filePath, messages, source }: ESLint.LintResult,
  skipped: readonly string[],
): FixStatus | undefined {
  const fixes = messages.flatMap(({ fix, ruleId }) =>
    fix && !skipped.includes(ruleId ?? '') ? [fix] : [],
  );
  if (fixes.length === 0 || source === undefined) return undefined;
  if (ts.sys.readFile(filePath) !== source) return 'editedMeanwhile';

  const bytes = fs.readFileSync(filePath);
  const mark = bytes.toString().startsWith(BOM) ? BOM : '';
  if (!bytes.equals(Buffer.from(mark + source))) return 'notUtf8';
  fs.writeFileSync(filePath, mark + withFixes(source, fixes));
  return 'fixed';
}

function withFixes(source: string, fixes: readonly Rule.Fix[]): string {
  let output = '';
  let end = -1;
  for (const { range, text } of fixes.toSorted((a, b) => a.range[0] - b.range[0])) {
    // A fix that touches the one before waits for the next pass, as in ESLint.
    if (range[0] <= end) continue;
    output += source.slice(Math.max(end, 0), range[0]) + text;
    end = range[1];
  }
  return output + source.slice(end);
}
