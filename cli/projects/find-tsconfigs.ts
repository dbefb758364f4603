import path from 'node:path';
import ts from 'typescript';
import type { Ignores } from '../files/ignores.js';
import { isSource, isTsconfig } from '../files/kinds.js';
import type { Target } from '../files/targets.js';
import { filesIn } from '../files/walk.js';
import { ancestorsOf, isWithin, realPathOf } from '../paths.js';
import { readTsconfig, type Tsconfig } from './tsconfig.js';

/** These tsconfig files and all that they reference, each before its references. */
function withReferences(files: Iterable<string>): Tsconfig[] {
  const tsconfigs: Tsconfig[] = [];
  const queue = new Set(files);
  for (const file of queue) {
    const tsconfig = readTsconfig(file);
    tsconfigs.push(tsconfig);
    for (const reference of tsconfig.references) queue.add(reference);
  }
  return tsconfigs;
}

/** The tsconfig files that may include the targets' sources, in the order of their claim to a file. */
export function findTsconfigs(
  targets: readonly Target[],
  cwd: string,
  ignores: Ignores,
): Tsconfig[] {
  const found = withReferences(targets.flatMap((target) => candidatesFor(target, cwd, ignores)));
  const chosen = new Set(targets.map((target) => target.path));
  const referenced = found.flatMap(({ references }) => references);
  const extended = new Set(found.flatMap(({ bases }) => bases));

  /** Such as tsconfig.base.json. It has no `include`, and would otherwise claim every file. */
  const isOnlyBase = ({ file, isMain, parsed }: Tsconfig) => {
    const { files, include } = parsed.raw as { files?: unknown; include?: unknown };
    const isProject = isMain || chosen.has(file) || referenced.includes(file);
    return extended.has(file) && !isProject && !files && !include;
  };
  const depth = ({ folder }: Tsconfig) => ancestorsOf(folder).length;
  /** In one folder: tsconfig.json, its references in their order, then tsconfig.build.json and the like. */
  const rank = ({ file }: Tsconfig) => {
    if (chosen.has(file)) return -2;
    if (path.basename(file) === 'tsconfig.json') return -1;
    return referenced.includes(file) ? referenced.indexOf(file) : referenced.length;
  };
  return found
    .filter((tsconfig) => !isOnlyBase(tsconfig))
    .sort((a, b) => depth(b) - depth(a) || rank(a) - rank(b));
}

function candidatesFor(target: Target, cwd: string, ignores: Ignores): string[] {
  if (target.kind === 'tsconfig') return [target.path];
  if (target.kind === 'file' && !isSource(target.path)) return [];
  const inside = target.kind === 'folder' ? filesIn(target.path, ignores).filter(isTsconfig) : [];
  // The tsconfig of a linked file may lie above the link, or above the file that it leads to.
  const real = realPathOf(target.path);
  const folders = new Set([target.folder, target.kind === 'folder' ? real : path.dirname(real)]);
  const above = [...folders].flatMap((folder) => tsconfigsFrom(folder, cwd));
  return [...inside, ...above].map(withRealFolder);
}

/** The tsconfig files in and above a folder. */
function tsconfigsFrom(start: string, cwd: string): string[] {
  const found: string[] = [];
  for (const folder of ancestorsOf(start)) {
    const here = tsconfigsIn(folder);
    found.push(...here);
    // From the working folder up, stop at the first that has one: the rest are other projects.
    if (here.length > 0 && (folder === cwd || !isWithin(cwd, folder))) break;
  }
  return found;
}

/** The compiler follows links when it resolves a package, so a project is loaded by its real path. */
function withRealFolder(file: string): string {
  return path.join(realPathOf(path.dirname(file)), path.basename(file));
}

function tsconfigsIn(folder: string): string[] {
  // Unlike Node's function, this one gives nothing for a parent folder that may not be listed.
  const files = ts.sys.readDirectory(folder, ['.json'], undefined, ['*.json'], 1);
  return files.filter(isTsconfig).map((file) => path.resolve(file));
}
