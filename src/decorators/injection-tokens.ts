import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isInProgram, type Model } from '../core/model.js';
import { hasBody, mayBeMissing, parametersOf, returnsOf } from '../core/syntax.js';
import { constructorIn } from '../hierarchy/members.js';
import { constructorOwnerOf } from '../hierarchy/super-arguments.js';
import type { ClassModel } from '../hierarchy/types.js';
import { scoped, type Scoped } from '../values/calls.js';
import { mayBeSameCode } from '../values/equivalence.js';
import type { Applied } from './applied.js';

/* What the types of a constructor's parameters tell a dependency injection container. */

/** Whether a parameter's emitted type already is the class that the decorator names as its token. */
export function isNamedByType(
  { description, args, owner }: Applied,
  parameter: ts.ParameterDeclaration,
): boolean {
  const [{ model }, [token]] = [owner, args];
  const named = description.namesToken ? classNamedBy(model, parameter) : undefined;
  return !!named && (!token || mayBeSameCode(model, withoutDelay(token), scoped(named)));
}

/** Whether a parameter asks by its type for another class than the base's parameter with the token does. */
export function asksForOwnClass(
  { description, owner, parameter: index = 0 }: Applied,
  parameter: ts.ParameterDeclaration,
): boolean {
  const inherited = description.namesToken ? typedParametersOf(owner)[index] : undefined;
  const named = inherited && classNamedBy(owner.model, parameter);
  return !!named && named !== classNamedBy(owner.model, inherited);
}

function classNamedBy({ checker }: Model, { type }: ts.ParameterDeclaration): ts.Node | undefined {
  if (!type || !ts.isTypeReferenceNode(type)) return undefined;
  const declaration = checker.getTypeFromTypeNode(type).getSymbol()?.valueDeclaration;
  return declaration && ts.isClassLike(declaration) ? declaration : undefined;
}

/** The `Service` of `forwardRef(() => Service)`. */
function withoutDelay(token: Scoped): Scoped {
  const [factory] = ts.isCallExpression(token.node) ? token.node.arguments : [];
  const [result] = factory && hasBody(factory) ? returnsOf(factory) : [];
  return result ? scoped(result, token.scope) : token;
}

/** The parameters of a class's own or inherited constructor. For a package, those in its typings. */
function typedParametersOf(cls: ClassModel | undefined): readonly ts.ParameterDeclaration[] {
  const owner = constructorOwnerOf(cls);
  const constructor = constructorIn(owner?.node);
  return owner && constructor && isInProgram(owner.model, constructor)
    ? parametersOf(constructor)
    : [];
}

/** For each required parameter, its class or its type. As in emitted metadata, type arguments do not count. */
export function dependenciesOf(cls: ClassModel): (ts.Symbol | ts.Type)[] {
  return typedParametersOf(cls)
    .filter((each) => !mayBeMissing(each) && !each.dotDotDotToken)
    .map((each) => cls.model.checker.getTypeAtLocation(each).getNonNullableType())
    .map((type) => type.getSymbol() ?? type);
}

/** Whether a constructor's parameter is optional, or its type allows `null` or `undefined`. */
export function acceptsAbsence(cls: ClassModel, index: number): boolean {
  const parameter = typedParametersOf(cls)[index];
  if (!parameter) return false;
  const type = cls.model.checker.getTypeAtLocation(parameter);
  return (
    mayBeMissing(parameter) ||
    unionConstituents(type).some((each) =>
      isTypeFlagSet(each, ts.TypeFlags.Null | ts.TypeFlags.Undefined),
    )
  );
}
