import { hookLibrariesOf } from '../../../decorators/lifecycle-hooks.js';
import { alwaysThrows, isEmpty } from '../../../flow/control-flow.js';
import { functionsOf } from '../../../flow/member-code.js';
import { reachesSuper } from '../../../flow/super-calls.js';
import { inheritedBy } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';
import { skippedSuperOf } from './skipped-call.js';

export interface ReplacedHook {
  readonly base: Member;
  readonly library: string;
}

/** The non-empty hook of a base class that an override never calls, where that is no error. */
export function replacedHookOf(member: Member): ReplacedHook | undefined {
  const [library] = member.isStatic ? [] : hookLibrariesOf(member);
  const base = library && inheritedBy(member);
  const [code] = base ? functionsOf(base) : [];
  if (!base || !code || isEmpty(code) || alwaysThrows(code)) return undefined;
  return reachesSuper(member) || skippedSuperOf(member)
    ? undefined
    : { base, library: library.name };
}
