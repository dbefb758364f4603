/** For a decorator that supplies a parameter or a member: injection, or the arguments of a handler. */
export interface InjectionTraits {
  /** A parameter whose type is the class that the first argument names does not need it. */
  readonly namesToken?: boolean;
  /** It lets a parameter be missing, which an own constructor may choose not to. */
  readonly allowsAbsence?: boolean;
  /** It fills the member, which an implementer with a value of its own does not need. */
  readonly suppliesValue?: boolean;
  /** A constructor with any parameter decorator of the library inherits none of the base's. */
  readonly replacedAsList?: boolean;
  /** A class decorator that records the constructor's parameter types, which are `opt-in`. */
  readonly optInParameterTypes?: boolean;
  /** A class decorator that brings in the `opt-in` decorators of the parent, or of all ancestors. */
  readonly imports?: 'parent' | 'ancestors';
  /** The libraries that process the class which this parameter is typed as. */
  readonly feeds?: readonly string[];
}
