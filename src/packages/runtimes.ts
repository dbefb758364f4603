import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isInProgram, type Model } from '../core/model.js';
import { isJavaScript } from '../core/syntax.js';
import { settingsOf, type Runtime } from '../settings/settings.js';

/* What the project's settings say about where its code runs, and how that loads a package. */

/** The condition of `exports` that a file's imports meet. */
export type Format = 'import' | 'require';

/** Whether a bundler loads the project's modules. Otherwise Node does. */
export function isBundled({ options: { module, moduleResolution } }: Model): boolean {
  if (module === undefined || module === ts.ModuleKind.CommonJS) return false;
  const isForNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return !isForNode || moduleResolution === ts.ModuleResolutionKind.Bundler;
}

/** Where the project may run. A model reads the packages' builds for the first of these. */
export const runtimesOf = memoize((model: Model): readonly [Runtime, ...Runtime[]] => {
  const { customConditions = [], lib = ['dom'] } = model.options;
  const stated =
    settingsOf(model).runtime ??
    customConditions.find((each) => each === 'node' || each === 'browser');
  if (stated) return [stated];
  const hasWebTypes = lib.some((name) => /dom|webworker/.test(name));
  // A bundle with the browser's types may also be rendered on a server.
  return isBundled(model) && hasWebTypes ? ['browser', 'node'] : ['node'];
});

export function formatOf(model: Model, file: ts.SourceFile): Format {
  if (isJavaScript(file) && !ts.isExternalModule(file)) return 'require';
  if (!isInProgram(model, file) || isBundled(model)) return 'import';
  const format = file.impliedNodeFormat ?? model.options.module;
  return format === ts.ModuleKind.CommonJS ? 'require' : 'import';
}
