import type { Description } from './description.js';
import type { Hooks } from './hooks.js';

export const POSITIONS = ['class', 'member', 'parameter', 'constructorParameter'] as const;
export type Position = (typeof POSITIONS)[number];

/** Decorators that behave alike. In a position that it leaves out, a family has no effect. */
export interface Family extends Readonly<Partial<Record<Position, Description>>> {
  /** Unique in its library. */
  readonly title: string;
  /** Export names. A decorator that is a property of an export is written `action.bound`. */
  readonly names: readonly string[];
  /** Factories: exports with which a project makes its own decorators of this family. */
  readonly makers?: readonly string[];
  /** Where single decorators differ from the family. */
  readonly details?: Readonly<Record<string, Partial<Description>>>;
}

/** One library in one range of versions. */
export interface Library {
  /** The same for every version. It is the namespace of the slots. */
  readonly name: string;
  /** The packages that export its decorators, each with the range of versions described. */
  readonly packages: Readonly<Record<string, string>>;
  /** The major version that rebuilt its decorators. Of an earlier one, nothing is claimed. */
  readonly since?: number;
  /** Set where the library behaves differently under the two kinds of decorator. */
  readonly syntax?: 'legacy' | 'standard';
  /** A built-in class whose subclasses use the library without any package. */
  readonly platformBase?: string;
  /** From the worst loss to the mildest, since a message names the worst consequence. */
  readonly families: readonly Family[];
  /** Exports that combine their arguments into one decorator. */
  readonly composers?: readonly string[];
  /** Exports that return a new class with a copy of their arguments' member decorators. */
  readonly copiers?: Readonly<Record<string, Copier>>;
  readonly annotations?: Annotations;
  readonly accessors?: Accessors;
  readonly hooks?: Hooks;
}

export interface Copier {
  /** The libraries whose decorators are copied. */
  readonly copies: readonly string[];
  /** A decorator that each copied member gains. */
  readonly adds?: { readonly library: string; readonly name: string };
}

/** Decorators that a constructor applies by a call: `annotate(this, { member: decorator })`. */
export interface Annotations {
  /** The export that applies them. */
  readonly call: string;
  readonly decorators: Readonly<Record<string, Description>>;
  /** An export that annotates every member, and throws for an instance of a subclass. */
  readonly automaticCall: string;
  /** An export, and the option of it that stops the locking of members when it is `false`. */
  readonly lockSetting: { readonly call: string; readonly option: string };
}

/** A table of names for which the library puts accessors on a class's prototype. */
export interface Accessors {
  /** The static member that holds the table. */
  readonly staticMember?: string;
  /** Static methods that take it: `Class.method(table, options)` or `Base.method(Class, table)`. */
  readonly staticMethods?: readonly string[];
  /** The class decorator that takes it. */
  readonly classDecorator?: string;
  /** Set if the names are not the table's keys but a list: of strings, or of objects with `nameKey`. */
  readonly list?: { readonly option: string; readonly nameKey: string };
  /** Names that need no entry, each with the options that turn it off or rename it. */
  readonly implied?: Readonly<Record<string, readonly string[]>>;
  /** The option, of an entry or of a member decorator, that asks for no accessor. */
  readonly optOut?: string;
  /** The constructor of the library's base class gives these members their values. */
  readonly setByConstructor?: boolean;
}
