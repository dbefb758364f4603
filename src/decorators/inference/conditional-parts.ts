import ts from 'typescript';
import type { Model } from '../../core/model.js';
import type { Scoped } from '../../values/calls.js';
import { truthOfGuards } from '../../values/evaluate.js';
import { guardsAround } from '../../values/guards.js';

/* Which branches of a factory its arguments select, as in `if (options.auth) list.push(guard)`. */

export type Condition = 'holds' | 'fails' | 'unknown';

/** Whether the condition that code stands under holds in this call. Nothing if it has no condition. */
export function conditionOf(model: Model, { node, scope }: Scoped): Condition | undefined {
  // A loop applies each decorator of its list, so it is no condition.
  const guards = guardsAround(node).filter(
    ({ needs, test }) => needs !== 'items' && !ts.isCatchClause(test),
  );
  if (guards.length === 0) return undefined;
  const truth = truthOfGuards(
    model,
    guards.map((guard) => ({ ...guard, scope })),
  );
  return truth === 'yes' ? 'holds' : truth === 'no' ? 'fails' : 'unknown';
}
