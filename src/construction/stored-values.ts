import ts from 'typescript';
import { declarationInScope, parameterIndexOf } from '../core/scope.js';
import { callOf, hasBody, isNamed, unwrap } from '../core/syntax.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { scoped } from '../values/evaluate.js';
import { literalOf } from '../values/literals.js';
import { ownSteps, type Step } from './simulate.js';
import { constructorParametersOf, originOf, parametersIn, type Origin } from './super-arguments.js';

/* How the value that an ancestor stored relates to the one that a subclass's field brings. */

/** A constructor argument that a step's value is made from. */
export interface Source {
  readonly origin: Origin;
  /** Whether the step stores the argument as it is, or only falls back when it is missing. */
  readonly isWhole: boolean;
  /** The property of the argument that it reads, as in `this.size = options.size`. */
  readonly property: string | undefined;
}

export function sourcesOf(cls: ClassModel, step: Step): Source[] {
  const { phase, argument, field } = step;
  const parameters = constructorParametersOf(phase);
  const index =
    field?.kind === 'parameter-property'
      ? parameters.findIndex((each) => each === field.code)
      : argument;
  if (index !== undefined)
    return [{ origin: originOf(cls, phase, index), isWhole: true, property: undefined }];
  const constructor = constructorIn(phase.code);
  const value = step.value && inConstructor(step, step.value);
  if (!value || !constructor) return [];
  const main = plainValue(value);
  return parametersIn(value, constructor).map((parameter) => ({
    origin: originOf(cls, phase, parameters.indexOf(parameter)),
    isWhole: isNamed(main, parameter.name.getText()),
    property: propertyRead(main, parameter),
  }));
}

/** The constructor's expression that arrives, unchanged, as a value in a method that it calls. */
function inConstructor({ via, calls }: Step, value: ts.Expression): ts.Expression | undefined {
  let current: ts.Expression | undefined = value;
  for (let index = via.length - 1; current && index >= 0; index--) {
    const [code, call] = [via[index]?.code, calls[index]];
    const main: ts.Expression = plainValue(current);
    const position: number = code && hasBody(code) ? parameterIndexOf(code, main) : -1;
    current = call && callOf(call)?.arguments[position];
  }
  return current;
}

/** A value without the local constant that holds it, or the fallback for when it is missing. */
function plainValue(value: ts.Expression, seen = new Set<ts.Node>()): ts.Expression {
  const node = unwrap(value);
  if (seen.has(node)) return node;
  seen.add(node);
  const local = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  if (local && ts.isVariableDeclaration(local) && local.initializer)
    return plainValue(local.initializer, seen);
  if (ts.isConditionalExpression(node)) {
    const tested = [node.whenTrue, node.whenFalse].find((each) =>
      node.condition.getText().includes(each.getText()),
    );
    return tested ? plainValue(tested, seen) : node;
  }
  const operator = ts.isBinaryExpression(node)
    ? ts.tokenToString(node.operatorToken.kind)
    : undefined;
  return ts.isBinaryExpression(node) && (operator === '??' || operator === '||')
    ? plainValue(node.left, seen)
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
  if (!own) return !!stored.value && isNamed(stored.value, 'undefined');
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
