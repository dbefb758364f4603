import type ts from 'typescript';
import type { MemberKind } from '../hierarchy/types.js';
import type { Effect } from '../libraries/description/description.js';

/** The declaration of a member: in a class's body, a parameter property, or in an interface. */
export type MemberNode = ts.ClassElement | ts.ParameterDeclaration | ts.TypeElement;

/** A member of a class. Queries take it back in place of a declaration. */
export interface ReflectedMember {
  readonly name: string;
  readonly kind: MemberKind;
  readonly isStatic: boolean;
  readonly declaration: ts.Declaration;
  /** The name of the class that declares it. */
  readonly className: string;
}

/** A member of an interface, or an abstract member. */
export interface ReflectedContract {
  readonly name: string;
  readonly declaration: ts.Declaration;
  /** The name of the interface or the abstract class that declares it. */
  readonly declaredIn: string;
  readonly isOptional: boolean;
}

export interface InterfaceMapping {
  readonly contract: ReflectedContract;
  /** Nothing when no class in the chain has the member. */
  readonly member: ReflectedMember | undefined;
}

export interface Resolution {
  /** What code gets under the name at run time. */
  readonly winner: ReflectedMember;
  /** The other declarations that exist at run time, nearest first. */
  readonly covered: readonly ReflectedMember[];
}

export type ReflectedStorage =
  | { readonly kind: 'own-field' | 'auto-accessor' | 'computed' | 'none' | 'unknown' }
  | { readonly kind: 'accessor-over-field'; readonly field: ReflectedMember };

export interface ReflectedDecorator {
  /** The name that it was declared or exported with. */
  readonly name: string;
  /** As it is written, without the `@`. */
  readonly text: string;
  readonly origin: 'own' | 'inherited' | 'required';
  /** The decorated declaration, or for a required decorator the one that has the tag. */
  readonly declaration: ts.Node;
  /** For a required decorator: whether the requirement is met. */
  readonly inEffect: boolean;
  /** Where its effect lives. Nothing for a required decorator. */
  readonly effect: Effect | undefined;
  /** The described library that it comes from. */
  readonly library: string | undefined;
}

export type ClassArgument = ts.ClassLikeDeclaration;
export type MemberArgument = ReflectedMember | MemberNode;
export type InterfaceArgument =
  ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.ClassLikeDeclaration | ts.Type;

/** Answers questions about the classes of one program. Its methods need no `this`. */
export interface Reflector {
  /** Each member of an interface and its parents, with the member that implements it. */
  readonly interfaceMap: (cls: ClassArgument, contract: InterfaceArgument) => InterfaceMapping[];
  /** The interface members and abstract members that a member implements. */
  readonly contractsOf: (member: MemberArgument) => ReflectedContract[];
  /** The instance members, inherited ones too, that come from no interface, or not from this one. */
  readonly membersOutsideContracts: (
    cls: ClassArgument,
    contract?: InterfaceArgument,
  ) => ReflectedMember[];
  /** Whether two members go back to one declaration, by overriding it or implementing it. */
  readonly sameOrigin: (a: MemberArgument, b: MemberArgument) => boolean;
  /** What a name resolves to. A private name is written `#name`, and a symbol `[Symbol.iterator]`. */
  readonly resolveMember: (
    cls: ClassArgument,
    name: string,
    options?: { readonly static?: boolean },
  ) => Resolution | undefined;
  /** Where a member keeps its value. */
  readonly storageOf: (member: MemberArgument) => ReflectedStorage;
  /** Own decorators, then inherited ones from the nearest class up, then required ones. */
  readonly decoratorsOf: (subject: ClassArgument | MemberArgument) => ReflectedDecorator[];
}
