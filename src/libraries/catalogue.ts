import coerce from 'semver/functions/coerce.js';
import satisfies from 'semver/functions/satisfies.js';
import { append, memoize } from '../core/cache.js';
import { debug } from '../core/debug.js';
import type { Description } from './description/description.js';
import type { Family, Library, Position } from './description/library.js';
import { LIBRARIES } from './index.js';
import { untestedVersionNotice } from './tested-versions.js';

export type Syntax = NonNullable<Library['syntax']>;

/** An export of a described library. */
export interface LibraryExport {
  readonly library: Library;
  readonly name: string;
}

/** A package as it is installed. */
interface Installed {
  readonly name: string;
  readonly version: string | undefined;
}

/** The names that something has in packages. */
interface Exported {
  readonly exports: readonly { readonly package: Installed; readonly name: string }[];
}

const byPackage = new Map<string, Library[]>();
for (const library of LIBRARIES) {
  for (const name of Object.keys(library.packages)) append(byPackage, name, library);
}

const versionsFor = memoize((installed: Installed): readonly Library[] => {
  const all = byPackage.get(installed.name) ?? [];
  const version = coerce(installed.version);
  if (!version) return all;
  const rangeOf = (library: Library): string => library.packages[installed.name] ?? '*';
  const exact = all.filter((library) => satisfies(version, rangeOf(library)));
  if (exact.length > 0) return exact;
  const notice = untestedVersionNotice(installed.name, installed.version);
  if (notice) debug(notice);
  // The sort is stable and versions are listed newest first, so a tie goes to the newer one.
  const gap = (library: Library): number =>
    Math.abs((coerce(rangeOf(library))?.major ?? 0) - version.major);
  return all
    .toSorted((a, b) => gap(a) - gap(b))
    .map((library) =>
      version.major < (library.since ?? 0)
        ? { name: library.name, packages: library.packages, families: [] }
        : library,
    );
});

/** The description of an installed package: that of its version, or else of the nearest one. */
export function libraryFor(installed: Installed | undefined, syntax: Syntax): Library | undefined {
  const versions = installed ? versionsFor(installed) : [];
  return versions.find((library) => (library.syntax ?? syntax) === syntax) ?? versions[0];
}

export function libraryExportsOf(binding: Exported | undefined, syntax: Syntax): LibraryExport[] {
  return (binding?.exports ?? []).flatMap(({ package: installed, name }) => {
    const library = libraryFor(installed, syntax);
    return library ? [{ library, name }] : [];
  });
}

const familiesByName = memoize((library: Library): ReadonlyMap<string, Family> => {
  const entries = library.families.flatMap((family) =>
    [...family.names, ...(family.makers ?? [])].map((name) => [name, family] as const),
  );
  return new Map(entries);
});

export function familyOf({ library, name }: LibraryExport): Family | undefined {
  return familiesByName(library).get(name);
}

export function describeExport(exported: LibraryExport, position: Position): Description {
  const family = familyOf(exported);
  const description = family?.[position];
  const details = family?.details?.[exported.name];
  return description
    ? details
      ? { ...description, ...details }
      : description
    : { effect: 'none' };
}

export function libraryNamed(name: string): Library | undefined {
  return LIBRARIES.find((library) => library.name === name);
}

/** An own entry of a library's table, so that a name such as `constructor` finds nothing. */
export function entryOf<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}
