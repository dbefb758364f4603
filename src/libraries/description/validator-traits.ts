/** For a decorator that checks or converts a value. */
export interface ValidatorTraits {
  /** Options that confine a decorator to a part of the value or of the calls. */
  readonly limitingOptions?: readonly string[];
  /** With `discards`: the decorators that this one makes redundant. */
  readonly implies?: readonly string[] | 'all';
  /** With `discards`: options that make it stricter, each with the decorators that still imply it. */
  readonly stricterOptions?: Readonly<Record<string, readonly string[]>>;
  /** With `discards`: the discarded decorators apply again in the subclasses of the class. */
  readonly reappliedInSubclasses?: boolean;
  /** Its first argument is a limit or the list of allowed values. A `range` has two limits. */
  readonly limit?: 'upper' | 'lower' | 'range' | 'list';
  /** The limits on a string's length that a format includes. */
  readonly builtInLength?: Readonly<Partial<Record<'lower' | 'upper', BuiltInLimit>>>;
  /** All that it rejects is a missing or empty value. */
  readonly rejectsOnlyEmpty?: boolean;
  /** Its first argument is a function that converts the value, which it gets in this property. */
  readonly converts?: string;
  /** While this one is inherited, a decorator of that slot has no effect. */
  readonly overrules?: string;
  /**
   * `optional`: the value may be missing. `type`: its first argument returns the value's class.
   * `position`: it supplies the parameter at its index. `presence`: as `position`, and the method
   * has to use that parameter, unless an options argument says otherwise.
   */
  readonly claims?: 'optional' | 'type' | 'position' | 'presence';
}

export interface BuiltInLimit {
  readonly value: number;
  /** The option that changes or lifts the limit. */
  readonly option: string;
}
