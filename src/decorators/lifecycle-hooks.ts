import { lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { entryOf } from '../libraries/catalogue.js';
import type { Library } from '../libraries/description/library.js';
import { LIBRARIES } from '../libraries/index.js';
import { librariesOf } from './class-libraries.js';

/* The members that a framework calls by name. */

export const HOOK_NAMES: ReadonlySet<string> = new Set(
  LIBRARIES.flatMap(({ hooks }) => [...(hooks?.names ?? []), ...Object.keys(hooks?.lists ?? {})]),
);

export function isHookName(name: string): boolean {
  return HOOK_NAMES.has(name);
}

/** The libraries that look a member up by its name. */
export function hookLibrariesOf({
  owner,
  name,
  isStatic,
}: Pick<Member, 'owner' | 'name' | 'isStatic'>): Library[] {
  if (!isHookName(name)) return [];
  return [...librariesOf(owner)]
    .filter(({ hooks }) => (isStatic ? entryOf(hooks?.lists, name) : hooks?.names.includes(name)))
    .filter((library) => !isExempt(owner, library));
}

/** A Lit directive has an `update` too, which is not that of an element. */
function isExempt(cls: ClassModel, { hooks }: Library): boolean {
  return lineageOf(cls).some(
    ({ name, node, code }) => code !== node && !!hooks?.notBelow?.includes(name),
  );
}

/** The library that calls a method as a hook. Lit is more specific than custom elements. */
export function hookLibraryOf(member: Member): Library | undefined {
  const libraries = member.isStatic ? [] : hookLibrariesOf(member);
  return libraries.find(({ platformBase }) => !platformBase) ?? libraries[0];
}

export function isTeardownHook(member: Member): boolean {
  return hookLibrariesOf(member).some(({ hooks }) => hooks?.teardown?.includes(member.name));
}

const HOOKS_BY_LOWER_CASE = new Map([...HOOK_NAMES].map((name) => [name.toLowerCase(), name]));

/** The hook whose name in lower case is `lowered`. */
export function hookNameLike(lowered: string): string | undefined {
  return HOOKS_BY_LOWER_CASE.get(lowered);
}
