import ts from 'typescript';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { compareValues, mayBeSameCode } from '../values/equivalence.js';
import { isUndefinedLiteral } from '../values/operators.js';
import { constructionEvaluatorOf } from './context.js';
import { isSameInput, originOfWrite, type Origin } from './origins.js';
import type { Step } from './phase.js';
import { ownSteps } from './simulate.js';

/* How the value that an ancestor stored relates to the one that a subclass's field brings. */

/** The write with which a class's own construction leaves a field, apart from a bare definition. */
export function ownValueOf({ owner, key }: Member): Step | undefined {
  return ownSteps(owner, key).findLast(
    ({ kind, field, value }) =>
      kind === 'write' && (!field || !!value || field.kind === 'parameter-property'),
  );
}

/** Whether a field may end up with the very value that an ancestor's step stored. */
export function mayKeepValue(member: Member, stored: Step): boolean {
  const { owner } = member;
  const own = ownValueOf(member);
  if (!own) return !!stored.value && isUndefinedLiteral(stored.value);
  const [before, after] = [originOfWrite(owner, stored), originOfWrite(owner, own)];
  if (before.kind === 'unknown') return true;
  if (before.kind === 'argument') return after.kind === 'argument' && isSameInput(before, after);
  if (after.kind === 'argument' && isLookUp(owner, before)) return true;
  if (before.kind !== 'expression' || after.kind !== 'expression')
    return before.kind === after.kind;
  if (before.node === after.node && before.value.scope === after.value.scope) return true;
  // Two calls with the same code, such as `inject(Token)`, may give one object. Two `new` never do.
  const [a, b] = [before.value, after.value];
  return mayBeSameCode(owner.model, a, b) && compareValues(owner.model, a, b) !== 'different';
}

/** `inject(Store)` may give the very object that a subclass gets as a constructor argument. */
function isLookUp(cls: ClassModel, origin: Origin): boolean {
  if (origin.kind !== 'expression' || !ts.isCallExpression(origin.node)) return false;
  const { inputs, others } = constructionEvaluatorOf(cls).sourcesOf(origin.value);
  return inputs.length === 0 && !others.has('unknown') && !others.has('own');
}
