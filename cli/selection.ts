import path from 'node:path';
import { findTsconfigs, withReferences } from './find-tsconfigs.js';
import { ancestorsOf, isWithin } from './paths.js';
import { isSource, readTarget, type Target } from './targets.js';
import type { Tsconfig } from './tsconfig.js';
import { UsageError } from './usage-error.js';

/** What the paths of the command line select. */
export interface Selection {
  readonly sources: ReadonlySet<string>;
  readonly components: ReadonlySet<string>;
  readonly tsconfigs: readonly Tsconfig[];
  /** The working folder, or the nearest folder above it that has all sources. */
  readonly root: string;
}

export function select(paths: readonly string[], cwd: string): Selection {
  const targets = paths.map((given) => withChosenSources(readTarget(given, cwd), cwd));
  const empty = targets.find(({ sources }) => sources.length === 0);
  if (empty) throw new UsageError(`'${empty.given}' has no TypeScript or JavaScript source files.`);

  const sources = targets.flatMap((target) => target.sources);
  const holdsAll = (folder: string) => sources.every((file) => isWithin(folder, file));
  return {
    sources: new Set(sources),
    components: new Set(targets.flatMap(({ components }) => components)),
    tsconfigs: findTsconfigs(targets, cwd),
    root: ancestorsOf(cwd).find(holdsAll) ?? path.parse(sources[0] ?? cwd).root,
  };
}

/** A tsconfig file as a path stands for its folder, and for what it and its references name. */
function withChosenSources(target: Target, cwd: string): Target {
  if (!target.chosen) return target;
  const named = withReferences([target.chosen]).flatMap(({ roots }) => roots.filter(isSource));
  return { ...target, sources: [...named, ...readTarget(target.folder, cwd).sources] };
}
