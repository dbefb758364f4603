import leven from 'leven';
import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { isPrivateKey, nameIn, stringKey } from '../../../core/keys.js';
import { LayeredMap } from '../../../core/layered-map.js';
import { isJavaScript, mayBeMissing, parametersOf, plainName } from '../../../core/syntax.js';
import { HOOK_NAMES } from '../../../decorators/lifecycle-hooks.js';
import { functionsOf } from '../../../flow/member-code.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import {
  missingHookOf,
  optionalKeysOf,
  realMember,
  type NearMiss,
} from '../near-misses/real-members.js';
import { isUnusedBeside, standsAlone } from '../near-misses/unused.js';

/* A member whose name is one slip of the keyboard away from one that it could override. */

/** Shorter names differ from each other by one letter too often: `add` and `and`. */
const MIN_LENGTH = 5;

export function misspellingOf(member: Member): NearMiss | undefined {
  const { name, isStatic } = member;
  if (name.length < MIN_LENGTH || member.overrides || isPrivateKey(member.key)) return undefined;
  const slips = similarNamesOf(member).filter((other) => isSlip(name, other));
  if (slips.length === 0 || !standsAlone(member)) return undefined;
  return slips
    .flatMap(
      (other) =>
        realMember(member, stringKey(other), isStatic) ?? missingHookOf(member, other) ?? [],
    )
    .map((real): NearMiss => ({ ...real, difference: 'spelling' }))
    .find((miss) => signaturesFit(member, miss) && isUnusedBeside(member, miss));
}

/** One slip leaves the start or the end of a name as it is. */
function endsOf(name: string): string[] {
  return [`${name.slice(0, 2)}…`, `…${name.slice(-2)}`];
}

const namesByEnd = memoize(
  (cls: ClassModel): LayeredMap<string, readonly [string, string]> =>
    new LayeredMap(
      cls.parent && namesByEnd(cls.parent),
      cls.members.flatMap(({ name }) => endsOf(name).map((end) => [end, name] as const)),
      ([end]) => end,
    ),
);

function similarNamesOf({ owner, name }: Member): string[] {
  const inherited = owner.parent && namesByEnd(owner.parent);
  const names = [
    ...endsOf(name).flatMap((end) => inherited?.getAll(end).map(([, other]) => other) ?? []),
    ...[...optionalKeysOf(owner).values()].map(nameIn),
    ...HOOK_NAMES,
  ];
  return names.filter((other) => Math.abs(other.length - name.length) <= 1);
}

/** One letter is left out, added, replaced, or swapped with the next. */
export function isSlip(name: string, other: string): boolean {
  if (name === other || (name[0] !== other[0] && name.at(-1) !== other.at(-1))) return false;
  const distance = leven(name, other, { maxDistance: 3 });
  return (distance === 1 || (distance === 2 && isSwap(name, other))) && !isVariant(name, other);
}

function isSwap(name: string, other: string): boolean {
  let at = 0;
  while (name[at] === other[at]) at++;
  return name.slice(0, at) + name.charAt(at + 1) + name.charAt(at) + name.slice(at + 2) === other;
}

/**
 * Names that differ on purpose: by `_`, `$` or a digit, as `get` and `set` or `is` and `as` do, by a plural or a past
 * tense, or by a single capital such as that of `scaleX`.
 */
function isVariant(name: string, other: string): boolean {
  const stemOf = (text: string): string =>
    text
      .replace(/^[_$]+|[_$]+$|\d/g, '')
      .replace(/^(?:[gs]et|[ai]s)(?=\p{Lu})/u, '')
      .replace(/(?<=\p{Ll})\p{Lu}$/u, '')
      .replace(/(?<=e)[dr]$|(?<!s)s$/, '');
  return stemOf(name) === stemOf(other);
}

/** A method that needs more arguments than the real one gets is another method. */
function signaturesFit(member: Member, { node }: NearMiss): boolean {
  const [code] = functionsOf(member);
  if (!node) return !!code || member.isStatic;
  if (!code || !ts.isFunctionLike(node) || isJavaScript(node)) return true;
  const offered = parametersOf(node);
  const required = parametersOf(code).filter((each) => !mayBeMissing(each) && !each.dotDotDotToken);
  return (
    required.length <= offered.length ||
    offered.some(({ dotDotDotToken }) => dotDotDotToken) ||
    isOverloaded(node)
  );
}

function isOverloaded(node: ts.SignatureDeclaration): boolean {
  const { parent, name } = node;
  const members: readonly ts.NamedDeclaration[] =
    ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent) ? parent.members : [];
  return members.some((each) => each !== node && plainName(each.name) === plainName(name));
}
