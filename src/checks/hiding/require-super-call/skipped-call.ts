import ts from 'typescript';
import { append, memoize } from '../../../core/cache.js';
import { contains, findAll, isSuper, plainName } from '../../../core/syntax.js';
import { entryOf } from '../../../decorators/catalogue.js';
import { libraryDeclaring } from '../../../decorators/class-libraries.js';
import { hookLibrariesOf } from '../../../decorators/lifecycle-hooks.js';
import { tagsOn, usesTag } from '../../../decorators/tags.js';
import { alwaysThrows, isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, staticValueOf } from '../../../flow/member-code.js';
import { reachesSuper, superReachOf } from '../../../flow/super-calls.js';
import { interfaceContractsOf } from '../../../hierarchy/contracts.js';
import { findMember, inheritedBy } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';
import { itemsOf, literalOf } from '../../../values/literals.js';
import { redoesAllOf } from './repeated-work.js';

export interface SkippedSuper {
  readonly base: Member;
  /** The library whose hook it is. Nothing when a tag asks for the call. */
  readonly library: string | undefined;
  /** Whether the override does call it, but not on every path. */
  readonly isPartial: boolean;
}

/** Whether a member carries `@mustCallSuper`, or has the duty from further up. */
const mustBeCalled = memoize((member: Member): boolean => {
  const { node, owner, isStatic } = member;
  const overloads =
    ts.isMethodDeclaration(node) &&
    !isStatic &&
    owner.node &&
    usesTag(node.getSourceFile(), 'mustCallSuper')
      ? overloadsIn(owner.node).get(member.name)
      : undefined;
  const base = member.overrides;
  return (
    (overloads ?? [node]).some(isTagged) ||
    (!!base && mustBeCalled(base)) ||
    interfaceContractsOf(member).some((contract) => isTagged(contract.node))
  );
});

function isTagged(node: ts.Node): boolean {
  return tagsOn(node, 'mustCallSuper').length > 0;
}

const overloadsIn = memoize((node: ts.ClassLikeDeclaration) => {
  const overloads = new Map<string | undefined, ts.Node[]>();
  for (const each of node.members.filter(ts.isMethodDeclaration))
    append(overloads, plainName(each.name), each);
  return overloads;
});

/** The base implementation that an override has to run and can return without. */
export function skippedSuperOf(member: Member): SkippedSuper | undefined {
  const base = inheritedBy(member);
  const [code] = base?.kind === 'method' ? functionsOf(member) : [];
  const direct = member.overrides;
  if (!base || !code || !direct) return undefined;
  const hasDuty = mustBeCalled(direct);
  const library = hasDuty ? undefined : hookLibraryOf(member, base);
  if (
    !hasDuty &&
    (library === undefined || functionsOf(base).some((each) => redoesAllOf(code, each)))
  )
    return undefined;
  const isPartial = reachesSuper(member);
  // A hook that gets arguments may handle some itself and leave only the others to the base.
  if (isPartial && !hasDuty && code.parameters.length > 0) return undefined;
  const skips = superReachOf(member) !== 'always' && !alwaysThrows(code);
  return skips ? { base, library, isPartial } : undefined;
}

/** The library that calls a member as a hook, provided that the base does any work in it. */
function hookLibraryOf(member: Member, base: Member): string | undefined {
  const libraries = member.isStatic ? [] : hookLibrariesOf(member);
  if (libraries.length === 0) return undefined;
  const framework = libraryDeclaring(base.owner, base.node);
  if (framework?.hooks)
    return framework.hooks.frameworkWorks?.includes(base.name) ? framework.name : undefined;
  const [code] = functionsOf(base);
  return code && !isEmpty(code) && !alwaysThrows(code) ? libraries[0]?.name : undefined;
}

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
