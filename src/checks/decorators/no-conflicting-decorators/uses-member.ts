import { isThis } from '../../../core/scope.js';
import { isSuper } from '../../../core/syntax.js';
import { accessesIn, functionsOf } from '../../../flow/member-code.js';
import type { Member } from '../../../hierarchy/types.js';

/** Whether a member's code refers to another member through `this` or `super`. */
export function usesMember(user: Member, { key }: Member): boolean {
  return functionsOf(user)
    .flatMap((code) => accessesIn(user.owner.model, code, key))
    .some(({ expression }) => isThis(expression) || isSuper(expression));
}
