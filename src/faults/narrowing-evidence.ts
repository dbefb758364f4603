import ts from 'typescript';
import { referencesIn } from '../core/search.js';
import {
  assignmentTo,
  callOf,
  hasBody,
  hasModifier,
  isAssignment,
  isThis,
  parameterIndexOf,
  unwrap,
  type Access,
} from '../core/syntax.js';
import { baseTypeOf } from '../hierarchy/checked.js';
import { contractIn, type Contract } from '../hierarchy/contracts.js';
import { lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { declarationInScope } from '../packages/scope.js';
import { accessesIn, inheritedAccessesOf } from '../usage/bodies.js';
import { findAccessThrough, outsideAccessesOf } from '../usage/callers.js';
import { isOutside, mayBeOutside, type Acceptance } from './accepted-types.js';

/* The writes and calls in the program that give a member what it does not accept. */

export interface Mismatch extends Acceptance {
  readonly contract: Contract;
  readonly promised: ts.Type;
}

/** Whether anything assigns to a member of the name, which the text alone shows. */
export function mayBeWritten(cls: ClassModel, contract: Pick<Contract, 'key' | 'node'>): boolean {
  const isCandidate = (access: Access): boolean => !!writtenValue(cls, access);
  return (
    inheritedAccessesOf(cls, contract.key).some(isCandidate) ||
    outsideAccessesOf(cls.model, contract, 'write').some(isCandidate)
  );
}

export function writeOutside(cls: ClassModel, mismatch: Mismatch): Access | undefined {
  const { contract, promised } = mismatch;
  let call: Access | undefined;
  const isFault = (access: Access): boolean => {
    const value = writtenValue(cls, access);
    if (value && mayBeOutside(value, promised) && isOutside(cls.model, value, mismatch, false))
      return true;
    call = value && isThis(access.expression) ? callThatSupplies(cls, value, mismatch) : undefined;
    return !!call;
  };
  const isCandidate = (access: Access): boolean => {
    const value = writtenValue(cls, access);
    return !!value && (isThis(access.expression) || mayBeOutside(value, promised));
  };
  const write = findAccessThrough(cls, contract, { use: 'write', isCandidate, isFault });
  return call ?? write;
}

function writtenValue(cls: ClassModel, access: Access): ts.Expression | undefined {
  const assignment = assignmentTo(access);
  if (!assignment || !isAssignment(assignment)) return undefined;
  // A constructor's write is followed by the subclass's own, or stores what the subclass passed.
  return isThis(access.expression) && onlyConstructs(cls, access) ? undefined : assignment.right;
}

function inheritedMethodAt(cls: ClassModel, node: ts.Node): Member | undefined {
  const code = ts.findAncestor(node, hasBody);
  const owner = lineageOf(cls.parent).find((each) => each.code === code?.parent);
  return owner?.members.find((each) => each.code === code);
}

function onlyConstructs(cls: ClassModel, node: ts.Node): boolean {
  const isInConstructor = (each: ts.Node): boolean =>
    ts.isConstructorDeclaration(ts.findAncestor(each, hasBody) ?? each);
  if (!ts.findAncestor(node, hasBody) || isInConstructor(node)) return true;
  const method = inheritedMethodAt(cls, node);
  if (
    !method?.code ||
    !(hasModifier(method.node, ts.SyntaxKind.PrivateKeyword) || method.name.startsWith('#'))
  )
    return false;
  return accessesIn(cls.model, method.code.parent, method.key).every(isInConstructor);
}

/** For a base method that stores its parameter: a call that gives it something outside. */
function callThatSupplies(
  cls: ClassModel,
  value: ts.Expression,
  mismatch: Mismatch,
): Access | undefined {
  const method = ts.isIdentifier(unwrap(value)) ? inheritedMethodAt(cls, value) : undefined;
  if (!method?.code || !hasBody(method.code) || method.kind !== 'method') return undefined;
  const index = parameterIndexOf(method.code, value);
  const type = index === -1 ? undefined : baseTypeOf(cls);
  const contract = type && contractIn(cls.model, { name: method.owner.name, type }, method.key);
  return contract && callOutside(cls, { ...mismatch, contract }, index, false);
}

/** A call whose argument at an index is outside. `undefined` counts only if a value is needed. */
export function callOutside(
  cls: ClassModel,
  mismatch: Mismatch,
  index: number,
  isNeeded: boolean,
): Access | undefined {
  const { contract, promised } = mismatch;
  const isCandidate = (access: Access): boolean => {
    const argument = argumentsOf(access)?.[index];
    return !!argument && mayBeOutside(argument, promised) && !mayChooseReceiver(argument);
  };
  const isFault = (access: Access): boolean => {
    const argument = argumentsOf(access)?.[index];
    return !!argument && isOutside(cls.model, argument, mismatch, !isNeeded);
  };
  return findAccessThrough(cls, contract, { use: 'call', isCandidate, isFault });
}

/** A call that ends before an index. */
export function callWithout(
  cls: ClassModel,
  contract: Contract,
  index: number,
): Access | undefined {
  const isCandidate = (access: Access): boolean =>
    (argumentsOf(access)?.length ?? Infinity) <= index;
  return findAccessThrough(cls, contract, { use: 'call', isCandidate });
}

/** The arguments of a call, unless a spread hides their positions. */
function argumentsOf(access: Access): readonly ts.Expression[] | undefined {
  const given = callOf(access)?.arguments;
  return given?.some(ts.isSpreadElement) ? undefined : given;
}

/** Code that has looked at a value before, as `handlers[event.type]` does, may pick a fitting class. */
function mayChooseReceiver(argument: ts.Expression): boolean {
  const value = unwrap(argument);
  if (!ts.isIdentifier(value)) return false;
  const declaration = declarationInScope(value);
  const scope = declaration && ts.findAncestor(declaration, hasBody);
  return !!scope && referencesIn(scope.body, value.text).some(({ pos }) => pos < value.pos);
}
