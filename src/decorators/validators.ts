import type { Model } from '../core/model.js';
import type { Scoped } from '../values/calls.js';
import { mayBeSameCode } from '../values/equivalence.js';
import { itemsOf, literalOf, propertiesOf } from '../values/literals.js';
import type { Applied } from './applied.js';

/* What a validator demands, as far as its description and its arguments show. */

export type Side = 'lower' | 'upper';

export const SIDES: readonly Side[] = ['lower', 'upper'];

/** A number itself, or the length of a string or an array. */
export function sizeOf(model: Model, value: Scoped): number | undefined {
  const literal = literalOf(model, value);
  if (typeof literal === 'number') return literal;
  return typeof literal === 'string' ? literal.length : itemsOf(model, value)?.length;
}

/** The limit that a validator's arguments set on one side. */
export function limitOf(
  { owner, args, description: { limit } }: Applied,
  side: Side,
): number | undefined {
  const index = limit === 'range' ? SIDES.indexOf(side) : limit === side ? 0 : -1;
  const value = literalOf(owner.model, args[index]);
  return typeof value === 'number' ? value : undefined;
}

/** The limit on a string's length that a format includes, such as 254 for an e-mail address. */
export function builtInLimitOf(validator: Applied, side: Side): number | undefined {
  const limit = validator.description.builtInLength?.[side];
  const option = limit && namedOptionsOf(validator).get(limit.option);
  if (!option) return limit?.value;
  const value = literalOf(validator.owner.model, option);
  return typeof value === 'number' ? value : undefined;
}

export function exceeds(size: number, side: Side, limit: number | undefined): boolean {
  return limit !== undefined && (side === 'upper' ? size > limit : size < limit);
}

/** Whether a value passes a validator that has limits or a list, or that only rejects empty values. */
export function acceptsValue(validator: Applied, value: Scoped): boolean | undefined {
  const { model } = validator.owner;
  const { limit, rejectsOnlyEmpty } = validator.description;
  if (limitingOptionsOf(validator).length > 0) return undefined;
  const size = sizeOf(model, value);
  if (size === undefined) return undefined;
  if (rejectsOnlyEmpty) return size > 0 || typeof literalOf(model, value) === 'number';
  if (limit === 'list') {
    const allowed = validator.args[0] && itemsOf(model, validator.args[0]);
    const isKnown = allowed?.every((each) => literalOf(model, each) !== undefined);
    return isKnown ? allowed?.some((each) => mayBeSameCode(model, each, value)) : undefined;
  }
  if (SIDES.every((side) => limitOf(validator, side) === undefined)) return undefined;
  return !SIDES.some((side) => exceeds(size, side, limitOf(validator, side)));
}

/** Its options that confine it to some groups, or to the items of a list. */
export function limitingOptionsOf(validator: Applied): string[] {
  return enabledOptionsAmong(validator, validator.description.limitingOptions ?? []);
}

/** Those of some options that it is given with another value than `false`. */
export function enabledOptionsAmong(validator: Applied, names: readonly string[]): string[] {
  const given = namedOptionsOf(validator);
  return names.filter(
    (name) => given.has(name) && literalOf(validator.owner.model, given.get(name)) !== false,
  );
}

/** The properties of its object arguments. Other arguments, such as a pattern, are passed over. */
export function namedOptionsOf({ owner, args }: Applied): Map<string, Scoped> {
  return new Map(args.flatMap((each) => [...(propertiesOf(owner.model, each) ?? [])]));
}
