import { isIntrinsicType, isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isInProgram, type Model } from '../core/model.js';
import { contains, isJavaScript, mayBeMissing, parametersOf, plainName } from '../core/syntax.js';
import { functionsOf } from '../flow/member-code.js';
import { propertyFor } from '../hierarchy/checker-types.js';
import { baseContractOf, signatureOf } from '../hierarchy/contracts.js';
import type { Member } from '../hierarchy/types.js';
import { insert, replace, type Edit } from './text.js';

/* Edits to parameters and arguments. Each gives nothing where the result might not compile. */

export function swapParameters(
  { checker }: Model,
  a: ts.ParameterDeclaration,
  b: ts.ParameterDeclaration,
): Edit[] | undefined {
  const isPlain = (each: ts.ParameterDeclaration): boolean =>
    !each.dotDotDotToken && !each.initializer && !each.modifiers;
  const areAlike =
    mayBeMissing(a) === mayBeMissing(b) &&
    checker.getTypeAtLocation(a) === checker.getTypeAtLocation(b);
  return isPlain(a) && isPlain(b) && areAlike
    ? [replace(a.name, b.name.getText()), replace(b.name, a.name.getText())]
    : undefined;
}

/** Passes one more argument to `super`, and declares the parameter for it if the override has none. */
export function passArgument(
  member: Member,
  call: ts.CallExpression,
  theirs: ts.ParameterDeclaration,
  own: ts.ParameterDeclaration | undefined,
): Edit[] | undefined {
  const { model } = member.owner;
  const [code] = functionsOf(member);
  const name = plainName((own ?? theirs).name);
  if (!code || name === undefined || theirs.dotDotDotToken || own?.dotDotDotToken) return undefined;
  const argument = appendTo(call.arguments, name);
  if (own) return isJavaScript(own) || fitsBase(member, own) ? [argument] : undefined;
  const type = isJavaScript(code) ? '' : annotationFor(model, theirs);
  const isTaken = contains(
    code,
    (node) =>
      ts.isIdentifier(node) && node.text === name && !ts.isPropertyAccessExpression(node.parent),
  );
  const isOnlySignature =
    propertyFor(member)?.declarations?.length === 1 &&
    !code.parameters.some((each) => each.dotDotDotToken);
  return type !== undefined && !isTaken && isOnlySignature
    ? [appendTo(code.parameters, name + type), argument]
    : undefined;
}

function appendTo(list: ts.NodeArray<ts.Node>, text: string): Edit {
  const last = list.at(-1);
  return last ? insert(last.end, `, ${text}`) : insert(list.pos, text);
}

function fitsBase(member: Member, own: ts.ParameterDeclaration): boolean {
  const { model } = member.owner;
  const contract = baseContractOf(member);
  const theirs =
    contract && signatureOf(model, contract)?.parameters[parametersOf(own.parent).indexOf(own)];
  return (
    !!theirs &&
    model.checker.isTypeAssignableTo(
      model.checker.getTypeAtLocation(own),
      model.checker.getTypeOfSymbol(theirs),
    )
  );
}

/** Only a primitive type can be written in another file without an import. */
function annotationFor(model: Model, parameter: ts.ParameterDeclaration): string | undefined {
  if (!isInProgram(model, parameter)) return undefined;
  const type = model.checker.getTypeAtLocation(parameter);
  const isPrimitive = unionConstituents(type).every(
    (part) =>
      (isIntrinsicType(part) || part.isLiteral()) && !isTypeFlagSet(part, ts.TypeFlags.EnumLike),
  );
  return isPrimitive && !type.aliasSymbol
    ? `?: ${model.checker.typeToString(type.getNonNullableType())}`
    : undefined;
}
