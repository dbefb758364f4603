import {
  isIntrinsicNonPrimitiveType,
  isObjectType,
  isSymbolFlagSet,
  isTypeReference,
  unionConstituents,
} from 'ts-api-utils';
import ts from 'typescript';
import { isConstructionRead, ownSteps, stepsBefore } from '../../../construction/simulate.js';
import { Budget } from '../../../core/budget.js';
import { isSymbolKey, symbolKey } from '../../../core/keys.js';
import { MAX_NESTING } from '../../../core/limits.js';
import { isInProgram, type Model } from '../../../core/model.js';
import { declarationInScope, isThis } from '../../../core/scope.js';
import { excerpt, hasBody, isAccess, isReference, returnsOf } from '../../../core/syntax.js';
import { ANY_KEY } from '../../../effects/copies.js';
import {
  baseTypeOf,
  isUndecided,
  typeLabelOf,
  withBaseTypes,
} from '../../../hierarchy/checker-types.js';
import { classOf } from '../../../hierarchy/classes.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import { constructorIn } from '../../../hierarchy/members.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { scoped } from '../../../values/calls.js';
import { evaluate } from '../../../values/evaluate.js';
import { literalOf, propertiesOf } from '../../../values/literals.js';
import { isUndefinedLiteral } from '../../../values/operators.js';
import { createsObject } from '../../../values/value.js';

/* The values that certainly reach a member, and whether they fit a type. */

export interface GivenValue {
  readonly type: ts.Type;
  /** The expression that makes it. Nothing for an argument that is left out. */
  readonly expression: ts.Node | undefined;
  /** Whether the type is the value's very type, as a declared type need not be. */
  readonly isExact: boolean;
}

/** What an argument or a right-hand side can be, where the code of a class's ancestors has it. */
export function valuesOf(
  cls: ClassModel,
  written: ts.Expression | undefined,
  budget = new Budget(MAX_NESTING),
): GivenValue[] {
  const { model } = cls;
  const { checker } = model;
  if (!written) return [{ type: checker.getUndefinedType(), expression: undefined, isExact: true }];
  // With an assertion, the author vouches for the type.
  if (ts.isAssertionExpression(written) && !ts.isConstTypeReference(written.type)) return [];
  const { node, kind } = evaluate(model, scoped(written));
  // A function that is written in place takes its type from the contract. `this` may be any subclass.
  if (hasBody(node) || isThis(node) || !isInProgram(model, node) || !budget.spend()) return [];
  // A branch that passes on what it is given may be the one for another subclass.
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse]
      .flatMap((each) => valuesOf(cls, each, budget))
      .filter(({ isExact }) => isExact);
  // The type of an array is only as exact as that of its elements.
  const hasExactItems = ({ elements }: ts.ArrayLiteralExpression): boolean =>
    elements.every((each) => valuesOf(cls, each, budget)[0]?.isExact);
  const isExact = ts.isNewExpression(node)
    ? hasFixedShape(model, node)
    : ts.isArrayLiteralExpression(node)
      ? hasExactItems(node)
      : kind === 'primitive' || createsObject(node);
  if (isExact) return [{ type: checker.getTypeAtLocation(node), expression: node, isExact }];
  const declared = checker.getTypeAtLocation(written);
  // A class that fixes a type parameter to one type says itself that this is what it gets. But
  // a value of a class type may always be an instance of a subclass.
  const fixed = typeArgumentOf(cls, declared);
  const isFinal = !!fixed && !fixed.isUnion() && !isInstanceType(fixed);
  return [{ type: fixed ?? declared, expression: written, isExact: isFinal }];
}

/**
 * Whether a `new` makes an object with just the members of its type. A class that is held in a value
 * may be any subclass, and a constructor may add members under computed names.
 */
function hasFixedShape(model: Model, { expression }: ts.NewExpression): boolean {
  const { node } = evaluate(model, scoped(expression));
  if (!ts.isClassLike(node)) return ts.isIdentifier(node) && !declarationInScope(node);
  const cls = classOf(model, node);
  const returnsObject = ({ code }: ClassModel): boolean => {
    const constructor = constructorIn(code);
    return !!constructor && hasBody(constructor) && returnsOf(constructor).length > 0;
  };
  return (
    isConstructionRead(cls) &&
    stepsBefore(cls, ANY_KEY).length + ownSteps(cls, ANY_KEY).length === 0 &&
    !lineageOf(cls).some(returnsObject)
  );
}

