import path from 'node:path';
import ts from 'typescript';
import { memoize, memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { referencedProjectsOf } from './build-options.js';
import { codePackageOf } from './entry-points.js';
import { readSource } from './files.js';
import { packageOf, readJson } from './manifest.js';

/* The files of code that correspond to one declaration file. */

/** The sources of a referenced project, by the names of the declaration files built from them. */
const sourcesByOutput = memoize((project: ts.ParsedCommandLine) => {
  const ignoreCase = !ts.sys.useCaseSensitiveFileNames;
  const sources = project.fileNames.filter((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name));
  return new Map(
    sources.flatMap((source) =>
      ts.getOutputFileNames(project, source, ignoreCase).map((output) => [output, source] as const),
    ),
  );
});

export function referencedSource(model: Model, typings: ts.SourceFile): ts.SourceFile | undefined {
  const [source] = referencedProjectsOf(model.program).flatMap(
    (project) => sourcesByOutput(project).get(typings.fileName) ?? [],
  );
  return source === undefined ? undefined : readSource(model, source);
}

export const mappedSource = memoizeInModel((model, typings: ts.SourceFile) => {
  const { sources, sourceRoot } = readJson(`${typings.fileName}.map`);
  // A map with several sources belongs to a bundle, and does not say which has the declaration.
  if (!Array.isArray(sources) || sources.length !== 1) return undefined;
  const root = typeof sourceRoot === 'string' ? sourceRoot : '';
  return readSource(model, path.resolve(path.dirname(typings.fileName), root, String(sources[0])));
});

/** The JavaScript beside the typings. For those in `@types`, it has the same path in its own package. */
export function compiledNameOf(model: Model, typings: ts.SourceFile): string {
  const name = typings.fileName.replace(/\.d\.([cm]?)ts$/, '.$1js');
  const [own, real] = [packageOf(model, typings), codePackageOf(model, typings)];
  if (!own || !real || own === real) return name;
  return path.posix.join(real.directory, path.posix.relative(own.directory, name));
}

export function compiledFile(model: Model, typings: ts.SourceFile): ts.SourceFile | undefined {
  return readSource(model, compiledNameOf(model, typings));
}

/** Where `types/widget.d.ts` has only a bundle for its code, `src/widget.ts` is far less to parse. */
export function shippedSource(model: Model, typings: ts.SourceFile): ts.SourceFile | undefined {
  const root = packageOf(model, typings)?.directory;
  if (root === undefined) return undefined;
  const [, ...inner] = path.relative(root, typings.fileName).split(path.sep);
  if (inner.length === 0) return undefined;
  return readSource(model, path.join(root, 'src', ...inner).replace(/\.d\.([cm]?ts)$/, '.$1'));
}
