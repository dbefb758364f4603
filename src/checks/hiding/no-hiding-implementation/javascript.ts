import ts from 'typescript';
import { stringKey } from '../../../core/keys.js';
import { isGlobalNamed, localReferencesTo } from '../../../core/scope.js';
import {
  callOf,
  contains,
  isWritten,
  parametersOf,
  returnsOf,
  type Access,
  type FunctionWithBody,
} from '../../../core/syntax.js';
import { nodesAtWord } from '../../../core/text-search.js';
import { reachesSuper } from '../../../effects/super-calls.js';
import { isTested, isTestedForAbsence } from '../../../flow/conditions.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, onlyThrows, readsThis, thisAccessesOf } from '../../../flow/member-code.js';
import { basePropertyFor } from '../../../hierarchy/checker-types.js';
import { isCheckedByTsc } from '../../../hierarchy/compiler-errors.js';
import { findMember, inheritedBy, lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { isTaggedAsReplacement } from '../require-super-call/must-call-super.js';

/* Mistakes that tsc rejects in TypeScript, and that nothing checks in plain JavaScript. */

/** The inherited method whose name a method takes, although it needs more arguments than callers give. */
export function methodWithOtherParameters(member: Member): Member | undefined {
  const base =
    member.kind === 'method' && !isCheckedByTsc(member) ? inheritedBy(member) : undefined;
  const [code] = functionsOf(member);
  if (base?.kind !== 'method' || !code || reachesSuper(member) || isTaggedAsReplacement(member))
    return undefined;
  // A stub is there to be replaced, and often leaves out the parameters that it does not use.
  const isOpen = (each: FunctionWithBody): boolean =>
    isEmpty(each) ||
    isDefault(each) ||
    onlyThrows(member.owner.model, each) ||
    contains(each, (node) => isGlobalNamed(node, 'arguments'));
  if (functionsOf(base).some(isOpen) || ts.getJSDocOverrideTagNoCache(member.node))
    return undefined;
  const required = parametersOf(code).findLastIndex(isRequired) + 1;
  return required > mostArgumentsOf(member, base) ? base : undefined;
}

/** A method that reads nothing of its object only gives a default result. */
function isDefault(code: FunctionWithBody): boolean {
  return returnsOf(code).length > 0 && !readsThis(code);
}

/** In JavaScript, a parameter that the code tests is optional too. */
function isRequired(parameter: ts.ParameterDeclaration): boolean {
  if (parameter.initializer || parameter.dotDotDotToken) return false;
  const uses = localReferencesTo(parameter);
  return !ts.isIdentifier(parameter.name) || (uses.length > 0 && !uses.some(isTestedForAbsence));
}

/** How many arguments the callers of the base's method give at most: by its signatures, and by its calls. */
function mostArgumentsOf(member: Member, base: Member): number {
  const signatures = [base.code, ...(basePropertyFor(member)?.declarations ?? [base.node])].filter(
    (each) => each !== undefined && ts.isFunctionLike(each),
  );
  const declared = signatures.map((each) =>
    each.parameters.some(({ dotDotDotToken }) => dotDotDotToken)
      ? Infinity
      : parametersOf(each).length,
  );
  const given = lineageOf(member.owner.parent)
    .flatMap((each) => thisAccessesOf(each, member.key))
    .map((access) => callOf(access)?.arguments.length ?? Infinity);
  return declared.length === 0 ? Infinity : Math.max(...declared, ...given);
}

const LEGACY_SUPER = '_super';

/** The calls of `this._super`, which only a library's own `extend` gives a meaning. */
export function legacySuperCallsIn(cls: ClassModel): Access[] {
  const { parent, code } = cls;
  if (!parent || !code || nodesAtWord(code, LEGACY_SUPER).length === 0) return [];
  const key = stringKey(LEGACY_SUPER);
  const isAssigned = lineageOf(cls).some((each) => thisAccessesOf(each, key).some(isWritten));
  const provider = findMember(cls, key);
  const isNativeBase = parent.code === parent.node && !!parent.node;
  const isMeaningless = provider
    ? isNativeBase && provider.owner.code !== provider.owner.node
    : cls.isComplete;
  if (isAssigned || !isMeaningless) return [];
  // Where no such member exists, tsc reports the call in a file that it checks.
  return thisAccessesOf(cls, key).filter(
    (node) => !isTested(node) && (!!provider || !isCheckedByTsc({ node, owner: cls })),
  );
}
