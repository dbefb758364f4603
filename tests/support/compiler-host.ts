import ts from 'typescript';
import { getOrCompute } from '../../src/core/cache.js';

/* Finding and parsing the packages' typings is most of a program's cost, so all programs share it. */

const typings = new Map();
const resolutions = new Map();
const manifests = ts.createModuleResolutionCache('/', (name) => name).getPackageJsonInfoCache();

/** A host for the project in `directory`. The files outside it must never change. */
export function hostFor(directory, options) {
  const host = ts.createCompilerHost(options, true);
  const parse = host.getSourceFile.bind(host);
  const cache = ts.createModuleResolutionCache(
    directory,
    host.getCanonicalFileName,
    options,
    manifests,
  );
  const isOwn = (name) => name.startsWith(directory);
  const { module, moduleResolution, customConditions, paths } = options;
  const settings = [module, moduleResolution, customConditions, paths && directory].join();

  host.getCurrentDirectory = () => directory;
  host.getModuleResolutionCache = () => cache;
  host.getSourceFile = (name, format) => {
    if (isOwn(name)) return parse(name, format);
    const key = [name, format.languageVersion, format.impliedNodeFormat].join();
    return getOrCompute(typings, key, () => parse(name, format));
  };
  host.resolveModuleNameLiterals = (literals, from, _reference, _options, file) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(file, literal, options);
      const resolve = () =>
        ts.resolveModuleName(literal.text, from, options, host, cache, undefined, mode);
      const key = [from, literal.text, mode, settings].join();
      return isOwn(from) ? resolve() : getOrCompute(resolutions, key, resolve);
    });
  return host;
}
