import type ts from 'typescript';
import { memoize } from '../core/cache.js';
import { instanceTypeOf, withBaseTypes } from '../hierarchy/checker-types.js';
import { ownImplementedTypesOf } from '../hierarchy/contracts.js';
import { lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel } from '../hierarchy/types.js';
import { packageOf } from '../packages/manifest.js';
import { decoratorsIn, syntaxOf } from './applied.js';
import { libraryFor, libraryNamed } from './catalogue.js';
import type { Library } from './description/library.js';
import { LIBRARIES } from './libraries/index.js';

/** The libraries that a class takes part in, by a decorator, a base class or an interface. */
export const librariesOf = memoize((cls: ClassModel): ReadonlySet<Library> => {
  const declarations = ownImplementedTypesOf(cls).map(
    ({ type }) => type.getSymbol()?.declarations?.[0],
  );
  const found = [
    ...decoratorsIn(cls).map(({ library }) => libraryNamed(library ?? '')),
    ...[cls.node, ...declarations].map((node) => libraryDeclaring(cls, node)),
    ...LIBRARIES.filter(({ platformBase }) => platformBase && extendsPlatform(cls, platformBase)),
  ];
  return new Set([
    ...(cls.parent ? librariesOf(cls.parent) : []),
    ...found.filter((each) => each !== undefined),
  ]);
});

export function libraryDeclaring(
  { model }: ClassModel,
  node: ts.Node | undefined,
): Library | undefined {
  return node?.getSourceFile().isDeclarationFile
    ? libraryFor(packageOf(model, node), syntaxOf(model))
    : undefined;
}

function extendsPlatform(cls: ClassModel, name: string): boolean {
  if (cls.isComplete && !lineageOf(cls).some(({ platform }) => platform)) return false;
  return withBaseTypes([instanceTypeOf(cls)]).some((type) => type.getSymbol()?.name === name);
}
