import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { stringKey } from '../../../core/keys.js';
import { LayeredMap } from '../../../core/layered-map.js';
import { accessedName, callOf, hasModifier } from '../../../core/syntax.js';
import { superAccessesIn } from '../../../effects/super-calls.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, thisAccessesOf } from '../../../flow/member-code.js';
import { isPublic, lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { invocationAt } from '../../../values/calls.js';
import { realMember, type NearMiss } from '../near-misses/real-members.js';
import { isUnusedBeside, standsAlone } from '../near-misses/unused.js';

/* A method that still has the name from before the base renamed its hook. */

/** The words that a hook gains or loses when it is renamed, without changing what it is for. */
const FILLERS: ReadonlySet<string> = new Set([
  'on',
  'handle',
  'do',
  'hook',
  'async',
  'internal',
  'impl',
  'callback',
  'handler',
]);

export function leftBehindOf(member: Member): NearMiss | undefined {
  const { owner, node, kind, isStatic } = member;
  if (kind !== 'method' || isStatic || member.overrides || !owner.parent) return undefined;
  const called = superAccessesIn(node).flatMap(
    (access) => (callOf(access) && accessedName(access)) ?? [],
  );
  const isProtected = hasModifier(node, ts.SyntaxKind.ProtectedKeyword);
  if ((!isProtected && called.length === 0) || !standsAlone(member)) return undefined;
  const words = wordsOf(member.name);
  const names = [...called, ...(isProtected ? namesByStem(owner.parent).getAll(words.join()) : [])];
  const isRelated = (hook: Member): boolean => {
    const theirs = wordsOf(hook.name);
    // A public method that does work is an operation, which any new method may call.
    const isOnlyHook = !isPublic(hook) || functionsOf(hook).some(isEmpty);
    return (
      theirs.join() === words.join() ||
      (isOnlyHook && (isProtected || theirs.some((word) => words.includes(word))))
    );
  };
  return names
    .flatMap((name) => realMember(member, stringKey(name), false) ?? [])
    .filter(({ base }) => base && isRelated(base) && isCalledByItsClass(base))
    .map((real): NearMiss => ({ ...real, difference: 'renamed' }))
    .find((miss) => isUnusedBeside(member, miss));
}

function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? [];
  return words.map((word) => word.toLowerCase()).filter((word) => !FILLERS.has(word));
}

const namesByStem = memoize(
  (cls: ClassModel): LayeredMap<string, string> =>
    new LayeredMap(
      cls.parent && namesByStem(cls.parent),
      cls.platform
        ? []
        : cls.members.filter(({ kind }) => kind === 'method').map(({ name }) => name),
      (name) => wordsOf(name).join(),
    ),
);

/** A hook is called by inherited code. Where that cannot be read, a protected method counts. */
function isCalledByItsClass(hook: Member): boolean {
  if (!hook.owner.code) return !isPublic(hook);
  return lineageOf(hook.owner).some((each) => thisAccessesOf(each, hook.key).some(invocationAt));
}
