import path from 'node:path';
import type ts from 'typescript';
import { memoize, memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { withoutAlias } from '../core/symbols.js';
import { packageNamed, packageOf, readJson, type Package } from './manifest.js';

/** A module that a package offers, with the name under which it exports a declaration. */
export interface EntryExport {
  /** `.` or `./table` */
  readonly subpath: string;
  readonly name: string;
}

/** The package with the code that some typings describe: `backbone` for `@types/backbone`. */
export function codePackageOf(model: Model, typings: ts.SourceFile): Package | undefined {
  const owner = packageOf(model, typings);
  if (!owner?.name.startsWith('@types/')) return owner;
  const name = owner.name.slice('@types/'.length);
  return packageNamed(model, name.includes('__') ? `@${name.replace('__', '/')}` : name, typings);
}

/** Each subpath of a package's `exports` with a declaration file that it names. Both may have a `*`. */
const typingsBySubpath = memoize(
  ({ directory }: Package): readonly (readonly [string, string])[] => {
    const { exports, types, typings, main } = readJson(path.join(directory, 'package.json'));
    const besideMain = (typeof main === 'string' ? main : 'index').replace(/(\.js)?$/, '.d.ts');
    const entries = Object.entries(exports ?? {}).filter(([key]) => key.startsWith('.'));
    return [...entries, ['.', [exports, types ?? typings ?? besideMain]] as const].flatMap(
      ([subpath, targets]) =>
        declarationFilesIn(targets).map(
          (name) => [subpath, path.posix.join(directory, name)] as const,
        ),
    );
  },
);

/** The declaration files under any nesting of conditions. */
function declarationFilesIn(target: unknown): string[] {
  if (typeof target === 'string') return /\.d\.[cm]?ts$/.test(target) ? [target] : [];
  return Object.entries(target ?? {}).flatMap(([condition, inner]) =>
    condition.startsWith('.') ? [] : declarationFilesIn(inner),
  );
}

/** The entry points whose typings export a declaration. A bundler may have renamed it on the way. */
export function* entriesExporting(
  model: Model,
  declaration: ts.Declaration,
): Generator<EntryExport> {
  const { checker, program } = model;
  const own = declaration.getSourceFile();
  const owner = packageOf(model, own);
  for (const [pattern, typings] of owner ? typingsBySubpath(owner) : []) {
    const wildcard = matchWildcard(typings, own.fileName);
    const file = wildcard === undefined ? program.getSourceFile(typings) : own;
    const module = file && checker.getSymbolAtLocation(file);
    const exported = (module ? checker.getExportsOfModule(module) : []).find((each) =>
      withoutAlias(model, each)?.declarations?.includes(declaration),
    );
    if (exported) yield { subpath: pattern.replace('*', wildcard ?? ''), name: exported.name };
  }
}

/** The names that a package's entry points export, as far as the program has their typings. */
export const typedExportsOf = memoizeInModel(({ checker, program }, owner: Package) => {
  const exported = typingsBySubpath(owner).flatMap(([, typings]) => {
    const file = program.getSourceFile(typings);
    const module = file && checker.getSymbolAtLocation(file);
    return module ? checker.getExportsOfModule(module) : [];
  });
  return new Set(exported.map(({ name }) => name));
});

/** What the `*` of a pattern stands for in a file's name. */
function matchWildcard(pattern: string, fileName: string): string | undefined {
  const [prefix = '', suffix] = pattern.split('*');
  const matches = suffix !== undefined && fileName.startsWith(prefix) && fileName.endsWith(suffix);
  return matches ? fileName.slice(prefix.length, -suffix.length) : undefined;
}

export function isMainTypings(model: Model, typings: ts.SourceFile): boolean {
  const owner = packageOf(model, typings);
  return (
    !!owner &&
    typingsBySubpath(owner).some(([subpath, name]) => subpath === '.' && name === typings.fileName)
  );
}
