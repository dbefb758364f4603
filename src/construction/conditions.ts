import ts from 'typescript';
import { hasBody, isInside } from '../core/syntax.js';
import { canReturnWithout } from '../flow/control-flow.js';
import type { ClassModel } from '../hierarchy/types.js';
import type { Truth } from '../values/conditions.js';
import type { Guard } from '../values/guards.js';
import { constructionEvaluatorOf } from './context.js';
import { isGiven, originOfArgument } from './origins.js';
import type { Step } from './phase.js';
import { stepsBefore } from './simulate.js';

/* Whether a step of an ancestor's construction really happens to an instance of a subclass. */

/** Whether a step happens on every construction, on some, or on none. */
export function certaintyOf(cls: ClassModel, step: Step): 'always' | 'sometimes' | 'never' {
  const outcomes = outcomesFor(cls, step);
  if (outcomes.includes('no')) return 'never';
  return outcomes.every((each) => each === 'yes') || isOnEveryPath(cls, step)
    ? 'always'
    : 'sometimes';
}

/** Whether a step is shown to happen on at least some constructions. */
export function canHappen(cls: ClassModel, step: Step): boolean {
  return outcomesFor(cls, step).every((each) => each === 'yes' || each === 'either');
}

function outcomesFor(cls: ClassModel, step: Step): Truth[] {
  const outcomes = step.guards.map(constructionEvaluatorOf(cls).passes);
  if (step.argument === undefined) return outcomes;
  const origin = originOfArgument(cls, step.phase, step.argument);
  return [
    ...outcomes,
    origin.kind === 'undefined' ? 'no' : isGiven(cls, origin) ? 'yes' : 'unknown',
  ];
}

/** Whether each branch around a write has such a write, as in a chain of `if`, `else if` and `else`. */
function isOnEveryPath(cls: ClassModel, { guards, key, kind, node, argument }: Step): boolean {
  const code = ts.findAncestor(node, hasBody);
  const isExhaustive = ({ test, needs }: Guard): boolean =>
    needs === 'truthy' ||
    needs === 'falsy' ||
    (ts.isSwitchStatement(test.parent) && test.parent.caseBlock.clauses.some(ts.isDefaultClause));
  if (
    !code ||
    argument !== undefined ||
    !guards.every((each) => isExhaustive(each) && isInside(each.test, code))
  )
    return false;
  const alike = stepsBefore(cls, key).filter(
    (each) => each.kind === kind && each.guards.every(isExhaustive),
  );
  return !canReturnWithout(code, (each) => alike.some((other) => other.node === each));
}
