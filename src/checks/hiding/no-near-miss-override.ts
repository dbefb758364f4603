import { memoize } from '../../core/cache.js';
import { isPrivateKey, stringKey, type Key } from '../../core/keys.js';
import { LayeredMap } from '../../core/layered-map.js';
import { hookNameLike } from '../../decorators/lifecycle-hooks.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import {
  isFunction,
  missingHookOf,
  optionalKeysOf,
  realMember,
  type NearMiss,
  type Real,
} from './near-misses/real-members.js';
import { isUnusedBeside, standsAlone } from './near-misses/unused.js';

type Difference = 'case' | 'private' | 'static' | 'instance';

export function nearMissOf(member: Member): NearMiss<Difference> | undefined {
  const miss = standsAlone(member) ? candidateFor(member) : undefined;
  return miss && isUnusedBeside(member, miss) ? miss : undefined;
}

/** The members of a class that are spelled like anything inherited, optional or looked up by a library. */
export function lookalikesIn(cls: ClassModel): Member[] {
  const inherited = cls.parent && keysByLowerCase(cls.parent);
  const optional = optionalKeysOf(cls);
  return cls.members.filter(({ key, name, overrides }) => {
    if (overrides) return false;
    const lowered = (isPrivateKey(key) ? stringKey(name.slice(1)) : key).toLowerCase();
    return !!(inherited?.get(lowered) ?? optional.get(lowered) ?? hookNameLike(lowered));
  });
}

function candidateFor(member: Member): NearMiss<Difference> | undefined {
  const { key, name, isStatic } = member;
  if (isPrivateKey(key)) {
    const real = realMember(member, stringKey(name.slice(1)), isStatic);
    return real && { ...real, difference: 'private' };
  }
  const other = realMember(member, key, !isStatic);
  if (other) return { ...other, difference: isStatic ? 'static' : 'instance' };
  // A capital names a constant or a class, which may stand beside a lower-case member on purpose.
  const cased = /^\p{Lu}/u.test(name) && !isFunction(member) ? undefined : differentlyCased(member);
  return cased && { ...cased, difference: 'case' };
}

function differentlyCased(member: Member): Real | undefined {
  const { owner, key, isStatic } = member;
  const lowered = key.toLowerCase();
  const keys = [
    ...(owner.parent ? keysByLowerCase(owner.parent).getAll(lowered) : []),
    optionalKeysOf(owner).get(lowered),
  ];
  const real = keys.flatMap((each) =>
    each === undefined || each === key ? [] : (realMember(member, each, isStatic) ?? []),
  )[0];
  const name = real ? undefined : hookNameLike(lowered);
  return name === undefined ? real : missingHookOf(member, name);
}

const keysByLowerCase = memoize(
  (cls: ClassModel): LayeredMap<string, Key> =>
    new LayeredMap(
      cls.parent && keysByLowerCase(cls.parent),
      cls.members.map(({ key }) => key),
      (key) => key.toLowerCase(),
    ),
);
