import { cached } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import type { Model } from '../core/model.js';
import { referencesIn } from '../core/search.js';
import {
  assignmentTo,
  hasBody,
  isAccess,
  isAssignment,
  isSuper,
  rewrap,
  unwrap,
} from '../core/syntax.js';
import { isTested } from './member-code.js';

const referencesTo = cached(({ name, parent }: ts.ParameterDeclaration): readonly ts.Node[] =>
  hasBody(parent) && ts.isIdentifier(name) ? referencesIn(parent.body, name.text).map(rewrap) : [],
);

/** Whether a function trusts a parameter's type: it uses the value itself, and never checks it. */
export function isReliedOn(parameter: ts.ParameterDeclaration): boolean {
  const references = referencesTo(parameter);
  return (
    !ts.isIdentifier(parameter.name) ||
    (!references.some(isChecked) && !references.every(goesToSuper))
  );
}

/** Whether a function fails on the spot when a parameter is missing. */
export function consumes(parameter: ts.ParameterDeclaration): boolean {
  return !ts.isIdentifier(parameter.name) || referencesTo(parameter).some(isConsumed);
}

/** Whether a function hands a parameter to another, which by its type needs a value. */
export function handsOnAsRequired({ checker }: Model, parameter: ts.ParameterDeclaration): boolean {
  return referencesTo(parameter).some((reference) => {
    const isArgument = ts.isCallOrNewExpression(reference.parent) && !goesToSuper(reference);
    const type =
      isArgument && ts.isExpression(reference) ? checker.getContextualType(reference) : undefined;
    return !!type && !checker.isTypeAssignableTo(checker.getUndefinedType(), type);
  });
}

/** A test of the value itself, or a call or an `in` that a condition makes about it. */
function isChecked(reference: ts.Node): boolean {
  const { parent } = reference;
  const isAsked =
    (ts.isCallExpression(parent) && parent.expression !== reference) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword);
  return isTested(reference) || (isAsked && isTested(parent));
}

function goesToSuper({ parent }: ts.Node): boolean {
  const callee = ts.isCallExpression(parent) ? unwrap(parent.expression) : undefined;
  return !!callee && isAccess(callee) && isSuper(callee.expression);
}

function isConsumed(reference: ts.Node): boolean {
  const { parent } = reference;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
  if (ts.isBinaryExpression(parent)) return !isAssignment(parent);
  const dereferences =
    isAccess(parent) ||
    ts.isCallExpression(parent) ||
    ts.isForOfStatement(parent) ||
    ts.isSpreadElement(parent);
  return dereferences && parent.expression === reference;
}

/** The properties that a function needs of a parameter, if reading them is all that it does with it. */
export function propertiesNeededOf(parameter: ts.ParameterDeclaration): string[] | undefined {
  const accesses = referencesTo(parameter).map(({ parent }) => parent);
  if (accesses.length === 0 || !accesses.every(ts.isPropertyAccessExpression)) return undefined;
  return accesses
    .filter((access) => !isTested(access) && !isAssignment(assignmentTo(access) ?? access))
    .map(({ name }) => name.text);
}
