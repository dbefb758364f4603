/** For a decorator that supplies a parameter or a member: injection, or the arguments of a handler. */
export interface InjectionTraits {
  /** A parameter whose type is the class that the first argument names can do without it. */
  readonly namesToken?: boolean;
  /** It lets a parameter be missing, which an own constructor may choose not to. */
  readonly allowsAbsence?: boolean;
  /** It fills the member, which an implementer with a value of its own does not need. */
  readonly suppliesValue?: boolean;
  /** A class decorator that brings in the `opt-in` decorators of the parent, or of all ancestors. */
  readonly imports?: 'parent' | 'ancestors';
  /** The libraries that process the class which this parameter is typed as. */
  readonly feeds?: readonly string[];
}
