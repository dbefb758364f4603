import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { isPrivateKey, type Key } from '../../../core/keys.js';
import { isThis, localReferencesTo } from '../../../core/scope.js';
import { symbolAt } from '../../../core/symbols.js';
import {
  assignmentTo,
  hasBody,
  hasModifier,
  isAssignment,
  isJavaScript,
  isWritten,
  parametersOf,
  type Access,
} from '../../../core/syntax.js';
import { isTested } from '../../../flow/conditions.js';
import { memberAround, thisAccessesOf } from '../../../flow/member-code.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { accessesOnInstances } from '../../../references/instance-accesses.js';
import { invocationAt, scoped } from '../../../values/calls.js';
import { evaluate } from '../../../values/evaluate.js';
import { functionOf, narrowingsOf, type Narrowing } from './declarations.js';
import { failsFor } from './parameter-uses.js';
import { isOutside, restsOnDeclaredType, valuesOf, type GivenValue } from './values.js';

/* The writes and calls that give an instance of a class what its narrowed member does not accept. */

export interface BrokenNarrowing extends Narrowing {
  /** The write or the call that supplies the value. */
  readonly access: Access;
  readonly value: GivenValue;
}

interface Supply {
  readonly access: Access;
  readonly value: GivenValue;
}

/** The first narrowing of a member that the program is shown to break. */
export const brokenNarrowingOf = memoize((member: Member): BrokenNarrowing | undefined => {
  const { owner, key } = member;
  const code = functionOf(member);
  if (member.isStatic || code?.parameters.length === 0) return undefined;
  const accesses = accessesOnInstances(owner, key, code ? invocationAt : isWritten);
  for (const narrowing of accesses.length > 0 ? narrowingsOf(member) : []) {
    const { parameter, accepted } = narrowing;
    const supply = suppliesFrom(
      owner,
      accesses
        .filter((access) => !isCheckedByCompiler(member, access))
        .flatMap((access) => (parameter ? passedBy(access, parameter) : writtenBy(owner, access))),
    ).find(
      ({ value }) =>
        isOutside(owner.model, value, accepted) &&
        (!parameter || failsFor(owner.model, parameter, value)),
    );
    if (supply) return { ...narrowing, ...supply };
  }
  return undefined;
});

/** tsc checks an access itself where it sees the narrowed member, and not the wider one. */
function isCheckedByCompiler({ owner, node }: Member, access: Access): boolean {
  return !isJavaScript(access) && !!symbolAt(owner.model, access)?.declarations?.includes(node);
}

/** An argument or a right-hand side. Nothing for an argument that is left out. */
interface Handover {
  readonly access: Access;
  readonly expression: ts.Expression | undefined;
}

function passedBy(access: Access, parameter: ts.ParameterDeclaration): Handover[] {
  const given = invocationAt(access)
    ?.args?.map(({ node }) => node)
    .filter(ts.isExpression);
  if (!given || given.some(ts.isSpreadElement)) return [];
  return [{ access, expression: given[parametersOf(parameter.parent).indexOf(parameter)] }];
}

function writtenBy(cls: ClassModel, access: Access): Handover[] {
  const assignment = assignmentTo(access);
  // The subclass's own field or constructor comes after a write during construction.
  const isOverwritten = isThis(access.expression) && runsOnlyInConstructor(cls, access);
  return assignment && isAssignment(assignment) && !isOverwritten
    ? [{ access, expression: assignment.right }]
    : [];
}

/**
 * If an inherited method only forwards its parameter, the arguments at its call sites count too.
 * Those come first, since that is where the value starts.
 */
function suppliesFrom(cls: ClassModel, start: readonly Handover[]): Supply[] {
  const rounds: (readonly Handover[])[] = [];
  const followed = new Set<ts.Node>();
  const callersOf = (handover: Handover): Handover[] => {
    const forwarded = forwardedBy(cls, handover);
    if (!forwarded || followed.has(forwarded.parameter)) return [];
    followed.add(forwarded.parameter);
    return accessesOnInstances(cls, forwarded.key, invocationAt).flatMap((call) =>
      passedBy(call, forwarded.parameter),
    );
  };
  for (let round = start; round.length > 0; round = round.flatMap(callersOf)) rounds.unshift(round);
  return rounds
    .flat()
    .flatMap(({ access, expression }) =>
      valuesOf(cls, expression).map((value) => ({ access, value })),
    );
}

/** The parameter of an inherited method that is handed over as it came. */
function forwardedBy(
  cls: ClassModel,
  { access, expression }: Handover,
): { key: Key; parameter: ts.ParameterDeclaration } | undefined {
  const method = isThis(access.expression) ? memberAround(cls, access) : undefined;
  const value = method && expression && evaluate(cls.model, scoped(expression));
  const parameter = value?.kind === 'argument' ? value.parameter : undefined;
  if (!method || !parameter || parameter.parent !== functionOf(method) || parameter.initializer)
    return undefined;
  const isChanged = localReferencesTo(parameter).some((each) => isWritten(each) || isTested(each));
  return isChanged ? undefined : { key: method.key, parameter };
}

function runsOnlyInConstructor(cls: ClassModel, node: ts.Node): boolean {
  const isInConstructor = (each: ts.Node): boolean => {
    const code = ts.findAncestor(each, hasBody);
    return !code || ts.isConstructorDeclaration(code);
  };
  if (isInConstructor(node)) return true;
  const method = memberAround(cls, node);
  const isPrivate =
    !!method &&
    (isPrivateKey(method.key) || hasModifier(method.node, ts.SyntaxKind.PrivateKeyword));
  return isPrivate && thisAccessesOf(method.owner, method.key).every(isInConstructor);
}

/** The step that a finding has to assume, as a sentence. */
export function doubtAbout(
  cls: ClassModel,
  { access, value, accepted }: BrokenNarrowing,
): string | undefined {
  const source = value.expression && evaluate(cls.model, scoped(value.expression));
  if (source?.kind === 'argument' && isThis(access.expression))
    return 'No call is known that passes such a value to this class.';
  return restsOnDeclaredType(value, accepted)
    ? 'The object may have more members than its type declares.'
    : undefined;
}
