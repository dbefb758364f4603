import { decoratorsIn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { decoratorsNaming } from '../../../decorators/class-evidence.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { isPassed } from '../../../references/class-references.js';
import { isFullyDescribed } from './misuses.js';
import { classesNamedBy } from './unregistered-base.js';

/** Inherited members that a class's decorator does not take, as an input type takes no field of an object type. */
export interface UnreachedMembers {
  readonly decorator: Applied;
  /** The class that needs that decorator too. */
  readonly parent: ClassModel;
  /** The decorators on those members. */
  readonly lost: readonly Applied[];
}

export function unreachedMembersOf(cls: ClassModel): UnreachedMembers | undefined {
  const kinds = kindsOf(cls);
  const [{ parent }, [decorator]] = [cls, kinds];
  // A class of two kinds may be meant to have the inherited members as only one of them.
  if (!parent || !decorator || kinds.some((each) => takesFrom(each, parent))) return undefined;
  // Where the parent's own members lack a class decorator, the report is on the parent.
  if (kindsOf(parent).length === 0 && membersOf(parent, decorator).length > 0) return undefined;
  const ancestors = lineageOf(parent);
  const isReached = (base: ClassModel): boolean =>
    kinds.some((each) => each.description.takesMembersFrom?.skipsOthers && takesFrom(each, base));
  // `@ObjectType({ implements: () => Node })` takes the members of another class.
  const sources = [
    cls,
    ...ancestors.filter(isReached),
    ...kinds.flatMap(classesNamedBy).flatMap(lineageOf),
  ];
  const kept = new Set(
    sources.flatMap((each) => membersOf(each, decorator)).map(({ member }) => member?.key),
  );
  const lost = ancestors
    .filter((each) => kindsOf(each).length > 0)
    .flatMap((each) => membersOf(each, decorator))
    .filter(({ member }) => !kept.has(member?.key));
  const missing = lost.filter((each) => !isSuppliedElsewhere(cls, each));
  return missing.length > 0 && hasOnlyKnownDecorators(parent)
    ? { decorator, parent, lost: missing }
    : undefined;
}

/** `@Resolver(() => Order) class Orders { @ResolveField() total() {} }` gives `Order` that member. */
function isSuppliedElsewhere(cls: ClassModel, { library, member }: Applied): boolean {
  return decoratorsNaming(cls)
    .filter((each) => each.library === library && !each.member)
    .flatMap(({ owner }) => decoratorsIn(owner))
    .some((each) => each.library === library && each.member?.key === member?.key);
}

function kindsOf(cls: ClassModel): Applied[] {
  return decoratorsOn(cls).filter(({ description }) => description.takesMembersFrom);
}

function takesFrom({ description, library }: Applied, base: ClassModel): boolean {
  return kindsOf(base).some(
    (each) => each.library === library && description.takesMembersFrom?.names.includes(each.name),
  );
}

/** The decorators in a class that make a member one of the library's. */
function membersOf(cls: ClassModel, { library }: Applied): Applied[] {
  return decoratorsIn(cls).filter(
    (each) => each.library === library && each.description.needsClassSlot,
  );
}

/** A class that a call makes, or an undecorated one that is handed to other code, may be decorated by a call. */
function hasOnlyKnownDecorators(cls: ClassModel): boolean {
  const decorators = decoratorsOn(cls);
  if (!cls.code || cls.opaque) return false;
  return decorators.length > 0 ? decorators.every(isFullyDescribed) : !isPassed(cls);
}
