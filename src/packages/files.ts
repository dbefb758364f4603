import fs from 'node:fs';
import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import { MAX_AVERAGE_LINE_LENGTH, MAX_FILE_BYTES } from '../core/limits.js';
import { contains } from '../core/syntax.js';
import { realPath } from './manifest.js';

/** Parsed files hold no program, so they are kept across programs until they change on disk. */
const parsed = new Map<string, { stamp: string; file: ts.SourceFile | undefined }>();

/** The syntax of a file, or nothing when it is missing, oversized, minified or malformed. */
export const readSource = memoizeInModel((model, fileName: string): ts.SourceFile | undefined => {
  const known = model.program.getSourceFile(fileName);
  if (known) return known;
  const real = realPath(fileName);
  try {
    const stats = fs.statSync(real, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
    const stamp = `${String(stats.mtimeMs)}:${String(stats.size)}`;
    if (parsed.get(real)?.stamp !== stamp) parsed.set(real, { stamp, file: parse(real) });
    return parsed.get(real)?.file;
  } catch {
    // The file cannot be read, or nests too deeply for the parser.
    return undefined;
  }
});

function parse(fileName: string): ts.SourceFile | undefined {
  const text = ts.sys.readFile(fileName);
  if (text === undefined || isMinified(text)) return undefined;
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  return contains(file, ({ flags }) => (flags & ts.NodeFlags.ThisNodeHasError) !== 0)
    ? undefined
    : file;
}

function isMinified(text: string): boolean {
  const code = text.replace(/^\/\/# sourceMappingURL=.*$/m, '');
  return code.length / code.split('\n').length > MAX_AVERAGE_LINE_LENGTH;
}
