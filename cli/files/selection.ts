import path from 'node:path';
import type { Config } from '../config/config.js';
import { ancestorsOf, isWithin } from '../paths.js';
import { findTsconfigs } from '../projects/find-tsconfigs.js';
import type { Tsconfig } from '../projects/tsconfig.js';
import { UsageError } from '../usage-error.js';
import { createFinder, type Found } from './finder.js';
import { readGitignores } from './gitignore.js';
import { anyOf, everythingIn } from './ignores.js';
import { outDirsOf } from './out-dirs.js';
import { readTarget } from './targets.js';

/** What the paths of the command line select. All paths are absolute. */
export interface Selection {
  /** Each file is there once, however many links lead to it. */
  readonly sources: ReadonlySet<string>;
  /** The sources that are checked even if no tsconfig has them. A tsconfig as a path adds none. */
  readonly required: ReadonlySet<string>;
  readonly components: readonly string[];
  /** The files that were given by name and are ignored. */
  readonly ignored: readonly string[];
  /** The files that were given by name and are neither sources nor components. */
  readonly others: readonly string[];
  readonly tsconfigs: readonly Tsconfig[];
  /** The config's folder, or the nearest folder above it that has all sources. */
  readonly root: string;
  /** Whether a path stands for the config's whole folder. */
  readonly isWhole: boolean;
}

/** Outside every tsconfig, JavaScript in such a folder is taken for a build. */
const BUILD = /(?:^|[\\/])(?:dist|build|out|coverage)[\\/].*\.[cm]?js$/;

export function select(paths: readonly string[], cwd: string, config: Config): Selection {
  const targets = paths.map((given) => readTarget(given, cwd));
  const listed = anyOf(readGitignores(cwd), config);
  const tsconfigs = findTsconfigs(targets, cwd, listed);
  const ignores = anyOf(listed, everythingIn(outDirsOf(tsconfigs)));
  const found = targets.map(createFinder(tsconfigs, ignores));
  found.forEach(checkHasSources);

  const named = found.filter(({ target }) => target.kind === 'file');
  const sources = new Set(found.flatMap((each) => each.sources));
  return {
    sources,
    required: new Set(found.flatMap((each) => requiredAmong(each, cwd))),
    components: unique(found.flatMap((each) => each.components)),
    ignored: unique(named.flatMap((each) => each.ignored)),
    others: unique(named.flatMap((each) => each.others)),
    tsconfigs,
    root: folderAbove([...sources], config.folder),
    isWhole: targets.some(({ kind, folder }) => kind !== 'file' && isWithin(folder, config.folder)),
  };
}

export function isBuild(file: string, cwd: string): boolean {
  return BUILD.test(path.relative(cwd, file));
}

function requiredAmong({ target, sources }: Found, cwd: string): readonly string[] {
  if (target.kind === 'tsconfig') return [];
  return target.kind === 'file' ? sources : sources.filter((file) => !isBuild(file, cwd));
}

function checkHasSources({ target: { kind, given }, sources }: Found): void {
  if (kind === 'file' || sources.length > 0) return;
  throw new UsageError(
    `'${given}' has no TypeScript or JavaScript source files, or only ignored ones.`,
  );
}

/** The nearest folder, from `start` up, that has all the files. */
function folderAbove(files: readonly string[], start: string): string {
  const holdsAll = (folder: string) => files.every((file) => isWithin(folder, file));
  return ancestorsOf(start).find(holdsAll) ?? path.parse(files[0] ?? start).root;
}

function unique(files: readonly string[]): string[] {
  return [...new Set(files)];
}
