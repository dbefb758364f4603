import type ts from 'typescript';
import { isPrivateKey } from '../core/keys.js';
import { isAccessor, prototypeMember } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { tabledAccessorsOf } from './accessor-tables.js';
import { decoratorsOn, labelOf, placeNodeOf, type Applied } from './applied.js';
import { inheritedOn } from './in-effect.js';

/** An accessor on the prototype chain, whether it is written out or installed by a library. */
export interface Accessor {
  readonly owner: ClassModel;
  readonly node: ts.Node;
  readonly rejectsWrites: boolean;
  readonly rejectsReads: boolean;
  /** The member, where it is written out. */
  readonly member: Member | undefined;
  /** What installs it otherwise, as messages show it. */
  readonly installer: string | undefined;
}

/** The accessor that a member's class inherits under the member's name. */
export function inheritedAccessorOf(member: Member): Accessor | undefined {
  const { owner, key, isStatic } = member;
  if (isPrivateKey(key)) return undefined;
  const written = prototypeMember(owner.parent, key, isStatic);
  if (!written || !isAccessor(written)) {
    return installedBy(inheritedOn(member)) ?? tabledFor(owner.parent, member);
  }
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

/** The accessor that a field's own class has a library install for it. */
export function installedAccessorOf(member: Member): Accessor | undefined {
  const tabled = tabledFor(member.owner, member);
  return installedBy(decoratorsOn(member)) ?? (tabled?.owner === member.owner ? tabled : undefined);
}

const INSTALLED = { rejectsReads: false, member: undefined };

function installedBy(decorators: readonly Applied[]): Accessor | undefined {
  const applied = decorators.find(({ description }) => description.effect === 'installs-accessor');
  if (!applied) return undefined;
  const rejectsWrites = applied.description.getterOnly === true;
  return {
    ...INSTALLED,
    owner: applied.owner,
    node: placeNodeOf(applied),
    rejectsWrites,
    installer: labelOf(applied),
  };
}

function tabledFor(cls: ClassModel | undefined, { name, isStatic }: Member): Accessor | undefined {
  const entry = cls && !isStatic ? tabledAccessorsOf(cls).get(name) : undefined;
  if (!entry) return undefined;
  const { owner, node } = entry.table;
  return { ...INSTALLED, owner, node, rejectsWrites: false, installer: entry.library.name };
}
