/** For a decorator that checks or converts a value. */
export interface ValidatorTraits {
  /** With `discards`: options that confine a decorator to a part of the value or of the calls. */
  readonly limitingOptions?: readonly string[];
  /** With `discards`: the decorators that this one makes redundant. */
  readonly implies?: readonly string[] | 'all';
  /** With `discards`: decorators that, all together, say what this one says. */
  readonly restatedBy?: readonly string[];
  /** With `discards`: the discarding holds for the exact class only, not for its subclasses. */
  readonly revives?: boolean;
  /** Its first argument is a limit of this kind, or the list of the allowed values. */
  readonly limit?: 'upper' | 'lower' | 'list';
  /** While this one is inherited, a decorator of that slot has no effect. */
  readonly overrules?: string;
  /**
   * `optional`: the value may be missing. `type`: its first argument returns the value's class.
   * `position`: it supplies the parameter at its index. `presence`: as `position`, and the method
   * has to use that parameter, unless an options argument says otherwise.
   */
  readonly claims?: 'optional' | 'type' | 'position' | 'presence';
}
