import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { remembered } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { hasModifier, parametersOf } from '../core/syntax.js';
import { typeOf } from '../hierarchy/checked.js';
import {
  baseContractOf,
  interfaceContractsOf,
  interfacesOf,
  isWritable,
  type Contract,
} from '../hierarchy/contracts.js';
import type { Member } from '../hierarchy/types.js';
import {
  consumes,
  handsOnAsRequired,
  isReliedOn,
  propertiesNeededOf,
} from '../usage/parameters.js';
import { isUndecided, isUndefined, unlistedParts } from './accepted-types.js';
import { callOutside, callWithout, writeOutside, type Mismatch } from './narrowing-evidence.js';

/** A property or a parameter that accepts less than a contract of its member promises to. */
export interface Narrowing extends Mismatch {
  /** `required`: the parameter accepts all but its absence. */
  readonly kind: 'property' | 'parameter' | 'required';
  readonly parameter?: ts.ParameterDeclaration;
  /** The contract's parameter is optional, and this one is not. */
  readonly mayBeLeftOut?: boolean;
}

export interface BrokenNarrowing extends Narrowing {
  /** The write or the call that goes outside it. */
  readonly evidence: ts.Node;
}

/** The first narrowing of a member that the program is shown to break. */
export const brokenNarrowingOf = remembered((member: Member): BrokenNarrowing | undefined => {
  for (const suspect of suspectsOf(member, isReliedOn)) {
    const evidence = evidenceFor(member, suspect);
    if (evidence) return { ...suspect, evidence };
  }
  return undefined;
});

/** The first narrowing of a member, whether or not anything breaks it. */
export function narrowingOf(member: Member): Narrowing | undefined {
  const { checker } = member.owner.model;
  return suspectsOf(member, () => true).find(
    ({ kind, promised, accepted, parameter }) =>
      kind === 'required' ||
      unlistedParts(promised, accepted).some(
        (part) =>
          !(parameter && isOptional(parameter) && isUndefined(part)) &&
          !checker.isTypeAssignableTo(part, accepted),
      ),
  );
}

/** The places where a member's type is not its contract's. It may still turn out as wide. */
function suspectsOf(
  member: Member,
  isOfInterest: (parameter: ts.ParameterDeclaration) => boolean,
): Narrowing[] {
  const { node, isStatic, kind, value, owner } = member;
  if (isStatic || kind === 'assignment' || member.rejectsWrites) return [];
  const code = ts.isMethodDeclaration(node)
    ? node
    : value && ts.isArrowFunction(value)
      ? value
      : undefined;
  if (code?.parameters.length === 0 || (!owner.parent && interfacesOf(owner).length === 0))
    return [];
  // The same annotation as the contract's cannot be narrower, which spares the checker most members.
  const differences = (other: ts.Node): (ts.ParameterDeclaration | undefined)[] => {
    if (!code) return isSameAnnotation(node, other) ? [] : [undefined];
    const theirs = ts.isFunctionLike(other) ? parametersOf(other) : [];
    return parametersOf(code).filter(
      (each, index) => !!each.type && !isSameAnnotation(each, theirs[index]) && isOfInterest(each),
    );
  };
  const base = member.overrides;
  const inherited = base && differences(base.node).length > 0 ? baseContractOf(member) : undefined;
  return [...(inherited ? [inherited] : []), ...interfaceContractsOf(member)].flatMap((contract) =>
    differences(contract.node).flatMap(
      (parameter) =>
        (parameter
          ? parameterSuspect(member, contract, parameter)
          : propertySuspect(member, contract)) ?? [],
    ),
  );
}

function isSameAnnotation(own: ts.Node, other: ts.Node | undefined): boolean {
  const textOf = (node: ts.Node): string | undefined => {
    if (!ts.isParameter(node) && !ts.isPropertyDeclaration(node) && !ts.isPropertySignature(node))
      return undefined;
    const mayBeMissing = ts.isParameter(node) ? isOptional(node) : !!node.questionToken;
    const type = node.type?.getText() ?? inferredPrimitive(node);
    return type && `${mayBeMissing ? '?' : ''}${type}`;
  };
  const text = textOf(own);
  return text !== undefined && !!other && text === textOf(other);
}

/** The type that a mutable declaration gets from a literal. */
function inferredPrimitive(
  node: ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertySignature,
): string | undefined {
  const value =
    ts.isPropertySignature(node) || hasModifier(node, ts.SyntaxKind.ReadonlyKeyword)
      ? undefined
      : node.initializer;
  if (!value) return undefined;
  if (ts.isStringLiteralLike(value)) return 'string';
  if (ts.isNumericLiteral(value)) return 'number';
  return value.kind === ts.SyntaxKind.TrueKeyword || value.kind === ts.SyntaxKind.FalseKeyword
    ? 'boolean'
    : undefined;
}

