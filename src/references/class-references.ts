import ts from 'typescript';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { indexByName, nodesNamed } from '../core/program-index.js';
import { isThis } from '../core/scope.js';
import {
  findAll,
  isAssignment,
  isReference,
  plainName,
  propertyNamed,
  rewrap,
} from '../core/syntax.js';
import { nodesAtWord } from '../core/text-search.js';
import { classOf } from '../hierarchy/classes.js';
import { mixinsOf } from '../hierarchy/lookup.js';
import type { ClassModel } from '../hierarchy/types.js';
import { namesOf } from '../values/names.js';
import { namesOfClass, refersToClass } from './class-names.js';
import { namesInHeritage } from './subtypes.js';

/* Where the user's files refer to a class. */

type Candidates = (model: Model, name: string) => readonly ts.Node[];

/** The references that have one of a class's names. `module.Name` counts as one reference. */
function namedLike(cls: ClassModel, candidates: Candidates): ts.Node[] {
  return namesOfClass(cls)
    .flatMap((name) => candidates(cls.model, name))
    .flatMap((node) => {
      const { parent } = node;
      if (ts.isPropertyAccessExpression(parent) && parent.name === node) return parent;
      return isReference(node) ? node : [];
    });
}

/** Those of them that refer to the class. */
function confirmed(cls: ClassModel, candidates: Candidates): ts.Node[] {
  return namedLike(cls, candidates)
    .filter((reference) => refersToClass(cls, reference))
    .map(rewrap);
}

/** Every place that names a class. This searches the text of all files, so ask it last. */
export const referencesToClass = memoize((cls: ClassModel): readonly ts.Node[] =>
  confirmed(cls, nodesNamed),
);

const namesAfterNew = indexByName(
  (file) =>
    nodesAtWord(file, 'new')
      .filter(ts.isNewExpression)
      .flatMap(({ expression }) => findAll(expression, ts.isIdentifier)),
  ({ text }) => text,
);

/** The `new` expressions for a class, `new this()` in its statics included. */
export const constructionsOf = memoize((cls: ClassModel): readonly ts.NewExpression[] => {
  const named = confirmed(cls, namesAfterNew).map(({ parent }) => parent);
  const inStatics = cls.members
    .flatMap(({ isStatic, code }) => (isStatic && code ? findAll(code, ts.isNewExpression) : []))
    .filter(({ expression }) => isThis(expression));
  return [...named.filter(ts.isNewExpression), ...inStatics];
});

function extendsClauseAround(node: ts.Node): ts.HeritageClause | undefined {
  const clause = ts.findAncestor(node, ts.isHeritageClause);
  return clause?.token === ts.SyntaxKind.ExtendsKeyword && ts.isClassLike(clause.parent)
    ? clause
    : undefined;
}

const namesakesAfterExtends = memoize((cls: ClassModel) => namedLike(cls, namesInHeritage));

const subclassAt = memoize((base: ClassModel) =>
  memoize((reference: ts.Node): ClassModel | undefined => {
    const node = refersToClass(base, reference) && extendsClauseAround(reference)?.parent;
    return node && ts.isClassLike(node) ? classOf(base.model, node) : undefined;
  }),
);

/** The classes that name this one after `extends`. Each is modelled when its turn comes. */
export function* eachSubclassOf(cls: ClassModel): Generator<ClassModel> {
  for (const reference of namesakesAfterExtends(cls)) {
    const subclass = subclassAt(cls)(reference);
    if (subclass) yield subclass;
  }
}

/** The classes that name this one after `extends`, bare or as the argument of a mixin. */
export function subclassesOf(cls: ClassModel): ClassModel[] {
  return [...eachSubclassOf(cls)];
}

/** The subclasses of a class at any depth, nearest first. The search ends when it has `enough`. */
export function descendantsOf(cls: ClassModel, enough = Infinity): ClassModel[] {
  const found = new Set([cls]);
  for (const each of found) {
    if (found.size > enough) break;
    for (const subclass of eachSubclassOf(each)) found.add(subclass);
  }
  return [...found].slice(1);
}

/** The classes that apply a mixin's class after `extends`, also through other mixins. */
export const applicationsOf = memoize((mixin: ClassModel): readonly ClassModel[] => {
  const found = new Set([mixin]);
  for (const each of found)
    for (const candidate of classesNamingFactoryOf(each))
      if (mixinsOf(candidate).some(({ node }) => node === mixin.node)) found.add(candidate);
  return [...found].slice(1);
});

/** The classes whose `extends` clause has a name of the function that makes a class. */
function classesNamingFactoryOf({ model, node }: ClassModel): ClassModel[] {
  const factory = ts.findAncestor(
    ts.findAncestor(node, ts.isFunctionLike),
    (each) => ts.isFunctionDeclaration(each) || ts.isVariableDeclaration(each),
  );
  return (factory ? namesOf(model, factory) : [])
    .flatMap((name) => namesInHeritage(model, name))
    .flatMap((reference) => extendsClauseAround(reference)?.parent ?? [])
    .filter(ts.isClassLike)
    .map((each) => classOf(model, each));
}

/** Whether the class is handed to other code as a value, which may then build or change it. */
export function isPassed(cls: ClassModel): boolean {
  return referencesToClass(cls).some((reference) => {
    const { parent } = reference;
    if (ts.isCallOrNewExpression(parent)) return parent.expression !== reference;
    // In `{ provide: A, useClass: B, deps: [] }`, A is only a token and `deps` replaces B's decorators.
    if (ts.isPropertyAssignment(parent))
      return plainName(parent.name) !== 'provide' && !propertyNamed(parent.parent, 'deps');
    return (
      ts.isArrayLiteralExpression(parent) ||
      ts.isShorthandPropertyAssignment(parent) ||
      ts.isArrowFunction(parent) ||
      isAssignment(parent)
    );
  });
}

/** The parameters that are typed as the class. */
export function parametersTypedAs(cls: ClassModel): ts.ParameterDeclaration[] {
  return referencesToClass(cls)
    .filter(({ parent }) => ts.isTypeReferenceNode(parent))
    .map(({ parent }) => parent.parent)
    .filter(ts.isParameter);
}
