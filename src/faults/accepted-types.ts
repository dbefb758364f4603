import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Model } from '../core/model.js';
import { unwrap } from '../core/syntax.js';
import { declarationInScope } from '../packages/scope.js';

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

/** Whether the source shows a value's very class or shape, as no declared type does. */
function isExact(value: ts.Expression): boolean {
  const node = unwrap(value);
  const local = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  const made =
    local && ts.isVariableDeclaration(local) && !local.type && local.initializer
      ? unwrap(local.initializer)
      : node;
  return ts.isNewExpression(made) || ts.isObjectLiteralExpression(made);
}

/** Whether a value, by its syntax, is worth asking the checker about. */
export function mayBeOutside(value: ts.Expression, promised: ts.Type): boolean {
  // Where a class is narrowed to a subclass, the values of real programs are declared as the base.
  return promised.isUnion() || !isTypeFlagSet(promised, ts.TypeFlags.Object) || isExact(value);
}

/**
 * Whether a value certainly can be outside a type. One that is only declared with a wider type is
 * not: it may be the narrow kind whenever it meets this class.
 */
export function isOutside(
  { checker }: Model,
  value: ts.Expression,
  { accepted, needed }: Acceptance,
  allowsUndefined: boolean,
): boolean {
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
  return misfits.length > 0 && (isExact(value) || !misfits.some(isWider));
}

function fitsAt(checker: ts.TypeChecker, type: ts.Type, accepted: ts.Type, name: string): boolean {
  const [given, wanted] = [type.getProperty(name), accepted.getNonNullableType().getProperty(name)];
  return (
    !!given &&
    !!wanted &&
    checker.isTypeAssignableTo(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(wanted))
  );
}
