import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import { nodesNamed } from '../core/program-index.js';
import { callOf } from '../core/syntax.js';
import { isNameOf, namesOf } from '../values/names.js';

/** The classes in the user's files that have a decorator, as `@name` or as `@name(…)`. */
export const classesDecoratedWith = memoizeInModel(
  (model, declaration: ts.Node): readonly ts.ClassLikeDeclaration[] =>
    namesOf(model, declaration as ts.NamedDeclaration)
      .flatMap((name) => nodesNamed(model, name))
      .flatMap((name) => {
        const { parent } = callOf(name) ?? name;
        return ts.isDecorator(parent) && isNameOf(model, name, declaration) ? parent.parent : [];
      })
      .filter(ts.isClassLike),
);
