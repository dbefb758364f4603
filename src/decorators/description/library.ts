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
  /** Exports with which a project makes decorators of its own that belong to this family. */
  readonly makers?: readonly string[];
  /** What sets single decorators apart from the family. */
  readonly details?: Readonly<Record<string, Partial<Description>>>;
}

/** One library in one range of versions. */
export interface Library {
  /** The same for every version. It is the namespace of the slots. */
  readonly name: string;
  /** The packages that export its decorators, each with the range of versions described. */
  readonly packages: Readonly<Record<string, string>>;
  /** Set where the library behaves differently under the two kinds of decorator. */
  readonly syntax?: 'legacy' | 'standard';
  /** A platform class whose subclasses take part without any package. */
  readonly platformBase?: string;
  readonly families: readonly Family[];
  /** Exports that combine their arguments into one decorator. */
  readonly composers?: readonly string[];
  /** Exports that return a new class with a copy of their arguments' member decorators. */
  readonly copiers?: Readonly<Record<string, Copier>>;
  /** Exports that apply decorators by a call: `annotate(this, { member: decorator })`. */
  readonly annotators?: Readonly<Record<string, Readonly<Record<string, Description>>>>;
  /** A static whose keys each get an accessor on the prototype. */
  readonly accessorTable?: string;
  readonly hooks?: Hooks;
}

export interface Copier {
  /** The libraries whose decorators are copied. */
  readonly copies: readonly string[];
  /** A decorator that each copied member gains. */
  readonly adds?: { readonly library: string; readonly name: string };
}
