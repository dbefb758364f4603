import ts from 'typescript';
import { CycleGuard, memoize } from '../../../core/cache.js';
import { isPrivateKey } from '../../../core/keys.js';
import { isThis, localReferencesTo, parameterIndexOf } from '../../../core/scope.js';
import { symbolAt } from '../../../core/symbols.js';
import {
  assignmentTo,
  callOf,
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
import { functionOf, narrowingsOf, type Narrowing } from './declarations.js';
import { failsFor } from './parameter-uses.js';
import { isOutside, valuesOf, type GivenValue } from './values.js';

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
  const accesses = accessesOnInstances(owner, key, code ? callOf : isWritten);
  for (const narrowing of accesses.length > 0 ? narrowingsOf(member) : []) {
    const { parameter, accepted } = narrowing;
    const supply = accesses
      .filter((access) => !isCheckedByCompiler(member, access))
      .flatMap((access) =>
        parameter ? passedBy(owner, access, parameter) : writtenBy(owner, access),
      )
      .find(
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

function passedBy(cls: ClassModel, access: Access, parameter: ts.ParameterDeclaration): Supply[] {
  const given = callOf(access)?.arguments;
  if (!given || given.some(ts.isSpreadElement)) return [];
  return suppliesOf(cls, access, given[parametersOf(parameter.parent).indexOf(parameter)]);
}

function writtenBy(cls: ClassModel, access: Access): Supply[] {
  const assignment = assignmentTo(access);
  // The subclass's own field or constructor comes after a write during construction.
  const isOverwritten = isThis(access.expression) && runsOnlyInConstructor(cls, access);
  return assignment && isAssignment(assignment) && !isOverwritten
    ? suppliesOf(cls, access, assignment.right)
    : [];
}

const forwarders = new CycleGuard<ts.Node>();

/** If an inherited method only forwards its parameter, the arguments at its call sites count too. */
function suppliesOf(
  cls: ClassModel,
  access: Access,
  expression: ts.Expression | undefined,
): Supply[] {
  const own = valuesOf(cls, expression).map((value) => ({ access, value }));
  const method = isThis(access.expression) ? memberAround(cls, access) : undefined;
  const code = method && functionOf(method);
  const parameter = code && expression && parametersOf(code)[parameterIndexOf(code, expression)];
  if (
    !parameter ||
    parameter.initializer ||
    localReferencesTo(parameter).some((each) => isWritten(each) || isTested(each))
  )
    return own;
  const forwarded = forwarders.run(parameter, () =>
    accessesOnInstances(cls, method.key, callOf).flatMap((call) => passedBy(cls, call, parameter)),
  );
  return [...(forwarded ?? []), ...own];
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