function isOptional({ questionToken, initializer }: ts.ParameterDeclaration): boolean {
  return !!questionToken || !!initializer;
}

function writeTypeOf({ checker }: Model, symbol: ts.Symbol): ts.Type {
  const type = symbol.declarations?.find(ts.isSetAccessor)?.parameters[0]?.type;
  const written = type && checker.getTypeFromTypeNode(type);
  // The declaration's type parameters are not filled in, as those of the read type are.
  return written && !unionConstituents(written).some(isUndecided)
    ? written
    : checker.getTypeOfSymbol(symbol);
}

function propertySuspect(member: Member, contract: Contract): Narrowing | undefined {
  const { model } = member.owner;
  if (!isWritable(model, contract)) return undefined;
  const setterType = member.setter?.parameters[0]?.type;
  const accepted = setterType ? model.checker.getTypeFromTypeNode(setterType) : typeOf(member);
  const promised = writeTypeOf(model, contract.symbol);
  return accepted && unlistedParts(promised, accepted).length > 0
    ? { kind: 'property', contract, promised, accepted }
    : undefined;
}

function parameterSuspect(
  member: Member,
  contract: Contract,
  parameter: ts.ParameterDeclaration,
): Narrowing | undefined {
  const { checker } = member.owner.model;
  const [signature, ...overloads] = checker
    .getTypeOfSymbol(contract.symbol)
    .getNonNullableType()
    .getCallSignatures();
  // The parameters of two generic methods are in terms of different type parameters.
  if (
    !signature ||
    overloads.length > 0 ||
    signature.typeParameters ||
    parameter.parent.typeParameters
  )
    return undefined;
  const theirs = signature.parameters[parametersOf(parameter.parent).indexOf(parameter)];
  const declaration = theirs?.valueDeclaration;
  if (
    !declaration ||
    !ts.isParameter(declaration) ||
    declaration.dotDotDotToken ||
    parameter.dotDotDotToken
  )
    return undefined;
  const [promised, accepted] = [
    checker.getTypeOfSymbol(theirs),
    checker.getTypeAtLocation(parameter),
  ];
  const mayBeLeftOut = isOptional(declaration) && !isOptional(parameter);
  const suspect = { contract, promised, accepted, parameter, mayBeLeftOut };
  const isSameType = declaration.type && declaration.type.getText() === parameter.type?.getText();
  const unlisted = unlistedParts(promised, accepted);
  if (!isSameType && !unlisted.every(isUndefined)) return { ...suspect, kind: 'parameter' };
  const mayBeMissing = isOptional(declaration) || unlisted.some(isUndefined);
  const acceptsMissing =
    isOptional(parameter) ||
    unionConstituents(accepted).some((part) => isUndefined(part) || isUndecided(part));
  return mayBeMissing && !acceptsMissing ? { ...suspect, kind: 'required' } : undefined;
}

function evidenceFor(member: Member, suspect: Narrowing): ts.Node | undefined {
  const { kind, parameter } = suspect;
  if (!parameter) return writeOutside(member.owner, suspect);
  const index = parametersOf(parameter.parent).indexOf(parameter);
  const { owner } = member;
  const isNeeded = !isOptional(parameter) && consumes(parameter);
  const needed = propertiesNeededOf(parameter);
  const outside =
    kind === 'required' && !isNeeded
      ? undefined
      : callOutside(owner, { ...suspect, needed }, index, isNeeded);
  if (outside || !suspect.mayBeLeftOut) return outside;
  // What is only handed on may be guarded further in, so the call must plainly leave it out.
  const without = callWithout(owner, suspect.contract, index);
  return without && (isNeeded || handsOnAsRequired(owner.model, parameter)) ? without : undefined;
}

/** Which rule a narrowing belongs to. */
export function causeOf(
  member: Member,
  { kind, contract, promised }: Narrowing,
): 'narrowed' | 'unconverted' | 'ambiguous' {
  const { checker } = member.owner.model;
  if (kind !== 'property') return 'narrowed';
  // A setter that takes more than its getter gives has to convert.
  if (!checker.isTypeAssignableTo(promised, checker.getTypeOfSymbol(contract.symbol)))
    return 'unconverted';
  const contracts = interfaceContractsOf(member);
  return contracts.length > 1 && contracts.some(({ node }) => node === contract.node)
    ? 'ambiguous'
    : 'narrowed';
}

/** The `readonly` member of the base class that a field makes writable. */
export function liftedReadonlyOf(member: Member): Contract | undefined {
  const { node } = member;
  const isReadonly = (each: ts.Node): boolean => hasModifier(each, ts.SyntaxKind.ReadonlyKeyword);
  const base =
    (ts.isPropertyDeclaration(node) || ts.isParameter(node)) && !isReadonly(node)
      ? member.overrides
      : undefined;
  return base && isReadonly(base.node) ? baseContractOf(member) : undefined;
}
