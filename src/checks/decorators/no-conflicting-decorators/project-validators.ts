import ts from 'typescript';
import { findAll, hasBody, methodCalledBy, plainName, returnsOf } from '../../../core/syntax.js';
import type { Applied } from '../../../decorators/applied.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { invocationOf, scoped } from '../../../values/calls.js';
import { evaluate } from '../../../values/evaluate.js';

/* Validators whose check is the project's own code. */

export function isProjectValidator({ id, library, name, args: [first], owner }: Applied): boolean {
  const namesConstraint = !!first && ts.isClassLike(evaluate(owner.model, first).node);
  return id !== slotIn(library, name) || namesConstraint;
}

/** A validator whose whole check is `/pattern/.test(value)` is the library's own pattern check. */
export function onlyMatchesPattern({ expression, args, owner: { model } }: Applied): boolean {
  const name = ts.isCallExpression(expression) ? expression.expression : expression;
  const checks = [scoped(name), ...args]
    .flatMap((each) => findAll(evaluate(model, each).node, hasBody))
    .filter((code) => plainName(ts.getNameOfDeclaration(code)) === 'validate');
  const isPatternTest = (result: ts.Expression): boolean => {
    const { node } = evaluate(model, scoped(result));
    const receiver =
      ts.isCallExpression(node) && methodCalledBy(node) === 'test'
        ? invocationOf(scoped(node)).receiver
        : undefined;
    return !!receiver && ts.isRegularExpressionLiteral(evaluate(model, receiver).node);
  };
  return checks.length > 0 && checks.flatMap(returnsOf).every(isPatternTest);
}
