import * as ts from '../core/compiler.js';
import {
  hasModifier,
  lastNameOf,
  mayBeMissing,
  typeParameterIndexOf,
  unionPartsOf,
} from '../core/syntax.js';

/* Annotations as text that can be compared. */

/** Where a class names a base or an interface, with its type arguments. */
export type Clause = ts.ExpressionWithTypeArguments | undefined;

/** The parts of the union that a declaration may be given. */
export function spellingsOf(node: ts.Node, clause?: Clause): string[] | undefined {
  const written = annotationOf(node);
  if (written) return spellingsFor(written, mayBeMissing(node), clause);
  const inferred = inferredPrimitive(node);
  return inferred === undefined ? undefined : withAbsence([inferred], mayBeMissing(node));
}

export function spellingsFor(written: ts.TypeNode, isOptional: boolean, clause: Clause): string[] {
  const given = typeArgumentFor(written, clause);
  const parts = given
    ? unionPartsOf(given).map(spell)
    : unionPartsOf(written).map((part) => spellFor(part, clause));
  return withAbsence(parts, isOptional);
}

function withAbsence(parts: string[], isOptional: boolean): string[] {
  return isOptional ? [...parts, 'undefined'] : parts;
}

export function annotationOf(node: ts.Node): ts.TypeNode | undefined {
  if (ts.isSetAccessor(node)) return node.parameters[0]?.type;
  const isAnnotated =
    ts.isParameter(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isGetAccessor(node);
  return isAnnotated ? node.type : undefined;
}

/** The class or the interface around a type, if it is the one that a clause gives arguments to. */
function genericAround(
  type: ts.TypeNode,
  clause: Clause,
): ts.ClassLikeDeclaration | ts.InterfaceDeclaration | undefined {
  if (!clause?.typeArguments) return undefined;
  const holder = ts.findAncestor(
    type,
    (each) => ts.isClassLike(each) || ts.isInterfaceDeclaration(each),
  );
  return holder?.name && holder.name.text === lastNameOf(clause) ? holder : undefined;
}

/** What a clause gives for a type that is just a parameter of the class or interface that it names. */
export function typeArgumentFor(type: ts.TypeNode, clause: Clause): ts.TypeNode | undefined {
  const holder = ts.isTypeReferenceNode(type) ? genericAround(type, clause) : undefined;
  return holder && clause?.typeArguments?.[typeParameterIndexOf(holder, type)];
}

/** The spelling of a type with the clause's arguments in place of the type parameters inside it. */
function spellFor(type: ts.TypeNode, clause: Clause): string {
  const parameters = genericAround(type, clause)?.typeParameters;
  if (!parameters) return spell(type);
  return spell(type).replace(/(?<![\w$.'"])[\w$]+(?![\w$'"]|\??:)/g, (word) => {
    const given = clause?.typeArguments?.[parameters.findIndex(({ name }) => name.text === word)];
    return given ? spell(given) : word;
  });
}

function spell(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, '');
  // The names of a function's parameters are no part of its type, and `Readonly` forbids no value.
  return ts.isFunctionTypeNode(node)
    ? text.replace(/\w+(?=\??:)/g, '')
    : text.replace(/^Readonly<(.*)>$/, '$1');
}

/** Inside its namespace, an interface names its neighbours without `Namespace.` before them. */
export function isQualified(outer: string, inner: string): boolean {
  if (outer.length <= inner.length || !outer.includes('.')) return false;
  const names = inner.split(NAME_END);
  const qualified = outer.split(NAME_END);
  return (
    names.length === qualified.length &&
    qualified.every(
      (each, index) => each === names[index] || each.endsWith(`.${names[index] ?? ''}`),
    )
  );
}

const NAME_END = /([^\w$.]+)/;

/** The type that a mutable declaration gets from a literal. */
function inferredPrimitive(node: ts.Node): string | undefined {
  const isMutable =
    (ts.isParameter(node) || ts.isPropertyDeclaration(node)) &&
    !hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
  const value = isMutable ? node.initializer : undefined;
  if (!value) return undefined;
  if (ts.isStringLiteralLike(value)) return 'string';
  if (ts.isNumericLiteral(value)) return 'number';
  return value.kind === ts.SyntaxKind.TrueKeyword || value.kind === ts.SyntaxKind.FalseKeyword
    ? 'boolean'
    : undefined;
}
