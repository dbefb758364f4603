import { hookLibraryOf } from '../../../decorators/lifecycle-hooks.js';
import { reachesSuper } from '../../../effects/super-calls.js';
import { alwaysThrows } from '../../../flow/control-flow.js';
import { functionsOf } from '../../../flow/member-code.js';
import { inheritedBy } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';
import { actionsOf } from './actions.js';
import { callsSuperElsewhere } from './deliberate-skips.js';
import { hasWorkOfItsOwn } from './hook-shapes.js';

export interface ReplacedHook {
  readonly base: Member;
  readonly library: string;
}

/** The non-empty hook of a base class that an override never calls. */
export function replacedHookOf(member: Member): ReplacedHook | undefined {
  const library = hookLibraryOf(member);
  const base = library && inheritedBy(member);
  const [code] = functionsOf(member);
  if (!base || !code || reachesSuper(member) || !hasWorkOfItsOwn(base)) return undefined;
  const isMeant = alwaysThrows(code) || callsSuperElsewhere(member);
  if (isMeant || actionsOf(member.owner, base).length === 0) return undefined;
  return { base, library: library.name };
}
