import path from 'node:path';
import ts from 'typescript';
import { ancestorsOf, isWithin } from './paths.js';
import { isTsconfig, type Target } from './targets.js';
import { readTsconfig, type Tsconfig } from './tsconfig.js';
import { UsageError } from './usage-error.js';

/** These tsconfig files and all that they reference, each before its references. */
export function withReferences(files: Iterable<string>): Tsconfig[] {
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
export function findTsconfigs(targets: readonly Target[], cwd: string): Tsconfig[] {
  const found = withReferences(targets.flatMap((target) => candidatesFor(target, cwd)));
  const chosen = new Set(targets.map((target) => target.chosen));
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

function candidatesFor(target: Target, cwd: string): string[] {
  if (target.chosen) return [target.chosen];
  const candidates = [...target.tsconfigs];
  for (const folder of ancestorsOf(target.folder)) {
    const here = tsconfigsIn(folder);
    candidates.push(...here);
    // From the working folder up, stop at the first that has one: the rest are other projects.
    if (here.length > 0 && (folder === cwd || !isWithin(cwd, folder))) break;
  }
  if (candidates.length > 0) return candidates;
  throw new UsageError(
    `No tsconfig.json or jsconfig.json in or above ${target.folder}. ` +
      'For plain JavaScript, add a jsconfig.json that holds {}.',
  );
}

function tsconfigsIn(folder: string): string[] {
  // Unlike Node's function, this one gives nothing for a parent folder that may not be listed.
  const files = ts.sys.readDirectory(folder, ['.json'], undefined, ['*.json'], 1);
  return files.filter(isTsconfig).map((file) => path.resolve(file));
}
