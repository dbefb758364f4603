import ts from 'typescript';
import { isThis } from '../../core/scope.js';
import {
  hasBody,
  hasModifier,
  isAccess,
  isSuper,
  isWritten,
  returnsOf,
} from '../../core/syntax.js';
import { inheritedAccessorOf, type Accessor } from '../../decorators/installed-accessors.js';
import { summaryOf } from '../../effects/summary.js';
import { onlyThrows, thisAccessesOf } from '../../flow/member-code.js';
import { typeOf } from '../../hierarchy/checker-types.js';
import { isLone } from '../../hierarchy/lookup.js';
import type { Member } from '../../hierarchy/types.js';
import { accessesOnInstances } from '../../references/instance-accesses.js';
import { scoped } from '../../values/calls.js';
import { evaluate } from '../../values/evaluate.js';

export interface PartialAccessor {
  readonly missing: 'getter' | 'setter';
  readonly accessor: Accessor;
  /** Whether the code shows that nothing is meant to use what is missing. */
  readonly isHarmless: boolean;
}

/** The inherited setter that a lone getter removes, or the getter that a lone setter removes. */
export function partialAccessorOf(member: Member): PartialAccessor | undefined {
  const { owner, key, rejectsWrites } = member;
  const accessor = isLone(member) ? inheritedAccessorOf(member) : undefined;
  if (!accessor || (rejectsWrites ? accessor.rejectsWrites : accessor.rejectsReads))
    return undefined;
  const lost = rejectsWrites ? accessor.member?.setter : accessor.member?.getter;
  // An inherited half that always throws is no loss, unless it is a stub for a write through `this`.
  const isStub = (): boolean =>
    !!rejectsWrites &&
    [...thisAccessesOf(owner, key), ...accessesOnInstances(owner, key, isWritten)].some(
      (access) => isThis(access.expression) && isWritten(access),
    );
  if (lost && hasBody(lost) && onlyThrows(owner.model, lost) && !isStub()) return undefined;
  const isPrivate = !!lost && hasModifier(lost, ts.SyntaxKind.PrivateKeyword);
  return {
    missing: rejectsWrites ? 'setter' : 'getter',
    accessor,
    isHarmless: isPrivate || onlyRetypes(member, accessor),
  };
}

/** `get parent() { return super.parent as Panel; }` */
function onlyRetypes(member: Member, { member: base }: Accessor): boolean {
  const { getter } = member;
  const [result, ...others] = getter && hasBody(getter) ? returnsOf(getter) : [];
  if (!getter?.body || !result || others.length > 0) return false;
  const { node } = evaluate(member.owner.model, scoped(result));
  const onlyReads = summaryOf(getter.body).effects.every(({ kind }) => kind === 'read');
  const readsSuper = isAccess(node) && isSuper(node.expression);
  return readsSuper && onlyReads && (!base || typeOf(member) !== typeOf(base));
}
