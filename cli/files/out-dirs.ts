import path from 'node:path';
import { isWithin } from '../paths.js';
import type { Tsconfig } from '../projects/tsconfig.js';
import { isSource, isTypeScript } from './kinds.js';

/** The `outDir` folders, apart from those that also hold the sources, such as `"outDir": "."`. */
export function outDirsOf(tsconfigs: readonly Tsconfig[]): string[] {
  return tsconfigs.flatMap(({ parsed: { options }, folder, roots }) => {
    if (!options.outDir) return [];
    const outDir = path.resolve(options.outDir);
    // A tsconfig with `allowJs` and an `exclude` of its own also includes its JavaScript output.
    const inside = roots.filter((file) => isWithin(outDir, file));
    const holdsSources =
      isWithin(outDir, folder) ||
      inside.some((file) => isSource(file) && isTypeScript(file)) ||
      (inside.length > 0 && inside.length === roots.length);
    return holdsSources ? [] : [outDir];
  });
}
