import ts from 'typescript';
import { hasBody, hasModifier, isAccess, isSuper, unwrap } from '../../core/syntax.js';
import { inheritedAccessorOf, type Accessor } from '../../decorators/installed-accessors.js';
import { alwaysThrows } from '../../flow/control-flow.js';
import { isLone } from '../../hierarchy/lookup.js';
import type { Member } from '../../hierarchy/types.js';

export interface PartialAccessor {
  readonly half: 'getter' | 'setter';
  readonly accessor: Accessor;
  /** Whether the code shows that nothing is meant to use the lost half here. */
  readonly isHarmless: boolean;
}

/** The half of an inherited accessor that a lone getter or setter takes away. */
export function partialAccessorOf(member: Member): PartialAccessor | undefined {
  const { rejectsWrites } = member;
  const accessor = isLone(member) ? inheritedAccessorOf(member) : undefined;
  if (!accessor || (rejectsWrites ? accessor.rejectsWrites : accessor.rejectsReads))
    return undefined;
  const lost = rejectsWrites ? accessor.member?.setter : accessor.member?.getter;
  // A half that only throws is there to refuse, and its absence refuses too.
  if (lost && hasBody(lost) && alwaysThrows(lost)) return undefined;
  const isPrivate = !!lost && hasModifier(lost, ts.SyntaxKind.PrivateKeyword);
  return {
    half: rejectsWrites ? 'setter' : 'getter',
    accessor,
    isHarmless: isPrivate || onlyRetypes(member),
  };
}

/** `get parent() { return super.parent as Panel; }` */
function onlyRetypes({ getter }: Member): boolean {
  const [statement, ...others] = getter?.body?.statements ?? [];
  const result =
    statement && ts.isReturnStatement(statement) && others.length === 0 && statement.expression;
  if (!result) return false;
  const value = unwrap(result);
  return isAccess(value) && isSuper(value.expression) && (value !== result || !!getter?.type);
}
