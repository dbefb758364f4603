import fs from 'node:fs';
import path from 'node:path';
import type { Ignores } from './ignores.js';

/**
 * The files in a folder, outside packages and ignored folders. Hidden folders hold caches and
 * generated code, and links can form a cycle, so it enters only those that are in `included`.
 */
export function filesIn(
  folder: string,
  ignores: Ignores,
  included: ReadonlySet<string> = new Set(),
): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isSymbolicLink() && !included.has(file)) return [];
    const target = entry.isSymbolicLink() ? fs.statSync(file, { throwIfNoEntry: false }) : entry;
    if (!target?.isDirectory()) return target?.isFile() ? [file] : [];

    const isHidden = entry.name.startsWith('.') && !included.has(file);
    const isSkipped = isHidden || entry.name === 'node_modules' || ignores.isFolderIgnored(file);
    return isSkipped ? [] : filesIn(file, ignores, included);
  });
}
