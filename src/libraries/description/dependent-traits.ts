/** For a decorator that adds to another one on the same member, as `@AllowNull` adds to `@Column`. */
export interface DependentTraits {
  /** The slot of that other decorator. A subclass that repeats it drops this one. */
  readonly belongsTo?: string;
  /** The option of that other decorator that does the same. */
  readonly setsOption?: string;
}
