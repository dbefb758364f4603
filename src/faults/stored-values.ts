import ts from 'typescript';
import { isNamed, unwrap } from '../core/syntax.js';
import { literalOf } from '../decorators/arguments.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import {
  constructorParametersOf,
  originOf,
  parametersIn,
  type Origin,
} from '../usage/arguments.js';
import { ownSteps, type Step } from '../usage/construction.js';
import { scoped } from '../values/evaluate.js';

/* How the value that an ancestor stored relates to the one that a subclass's field brings. */

/** An argument of `new` that a step's value is made from. */
export interface Source {
  readonly origin: Origin;
  /** Whether the step stores the argument as it is, or only falls back when it is missing. */
  readonly isWhole: boolean;
  /** The property of the argument that it reads, as in `this.size = options.size`. */
  readonly property: string | undefined;
}

export function sourcesOf(cls: ClassModel, step: Step): Source[] {
  const { phase, argument, field, value, via } = step;
  const parameters = constructorParametersOf(phase);
  const whole = (index: number): Source[] => [
    { origin: originOf(cls, phase, index), isWhole: true, property: undefined },
  ];
  if (argument !== undefined) return whole(argument);
  if (field?.kind === 'parameter-property')
    return whole(parameters.findIndex((each) => each === field.code));
  const constructor = constructorIn(phase.code);
  if (!value || !constructor || via.length > 0) return [];
  const main = withoutFallback(value);
  return parametersIn(value, constructor).map((parameter) => ({
    origin: originOf(cls, phase, parameters.indexOf(parameter)),
    isWhole: isNamed(main, parameter.name.getText()),
    property: propertyRead(main, parameter),
  }));
}

function withoutFallback(value: ts.Expression): ts.Expression {
  const node = unwrap(value);
  const operator = ts.isBinaryExpression(node)
    ? ts.tokenToString(node.operatorToken.kind)
    : undefined;
  return ts.isBinaryExpression(node) && (operator === '??' || operator === '||')
    ? unwrap(node.left)
    : node;
}

function propertyRead(
  value: ts.Expression,
  parameter: ts.ParameterDeclaration,
): string | undefined {
  if (!ts.isIdentifier(parameter.name)) return ts.isIdentifier(value) ? value.text : undefined;
  return ts.isPropertyAccessExpression(value) && isNamed(value.expression, parameter.name.text)
    ? value.name.text
    : undefined;
}

/** The write with which a class's own construction leaves a field, apart from a bare definition. */
export function ownValueOf({ owner, key }: Member): Step | undefined {
  return ownSteps(owner, key).findLast(
    ({ kind, field, value }) =>
      kind === 'write' && (!field || !!value || field.kind === 'parameter-property'),
  );
}

/** Whether a field ends up with the very value that an ancestor's step stored. */
export function hasSameValue(member: Member, stored: Step): boolean {
  const { owner } = member;
  const own = ownValueOf(member);
  if (!own) return false;
  const literal = own.value && literalOf(owner.model, scoped(own.value));
  if (
    literal !== undefined &&
    stored.value &&
    literal === literalOf(owner.model, scoped(stored.value))
  )
    return true;
  const ownSources = sourcesOf(owner, own).filter(({ isWhole }) => isWhole);
  return sourcesOf(owner, stored).some(({ origin, isWhole }) => {
    if (!isWhole) return false;
    if (origin.kind === 'fixed') return origin.expression.getText() === own.value?.getText();
    if (origin.kind !== 'caller') return origin.kind === 'unknown';
    return (
      origin.isUnchanged &&
      ownSources.some((each) => each.origin.kind === 'caller' && each.origin.index === origin.index)
    );
  });
}
