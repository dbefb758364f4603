import type ts from 'typescript';
import type { Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import type { Scoped } from '../values/evaluate.js';

/** What a member is at run time. */
export type MemberKind =
  | 'field'
  | 'parameter-property'
  /** `this.name = …` in the constructor of a JavaScript class, or of a built-in. */
  | 'assignment'
  | 'method'
  /** A getter, a setter or both. */
  | 'accessor'
  | 'auto-accessor'
  /** A plain value on a built-in's prototype, such as `Error.prototype.name`. */
  | 'prototype-value'
  /** Only a type: `declare`, or a field without a value where fields are assigned. */
  | 'declared'
  | 'abstract'
  /** A property in typings, which may be any of the above. */
  | 'unknown';

/** The run-time side of a member, apart from the class that it is found in. */
export interface Shape {
  readonly kind: MemberKind;
  /** The declaration that has the member's code, where there is code to read. */
  readonly code?: ts.Node | undefined;
  /** The expression that a field starts with. */
  readonly value?: ts.Expression | undefined;
  /** The halves of an accessor, with their bodies where those are known. */
  readonly getter?: ts.GetAccessorDeclaration | undefined;
  readonly setter?: ts.SetAccessorDeclaration | undefined;
  /** A getter without a setter, or a prototype value that is not writable. */
  readonly rejectsWrites?: boolean;
  /** A setter without a getter. */
  readonly rejectsReads?: boolean;
  /** Whether a field is defined, and so passes over setters, rather than assigned. */
  readonly isDefined?: boolean;
}

export interface Declared extends Shape {
  readonly key: Key;
  /** The name as messages show it. */
  readonly name: string;
  readonly isStatic: boolean;
  /** The declaration that users see. For a package, that is in its `.d.ts` where it has one. */
  readonly node: ts.NamedDeclaration;
}

export interface Member extends Declared {
  readonly owner: ClassModel;
  /** The declaration that it redeclares. A private name redeclares nothing. */
  readonly overrides: Member | undefined;
}

/** What the constructor of a built-in does to the new object. */
export interface PlatformUse {
  readonly kind: 'define' | 'call';
  readonly key: Key;
  /** It happens only when the constructor gets this argument. */
  readonly argument?: number;
}

/** One link of a prototype chain. A mixin's class is a new link each time it is applied. */
export interface ClassModel {
  readonly model: Model;
  readonly name: string;
  /** Nothing for a link that is known by its type alone, as built-ins are. */
  readonly node: ts.ClassLikeDeclaration | undefined;
  /** The class with its bodies: the node itself, or what a package's files have for it. */
  readonly code: ts.Node | undefined;
  readonly parent: ClassModel | undefined;
  readonly depth: number;
  readonly members: readonly Member[];
  /** Whether every link up to the root is known, so that a name that is not found is absent. */
  readonly isComplete: boolean;
  /** Whether it is a mixin's class, applied to an argument. */
  readonly isApplied: boolean;
  /** For a link known by its type: the expression that could not be followed. */
  readonly opaque: Scoped | undefined;
  /** Set for a built-in class. */
  readonly platform: readonly PlatformUse[] | undefined;
}
