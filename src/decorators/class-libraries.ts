import ts from 'typescript';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { unwrap } from '../core/syntax.js';
import { instanceTypeOf, withBaseTypes } from '../hierarchy/checker-types.js';
import { extendsClause } from '../hierarchy/classes.js';
import { ownImplementedTypesOf } from '../hierarchy/contracts.js';
import { libraryDeclaring, syntaxOf } from '../hierarchy/library-classes.js';
import { lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel } from '../hierarchy/types.js';
import { libraryExportsOf, libraryNamed, type LibraryExport } from '../libraries/catalogue.js';
import type { Library } from '../libraries/description/library.js';
import { LIBRARIES } from '../libraries/index.js';
import { bindingOf } from '../values/bindings.js';
import { decoratorsIn } from './applied.js';

/** The libraries that a class uses, by a decorator, a base class or an interface. */
export const librariesOf = memoize((cls: ClassModel): ReadonlySet<Library> => {
  const found = [
    ...decoratorsIn(cls).map(({ library }) => libraryNamed(library ?? '')),
    ...baseLibrariesOf(cls),
    ...ownImplementedTypesOf(cls).map(({ type }) =>
      libraryDeclaring(cls, type.getSymbol()?.declarations?.[0]),
    ),
    ...LIBRARIES.filter(({ platformBase }) => platformBase && extendsPlatform(cls, platformBase)),
  ];
  return new Set([
    ...(cls.parent ? librariesOf(cls.parent) : []),
    ...found.filter((each) => each !== undefined),
  ]);
});

/** The libraries that declare a class or one of its ancestors. */
export const baseLibrariesOf = memoize((cls: ClassModel): readonly Library[] => {
  const inherited = cls.parent ? baseLibrariesOf(cls.parent) : [];
  // Typings may show a base as a constant, so the name after `extends` is looked up as well.
  const base = cls.node && extendsClause(cls.node)?.expression;
  const own =
    libraryDeclaring(cls, cls.node) ?? (base && libraryExportAt(cls.model, base)?.library);
  return own && !inherited.includes(own) ? [...inherited, own] : inherited;
});

/** The export of a described library that a name refers to. */
export function libraryExportAt(model: Model, name: ts.Node): LibraryExport | undefined {
  return libraryExportsOf(bindingOf(model, unwrap(name)), syntaxOf(model))[0];
}

function extendsPlatform(cls: ClassModel, name: string): boolean {
  if (cls.isComplete && !lineageOf(cls).some(({ platform }) => platform)) return false;
  const builtIn = cls.model.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
  return (
    !!builtIn && withBaseTypes([instanceTypeOf(cls)]).some((type) => type.getSymbol() === builtIn)
  );
}
