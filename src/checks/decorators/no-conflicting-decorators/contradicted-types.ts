import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { ownValueOf } from '../../../construction/stored-values.js';
import type { Applied } from '../../../decorators/applied.js';
import { sharesSlot } from '../../../decorators/in-effect.js';
import { limitingOptionsOf } from '../../../decorators/validators.js';
import { typeOf } from '../../../hierarchy/checker-types.js';
import { classOf } from '../../../hierarchy/classes.js';
import { isEmitted, lineageOf, nearest } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { classReturnedBy } from './changed-options.js';
import type { Conflict } from './conflict.js';
import { isOnlyOutput } from './output-classes.js';

/** An inherited decorator that says something about the value which the redeclared type denies. */
export function typeConflictOf(
  inherited: Applied,
  member: Member,
  own: readonly Applied[],
): Conflict | undefined {
  const { claims } = inherited.description;
  if (!claims || own.some((each) => sharesSlot(inherited, each))) return undefined;
  // An own conversion may give a default, or build the value in its own way.
  const isConverted = own.some(({ description }) => description.converts);
  if (claims === 'optional')
    return staysOptional(inherited, member)
      ? { kind: 'staysOptional', inherited, isFault: !isOnlyOutput(member.owner), isConverted }
      : undefined;
  const narrowed =
    claims === 'type' && !isConverted ? narrowedClassOf(inherited, member) : undefined;
  return narrowed && { kind: 'buildsBase', inherited, narrowed, isFault: true };
}

function staysOptional(inherited: Applied, member: Member): boolean {
  const base = member.overrides;
  if (!base || member.kind === 'accessor' || limitingOptionsOf(inherited).length > 0) return false;
  // A mapped type such as `PartialType(Base)` is opaque, and makes its members optional.
  const wasOptional = base.owner.opaque !== undefined || isOptionalMember(base);
  return wasOptional && !isOptionalMember(member) && !hasDefault(member);
}

function isOptionalMember(member: Member): boolean {
  if (ts.isPropertyDeclaration(member.node) && member.node.questionToken) return true;
  const type = typeOf(member);
  const absent: ts.TypeFlags =
    ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Any | ts.TypeFlags.Unknown;
  return !type || unionConstituents(type).some((each) => isTypeFlagSet(each, absent));
}

/** A member that is only declared keeps the value that an ancestor gives it. */
function hasDefault(member: Member): boolean {
  const source = nearest(member, (each) => isEmitted(each) || !!ownValueOf(each));
  return !!source && !!ownValueOf(source);
}

/** The member's class, if that extends the class which the inherited decorator builds. */
function narrowedClassOf(inherited: Applied, member: Member): ClassModel | undefined {
  // A second argument picks the class by a discriminator.
  const built = inherited.args.length === 1 ? classReturnedBy(inherited) : undefined;
  const type = built && typeOf(member)?.getNonNullableType();
  const declaration = (type?.getNumberIndexType() ?? type)?.getSymbol()?.valueDeclaration;
  if (!built || !declaration || !ts.isClassLike(declaration)) return undefined;
  const narrowed = classOf(member.owner.model, declaration);
  const isSubclass = lineageOf(narrowed.parent).some(
    ({ node, code }) => built.node === node || built.node === code,
  );
  return isSubclass ? narrowed : undefined;
}
