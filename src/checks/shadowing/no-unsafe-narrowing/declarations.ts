import * as ts from '../../../core/compiler.js';
import type { Model } from '../../../core/model.js';
import { mayBeMissing, parametersOf } from '../../../core/syntax.js';
import { unionConstituents } from '../../../core/type-utils.js';
import { typeOf } from '../../../hierarchy/checker-types.js';
import { extendsClause } from '../../../hierarchy/classes.js';
import {
  baseContractOf,
  contractBehind,
  isWritable,
  type BareContract,
  type Contract,
} from '../../../hierarchy/contracts.js';
import { promisesOf } from '../../../hierarchy/promises.js';
import type { Member } from '../../../hierarchy/types.js';
import { isUndecided, isUndefined, unlistedParts } from './values.js';
import { isPropertyUnlike, parametersUnlike } from '../../../faults/annotations.js';
import { type Mismatch } from '../../../faults/narrowing-evidence.js';

/** A property or a parameter that accepts less than a contract of its member promises to. */
export interface Narrowing extends Mismatch {
  /** `required`: the parameter accepts all but its absence. */
  readonly kind: 'property' | 'parameter' | 'required';
  readonly parameter?: ts.ParameterDeclaration;
  /** The contract's parameter is optional, and this one is not. */
  readonly mayBeLeftOut?: boolean;
}

/** Chooses by syntax the properties and parameters whose types are worth comparing. */
export interface Filter {
  readonly property: (member: Member, contract: BareContract) => boolean;
  readonly parameter: (
    member: Member,
    contract: BareContract,
    parameter: ts.ParameterDeclaration,
  ) => boolean;
}

/** The places where a member's type is not its contract's. It may still turn out as wide. */
export function suspectsOf(member: Member, filter: Filter): Narrowing[] {
  if (member.isStatic || member.kind === 'assignment' || member.rejectsWrites) return [];
  const code = functionOf(member);
  if (code?.parameters.length === 0) return [];
  const { owner, overrides: base } = member;
  const suspects: Narrowing[] = [];
  // The checker is asked for a contract's types only once the syntax leaves a doubt.
  const compare = (
    contract: BareContract,
    clause: ts.ExpressionWithTypeArguments | undefined,
    typed: () => Contract | undefined,
  ): void => {
    for (const parameter of code ? parametersUnlike(code, contract.node, clause) : []) {
      const suspect =
        filter.parameter(member, contract, parameter) &&
        parameterSuspect(member, typed(), parameter);
      if (suspect) suspects.push(suspect);
    }
    const matters =
      !code && isPropertyUnlike(member, contract.node, clause) && filter.property(member, contract);
    const suspect = matters && propertySuspect(member, typed());
    if (suspect) suspects.push(suspect);
  };
  if (base) {
    const inherited = { key: base.key, node: base.node, isComputed: !!base.owner.opaque };
    compare(inherited, owner.node && extendsClause(owner.node), () => baseContractOf(member));
  }
  for (const promise of promisesOf(member))
    compare(promise, promise.clause, () => contractBehind(owner.model, promise));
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

function propertySuspect(member: Member, contract: Contract | undefined): Narrowing | undefined {
  const { model } = member.owner;
  if (!contract || !isWritable(model, contract)) return undefined;
  const setterType = member.setter?.parameters[0]?.type;
  const accepted = setterType ? model.checker.getTypeFromTypeNode(setterType) : typeOf(member);
  const promised = writeTypeOf(model, contract.symbol);
  return accepted && unlistedParts(promised, accepted).length > 0
    ? { kind: 'property', contract, promised, accepted, own: member.setter ?? member.node }
    : undefined;
}

function parameterSuspect(
  member: Member,
  contract: Contract | undefined,
  parameter: ts.ParameterDeclaration,
): Narrowing | undefined {
  if (!contract) return undefined;
  const { checker } = member.owner.model;
  const [signature, ...overloads] = unionConstituents(
    checker.getTypeOfSymbol(contract.symbol),
  ).flatMap((part) => part.getCallSignatures());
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
  if (!declaration || !ts.isParameter(declaration) || declaration.dotDotDotToken) return undefined;
  const [promised, accepted] = [
    checker.getTypeOfSymbol(theirs),
    checker.getTypeAtLocation(parameter),
  ];
  const mayBeLeftOut = mayBeMissing(declaration) && !mayBeMissing(parameter);
  const suspect = { contract, promised, accepted, own: parameter, parameter, mayBeLeftOut };
  const isSameType = declaration.type && declaration.type.getText() === parameter.type?.getText();
  const unlisted = unlistedParts(promised, accepted);
  if (!isSameType && !unlisted.every(isUndefined)) return { ...suspect, kind: 'parameter' };
  const promisesMissing = mayBeMissing(declaration) || unlisted.some(isUndefined);
  const acceptsMissing =
    mayBeMissing(parameter) ||
    unionConstituents(accepted).some((part) => isUndefined(part) || isUndecided(part));
  return promisesMissing && !acceptsMissing ? { ...suspect, kind: 'required' } : undefined;
}
