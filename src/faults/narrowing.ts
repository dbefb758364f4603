import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { cached } from '../core/cache.js';
import type { Model } from '../core/model.js';
import {
  assignmentTo,
  callOf,
  findAll,
  hasBody,
  hasModifier,
  isAccess,
  isAssignment,
  isReference,
  isThis,
  parametersOf,
  rewrap,
  unwrap,
  type Access,
} from '../core/syntax.js';
import { typeOf } from '../hierarchy/checked.js';
import {
  baseContractOf,
  interfaceContractsOf,
  isWritable,
  type Contract,
} from '../hierarchy/contracts.js';
import { overriddenBy } from '../hierarchy/lookup.js';
import type { Member } from '../hierarchy/types.js';
import { isTested } from '../usage/bodies.js';
import { findAccessThrough } from '../usage/callers.js';

/** A member that accepts less than a contract of it promises to. */
export interface Narrowing {
  readonly kind: 'property' | 'parameter' | 'required';
  readonly contract: Contract;
  /** What the member accepts. */
  readonly accepted: ts.Type;
  readonly parameter?: ts.ParameterDeclaration;
  /** The write or the call that goes outside it, if the program has one. */
  readonly evidence: ts.Node | undefined;
}

export const narrowingsOf = cached((member: Member): readonly Narrowing[] => {
  const { node, isStatic } = member;
  if (isStatic || member.kind === 'assignment' || member.rejectsWrites) return [];
  if (ts.isMethodDeclaration(node) && node.parameters.length === 0) return [];
  const base = overriddenBy(member);
  // The same annotation as the base's cannot be narrower, which spares the checker most members.
  const inherited = base && !isSameAnnotation(node, base.node) ? baseContractOf(member) : undefined;
  const contracts = [...(inherited ? [inherited] : []), ...interfaceContractsOf(member)];
  return contracts
    .filter((contract) => !isSameAnnotation(node, contract.node))
    .flatMap((contract) =>
      ts.isMethodDeclaration(node)
        ? narrowedParameters(member, node, contract)
        : narrowedProperty(member, contract),
    );
});

function isSameAnnotation(own: ts.Node, other: ts.Node): boolean {
  const textOf = (node: ts.Node): string | undefined => {
    const typed = node as Partial<
      Pick<ts.ParameterDeclaration, 'type' | 'questionToken' | 'initializer'>
    >;
    const isOptional = typed.questionToken ?? (ts.isParameter(node) && typed.initializer);
    return typed.type && `${isOptional ? '?' : ''}${typed.type.getText()}`;
  };
  if (ts.isAccessor(own) || ts.isAccessor(other)) return false;
  if (!ts.isFunctionLike(own) || !ts.isFunctionLike(other))
    return textOf(own) !== undefined && textOf(own) === textOf(other);
  return own.parameters.every((each, index) => {
    const theirs = other.parameters[index];
    return !!theirs && textOf(each) === textOf(theirs);
  });
}

/** Whether a contract's setter takes more than its getter gives, and so has to convert. */
export function converts(model: Model, contract: Contract): boolean {
  const { checker } = model;
  return !checker.isTypeAssignableTo(
    writeTypeOf(model, contract.symbol),
    checker.getTypeOfSymbol(contract.symbol),
  );
}

function writeTypeOf({ checker }: Model, symbol: ts.Symbol): ts.Type {
  const read = checker.getTypeOfSymbol(symbol);
  const type = symbol.declarations?.find(ts.isSetAccessor)?.parameters[0]?.type;
  const written = type && checker.getTypeFromTypeNode(type);
  // The declaration's type parameters are not filled in, as those of the read type are.
  return written && !unionConstituents(written).some(isUndecided) ? written : read;
}

function isUndecided(type: ts.Type): boolean {
  return isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable);
}

function narrowedProperty(member: Member, contract: Contract): Narrowing[] {
  const { model } = member.owner;
  const { checker } = model;
  if (!isWritable(model, contract)) return [];
  const setterType = member.setter?.parameters[0]?.type;
  const accepted = setterType ? checker.getTypeFromTypeNode(setterType) : typeOf(member);
  const promised = writeTypeOf(model, contract.symbol);
  if (!accepted || isUndecided(accepted) || checker.isTypeAssignableTo(promised, accepted))
    return [];
  const write = findAccessThrough(member.owner, contract, isLaterWrite, (access) => {
    const value = assignmentTo(access)?.right;
    return !!value && isOutside(model, value, accepted);
  });
  return [{ kind: 'property', contract, accepted, evidence: write }];
}

/** A constructor's write is followed by the subclass's own, or stores what the subclass passed. */
function isLaterWrite(access: Access): boolean {
  const assignment = assignmentTo(access);
  if (!assignment || !isAssignment(assignment)) return false;
  const owner = ts.findAncestor(access, hasBody);
  return !isThis(access.expression) || (!!owner && !ts.isConstructorDeclaration(owner));
}

