import ts from 'typescript';
import { superCallOf } from '../../construction/super-arguments.js';
import { isThis } from '../../core/scope.js';
import { hasBody, hasModifier, isNamed, isWritten } from '../../core/syntax.js';
import { tabledAccessorsOf } from '../../decorators/accessor-tables.js';
import { annotationsOf } from '../../decorators/annotations.js';
import { decoratorsOn, labelOf, placeNodeOf } from '../../decorators/applied.js';
import { entryOf } from '../../decorators/catalogue.js';
import type { Description } from '../../decorators/description/description.js';
import { inheritedOn } from '../../decorators/in-effect.js';
import {
  inheritedAccessorOf,
  installedAccessorOf,
  type Accessor,
} from '../../decorators/installed-accessors.js';
import { hookLibrariesOf, isHookName } from '../../decorators/lifecycle-hooks.js';
import { accessesIn } from '../../flow/member-code.js';
import { inheritedBy, isField } from '../../hierarchy/lookup.js';
import { constructorIn } from '../../hierarchy/members.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';

export type Hiding =
  | { readonly kind: 'accessor' | 'lone-getter'; readonly accessor: Accessor }
  | { readonly kind: 'constant'; readonly base: Member }
  | { readonly kind: 'hook'; readonly library: string }
  | { readonly kind: 'lock'; readonly by: string; readonly node: ts.Node };

/** The members of a class that a base, a decorator or a library has any claim on. */
export function claimedIn(cls: ClassModel): Member[] {
  const tabled = tabledAccessorsOf(cls);
  const isClaimed = (member: Member): boolean =>
    !!member.overrides ||
    tabled.has(member.name) ||
    (isField(member) && (isHookName(member.name) || decoratorsOn(member).length > 0));
  return cls.members.filter((member) => member.kind !== 'method' && isClaimed(member));
}

/** What a field covers, or runs into, that has to stay reachable. */
export function hidingOf(member: Member): Hiding | undefined {
  if (isField(member))
    return hiddenAccessor(member) ?? hiddenConstant(member) ?? hiddenHook(member) ?? lockOn(member);
  // A field that only declares its type lets the class write to a getter, and so does JavaScript.
  const accessor =
    member.kind === 'declared' || member.kind === 'assignment'
      ? inheritedAccessorOf(member)
      : undefined;
  return accessor?.rejectsWrites && isWrittenInClass(member)
    ? { kind: 'lone-getter', accessor }
    : undefined;
}

/** The inherited method that an instance field redeclares. */
export function hiddenMethodOf(member: Member): Member | undefined {
  const base = isField(member) && !member.isStatic ? inheritedBy(member) : undefined;
  return base?.kind === 'method' ? base : undefined;
}

function hiddenAccessor(member: Member): Hiding | undefined {
  const own = installedAccessorOf(member);
  // Once an ancestor has defined a field over the accessor, the fault is that ancestor's.
  if (!own && inheritedBy(member)?.isDefined) return undefined;
  const accessor = own ?? inheritedAccessorOf(member);
  if (!accessor) return undefined;
  if (!member.isDefined)
    return accessor.rejectsWrites ? { kind: 'lone-getter', accessor } : undefined;
  return accessor.rejectsWrites && isConstant(accessor, member)
    ? undefined
    : { kind: 'accessor', accessor };
}

/** A field overrides a lone getter well enough where that is a setting or a label, not live state. */
function isConstant({ member: base }: Accessor, member: Member): boolean {
  const { isStatic, node, value, owner } = member;
  if (isStatic) return true;
  if (base?.getter && hasBody(base.getter))
    return !/\bthis\b(?!\.constructor\b)/.test(base.getter.body.getText());
  if (!hasModifier(node, ts.SyntaxKind.ReadonlyKeyword)) return false;
  const constructor = constructorIn(owner.code);
  const isPassedUp =
    ts.isParameter(node) &&
    constructor &&
    superCallOf(constructor)?.arguments.some((each) => isNamed(each, member.name));
  return isPassedUp === true || (!!value && ts.isStringLiteralLike(value));
}

function hiddenConstant(member: Member): Hiding | undefined {
  const base = member.isDefined ? undefined : inheritedBy(member);
  return base?.kind === 'prototype-value' && base.rejectsWrites
    ? { kind: 'constant', base }
    : undefined;
}

function hiddenHook(member: Member): Hiding | undefined {
  const libraries = member.isStatic || !member.value ? [] : hookLibrariesOf(member);
  const library = libraries.find(({ hooks }) => {
    const exception = entryOf(hooks?.readFromInstance, member.name);
    const decorators = exception === undefined ? undefined : decoratorsOn(member.owner);
    // Without a class decorator there is no telling what kind of class it is.
    return hooks?.readFromPrototype && !decorators?.every(({ name }) => name === exception);
  });
  return library && { kind: 'hook', library: library.name };
}

function lockOn(member: Member): Hiding | undefined {
  const base = member.isStatic ? undefined : inheritedBy(member);
  if (!base || !isField(base)) return undefined;
  const stops = ({ locks }: Description): boolean =>
    locks === 'assignment' || (locks === 'definition' && member.isDefined === true);
  const applied = inheritedOn(member).find(({ description }) => stops(description));
  if (applied) return { kind: 'lock', by: labelOf(applied), node: placeNodeOf(applied) };
  const annotation = member.owner.parent && annotationsOf(member.owner.parent).get(member.name);
  return annotation && stops(annotation.description)
    ? { kind: 'lock', by: annotation.library, node: annotation.node }
    : undefined;
}

function isWrittenInClass({ owner, key }: Member): boolean {
  const accesses = owner.code ? accessesIn(owner.model, owner.code, key) : [];
  return accesses.some((access) => isThis(access.expression) && isWritten(access));
}
