import { memoize } from '../core/cache.js';
import { staticValueOf } from '../flow/member-code.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { propertiesOf } from '../values/literals.js';
import { librariesOf } from './class-libraries.js';
import type { Library } from './description/library.js';
import { LIBRARIES } from './libraries/index.js';

/* Accessors that a library installs for the entries of a static table. */

const TABLE_NAMES = LIBRARIES.flatMap(({ accessorTable }) => accessorTable ?? []);

const NO_ENTRIES: ReadonlyMap<string, never> = new Map<string, never>();

/** The names for which a class's own static table makes a library install an accessor. */
export const tabledAccessorsOf = memoize(
  (cls: ClassModel): ReadonlyMap<string, { table: Member; library: Library }> => {
    const inherited = cls.parent ? tabledAccessorsOf(cls.parent) : NO_ENTRIES;
    const tables = cls.members.filter(
      ({ isStatic, name }) => isStatic && TABLE_NAMES.includes(name),
    );
    if (tables.length === 0) return inherited;
    const entries = tables.flatMap((table) => {
      const library = [...librariesOf(cls)].find(
        ({ accessorTable }) => accessorTable === table.name,
      );
      const value = library && staticValueOf(table);
      const names = value ? (propertiesOf(cls.model, value)?.keys() ?? []) : [];
      return library ? [...names].map((each) => [each, { table, library }] as const) : [];
    });
    return new Map([...inherited, ...entries]);
  },
);
