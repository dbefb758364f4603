import { isTypeScript } from '../files/kinds.js';
import { isWithin } from '../paths.js';
import type { Tsconfig } from './tsconfig.js';

export interface Assignment {
  /** The sources that each tsconfig checks. No source is in two of the lists. */
  readonly owned: ReadonlyMap<Tsconfig, readonly string[]>;
  /** The sources that no tsconfig names. A program may still reach them through imports. */
  readonly unowned: ReadonlySet<string>;
}

/** Gives each source to the first tsconfig that names it, preferring one in a folder above it. */
export function assign(sources: Iterable<string>, tsconfigs: readonly Tsconfig[]): Assignment {
  const unowned = new Set(sources);
  const claim = (files: readonly string[]) => files.filter((file) => unowned.delete(file));
  const below = tsconfigs.map(({ roots, folder, problem, isMain }) => {
    // A broken tsconfig.json may have lost its `include`. No other one should guess at its files.
    const files = problem !== undefined && isMain ? [...unowned] : roots;
    return claim(files.filter((file) => isWithin(folder, file)));
  });
  const owned = new Map(
    tsconfigs.map((tsconfig, index) => [
      tsconfig,
      [...(below[index] ?? []), ...claim(tsconfig.roots)],
    ]),
  );
  return { owned, unowned };
}

/**
 * Whether the tsconfig's program may have this unowned source. With `"files": ["src/main.ts"]`, as
 * in Angular, that is how it has nearly all of them.
 */
export function mayImport({ folder, roots, parsed }: Tsconfig, file: string): boolean {
  const allowsJs = parsed.options.allowJs ?? parsed.options.checkJs ?? false;
  return roots.length > 0 && isWithin(folder, file) && (allowsJs || isTypeScript(file));
}
