import ts from 'typescript';
import { hasModifier, mayBeMissing, parametersOf, typeParameterIndexOf } from '../core/syntax.js';
import type { Member } from '../hierarchy/types.js';

/* Compares types as they are written, which settles most members without the checker. */

/** Where a class names a base or an interface, with its type arguments. */
type Clause = ts.ExpressionWithTypeArguments | undefined;

/** The parameters that are not plainly as wide as those of a contract's member. */
export function parametersUnlike(
  code: ts.SignatureDeclaration,
  contract: ts.Node,
  clause: Clause,
): ts.ParameterDeclaration[] {
  const signature =
    ts.isFunctionLike(contract) && !ts.isAccessor(contract) ? contract : annotationOf(contract);
  const theirs = signature && ts.isFunctionLike(signature) ? parametersOf(signature) : undefined;
  return parametersOf(code).filter((each, index) => {
    if (!each.type || each.dotDotDotToken) return false;
    const other = theirs?.[index];
    return other ? !isAsWide(each, other, clause) : !theirs;
  });
}

/** Whether a contract's property may be written, and a member is not plainly as wide. */
export function isPropertyUnlike(
  { node, setter }: Member,
  contract: ts.Node,
  clause: Clause,
): boolean {
  return (
    !hasModifier(contract, ts.SyntaxKind.ReadonlyKeyword) &&
    !isAsWide(setter ?? node, setterBeside(contract) ?? contract, clause)
  );
}

export function setterBeside(node: ts.Node): ts.Node | undefined {
  if (!ts.isGetAccessor(node)) return undefined;
  return ts.forEachChild(node.parent, (each) =>
    ts.isSetAccessor(each) && each.name.getText() === node.name.getText() ? each : undefined,
  );
}

function isAsWide(own: ts.Node, theirs: ts.Node, clause: Clause): boolean {
  if (isCopyOf(own, theirs, clause)) return true;
  const accepted = spellingsOf(own);
  if (!accepted) return false;
  if (accepted.includes('any') || accepted.includes('unknown')) return true;
  const lists = (part: string): boolean =>
    accepted.some((each) => each === part || withoutQualifiers(each) === part);
  return spellingsOf(theirs, clause)?.every(lists) ?? false;
}

/** Most annotations repeat the contract's letter for letter. */
function isCopyOf(own: ts.Node, theirs: ts.Node, clause: Clause): boolean {
  const accepted = annotationOf(own);
  const written = annotationOf(theirs);
  const promised = written && (typeArgumentFor(written, clause) ?? written);
  if (!accepted || accepted.kind !== promised?.kind) return false;
  if (mayBeMissing(theirs) && !mayBeMissing(own)) return false;
  return ts.isToken(accepted) || accepted.getFullText() === promised.getFullText();
}

/** The parts of the union that a declaration may be given. */
function spellingsOf(node: ts.Node, clause?: Clause): string[] | undefined {
  const written = annotationOf(node);
  const type = written && (typeArgumentFor(written, clause) ?? written);
  const inferred = type ? undefined : inferredPrimitive(node);
  const parts = type
    ? (ts.isUnionTypeNode(type) ? type.types : [type]).map(spell)
    : inferred && [inferred];
  return parts ? (mayBeMissing(node) ? [...parts, 'undefined'] : parts) : undefined;
}

function annotationOf(node: ts.Node): ts.TypeNode | undefined {
  if (ts.isSetAccessor(node)) return node.parameters[0]?.type;
  const isAnnotated =
    ts.isParameter(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isGetAccessor(node);
  return isAnnotated ? node.type : undefined;
}

/** What a clause gives for a type that is just a parameter of the class or interface that it names. */
function typeArgumentFor(type: ts.TypeNode, clause: Clause): ts.TypeNode | undefined {
  if (!clause?.typeArguments || !ts.isTypeReferenceNode(type)) return undefined;
  const holder = ts.findAncestor(
    type,
    (each) => ts.isClassLike(each) || ts.isInterfaceDeclaration(each),
  );
  if (!holder?.name || withoutQualifiers(spell(clause.expression)) !== holder.name.text)
    return undefined;
  return clause.typeArguments[typeParameterIndexOf(holder, type)];
}

function spell(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, '');
  // The names of a function's parameters are no part of its type, and `Readonly` forbids no value.
  return ts.isFunctionTypeNode(node)
    ? text.replace(/\w+(?=\??:)/g, '')
    : text.replace(/^Readonly<(.*)>$/, '$1');
}

/** Inside its namespace, an interface names its neighbours without `Namespace.` before them. */
function withoutQualifiers(text: string): string {
  return text.replace(/\w+\.(?=\w)/g, '');
}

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
