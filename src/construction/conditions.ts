import ts from 'typescript';
import { parameterIndexOf } from '../core/scope.js';
import { callOf, hasBody, isInside } from '../core/syntax.js';
import { readsThis } from '../flow/member-code.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel } from '../hierarchy/types.js';
import { stepsBefore, type Step } from './simulate.js';
import { constructorParametersOf, isGiven, originOf, parametersIn } from './super-arguments.js';

/* Whether a step of an ancestor's construction really happens to an instance of a subclass. */

/** Whether a step happens on every construction, on some, or on none that the program shows. */
export function certaintyOf(cls: ClassModel, step: Step): 'always' | 'sometimes' | 'never' {
  if (step.argument !== undefined) {
    const origin = originOf(cls, step.phase, step.argument);
    if (origin.kind === 'absent') return 'never';
    if (!isGiven(cls, origin)) return 'sometimes';
  }
  return step.guards.length === 0 || isInBothBranches(cls, step) ? 'always' : 'sometimes';
}

function isInBothBranches(
  cls: ClassModel,
  { guards: [guard, ...others], key, kind }: Step,
): boolean {
  const branching = guard?.parent;
  if (!branching || others.length > 0 || !ts.isIfStatement(branching)) return false;
  const twins = stepsBefore(cls, key).filter(
    (each) => each.kind === kind && each.guards.length === 1,
  );
  const hasTwin = (branch: ts.Node | undefined): boolean =>
    !!branch && twins.some(({ node }) => node && isInside(node, branch));
  return hasTwin(branching.thenStatement) && hasTwin(branching.elseStatement);
}

/** Whether a step is to be expected: it needs no argument that the subclass decides or withholds. */
export function isExpected(cls: ClassModel, step: Step): boolean {
  const { phase, guards, argument } = step;
  if (argument !== undefined) return isGiven(cls, originOf(cls, phase, argument));
  const constructor = guards.length > 0 ? constructorIn(phase.code) : undefined;
  const parameters = constructor ? guards.flatMap((guard) => parametersIn(guard, constructor)) : [];
  return parameters.every((parameter) => {
    const origin = originOf(cls, phase, constructorParametersOf(phase).indexOf(parameter));
    if (origin.kind === 'caller') return origin.isUnchanged;
    // A list that the subclass passes is there to be looped over, while a flag may say either.
    return origin.kind === 'fixed' && ts.isArrayLiteralExpression(origin.expression);
  });
}

/** Whether a condition may be there to keep a step from running during construction. */
export function mayWaitForConstruction({ guards, via, calls }: Step): boolean {
  return guards.some((guard) => {
    if (readsThis(guard)) return true;
    const index = via.findIndex(({ code }) => code && isInside(guard, code));
    const [code, call] = [via[index]?.code, calls[index]];
    if (!code || !call || !hasBody(code)) return false;
    // A test for an argument that the constructor does give, and that is no flag, keeps nothing back.
    const given = callOf(call)?.arguments[parameterIndexOf(code, guard)];
    return !given || /^(true|false|null|undefined)$/.test(given.getText());
  });
}
