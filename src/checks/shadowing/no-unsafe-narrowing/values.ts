import * as ts from '../../../core/compiler.js';
import { isSymbolKey, symbolKey } from '../../../core/keys.js';
import type { Model } from '../../../core/model.js';
import { isNamed, isThis, propertyNamed, unwrap } from '../../../core/syntax.js';
import { isObjectType, isTypeFlagSet, unionConstituents } from '../../../core/type-utils.js';
import { declarationInScope } from '../../../core/scope.js';

/* Whether values fit what a member accepts. Comparing object types is costly, so it comes last. */

export interface Acceptance {
  readonly accepted: ts.Type;
  /** The only properties that are read of the value, so that any object with them will do. */
  readonly needed?: readonly string[] | undefined;
}

export function isUndecided(type: ts.Type): boolean {
  return isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable);
}

export function isUndefined(type: ts.Type): boolean {
  return isTypeFlagSet(type, ts.TypeFlags.Undefined);
}

/** The parts of a promised type that an accepted type does not list. Some may fit all the same. */
export function unlistedParts(promised: ts.Type, accepted: ts.Type): ts.Type[] {
  const listed = unionConstituents(accepted);
  return isUndecided(accepted)
    ? []
    : unionConstituents(promised).filter(
        (part) =>
          !listed.includes(part) &&
          (!isUndecided(part) || isTypeFlagSet(part, ts.TypeFlags.Unknown)),
      );
}

/** The `new` or the literal that shows a value's very class or shape, as no declared type does. */
export function makerOf(
  value: ts.Expression,
): ts.NewExpression | ts.ObjectLiteralExpression | undefined {
  // An assertion is the author's word for the type.
  if (ts.isAssertionExpression(value) && !ts.isConstTypeReference(value.type)) return undefined;
  const node = unwrap(value);
  const local = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  const made =
    local && ts.isVariableDeclaration(local) && !local.type && local.initializer
      ? unwrap(local.initializer)
      : node;
  return ts.isNewExpression(made) || ts.isObjectLiteralExpression(made) ? made : undefined;
}

/** Type arguments that `new` leaves out are inferred from the base's type, and so tell nothing. */
function makesAccepted(
  { expression, typeArguments }: ts.NewExpression,
  accepted: ts.Type,
): boolean {
  const isMade = (part: ts.Type): boolean => isNamed(expression, part.getSymbol()?.name ?? '');
  return !typeArguments && unionConstituents(accepted).some(isMade);
}

/**
 * Whether a literal lacks a property of a type, or spells out a value that does not fit. What it
 * merely hands on is, like any declared value, no evidence.
 */
function missesType(
  model: Model,
  literal: ts.ObjectLiteralExpression,
  type: ts.Type,
  needed: Acceptance['needed'],
): boolean {
  const { checker } = model;
  if (!isObjectType(type) && !type.isIntersection())
    return !isUndecided(type) && !isTypeFlagSet(type, ts.TypeFlags.NonPrimitive);
  if (literal.properties.some(ts.isSpreadAssignment)) return false;
  return type.getProperties().some((wanted) => {
    if (needed && !needed.includes(wanted.name)) return false;
    const given = propertyNamed(literal, wanted.name);
    if (!given)
      return (
        !isSymbolKey(symbolKey(model, wanted)) && (wanted.flags & ts.SymbolFlags.Optional) === 0
      );
    const value = ts.isPropertyAssignment(given) ? given.initializer : undefined;
    return (
      !!value &&
      isSpelledOut(value) &&
      !checker.isTypeAssignableTo(checker.getTypeAtLocation(value), checker.getTypeOfSymbol(wanted))
    );
  });
}

function isSpelledOut(value: ts.Expression): boolean {
  return (
    ts.isLiteralExpression(value) ||
    (ts.isToken(value) && !ts.isIdentifier(value) && !isThis(value))
  );
}

/**
 * Whether a value certainly can be outside a type. One that is only declared with a wider type is
 * not: it may be the narrow kind whenever it meets this class.
 */
export function isOutside(
  model: Model,
  value: ts.Expression,
  { accepted, needed }: Acceptance,
  allowsUndefined: boolean,
): boolean {
  const { checker } = model;
  const maker = makerOf(value);
  if (maker && ts.isObjectLiteralExpression(maker))
    return unionConstituents(accepted).every((part) => missesType(model, maker, part, needed));
  if (maker && makesAccepted(maker, accepted)) return false;

  const hasAllNeeded = (type: ts.Type): boolean =>
    !!needed &&
    isTypeFlagSet(type, ts.TypeFlags.Object) &&
    needed.every((name) => fitsAt(checker, type, accepted, name));
  const misfits = unlistedParts(checker.getTypeAtLocation(value), accepted).filter(
    (type) =>
      !(allowsUndefined && isUndefined(type)) &&
      !hasAllNeeded(type) &&
      !checker.isTypeAssignableTo(type, accepted),
  );
  const isWider = (type: ts.Type): boolean =>
    unionConstituents(accepted).some((part) => checker.isTypeAssignableTo(part, type));
  return misfits.length > 0 && (!!maker || !misfits.some(isWider));
}

function fitsAt(checker: ts.TypeChecker, type: ts.Type, accepted: ts.Type, name: string): boolean {
  const [given, wanted] = [type.getProperty(name), accepted.getNonNullableType().getProperty(name)];
  return (
    !!given &&
    !!wanted &&
    checker.isTypeAssignableTo(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(wanted))
  );
}
