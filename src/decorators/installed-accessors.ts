import type ts from 'typescript';
import { isPrivateKey } from '../core/keys.js';
import { findMember, isAccessor, prototypeMember } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { libraryNamed } from '../libraries/catalogue.js';
import { descendantsOf } from '../references/class-references.js';
import { optsOut, tableEntriesOf } from './accessor-tables.js';
import { decoratorsOn, labelOf, placeNodeOf, type Applied } from './applied.js';
import { baseLibrariesOf } from './class-libraries.js';
import { inheritedOn } from './in-effect.js';

/** An accessor on the prototype chain, whether it is written out or installed by a library. */
export interface Accessor {
  readonly owner: ClassModel;
  readonly node: ts.Node;
  readonly rejectsWrites: boolean;
  readonly rejectsReads: boolean;
  /** The member, where it is written out. */
  readonly member: Member | undefined;
  /** The decorator or the library that installs it otherwise, as messages show it. */
  readonly installer: string | undefined;
  /** See `PropertyTraits`. */
  readonly setByConstructor?: boolean | undefined;
  readonly expectsBabel?: boolean | undefined;
  readonly restoredByBase?: boolean | undefined;
}

/** The accessor that a member's class inherits under the member's name. */
export function inheritedAccessorOf(member: Member): Accessor | undefined {
  const { owner, key, isStatic } = member;
  if (isPrivateKey(key)) return undefined;
  const written = prototypeMember(owner.parent, key, isStatic);
  if (!written || !isAccessor(written))
    return fromDecorators(inheritedOn(member), member) ?? fromTables(owner.parent, member);
  const { node, rejectsWrites = false, rejectsReads = false } = written;
  return {
    owner: written.owner,
    node,
    rejectsWrites,
    rejectsReads,
    member: written,
    installer: undefined,
  };
}

/** The accessor that a decorator or a table of the member's own class installs for it. */
export function installedAccessorOf(member: Member): Accessor | undefined {
  const listed = fromTables(member.owner, member);
  return (
    fromDecorators(decoratorsOn(member), member) ??
    (listed?.owner === member.owner ? listed : undefined)
  );
}

/** The accessor that the table of a subclass installs for a member which it does not redeclare. */
export function accessorInSubclassOf(member: Member): Accessor | undefined {
  const { owner, key } = member;
  if (!usesAccessorTables(owner)) return undefined;
  return descendantsOf(owner)
    .filter((subclass) => findMember(subclass, key) === member)
    .map((subclass) => fromTables(subclass, member))
    .find((accessor) => accessor !== undefined);
}

export function usesAccessorTables(cls: ClassModel): boolean {
  return baseLibrariesOf(cls).some(({ accessors }) => accessors);
}

const INSTALLED = { rejectsWrites: false, rejectsReads: false, member: undefined };

function fromDecorators(decorators: readonly Applied[], member: Member): Accessor | undefined {
  const applied = decorators.find(
    ({ description: { effect, installsAccessor }, library, args }) =>
      // A library that installs its accessor later builds it around a hand-written one.
      (effect === 'installs-accessor' || (installsAccessor && !isAccessor(member))) &&
      !optsOut(member.owner.model, args, libraryNamed(library ?? '')?.accessors),
  );
  if (!applied) return undefined;
  const {
    getterOnly = false,
    setByConstructor,
    expectsBabel,
    restoredByBase,
  } = applied.description;
  return {
    ...INSTALLED,
    owner: applied.owner,
    node: placeNodeOf(applied),
    installer: labelOf(applied),
    rejectsWrites: getterOnly,
    setByConstructor,
    expectsBabel,
    restoredByBase:
      restoredByBase && baseLibrariesOf(member.owner).some(({ name }) => name === applied.library),
  };
}

function fromTables(cls: ClassModel | undefined, member: Member): Accessor | undefined {
  const entry = cls && !member.isStatic ? tableEntriesOf(cls).get(member.name) : undefined;
  // Global options can turn an implied name off, but then a bare field would never get a value.
  if (!entry || (entry.isImplied && (member.value || member.kind !== 'field'))) return undefined;
  const { owner, node, library } = entry;
  const { setByConstructor } = library.accessors ?? {};
  return { ...INSTALLED, owner, node, installer: library.name, setByConstructor };
}
