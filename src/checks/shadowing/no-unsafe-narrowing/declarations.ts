import { isIntrinsicUndefinedType, isIntrinsicUnknownType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import type { Model } from '../../../core/model.js';
import { hasModifier, mayBeMissing, parametersOf } from '../../../core/syntax.js';
import { includesUndefined, isUndecided, typeOf } from '../../../hierarchy/checker-types.js';
import {
  baseContractOf,
  interfaceContractsOf,
  isWritable,
  signatureOf,
  type Contract,
} from '../../../hierarchy/contracts.js';
import type { Member } from '../../../hierarchy/types.js';

/* Compares what a member accepts with what its base class and its interfaces let callers give it. */

/** A property or a parameter that accepts less than one contract of its member. */
export interface Narrowing {
  /** `required`: the parameter accepts every value, but may not be left out. */
  readonly kind: 'property' | 'parameter' | 'required';
  readonly contract: Contract;
  /** What the contract allows, with the type arguments that this class gives. */
  readonly allowed: ts.Type;
  readonly accepted: ts.Type;
  readonly parameter?: ts.ParameterDeclaration;
}

export const narrowingsOf = memoize((member: Member): readonly Narrowing[] => {
  if (member.isStatic || member.kind === 'assignment' || member.rejectsWrites) return [];
  const code = functionOf(member);
  const parameters = code && parametersOf(code).filter((each) => each.type && !each.dotDotDotToken);
  if (parameters?.length === 0) return [];
  return [baseContractOf(member) ?? [], interfaceContractsOf(member)]
    .flat()
    .flatMap((contract) =>
      parameters
        ? parameters.flatMap((each) => narrowedParameter(member.owner.model, contract, each) ?? [])
        : (narrowedProperty(member, contract) ?? []),
    );
});

export function functionOf({
  node,
  value,
}: Member): ts.MethodDeclaration | ts.ArrowFunction | undefined {
  if (ts.isMethodDeclaration(node)) return node;
  return value && ts.isArrowFunction(value) ? value : undefined;
}

/** The parts of a union that another type does not accept. `any` and type parameters may fit. */
function rejectedParts({ checker }: Model, allowed: ts.Type, accepted: ts.Type): ts.Type[] {
  if (allowed === accepted || isUndecided(accepted)) return [];
  return unionConstituents(allowed).filter(
    (part) =>
      (!isUndecided(part) || isIntrinsicUnknownType(part)) &&
      !checker.isTypeAssignableTo(part, accepted),
  );
}

function narrowedProperty(member: Member, contract: Contract): Narrowing | undefined {
  const { model } = member.owner;
  if (!isWritable(model, contract)) return undefined;
  const setterType = member.setter?.parameters[0]?.type;
  const accepted = setterType ? model.checker.getTypeFromTypeNode(setterType) : typeOf(member);
  const allowed = writeTypeOf(model, contract.symbol);
  return accepted && rejectedParts(model, allowed, accepted).length > 0
    ? { kind: 'property', contract, allowed, accepted }
    : undefined;
}

function writeTypeOf({ checker }: Model, symbol: ts.Symbol): ts.Type {
  const node = symbol.declarations?.find(ts.isSetAccessor)?.parameters[0]?.type;
  const written = node && checker.getTypeFromTypeNode(node);
  // The checker substitutes type parameters in the read type only.
  return written && !unionConstituents(written).some(isUndecided)
    ? written
    : checker.getTypeOfSymbol(symbol);
}

function narrowedParameter(
  model: Model,
  contract: Contract,
  parameter: ts.ParameterDeclaration,
): Narrowing | undefined {
  const { checker } = model;
  const signature = signatureOf(model, contract);
  // The parameters of two generic methods are in terms of different type parameters.
  if (!signature || signature.typeParameters || parameter.parent.typeParameters) return undefined;
  const theirs = signature.parameters[parametersOf(parameter.parent).indexOf(parameter)];
  const declaration = theirs?.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration) || declaration.dotDotDotToken) return undefined;
  const [allowed, accepted] = [
    checker.getTypeOfSymbol(theirs),
    checker.getTypeAtLocation(parameter),
  ];
  const narrowing = { contract, allowed, accepted, parameter };
  if (!rejectedParts(model, allowed, accepted).every(isIntrinsicUndefinedType))
    return { ...narrowing, kind: 'parameter' };
  const allowsMissing = mayBeMissing(declaration) || includesUndefined(allowed);
  const acceptsMissing =
    mayBeMissing(parameter) || includesUndefined(accepted) || isUndecided(accepted);
  return allowsMissing && !acceptsMissing ? { ...narrowing, kind: 'required' } : undefined;
}

/** Which rule reports a narrowing: a setter that has to convert and a shared member have their own. */
export function causeOf(
  member: Member,
  { kind, contract, allowed }: Narrowing,
): 'narrowed' | 'unconverted' | 'ambiguous' {
  const { checker } = member.owner.model;
  if (kind !== 'property') return 'narrowed';
  if (!checker.isTypeAssignableTo(allowed, checker.getTypeOfSymbol(contract.symbol)))
    return 'unconverted';
  const contracts = interfaceContractsOf(member);
  return contracts.length > 1 && contracts.includes(contract) ? 'ambiguous' : 'narrowed';
}

/** The `readonly` member of the base class that a field makes writable. */
export function liftedReadonlyOf(member: Member): Contract | undefined {
  const { node, overrides: base } = member;
  const isReadonly = (each: ts.Node): boolean => hasModifier(each, ts.SyntaxKind.ReadonlyKeyword);
  const isWritableField =
    (ts.isPropertyDeclaration(node) || ts.isParameter(node)) && !isReadonly(node);
  return isWritableField && base && isReadonly(base.node) ? baseContractOf(member) : undefined;
}
