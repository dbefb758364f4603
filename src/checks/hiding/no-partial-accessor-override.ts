import ts from 'typescript';
import { hasBody, hasModifier, isAccess, isSuper, unwrap } from '../../core/syntax.js';
import { inheritedAccessorOf, type Accessor } from '../../decorators/installed-accessors.js';
import { alwaysThrows } from '../../flow/control-flow.js';
import { isLone } from '../../hierarchy/lookup.js';
import type { Member } from '../../hierarchy/types.js';

export interface PartialAccessor {
  readonly missing: 'getter' | 'setter';
  readonly accessor: Accessor;
  /** Whether the code shows that nothing is meant to use what is missing. */
  readonly isHarmless: boolean;
}

/** The inherited setter that a lone getter removes, or the getter that a lone setter removes. */
export function partialAccessorOf(member: Member): PartialAccessor | undefined {
  const { rejectsWrites } = member;
  const accessor = isLone(member) ? inheritedAccessorOf(member) : undefined;
  if (!accessor || (rejectsWrites ? accessor.rejectsWrites : accessor.rejectsReads))
    return undefined;
  const lost = rejectsWrites ? accessor.member?.setter : accessor.member?.getter;
  // If the inherited getter or setter always throws, nothing usable is lost.
  if (lost && hasBody(lost) && alwaysThrows(lost)) return undefined;
  const isPrivate = !!lost && hasModifier(lost, ts.SyntaxKind.PrivateKeyword);
  return {
    missing: rejectsWrites ? 'setter' : 'getter',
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
