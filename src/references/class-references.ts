import { remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { findAll, isAssignment, plainName, propertyNamed, rewrap } from '../core/syntax.js';
import { classOf } from '../hierarchy/classes.js';
import type { ClassModel } from '../hierarchy/types.js';
import { declarationAt } from '../values/bindings.js';
import { referencesNamed } from './member-references.js';

/** The places in the program that name a class. */
export const referencesTo = remembered(({ model, node, name }: ClassModel): readonly ts.Node[] => {
  if (!node) return [];
  const holder = rewrap(node).parent;
  return referencesNamed(model, name)
    .filter((reference) => {
      const declaration = declarationAt(model, reference);
      return declaration === node || declaration === holder;
    })
    .map(rewrap);
});

function isThisKeyword(node: ts.Node): node is ts.ThisExpression {
  return node.kind === ts.SyntaxKind.ThisKeyword;
}

/** The `new` expressions for a class, `new this()` in its statics included. */
export function constructionsOf(cls: ClassModel): ts.NewExpression[] {
  const factories = cls.members.flatMap(({ isStatic, code }) =>
    isStatic && code ? findAll(code, isThisKeyword) : [],
  );
  return [...referencesTo(cls), ...factories].flatMap((reference) => {
    const { parent } = reference;
    return ts.isNewExpression(parent) && parent.expression === reference ? [parent] : [];
  });
}

/** Whether the class is handed to other code as a value, which may then build or change it. */
export function isPassed(cls: ClassModel): boolean {
  return referencesTo(cls).some((reference) => {
    const { parent } = reference;
    if (ts.isCallOrNewExpression(parent)) return parent.expression !== reference;
    // For injection containers `provide` only names a token, and `deps` stands in for decorators.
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

/** The classes that name this one in their `extends` clause, bare or as a mixin's argument. */
export function subclassesOf(cls: ClassModel): ClassModel[] {
  return referencesTo(cls).flatMap((reference) => {
    const clause = ts.findAncestor(reference, ts.isHeritageClause);
    const extendsIt =
      clause?.token === ts.SyntaxKind.ExtendsKeyword && ts.isClassLike(clause.parent);
    return extendsIt ? [classOf(cls.model, clause.parent)] : [];
  });
}

/** The parameters that are typed as the class. */
export function parametersTypedAs(cls: ClassModel): ts.ParameterDeclaration[] {
  return referencesTo(cls)
    .filter(({ parent }) => ts.isTypeReferenceNode(parent))
    .map(({ parent }) => parent.parent)
    .filter(ts.isParameter);
}
