import { isIntrinsicNullType, isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import type { Model } from '../../../core/model.js';
import { localReferencesTo } from '../../../core/scope.js';
import {
  accessedName,
  assignmentTo,
  isAccess,
  isAssignment,
  mayBeMissing,
  plainName,
  rewrap,
  shortCircuits,
  type Access,
} from '../../../core/syntax.js';
import { isChecked, isTested } from '../../../flow/conditions.js';
import { isOutside, lacksProperty, type GivenValue } from './values.js';

/* Whether a function does anything with a parameter that goes wrong for a given value. */

/** Whether a function trusts its parameter's type in a way that fails for a value outside that type. */
export function failsFor(
  model: Model,
  parameter: ts.ParameterDeclaration,
  value: GivenValue,
): boolean {
  const isMissing = isTypeFlagSet(value.type, ts.TypeFlags.Undefined);
  if (isMissing && mayBeMissing(parameter)) return false;
  const accepted = model.checker.getTypeAtLocation(parameter).getNonNullableType();
  const lacks = (name: string | undefined): boolean => {
    const wanted =
      name === undefined ? undefined : model.checker.getApparentType(accepted).getProperty(name);
    return !wanted || lacksProperty(model, value, wanted);
  };
  const isNullish = isMissing || isIntrinsicNullType(value.type);
  if (!ts.isIdentifier(parameter.name)) return isNullish || patternFails(parameter.name, lacks);

  const references = localReferencesTo(parameter).map(rewrap);
  if (references.some(isChecked)) return false;
  return references.some((reference) => {
    const { parent } = reference;
    if (isAccess(parent) && parent.expression === reference)
      return (
        isNullish || (!isTested(parent) && !isAssignedTo(parent) && lacks(accessedName(parent)))
      );
    if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name))
      return isNullish || patternFails(parent.name, lacks);
    return isOperand(reference) || isRejectedWherePassed(model, reference, value);
  });
}

function patternFails(
  pattern: ts.BindingPattern,
  lacks: (name: string | undefined) => boolean,
): boolean {
  if (!ts.isObjectBindingPattern(pattern)) return true;
  return pattern.elements.some(
    (element) =>
      !element.initializer &&
      !element.dotDotDotToken &&
      !localReferencesTo(element).some(isTested) &&
      lacks(plainName(element.propertyName ?? element.name)),
  );
}

function isAssignedTo(access: Access): boolean {
  const assignment = assignmentTo(access);
  return !!assignment && isAssignment(assignment);
}

/** `value + 1`, `value()`, `for (… of value)` or `...value` */
function isOperand(reference: ts.Node): boolean {
  const { parent } = reference;
  if (ts.isBinaryExpression(parent)) return !isAssignment(parent) && !shortCircuits(parent);
  const consumes =
    ts.isCallExpression(parent) || ts.isForOfStatement(parent) || ts.isSpreadElement(parent);
  return consumes && parent.expression === reference;
}

/** Whether the place that the value is passed, assigned or returned to does not accept it either. */
function isRejectedWherePassed(model: Model, reference: ts.Node, value: GivenValue): boolean {
  const expected = ts.isExpression(reference)
    ? model.checker.getContextualType(reference)
    : undefined;
  return !!expected && isOutside(model, value, expected);
}
