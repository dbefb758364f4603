import ts from 'typescript';
import { getOrCompute, groupBy, memoize } from '../core/cache.js';
import type { Key } from '../core/keys.js';
import { parametersOf } from '../core/syntax.js';
import { ANY_KEY } from '../effects/copies.js';
import { lineageOf, prototypeMember } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import { superArgumentOf } from '../hierarchy/super-arguments.js';
import type { ClassModel } from '../hierarchy/types.js';
import { scoped, type Scoped } from '../values/calls.js';
import { allOf, type Truth } from '../values/conditions.js';
import { Evaluator } from '../values/evaluate.js';
import type { ScopedGuard } from '../values/guards.js';
import { primitive, valueAt, type Value } from '../values/value.js';
import type { Step } from './phase.js';
import { isConstructionRead, ownSteps, stepsBefore } from './simulate.js';

/* What the evaluator knows while an instance of one class is constructed. */

export const constructionEvaluatorOf = memoize(
  (cls: ClassModel): Evaluator =>
    new Evaluator(cls.model, {
      argumentOf(at) {
        const { parent } = at.node;
        const ancestor = lineageOf(cls).find(({ code }) => constructorIn(code) === parent);
        const index = parametersOf(parent).indexOf(at.node);
        return ancestor ? argumentFor(cls, ancestor, index, at) : valueAt(at, 'unknown');
      },
      memberAt(at, key, passes) {
        const step = readsOf(cls)(key)
          .get(at.node)
          ?.find(({ scope }) => scope === at.scope);
        if (step?.callee) return { runs: scoped(step.callee.code, step.callee.scope) };
        const isRead = step?.kind === 'read' && isConstructionRead(cls);
        return {
          holds: (isRead ? seenBy(cls, step, at, passes) : undefined) ?? valueAt(at, 'unknown'),
        };
      },
    }),
);

/** What an ancestor's constructor gets at a position. Nothing if that argument is left out. */
export function argumentFor(
  cls: ClassModel,
  ancestor: ClassModel,
  index: number,
  at: Scoped,
): Scoped | Value | undefined {
  const passed = superArgumentOf(cls, ancestor, index);
  switch (passed.kind) {
    case 'expression':
      return scoped(passed.node);
    case 'argument':
      return { ...at, kind: 'argument', index: passed.index, parameter: passed.parameter };
    case 'undefined':
      return undefined;
    case 'unknown':
      return valueAt(at, 'unknown');
  }
}

/** The steps that use a name without storing it, by their node. */
const readsOf = memoize((cls: ClassModel) => {
  const byKey = new Map<Key, ReadonlyMap<ts.Node | undefined, readonly Step[]>>();
  return (key: Key) =>
    getOrCompute(byKey, key, () =>
      groupBy(
        [...stepsBefore(cls, key), ...ownSteps(cls, key)].filter(({ stores }) => !stores),
        ({ node }) => node,
      ),
    );
});

/** What a read gives: the last write that has happened, or else what the prototype has. */
function seenBy(
  cls: ClassModel,
  read: Step,
  at: Scoped,
  passes: (guard: ScopedGuard) => Truth,
): Scoped | Value | undefined {
  for (let write = read.previous; write; write = write.previous) {
    // Where the read happens, the guards that it shares with the write hold.
    const truth = allOf(write.guards.filter((each) => !read.guards.includes(each)).map(passes));
    if (truth !== 'no') return truth === 'yes' ? codeWrittenBy(cls, write, at) : undefined;
  }
  const member = prototypeMember(cls, read.key);
  if (member) return member.kind === 'method' && member.code ? scoped(member.code) : undefined;
  const isAbsent =
    stepsBefore(cls, ANY_KEY).length === 0 && lineageOf(cls).every(hasKnownConstructor);
  return isAbsent ? primitive(at, undefined) : undefined;
}

function hasKnownConstructor({ code, platform, isComplete }: ClassModel): boolean {
  return isComplete && (!!code || !!platform);
}

/** What a step writes. `at` stands in for code where the step has none. */
export function codeWrittenBy(cls: ClassModel, step: Step, at: Scoped): Scoped | Value {
  const { phase, argument, field, value, scope } = step;
  if (argument !== undefined && !step.node)
    return argumentFor(cls, phase, argument, at) ?? primitive(at, undefined);
  if (field?.code && ts.isParameter(field.code)) return scoped(field.code.name, scope);
  if (value) return scoped(value, scope);
  return field ? primitive(at, undefined) : valueAt(at, 'unknown');
}
