import ts from 'typescript';
import {
  findAll,
  isAccess,
  isAssignment,
  isReference,
  isSuper,
  rewrap,
  unwrap,
  type FunctionWithBody,
} from '../core/syntax.js';
import { isTested } from './bodies.js';

/**
 * How far a function trusts the declared type of a parameter. `none`: it ignores the value, checks
 * it, or leaves it to `super`. `passes`: it hands it on unchecked. `needs`: it throws or goes wrong
 * when the value is missing.
 */
export function relianceOn(
  code: FunctionWithBody,
  { name }: ts.ParameterDeclaration,
): 'none' | 'passes' | 'needs' {
  if (!ts.isIdentifier(name)) return 'needs';
  const references = findAll(code.body, isReference)
    .filter(({ text }) => text === name.text)
    .map(rewrap);
  if (references.some(isChecked) || references.every(goesToSuper)) return 'none';
  return references.some(needsValue) ? 'needs' : 'passes';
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

function needsValue(reference: ts.Node): boolean {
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
