/** For a decorator that changes the property or the function that it stands on. */
export interface PropertyTraits {
  /** With `registers`: the library later puts an accessor on the prototype of each class that has it. */
  readonly installsAccessor?: boolean;
  /** The accessor that it installs has no setter. */
  readonly getterOnly?: boolean;
  /** In a subclass of the library's base class, a field over the accessor is removed in time. */
  readonly restoredByBase?: boolean;
  /** It takes a field's initialiser from Babel, which then defines no field on the instance. */
  readonly expectsBabel?: boolean;
  /** The constructor of the library's base class gives the member its value. */
  readonly setByConstructor?: boolean;
  /** It makes a field non-configurable (`definition`), or read-only as well (`assignment`). */
  readonly locks?: 'definition' | 'assignment';
  /** Reading the base's member through `super` pins the base's function on the instance. */
  readonly pinsThroughSuper?: boolean;
  /** A wrapper that carries over the marks of the function that it replaces. */
  readonly keepsMarks?: boolean;
}
