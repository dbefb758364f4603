import type ts from 'typescript';
import type { Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import type { AccessorCode } from '../core/syntax.js';
import type { Scoped } from '../values/calls.js';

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
  /** A plain value on a prototype, such as `Error.prototype.name`. */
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
  /** An accessor's getter and setter, with their bodies where those are known. */
  readonly getter?: AccessorCode | undefined;
  readonly setter?: AccessorCode | undefined;
  /** A getter without a setter, or a prototype value that is not writable. */
  readonly rejectsWrites?: boolean;
  /** A setter without a getter. */
  readonly rejectsReads?: boolean;
  /** Whether a field is defined, and so bypasses setters, rather than assigned. */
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

/** One class in a prototype chain. A mixin's class has a new model each time it is applied. */
export interface ClassModel {
  readonly model: Model;
  readonly name: string;
  /** Its declaration in the program. A built-in has none, nor has the result of a package's mixin. */
  readonly node: ts.ClassLikeDeclaration | undefined;
  /** The class with its bodies: the node itself, or a package's class or constructor function. */
  readonly code: ts.Node | undefined;
  readonly parent: ClassModel | undefined;
  readonly depth: number;
  readonly members: readonly Member[];
  /** Whether every class up to the root is known, so that a name that is not found is absent. */
  readonly isComplete: boolean;
  /** Whether it is a mixin's class, applied to an argument. */
  readonly isApplied: boolean;
  /** For a base that no class in the program declares: the expression that gives it. */
  readonly opaque: Scoped | undefined;
  /** Set for a built-in class. */
  readonly platform: readonly PlatformUse[] | undefined;
}