/** The type of a class, or of a built-in such as `Event`, which is an interface and a variable. */
function isInstanceType(type: ts.Type): boolean {
  const symbol = type.getSymbol();
  return !!symbol && isSymbolFlagSet(symbol, ts.SymbolFlags.Class | ts.SymbolFlags.Variable);
}

/** What a class fixes a type parameter of one of its ancestors to. */
function typeArgumentOf(cls: ClassModel, type: ts.Type): ts.Type | undefined {
  const bases = type.isTypeParameter()
    ? withBaseTypes([baseTypeOf(cls)]).filter(isTypeReference)
    : [];
  // A class inside its generic base can pass a type parameter on as itself.
  const chain = new Set([type]);
  for (const each of chain) {
    const argument = bases
      .map(
        (base) =>
          cls.model.checker.getTypeArguments(base)[base.target.typeParameters?.indexOf(each) ?? -1],
      )
      .find((found) => found !== undefined);
    if (argument) chain.add(argument);
  }
  return chain.size > 1 ? [...chain].at(-1) : undefined;
}

/** Whether a value certainly does not fit a type. One with a wider declared type may well fit. */
export function isOutside(model: Model, value: GivenValue, accepted: ts.Type): boolean {
  const { checker } = model;
  const { type, expression, isExact } = value;
  const options = unionConstituents(accepted);
  if (isUndecided(accepted) || isGeneric(model, type)) return false;
  if (expression && ts.isObjectLiteralExpression(expression))
    return options.every((option) => missesType(model, value, option));
  // The type arguments that `new` leaves out are inferred from the base's type, and so tell nothing.
  const isInferred = !!expression && ts.isNewExpression(expression) && !expression.typeArguments;
  if (isInferred && options.some(({ symbol }) => symbol === type.symbol)) return false;
  if (isExact) return !checker.isTypeAssignableTo(type, accepted);
  return unionConstituents(type).every(
    (part) =>
      !checker.isTypeAssignableTo(part, accepted) &&
      !options.some((option) => checker.isTypeAssignableTo(option, part)),
  );
}

/** Whether only two declared object types rule a value out. One object can have both. */
export function restsOnDeclaredType({ type, isExact }: GivenValue, accepted: ts.Type): boolean {
  const hasObject = (each: ts.Type): boolean =>
    unionConstituents(each).some((part) => isObjectType(part) || part.isIntersection());
  return !isExact && hasObject(type) && hasObject(accepted);
}

/** Whether a type still has a type parameter in it, so that it cannot be compared. */
function isGeneric(model: Model, type: ts.Type, budget = new Budget(MAX_NESTING)): boolean {
  if (isUndecided(type) || !budget.spend()) return true;
  const parts = type.isUnionOrIntersection()
    ? type.types
    : (type.aliasTypeArguments ??
      (isTypeReference(type)
        ? model.checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
        : []));
  return parts.some((part) => isGeneric(model, part, budget));
}

function missesType(model: Model, value: GivenValue, type: ts.Type): boolean {
  if (!isObjectType(type) && !type.isIntersection())
    return !isUndecided(type) && !isIntrinsicNonPrimitiveType(type);
  return type.getProperties().some((wanted) => lacksProperty(model, value, wanted));
}

/** Whether a value certainly lacks a required property, or has a literal there that does not fit. */
export function lacksProperty(
  model: Model,
  { type, expression }: GivenValue,
  wanted: ts.Symbol,
): boolean {
  const { checker } = model;
  const literal = expression && ts.isObjectLiteralExpression(expression) ? expression : undefined;
  if (literal?.properties.some(ts.isSpreadAssignment) || isSymbolKey(symbolKey(model, wanted)))
    return false;
  if (!checker.getApparentType(type).getProperty(wanted.name))
    return (wanted.flags & ts.SymbolFlags.Optional) === 0;
  const given = literal && propertiesOf(model, scoped(literal))?.get(wanted.name);
  return (
    !!given &&
    literalOf(model, given) !== undefined &&
    !checker.isTypeAssignableTo(
      checker.getTypeAtLocation(evaluate(model, given).node),
      checker.getTypeOfSymbol(wanted),
    )
  );
}

/** A value as messages show it: `null`, `{ path: 'out' }`, or `a value of type Order`. */
export function valueLabelOf(model: Model, { type, expression, isExact }: GivenValue): string {
  if (!expression) return 'undefined';
  const isWrittenOut =
    isExact &&
    ((!isAccess(expression) && !ts.isCallExpression(expression) && !isReference(expression)) ||
      isUndefinedLiteral(expression));
  return isWrittenOut ? excerpt(expression) : `a value of type ${typeLabelOf(model, type)}`;
}
