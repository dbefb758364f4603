import type { Literal } from '../../core/syntax.js';
import type { ConflictTraits } from './conflict-traits.js';

/** For a decorator with options, which a subclass may repeat with other options. */
export interface OptionTraits extends ConflictTraits {
  /** With `replaces`: options whose silent loss is a fault. */
  readonly vitalOptions?: readonly string[];
  /** An option that only rejects a missing value, and the option that supplies one. */
  readonly presence?: { readonly required: string; readonly fallback: string };
  /** With `ignored`: options that do apply when they are truthy. */
  readonly honouredOptions?: readonly string[];
  /** For one of those options, the decorator that its own class needs for it to apply. */
  readonly honouredOnlyUnder?: Readonly<Record<string, string>>;
  /** The values that options have when they are left out. */
  readonly defaults?: Readonly<Record<string, Literal>>;
  /** Options that, when they are `false`, leave the listed options without effect. */
  readonly switches?: Readonly<Record<string, readonly string[]>>;
  /**
   * Values that an option is commonly given although they change nothing: a string, in which
   * `{member}` stands for the member's name, or the name of a global or of a package's export.
   */
  readonly usualValues?: Readonly<Record<string, readonly string[]>>;
  /** The option that a leading string argument is short for. */
  readonly shorthand?: string;
  /** With `ignored`: it embeds the class that its first argument returns, once for each value of this option. */
  readonly embedsUnder?: string;
}
