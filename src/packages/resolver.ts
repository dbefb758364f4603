import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import enhancedResolve, { type ResolveFunction } from 'enhanced-resolve';
import { getOrCompute, memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import type { Runtime } from '../settings/settings.js';
import type { Format } from './runtimes.js';

/** What selects one of a package's builds. */
export interface Loader {
  readonly runtime: Runtime;
  readonly format: Format;
  /** A bundler also reads the `module` field and condition, which Node ignores. */
  readonly isBundler: boolean;
  readonly customConditions: readonly string[];
}

const CODE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;

/** Resolvers are slow to create, so all models share them, and with them this view of the disk. */
const fileSystem = new enhancedResolve.CachedInputFileSystem(fs, Infinity);
const resolvers = new Map<string, ResolveFunction>();

/** The answers that a model has had. A new model also gets a new view of the disk. */
const answersOf = memoize<Model, Map<string, string | undefined>>(() => {
  fileSystem.purge();
  return new Map();
});

/** The real path of the code that a specifier loads from a folder. */
export function resolveCode(
  model: Model,
  specifier: string,
  directory: string,
  loader: Loader,
): string | undefined {
  if (isBuiltin(specifier)) return undefined;
  const key = JSON.stringify(loader);
  return getOrCompute(answersOf(model), [key, directory, specifier].join('\0'), () => {
    const resolve = getOrCompute(resolvers, key, () => createResolver(loader));
    try {
      const fileName = resolve(path.resolve(directory), specifier);
      return fileName && CODE_FILE.test(fileName) ? fileName.replaceAll('\\', '/') : undefined;
    } catch {
      // The resolver throws a plain Error for a missing file and for a malformed package.json.
      return undefined;
    }
  });
}

function createResolver({ runtime, format, isBundler, customConditions }: Loader): ResolveFunction {
  const browser = runtime === 'browser' ? ['browser'] : [];
  const module = isBundler ? ['module'] : [];
  return enhancedResolve.create.sync({
    fileSystem,
    conditionNames: [runtime, format, ...module, ...customConditions],
    mainFields: [...browser, ...module, 'main'],
    aliasFields: browser,
    // A package's TypeScript source names its files as they are called after the build.
    extensions: ['.js', '.ts', '.tsx', '.jsx'],
    extensionAlias: {
      '.js': ['.js', '.ts', '.tsx'],
      '.mjs': ['.mjs', '.mts'],
      '.cjs': ['.cjs', '.cts'],
    },
  });
}
