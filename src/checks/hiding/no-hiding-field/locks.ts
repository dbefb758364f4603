import type ts from 'typescript';
import { stringKey } from '../../../core/keys.js';
import { isInside } from '../../../core/syntax.js';
import {
  annotationsOf,
  automaticCallOf,
  mayTurnOffLocks,
  ownAnnotationsOf,
  type AnnotatingCall,
  type Annotation,
} from '../../../decorators/annotations.js';
import { labelOf, placeNodeOf } from '../../../decorators/applied.js';
import { inheritedOn } from '../../../decorators/in-effect.js';
import { inheritedBy, isField, ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { libraryNamed } from '../../../libraries/catalogue.js';
import type { Description } from '../../../libraries/description/description.js';

/* Constructors that throw because a library has already taken over a member, or the whole object. */

/** A library made the base's field non-configurable or read-only. */
export interface Lock {
  readonly kind: 'lock';
  /** The decorator or the library, as messages show it. */
  readonly by: string;
  readonly node: ts.Node;
  readonly allowsAssignment: boolean;
}

export function lockOn(field: Member): Lock | undefined {
  const { owner, name, isStatic, isDefined } = field;
  const base = isStatic ? undefined : inheritedBy(field);
  if (!base || !isField(base)) return undefined;
  const blocks = ({ locks }: Description, library: string | undefined): boolean =>
    (locks === 'assignment' || (locks === 'definition' && isDefined === true)) &&
    !mayTurnOffLocks(field, libraryNamed(library ?? ''));
  const lock = (by: string, node: ts.Node, { locks }: Description): Lock => ({
    kind: 'lock',
    by,
    node,
    allowsAssignment: locks === 'definition',
  });
  const applied = inheritedOn(field).find((each) => blocks(each.description, each.library));
  if (applied) return lock(labelOf(applied), placeNodeOf(applied), applied.description);
  const annotation = owner.parent && annotationsOf(owner.parent).get(name);
  return annotation && blocks(annotation.description, annotation.library.name)
    ? lock(annotation.library.name, annotation.node, annotation.description)
    : undefined;
}

export interface RepeatedAnnotation {
  readonly name: string;
  /** The member that the class redeclares, or else its annotation. */
  readonly node: ts.Node;
  readonly inherited: Annotation;
}

/** The names that a constructor annotates although an ancestor's constructor has done so. */
export function repeatedAnnotationsOf(cls: ClassModel): RepeatedAnnotation[] {
  const { parent } = cls;
  if (!parent) return [];
  return [...ownAnnotationsOf(cls)].flatMap(([name, own]) => {
    const inherited = annotationsOf(parent).get(name);
    const member = ownMember(cls, stringKey(name));
    // A locked field throws first.
    if (inherited?.description.repeat !== 'throws' || (member && isField(member) && lockOn(member)))
      return [];
    const node = member?.node ?? (cls.node && isInside(own.node, cls.node) ? own.node : cls.node);
    return node ? { name, node, inherited } : [];
  });
}

/** The call, in a subclass or in its parent, that accepts no instance of a subclass. */
export function subclassRejectionOf(cls: ClassModel): AnnotatingCall | undefined {
  const { parent } = cls;
  if (!parent) return undefined;
  // A parent that is a subclass itself has the report.
  return automaticCallOf(cls) ?? (parent.parent ? undefined : automaticCallOf(parent));
}
