import ts from 'typescript';
import { getOrCompute, memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { indexByName, isUserFile } from '../core/program-index.js';
import { findAll, heritageOf, isAmbient, isJavaScript, plainName } from '../core/syntax.js';
import { nodesAtWord } from '../core/text-search.js';
import { classOf } from '../hierarchy/classes.js';
import { lineageOf, ownMember } from '../hierarchy/lookup.js';
import { constructorIn, slotOf } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { isNameOf, namesOf } from '../values/names.js';

/* The classes below a class or an interface. The search goes by names and symbols. */

type Heir = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

/** The names in `extends` and `implements` clauses. */
export const namesInHeritage = indexByName(
  (file) =>
    ['extends', 'implements']
      .flatMap((word) => nodesAtWord(file, word))
      .filter(ts.isHeritageClause)
      .flatMap(({ types }) =>
        types.flatMap(({ expression }) => findAll(expression, ts.isIdentifier)),
      ),
  ({ text }) => text,
);

/** The declaration by whose name other code refers to a class or a type: a mixin's is its function. */
function namedDeclarationOf(node: ts.Node): ts.NamedDeclaration | undefined {
  const factory = ts.isClassLike(node) && ts.findAncestor(node, ts.isFunctionLike);
  const isMixin = factory && heritageOf(node, ts.SyntaxKind.ExtendsKeyword).length > 0;
  return ts.findAncestor(
    isMixin ? factory : node,
    (each): each is ts.NamedDeclaration =>
      ts.isClassDeclaration(each) ||
      ts.isFunctionDeclaration(each) ||
      ts.isVariableDeclaration(each) ||
      ts.isInterfaceDeclaration(each) ||
      ts.isTypeAliasDeclaration(each),
  );
}

const heirsOf = memoizeInModel((model, node: ts.Node): readonly Heir[] => {
  const own = ts.isClassDeclaration(node) ? node : undefined;
  const declarations = new Set(
    [own, namedDeclarationOf(node)].filter((each) => each !== undefined),
  );
  return [...declarations].flatMap((declaration) =>
    namesOf(model, declaration)
      .flatMap((name) => namesInHeritage(model, name))
      .filter((name) => isNameOf(model, name, declaration))
      .flatMap((name) => ts.findAncestor(name, ts.isHeritageClause)?.parent ?? []),
  );
});

/** The classes that extend or implement a class, an interface or a type literal, at any depth. */
export const classesBelow = memoizeInModel(
  (model, root: ts.Node): readonly ts.ClassLikeDeclaration[] => {
    const found = new Set([root]);
    for (const each of found) for (const heir of heirsOf(model, each)) found.add(heir);
    return [...found]
      .slice(1)
      .filter(ts.isClassLike)
      .filter((each) => !isAmbient(each));
  },
);

const declarersBelow = memoizeInModel<ts.Node, Map<string, readonly ts.ClassLikeDeclaration[]>>(
  () => new Map(),
);

/** Those of them that declare a member themselves. */
export function classesDeclaring(
  model: Model,
  root: ts.Node,
  { key, name, isStatic }: Pick<Member, 'key' | 'name' | 'isStatic'>,
): readonly ts.ClassLikeDeclaration[] {
  const mayDeclare = (node: ts.ClassLikeDeclaration): boolean =>
    isJavaScript(node) ||
    [...node.members, ...(constructorIn(node)?.parameters ?? [])].some(
      (each) => !!each.name && (plainName(each.name) ?? name) === name,
    );
  return getOrCompute(declarersBelow(model, root), slotOf(key, isStatic), () =>
    classesBelow(model, root).filter(
      (node) => mayDeclare(node) && ownMember(classOf(model, node), key, isStatic),
    ),
  );
}

/**
 * Where to search for the relatives of a class below an ancestor. The search reads only the user's
 * files, so it also has to start at each class of a package on the way up to that ancestor.
 */
export function rootsFor(cls: ClassModel, ancestor: ts.Node): ts.Node[] {
  const { program } = cls.model;
  const nodes = lineageOf(cls.parent).flatMap(({ node }) => node ?? []);
  const between = nodes.slice(
    0,
    Math.max(
      0,
      nodes.findIndex((each) => each === ancestor),
    ),
  );
  return [...between.filter((each) => !isUserFile(program, each.getSourceFile())), ancestor];
}
