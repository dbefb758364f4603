import type ts from 'typescript';
import type { Model } from '../core/model.js';
import type { TagName } from '../core/tags.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Findings } from './findings.js';

/** What a rule looks at. */
export interface Checks<Id extends string> {
  /** Leaves out the classes that extend nothing. */
  readonly subclassesOnly?: boolean;
  readonly class?: (cls: ClassModel) => Findings<Id>;
  readonly member?: (member: Member) => Findings<Id>;
  /** The members of a class that `member` can have anything to say about. Default: all. */
  readonly among?: (cls: ClassModel) => readonly Member[];
  /** Also checks the members that mixins bring, and reports those on the applying class. */
  readonly mixedIn?: boolean;
  /** Gets each intersection, and each generic type that an alias stands for. */
  readonly type?: (
    model: Model,
    node: ts.IntersectionTypeNode | ts.TypeReferenceNode,
  ) => Findings<Id>;
  /** The message for a line of a base class that causes this rule's fault in many subclasses. */
  readonly sharedCause?: Id;
  /** For a warning rule: the rules whose `strict` findings include its own. See overlaps.ts. */
  readonly overlaps?: readonly string[];
  /** The tag that the rule reads, and the message for one that is malformed. */
  readonly tag?: { readonly name: TagName; readonly messageId: Id };
}
