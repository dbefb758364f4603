import * as ts from '../core/compiler.js';
import { isInProgram, type Model } from '../core/model.js';
import { namesObjectType, symbolBehind } from '../core/symbols.js';
import {
  findAll,
  hasModifier,
  lastNameOf,
  mayBeMissing,
  parametersOf,
  typeParameterIndexOf,
  unionPartsOf,
} from '../core/syntax.js';
import type { Member } from '../hierarchy/types.js';
import { typedBehind } from '../usage/declarations.js';

/* Compares types as they are written, which settles most members without the checker. */

/** Where a class names a base or an interface, with its type arguments. */
type Clause = ts.ExpressionWithTypeArguments | undefined;

/** The parameters that are not plainly as wide as those of a contract's member. */
export function parametersUnlike(
  code: ts.SignatureDeclaration,
  contract: ts.Node,
  clause: Clause,
): ts.ParameterDeclaration[] {
  const theirs = parametersOfMember(contract);
  return parametersOf(code).filter((each, index) => {
    if (!each.type || each.dotDotDotToken) return false;
    const other = theirs?.[index];
    return other ? !isAsWide(each, other, clause) : !theirs;
  });
}

/** The parameters of a method, or of a property that is annotated as a function. */
export function parametersOfMember(node: ts.Node): readonly ts.ParameterDeclaration[] | undefined {
  const signature = ts.isFunctionLike(node) && !ts.isAccessor(node) ? node : annotationOf(node);
  return signature && ts.isFunctionLike(signature) ? parametersOf(signature) : undefined;
}

/** Whether a declaration's annotation shows that it takes one kind of object, and nothing else. */
export function namesOneKind(model: Model, node: ts.Node): boolean {
  const type = mayBeMissing(node) || !isInProgram(model, node) ? undefined : annotationOf(node);
  return !!type && namesObjectType(model, type);
}

/** Whether a value is written, or declared, as nothing but what a declaration lists. */
export function plainlyFits(model: Model, value: ts.Expression, own: ts.Node): boolean {
  if (value.kind === ts.SyntaxKind.NullKeyword) return spellingsOf(own)?.includes('null') ?? false;
  const typed = typedBehind(model, value);
  if (!typed || ts.isNewExpression(typed)) return false;
  if (!listsAll(own, spellingsFor(typed.type, mayBeMissing(typed), undefined))) return false;
  // The two annotations have nothing to do with each other, so one name may stand for two types.
  const listed = symbolsIn(model, annotationOf(own));
  return symbolsIn(model, typed.type).every((symbol) => listed.includes(symbol));
}

function symbolsIn(model: Model, type: ts.TypeNode | undefined): (ts.Symbol | undefined)[] {
  return type ? findAll(type, ts.isTypeReferenceNode).map((each) => symbolBehind(model, each)) : [];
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
  return isCopyOf(own, theirs, clause) || listsAll(own, spellingsOf(theirs, clause));
}

function listsAll(own: ts.Node, parts: readonly string[] | undefined): boolean {
  const accepted = spellingsOf(own);
  if (!accepted) return false;
  if (accepted.includes('any') || accepted.includes('unknown')) return true;
  return (
    parts?.every(
      (part) => part === 'any' || accepted.some((each) => each === part || isQualified(each, part)),
    ) ?? false
  );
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
  if (written) return spellingsFor(written, mayBeMissing(node), clause);
  const inferred = inferredPrimitive(node);
  return inferred === undefined ? undefined : withAbsence([inferred], mayBeMissing(node));
}

function spellingsFor(written: ts.TypeNode, isOptional: boolean, clause: Clause): string[] {
  const given = typeArgumentFor(written, clause);
  const parts = given
    ? unionPartsOf(given).map(spell)
    : unionPartsOf(written).map((part) => spellFor(part, clause));
  return withAbsence(parts, isOptional);
}

function withAbsence(parts: string[], isOptional: boolean): string[] {
  return isOptional ? [...parts, 'undefined'] : parts;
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
function typeArgumentFor(type: ts.TypeNode, clause: Clause): ts.TypeNode | undefined {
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
function isQualified(outer: string, inner: string): boolean {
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
