import * as ts from '../core/compiler.js';
import { isInProgram, type Model } from '../core/model.js';
import { namesObjectType, symbolBehind } from '../core/symbols.js';
import { findAll, hasModifier, mayBeMissing, parametersOf } from '../core/syntax.js';
import type { Member } from '../hierarchy/types.js';
import { typedBehind } from '../usage/declarations.js';
import {
  annotationOf,
  isQualified,
  spellingsFor,
  spellingsOf,
  typeArgumentFor,
  type Clause,
} from './spellings.js';

/* Compares types as they are written, which settles most members without the checker. */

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
