import { isThis } from '../../../core/scope.js';
import {
  accessedName,
  callOf,
  isAccess,
  isWritten,
  rewrap,
  type Access,
  type FunctionWithBody,
} from '../../../core/syntax.js';
import { isDiscarded } from '../../../effects/discarded.js';
import { isLiveIn } from '../../../effects/super-calls.js';
import { traceOf } from '../../../effects/trace.js';
import {
  allAccessesIn,
  functionsOf,
  memberAround,
  thisAccessesOf,
} from '../../../flow/member-code.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { isMutated } from '../../../values/later-writes.js';
import { targetOf } from '../require-super-call/access-paths.js';
import { actionsOf, type Action } from '../require-super-call/actions.js';

/** The actions of a base's method that keep the state which other code of a class relies on. */
export function stateKeptBy(cls: ClassModel, base: Member): Action[] {
  return functionsOf(base).some(mayChangeState) && traceOf(base, cls).isComplete
    ? actionsOf(cls, base).filter((each) => keepsState(cls, base, each))
    : [];
}

/** Whether a function changes a member itself, or calls a method for its effects. */
function mayChangeState({ body }: FunctionWithBody): boolean {
  return allAccessesIn(body).some((access) => {
    const call = isThis(access.expression) && (callOf(access) ?? callOf(access.parent));
    return (
      isThis(access.expression) &&
      (isWritten(access) || isMutated(access) || (!!call && isDiscarded(call, false)))
    );
  });
}

/**
 * Whether an action assigns a member that other code reads, or changes the object in a member as no
 * other method does, while inherited code uses it.
 */
function keepsState(cls: ClassModel, base: Member, action: Action): boolean {
  const change = changeAt(action);
  const [key] = change === undefined ? [] : targetOf(action).members;
  if (key === undefined) return false;
  const isInBase = (access: Access): boolean =>
    [base, ...action.via].includes(memberAround(cls, access) ?? base);
  const others = lineageOf(cls)
    .flatMap((each) => thisAccessesOf(each, key))
    .filter((access) => isLiveIn(cls, access) && !isInBase(access));
  if (change === '=') return !others.every(isWritten);
  const isInherited = (access: Access): boolean => memberAround(cls, access)?.owner !== cls;
  const isRepeated = others.some(
    (access) => isWritten(access) || changeOfAccess(access) === change,
  );
  return !isRepeated && others.some(isInherited);
}

/** How an action changes a member: by assigning it, or by which property or method of it. */
function changeAt({ key, target: { node } }: Action): string | undefined {
  if (key !== undefined) return '=';
  return isAccess(node) && isMutated(node.expression) ? (accessedName(node) ?? '[]') : undefined;
}

function changeOfAccess(access: Access): string | undefined {
  const { parent } = rewrap(access);
  return isAccess(parent) && isMutated(access) ? (accessedName(parent) ?? '[]') : undefined;
}
