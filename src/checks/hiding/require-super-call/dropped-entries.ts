import ts from 'typescript';
import { contains, findAll, isSuper } from '../../../core/syntax.js';
import { hookLibrariesOf } from '../../../decorators/lifecycle-hooks.js';
import { reachesSuper } from '../../../effects/super-calls.js';
import { staticValueOf } from '../../../flow/member-code.js';
import { libraryDeclaring } from '../../../hierarchy/library-classes.js';
import { findMember, inheritedBy } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';
import { entryOf } from '../../../libraries/catalogue.js';
import { itemsOf, literalOf } from '../../../values/literals.js';

export interface DroppedEntries {
  readonly base: Member;
  readonly hook: Member;
  readonly entries: readonly string[];
}

/** The entries of an inherited static list that a new list leaves out and an inherited hook needs. */
export function droppedEntriesOf(member: Member): DroppedEntries | undefined {
  const base = member.isStatic ? inheritedBy(member) : undefined;
  const [hookName] = base
    ? hookLibrariesOf(member).flatMap(({ hooks }) => entryOf(hooks?.lists, member.name) ?? [])
    : [];
  const hook = hookName === undefined ? undefined : findMember(base?.owner, hookName);
  const own = hook && entriesOf(member);
  if (!base || !hook?.code || !own || (member.code && contains(member.code, isSuper)))
    return undefined;
  const override = findMember(member.owner, hook.key);
  // A class that takes over the hook as well has replaced the base's handling as a whole.
  if (override && override !== hook && !reachesSuper(override)) return undefined;
  const named = findAll(hook.code, ts.isStringLiteralLike).map(({ text }) => text);
  const all = entriesOf(base) ?? [];
  const needed = all.some((entry) => named.includes(entry))
    ? all.filter((entry) => named.includes(entry))
    : all;
  const entries = needed.filter((entry) => !own.includes(entry));
  return entries.length > 0 ? { base, hook, entries } : undefined;
}

function entriesOf(member: Member): string[] | undefined {
  const { model } = member.owner;
  const value = staticValueOf(member);
  const entries = value && itemsOf(model, value)?.map((each) => literalOf(model, each));
  return entries?.every((each) => typeof each === 'string') ? entries : undefined;
}

/**
 * The framework whose own getter computes a static list, where the override never reads that getter.
 * Lit prepares a class's properties and styles in `observedAttributes`.
 */
export function skippedListLibraryOf(member: Member): string | undefined {
  const base = member.isStatic && hookLibrariesOf(member).length > 0 && inheritedBy(member);
  if (!base || !entriesOf(member)) return undefined;
  return libraryDeclaring(base.owner, base.node)?.name;
}
