import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { remembered } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { hasModifier, parametersOf } from '../core/syntax.js';
import { typeOf } from '../hierarchy/checked.js';
import { extendsClause } from '../hierarchy/classes.js';
import {
  baseContractOf,
  interfaceContractsOf,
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
import { mayBeMissing, parametersUnlike, propertyUnlike } from './annotations.js';
import {
  callOutside,
  callWithout,
  mayBeWritten,
  writeOutside,
  type Mismatch,
} from './narrowing-evidence.js';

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
  const matters: Filter = (contract, parameter) =>
    parameter ? isReliedOn(parameter) : mayBeWritten(member.owner, contract);
  for (const suspect of suspectsOf(member, matters)) {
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
          !(parameter && mayBeMissing(parameter) && isUndefined(part)) &&
          !checker.isTypeAssignableTo(part, accepted),
      ),
  );
}

/** Chooses by syntax the properties and parameters whose types are worth comparing. */
type Filter = (
  contract: Pick<Contract, 'key' | 'node'>,
  parameter?: ts.ParameterDeclaration,
) => boolean;

/** The places where a member's type is not its contract's. It may still turn out as wide. */
function suspectsOf(member: Member, matters: Filter): Narrowing[] {
  const { isStatic, kind, owner, overrides: base } = member;
  if (isStatic || kind === 'assignment' || member.rejectsWrites) return [];
  const code = functionOf(member);
  if (code?.parameters.length === 0) return [];
  const suspects: Narrowing[] = [];
  const compare = (
    theirs: Pick<Contract, 'key' | 'node'>,
    clause: ts.ExpressionWithTypeArguments | undefined,
    typed: () => Contract | undefined,
  ): void => {
    for (const place of code
      ? parametersUnlike(code, theirs.node, clause)
      : propertyUnlike(member, theirs.node, clause)) {
      const parameter = code && ts.isParameter(place) ? place : undefined;
      const contract = matters(theirs, parameter) ? typed() : undefined;
      const suspect =
        contract &&
        (parameter
          ? parameterSuspect(member, contract, parameter)
          : propertySuspect(member, contract));
      if (suspect) suspects.push(suspect);
    }
  };
  if (base) compare(base, owner.node && extendsClause(owner.node), () => baseContractOf(member));
  for (const contract of interfaceContractsOf(member))
    compare(contract, contract.clause, () => contract);
  return suspects;
}

function functionOf({ node, value }: Member): ts.MethodDeclaration | ts.ArrowFunction | undefined {
  if (ts.isMethodDeclaration(node)) return node;
  return value && ts.isArrowFunction(value) ? value : undefined;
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
  const mayBeLeftOut = mayBeMissing(declaration) && !mayBeMissing(parameter);
  const suspect = { contract, promised, accepted, parameter, mayBeLeftOut };
  const isSameType = declaration.type && declaration.type.getText() === parameter.type?.getText();
  const unlisted = unlistedParts(promised, accepted);
  if (!isSameType && !unlisted.every(isUndefined)) return { ...suspect, kind: 'parameter' };
  const promisesMissing = mayBeMissing(declaration) || unlisted.some(isUndefined);
  const acceptsMissing =
    mayBeMissing(parameter) ||
    unionConstituents(accepted).some((part) => isUndefined(part) || isUndecided(part));
  return promisesMissing && !acceptsMissing ? { ...suspect, kind: 'required' } : undefined;
}

function evidenceFor(member: Member, suspect: Narrowing): ts.Node | undefined {
  const { kind, parameter } = suspect;
  if (!parameter) return writeOutside(member.owner, suspect);
  const index = parametersOf(parameter.parent).indexOf(parameter);
  const { owner } = member;
  const isNeeded = !mayBeMissing(parameter) && consumes(parameter);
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