function narrowedParameters(
  member: Member,
  node: ts.MethodDeclaration,
  contract: Contract,
): Narrowing[] {
  const { model } = member.owner;
  const { checker } = model;
  const [signature, ...overloads] = checker
    .getTypeOfSymbol(contract.symbol)
    .getNonNullableType()
    .getCallSignatures();
  if (!signature || overloads.length > 0 || !node.body) return [];
  return parametersOf(node).flatMap((parameter, index): Narrowing[] => {
    const theirs = signature.parameters[index];
    const declaration = theirs?.valueDeclaration;
    if (
      !theirs ||
      !declaration ||
      !ts.isParameter(declaration) ||
      declaration.dotDotDotToken ||
      parameter.dotDotDotToken
    )
      return [];
    const accepted = checker.getTypeAtLocation(parameter);
    if (isUndecided(accepted) || !isUsed(node, parameter)) return [];
    const callWith = (test: (argument: ts.Expression | undefined) => boolean): Access | undefined =>
      findAccessThrough(member.owner, contract, hasPlainCall, (access) =>
        test(callOf(access)?.arguments[index]),
      );
    const isOptional = checker.isOptionalParameter(parameter) || !!parameter.initializer;
    const promised = checker.getTypeOfSymbol(theirs);
    const fits = (type: ts.Type): boolean =>
      checker.isTypeAssignableTo(type, accepted) ||
      isUndecided(type) ||
      isTypeFlagSet(type, ts.TypeFlags.Undefined);
    if (!unionConstituents(promised).every(fits)) {
      const evidence = callWith(
        (argument) => !!argument && isOutside(model, argument, accepted, isOptional),
      );
      return [{ kind: 'parameter', contract, accepted, parameter, evidence }];
    }
    if (isOptional || checker.isTypeAssignableTo(promised, accepted)) return [];
    const isMissing = (argument: ts.Expression | undefined): boolean =>
      !argument || isOutside(model, argument, accepted);
    const evidence = isUsedUnguarded(node, parameter) ? callWith(isMissing) : undefined;
    return [{ kind: 'required', contract, accepted, parameter, evidence }];
  });
}

function hasPlainCall(access: Access): boolean {
  return callOf(access)?.arguments.every((each) => !ts.isSpreadElement(each)) === true;
}

function referencesTo(
  node: ts.MethodDeclaration,
  { name }: ts.ParameterDeclaration,
): ts.Identifier[] {
  return findAll(node, isReference).filter(({ text }) => text === name.getText());
}

function isUsed(node: ts.MethodDeclaration, parameter: ts.ParameterDeclaration): boolean {
  return !ts.isIdentifier(parameter.name) || referencesTo(node, parameter).length > 0;
}

function isUsedUnguarded(node: ts.MethodDeclaration, parameter: ts.ParameterDeclaration): boolean {
  if (!ts.isIdentifier(parameter.name)) return true;
  const references = referencesTo(node, parameter);
  const needsValue = (reference: ts.Node): boolean => {
    const outer = rewrap(reference);
    const { parent } = outer;
    if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
    if (ts.isBinaryExpression(parent)) return !isAssignment(parent);
    const dereferences =
      isAccess(parent) ||
      ts.isCallExpression(parent) ||
      ts.isForOfStatement(parent) ||
      ts.isSpreadElement(parent);
    return dereferences && parent.expression === outer;
  };
  return !references.some(isTested) && references.some(needsValue);
}

/**
 * Whether a value certainly can be outside a type. One that is only declared with a wider type is
 * not: it may be the narrow kind whenever it meets this class.
 */
function isOutside(
  { checker }: Model,
  value: ts.Expression,
  accepted: ts.Type,
  allowsUndefined = false,
): boolean {
  const node = unwrap(value);
  const isExact = ts.isNewExpression(node) || ts.isObjectLiteralExpression(node);
  return unionConstituents(checker.getTypeAtLocation(value)).some((type) => {
    if (isUndecided(type) || checker.isTypeAssignableTo(type, accepted)) return false;
    if (allowsUndefined && isTypeFlagSet(type, ts.TypeFlags.Undefined)) return false;
    return (
      isExact || !unionConstituents(accepted).some((part) => checker.isTypeAssignableTo(part, type))
    );
  });
}

/** Which rule a narrowing belongs to. */
export function causeOf(
  member: Member,
  { kind, contract }: Narrowing,
): 'narrowed' | 'unconverted' | 'ambiguous' {
  if (kind !== 'property') return 'narrowed';
  if (converts(member.owner.model, contract)) return 'unconverted';
  const contracts = interfaceContractsOf(member);
  return contracts.length > 1 && contracts.some(({ node }) => node === contract.node)
    ? 'ambiguous'
    : 'narrowed';
}

/** The first narrowing that the program is shown to break. */
export function brokenNarrowingOf(
  member: Member,
): (Narrowing & { readonly evidence: ts.Node }) | undefined {
  for (const narrowing of narrowingsOf(member)) {
    const { evidence } = narrowing;
    if (evidence) return { ...narrowing, evidence };
  }
  return undefined;
}

/** The `readonly` member of the base class that a field makes writable. */
export function liftedReadonlyOf(member: Member): Contract | undefined {
  const { node } = member;
  const isReadonly = (each: ts.Node): boolean => hasModifier(each, ts.SyntaxKind.ReadonlyKeyword);
  const base =
    (ts.isPropertyDeclaration(node) || ts.isParameter(node)) && !isReadonly(node)
      ? overriddenBy(member)
      : undefined;
  return base && isReadonly(base.node) ? baseContractOf(member) : undefined;
}
