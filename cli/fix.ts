import fs from 'node:fs';
import type { ESLint } from 'eslint';

const BOM = '\uFEFF';

/**
 * Writes one pass of a result's fixes to its file, and tells whether the file has changed.
 *
 * ESLint's own `fix` lints the edited text again at once, which would need a new program for each
 * file and pass. With this, one new program serves a pass over all files.
 */
export function writeFixes({ filePath, messages, source }: ESLint.LintResult): boolean {
  const fixes = messages.flatMap(({ fix }) => fix ?? []).sort((a, b) => a.range[0] - b.range[0]);
  if (fixes.length === 0 || source === undefined) return false;

  const bytes = fs.readFileSync(filePath);
  const mark = bytes.toString().startsWith(BOM) ? BOM : '';
  // Leave a file alone that was edited during the run, or that is not in UTF-8.
  if (!bytes.equals(Buffer.from(mark + source))) return false;

  let output = '';
  let end = -1;
  for (const { range, text } of fixes) {
    // A fix that touches the one before waits for the next pass, as in ESLint.
    if (range[0] <= end) continue;
    output += source.slice(Math.max(end, 0), range[0]) + text;
    end = range[1];
  }
  fs.writeFileSync(filePath, mark + output + source.slice(end));
  return true;
}
