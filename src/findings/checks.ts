import type ts from 'typescript';
import type { Model } from '../core/model.js';
import type { TagName } from '../core/tags.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Specifier } from './allow.js';
import type { Findings } from './finding.js';
import type { KindName } from './kinds.js';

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
  /** The tag that the rule reads, and the message for one that is malformed. */
  readonly tag?: { readonly name: TagName; readonly kind: KindName; readonly messageId: Id };
}

/** A rule that is switched on, with its options. */
export interface EnabledRule {
  readonly name: string;
  readonly checks: Checks<string>;
  readonly messages: Readonly<Record<string, string>>;
  /** Whether it reports the findings of the tier `strict`. */
  readonly isStrict: boolean;
  readonly allow: readonly Specifier[];
}
