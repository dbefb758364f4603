import path from 'node:path';
import type ts from 'typescript';
import { memoize } from '../core/cache.js';
import { debug } from '../core/debug.js';
import type { Model } from '../core/model.js';
import { RUNTIMES, type Runtime } from '../settings/settings.js';
import { readSource } from './files.js';
import { resolveCode, type Loader } from './resolver.js';
import { formatOf, isBundled, runtimesOf } from './runtimes.js';

/* Which of a package's builds an import loads. */

/** The runtimes in which one of the imports that a model has followed loads another file. */
export const runtimesWithOtherBuilds = memoize<Model, Set<Runtime>>(() => new Set());

/**
 * The code that a specifier loads. Where that cannot be read, as when `main` is minified, the same
 * runtime's build in another module format stands in for it.
 */
export function moduleAt(
  model: Model,
  specifier: string,
  from: ts.SourceFile,
  directory = path.dirname(from.fileName),
): ts.SourceFile | undefined {
  for (const changes of [{}, ...OTHER_FORMATS]) {
    const fileName = resolveWith(model, specifier, directory, {
      ...loaderOf(model, from),
      ...changes,
    });
    const file = fileName === undefined ? undefined : readSource(model, fileName);
    if (file) return file;
  }
  debug(`'${specifier}' leads to no readable code from ${directory}`);
  return undefined;
}

const OTHER_FORMATS: readonly Partial<Loader>[] = [
  { format: 'import', isBundler: true },
  { format: 'require', isBundler: false },
];

/** The name of the file that a specifier loads. The file is not read. */
export function fileLoadedBy(
  model: Model,
  specifier: string,
  from: ts.SourceFile,
): string | undefined {
  return resolveWith(model, specifier, path.dirname(from.fileName), loaderOf(model, from));
}

/** Resolves a specifier, and notes the project's runtimes in which it loads another file. */
function resolveWith(
  model: Model,
  specifier: string,
  directory: string,
  loader: Loader,
): string | undefined {
  const fileName = resolveCode(model, specifier, directory, loader);
  for (const runtime of runtimesOf(model)) {
    if (resolveCode(model, specifier, directory, { ...loader, runtime }) !== fileName)
      runtimesWithOtherBuilds(model).add(runtime);
  }
  return fileName;
}

/** Whether a specifier loads another file in another runtime, or without the custom conditions. */
export function dependsOnConditions(model: Model, specifier: string, from: ts.SourceFile): boolean {
  const [loaded, directory] = [fileLoadedBy(model, specifier, from), path.dirname(from.fileName)];
  return RUNTIMES.some((runtime) => {
    const loader = { ...loaderOf(model, from), runtime, customConditions: [] };
    return resolveCode(model, specifier, directory, loader) !== loaded;
  });
}

function loaderOf(model: Model, from: ts.SourceFile): Loader {
  return {
    runtime: runtimesOf(model)[0],
    format: formatOf(model, from),
    isBundler: isBundled(model),
    customConditions: model.options.customConditions ?? [],
  };
}
