import ts from 'typescript';
import type { Model } from '../../core/model.js';
import { findAll } from '../../core/syntax.js';
import { OPT_OUT_WORDS } from '../../libraries/description/loss-conditions.js';
import { scoped, type Scoped } from '../../values/calls.js';
import { literalOf, propertiesOf } from '../../values/literals.js';

/** Whether a text has one of some lower-case words: `skip` in `skipAuth` and in `THROTTLER:SKIP`. */
export function hasWordAmong(text: string, words: readonly string[]): boolean {
  const found = text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  return found.some((word) => words.includes(word.toLowerCase()));
}

/** Whether `Reflect.defineMetadata(key, value, …)` sets a flag that turns a check off, given its key. */
export function setsOptOut(model: Model, { node: key, scope }: Scoped): boolean {
  const value = ts.findAncestor(key.parent, ts.isCallExpression)?.arguments[1];
  if (!value || !isAlwaysTrue(model, scoped(value, scope))) return false;
  // Only a part of the key may be constant: `SKIP + name`.
  return findAll(key, ts.isExpression).some((part) => {
    const text = ts.isTemplateExpression(part)
      ? part.head.text
      : literalOf(model, scoped(part, scope));
    return typeof text === 'string' && hasWordAmong(text, OPT_OUT_WORDS);
  });
}

/** `true`, or `flags[name]` where every flag is. */
function isAlwaysTrue(model: Model, { node, scope }: Scoped): boolean {
  const values = ts.isElementAccessExpression(node)
    ? propertiesOf(model, scoped(node.expression, scope))?.values()
    : [scoped(node, scope)];
  return !!values && [...values].every((each) => literalOf(model, each) === true);
}
