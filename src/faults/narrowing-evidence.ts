import * as ts from '../core/compiler.js';
import { referencesIn } from '../core/search.js';
import {
  assignmentTo,
  callOf,
  hasBody,
  hasModifier,
  isAssignment,
  isThis,
  mayBeMissing,
  parameterIndexOf,
  parametersOf,
  unwrap,
  type Access,
} from '../core/syntax.js';
import { isTypeFlagSet } from '../core/type-utils.js';
import { baseTypeOf } from '../hierarchy/checker-types.js';
import { contractIn, type BareContract, type Contract } from '../hierarchy/contracts.js';
import { lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { declarationInScope } from '../core/scope.js';
import { accessesIn } from '../flow/member-code.js';
import { findAccessThrough, hasAccess } from '../usage/callers.js';
import { isOutside, makerOf, type Acceptance } from '../checks/shadowing/no-unsafe-narrowing/values.js';
import { namesOneKind, parametersOfMember, plainlyFits, setterBeside } from './annotations.js';

/* The writes and calls in the program that give a member what it does not accept. */

export interface Mismatch extends Acceptance {
  readonly contract: Contract;
  readonly promised: ts.Type;
  /** The field, the setter or the parameter that accepts less. */
  readonly own: ts.Node;
}

/** What the syntax needs to know to tell the values that are worth asking the checker about. */
interface Sieve {
  readonly own: ts.Node;
  /** Whether the contract promises one class or interface. */
  readonly isOneKind: boolean;
}

function sieveFor({ own, promised }: Mismatch): Sieve {
  return { own, isOneKind: !promised.isUnion() && isTypeFlagSet(promised, ts.TypeFlags.Object) };
}

function mayBeOutside(
  { model }: ClassModel,
  value: ts.Expression,
  { own, isOneKind }: Sieve,
): boolean {
  // A function that is written in place takes its type from the contract, and `this` may be any subclass.
  if (hasBody(unwrap(value)) || value.kind === ts.SyntaxKind.ThisKeyword) return false;
  // Where a class is narrowed to a subclass, the values of real programs are declared as the base.
  return !!makerOf(value) || (!isOneKind && !plainlyFits(model, value, own));
}

/** Whether the source shows, without any type, a write that `writeOutside` could find. */
export function mayBeWritten(cls: ClassModel, contract: BareContract, own: ts.Node): boolean {
  const sieve = {
    own,
    isOneKind:
      !contract.isComputed && namesOneKind(cls.model, setterBeside(contract.node) ?? contract.node),
  };
  return hasAccess(cls, contract, 'write', (access) => isWriteCandidate(cls, access, sieve));
}

/** The same for a call that `callOutside` or `callWithout` could find. */
export function mayBeCalled(
  cls: ClassModel,
  contract: BareContract,
  own: ts.ParameterDeclaration,
): boolean {
  const index = parametersOf(own.parent).indexOf(own);
  const theirs = parametersOfMember(contract.node)?.[index];
  const sieve = {
    own,
    isOneKind: !!theirs && !contract.isComputed && namesOneKind(cls.model, theirs),
  };
  const mayBeLeftOut = !mayBeMissing(own) && (!theirs || mayBeMissing(theirs));
  const isCandidate = (access: Access): boolean =>
    (mayBeLeftOut && endsBefore(access, index)) || isCallCandidate(cls, access, index, sieve);
  return hasAccess(cls, contract, 'call', isCandidate);
}

function isWriteCandidate(cls: ClassModel, access: Access, sieve: Sieve): boolean {
  const value = writtenValue(cls, access);
  if (!value) return false;
  // A base method that stores its parameter is as good as its callers.
  const mayBeSupplied = isThis(access.expression) && ts.isIdentifier(unwrap(value));
  return mayBeSupplied || mayBeOutside(cls, value, sieve);
}

function isCallCandidate(cls: ClassModel, access: Access, index: number, sieve: Sieve): boolean {
  const argument = argumentsOf(access)?.[index];
  return !!argument && !mayChooseReceiver(argument) && mayBeOutside(cls, argument, sieve);
}

function endsBefore(access: Access, index: number): boolean {
  return (argumentsOf(access)?.length ?? Infinity) <= index;
}

export function writeOutside(cls: ClassModel, mismatch: Mismatch): Access | undefined {
  const sieve = sieveFor(mismatch);
  let call: Access | undefined;
  const isFault = (access: Access): boolean => {
    const value = writtenValue(cls, access);
    if (!value) return false;
    if (mayBeOutside(cls, value, sieve) && isOutside(cls.model, value, mismatch, false))
      return true;
    call = isThis(access.expression) ? callThatSupplies(cls, value, mismatch) : undefined;
    return !!call;
  };
  const isCandidate = (access: Access): boolean => isWriteCandidate(cls, access, sieve);
  const write = findAccessThrough(cls, mismatch.contract, { use: 'write', isCandidate, isFault });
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
  const sieve = sieveFor(mismatch);
  const isCandidate = (access: Access): boolean => isCallCandidate(cls, access, index, sieve);
  const isFault = (access: Access): boolean => {
    const argument = argumentsOf(access)?.[index];
    return !!argument && isOutside(cls.model, argument, mismatch, !isNeeded);
  };
  return findAccessThrough(cls, mismatch.contract, { use: 'call', isCandidate, isFault });
}

/** A call that ends before an index. */
export function callWithout(
  cls: ClassModel,
  contract: Contract,
  index: number,
): Access | undefined {
  const isCandidate = (access: Access): boolean => endsBefore(access, index);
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
  const variable = ts.isPropertyAccessExpression(value) ? value.expression : value;
  if (!ts.isIdentifier(variable)) return false;
  const declaration = declarationInScope(variable);
  const scope = declaration && bodyAround(declaration);
  const isEarlierLook = ({ pos, parent }: ts.Node): boolean =>
    pos < variable.pos && (variable === value || parent.getText() === value.getText());
  return !!scope && referencesIn(scope, variable.text).some(isEarlierLook);
}

/** The code that uses a variable. The head of a loop only counts, and picks nothing. */
function bodyAround(declaration: ts.Node): ts.Node | undefined {
  const owner = ts.findAncestor(declaration, hasBody);
  const head = ts.findAncestor(declaration, ts.isVariableDeclarationList)?.parent;
  const isLoop = !ts.isParameter(declaration) && head && ts.isIterationStatement(head, false);
  return isLoop ? head.statement : owner?.body;
}
