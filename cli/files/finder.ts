import path from 'node:path';
import { ancestorsOf } from '../paths.js';
import type { Tsconfig } from '../projects/tsconfig.js';
import type { Ignores } from './ignores.js';
import { isComponent, isSource } from './kinds.js';
import { createNamer } from './links.js';
import type { Target } from './targets.js';
import { filesIn } from './walk.js';

/** The files that one path of the command line stands for, by what becomes of them. */
export interface Found {
  readonly target: Target;
  readonly sources: string[];
  readonly components: string[];
  readonly ignored: string[];
  readonly others: string[];
}

/** Makes the function that lists a target's files. `tsconfigs` are those of all targets. */
export function createFinder(
  tsconfigs: readonly Tsconfig[],
  ignores: Ignores,
): (target: Target) => Found {
  const roots = new Set(tsconfigs.flatMap((tsconfig) => tsconfig.roots));
  const included = withFolders(roots);
  const nameOf = createNamer(roots);
  const filesOf = (target: Target): string[] =>
    target.kind === 'file'
      ? [target.path]
      : [...rootsFrom(target.path, tsconfigs), ...filesIn(target.folder, ignores, included)];

  return (target) => {
    const found: Found = { target, sources: [], components: [], ignored: [], others: [] };
    for (const file of new Set(filesOf(target))) {
      if (!isSource(file) && !isComponent(file)) {
        found.others.push(file);
        continue;
      }
      const name = nameOf(file);
      if ([...new Set([file, name])].some(ignores.isFileIgnored)) found.ignored.push(file);
      else (isComponent(file) ? found.components : found.sources).push(name);
    }
    return found;
  };
}

/** What a tsconfig and its references name, also outside its folder. Nothing for any other path. */
function rootsFrom(file: string, tsconfigs: readonly Tsconfig[]): string[] {
  const reached = new Set(tsconfigs.filter((tsconfig) => tsconfig.file === file));
  for (const { references } of reached)
    for (const each of tsconfigs) if (references.includes(each.file)) reached.add(each);
  return [...reached].flatMap(({ roots }) => roots);
}

/** The files, and all folders above them. */
function withFolders(files: ReadonlySet<string>): Set<string> {
  const folders = new Set([...files].map((file) => path.dirname(file)));
  return new Set([...files, ...[...folders].flatMap(ancestorsOf)]);
}
