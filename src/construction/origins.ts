import ts from 'typescript';
import { mayBeMissing } from '../core/syntax.js';
import type { ClassModel } from '../hierarchy/types.js';
import { constructionsOf } from '../references/class-references.js';
import { scoped, type Scoped } from '../values/calls.js';
import type { Evaluator } from '../values/evaluate.js';
import { inputAt, type Input } from '../values/inputs.js';
import { propertiesOf } from '../values/literals.js';
import { isUndefined, rootOf, withoutDefault, type Value } from '../values/value.js';
import { argumentFor, codeWrittenBy, constructionEvaluatorOf } from './context.js';
import type { Step } from './phase.js';

/* Where a value in the construction of an instance comes from. */

export type Origin =
  | { readonly kind: 'undefined' | 'unknown' }
  /** What cannot be traced further, such as a literal or a call. */
  | { readonly kind: 'expression'; readonly node: ts.Node; readonly value: Value }
  /** An argument of `new`, or a property of one. */
  | ({ readonly kind: 'argument' } & Input);

/** The value that a step writes, when `new` is applied to `cls`. */
export function valueWrittenBy(cls: ClassModel, step: Step): Value | undefined {
  const node = step.node ?? cls.code;
  return node && constructionEvaluatorOf(cls).evaluate(codeWrittenBy(cls, step, scoped(node)));
}

export function originOfWrite(cls: ClassModel, step: Step): Origin {
  return originOf(cls, valueWrittenBy(cls, step));
}

/** The origin of the argument that an ancestor's constructor gets at a position. */
export function originOfArgument(cls: ClassModel, ancestor: ClassModel, index: number): Origin {
  if (!cls.code) return { kind: 'unknown' };
  const argument = argumentFor(cls, ancestor, index, scoped(cls.code));
  return argument
    ? originOf(cls, constructionEvaluatorOf(cls).evaluate(argument))
    : { kind: 'undefined' };
}

function originOf(cls: ClassModel, start: Value | undefined): Origin {
  const evaluator = constructionEvaluatorOf(cls);
  const value = start && withoutDefault(evaluator.evaluate, start);
  if (!value || rootOf(value).root.kind === 'unknown') return { kind: 'unknown' };
  if (isUndefined(value)) return { kind: 'undefined' };
  const input = inputAt(value) ?? inputWithTestedDefault(evaluator, value);
  return input ? { kind: 'argument', ...input } : { kind: 'expression', node: value.node, value };
}

/** `size === undefined ? 3 : size` */
function inputWithTestedDefault(
  evaluator: Evaluator,
  { node, scope, kind }: Value,
): Input | undefined {
  if (kind !== 'computed' || !ts.isConditionalExpression(node)) return undefined;
  const valueOf = (part: ts.Node): Value => evaluator.evaluate(scoped(part, scope));
  const tested = evaluator.sourcesOf(valueOf(node.condition)).inputs;
  return [node.whenTrue, node.whenFalse]
    .flatMap((branch) => inputAt(valueOf(branch)) ?? [])
    .find((input) => tested.some((each) => isSameInput(each, input)));
}

export function isSameInput(a: Input, b: Input): boolean {
  return a.index === b.index && a.path.join() === b.path.join();
}

/** Whether some construction of a class supplies a value. */
export function isGiven(cls: ClassModel, origin: Origin): boolean {
  if (origin.kind !== 'argument') return origin.kind === 'expression';
  const { parameter, index, path } = origin;
  const isRequired = !!parameter && !mayBeMissing(parameter) && !parameter.dotDotDotToken;
  if (isRequired && path.length === 0) return true;
  return constructionsOf(cls).some(({ arguments: args }) => {
    const argument = args?.[index];
    const pick = (value: Scoped | undefined, name: string): Scoped | undefined =>
      value && propertiesOf(cls.model, value)?.get(name);
    return !!argument && path.reduce(pick, scoped(argument)) !== undefined;
  });
}
