/** A sign that a subclass needs a class decorator of its base. */
export type Evidence =
  | 'concrete'
  /** No subclass of it carries a decorator of the slot. */
  | 'leaf'
  /** The class is handed over as a value: an argument, a list item or a property value. */
  | 'passed'
  | 'never-passed'
  /** It is handed to something else than these options and functions of the library: `a,b`. */
  | `given-beyond:${string}`
  /** It is handed to nothing but these functions of the library, which ask for it, or is injected by type. */
  | `only-given-to:${string}`
  /** Some code calls it with `new`. */
  | 'constructed'
  | 'never-constructed'
  /** Neither the class nor its constructor has any decorator, so it has no emitted types. */
  | 'undecorated'
  /** Its own members have decorators of the same library. */
  | 'decorated-members'
  /** One of those members has no decorator of the slot itself. */
  | 'uncovered-members'
  /** As `decorated-members`, or it adds no field. A class with only undecorated fields has opted out. */
  | 'no-plain-fields'
  /** Its constructor, own or inherited, has parameters. */
  | 'parameters'
  /** It has a constructor of its own, whose parameter types differ from the base's. */
  | 'new-parameters'
  /** No decorator of this slot names it, as one that embeds the class does. */
  | `outside:${string}`
  /** An ancestor carries a decorator of this slot. */
  | `under:${string}`;

/** The words in the metadata key of a flag that turns a check off. */
export const OPT_OUT_WORDS: readonly string[] = [
  'public',
  'anonymous',
  'skip',
  'bypass',
  'no',
  'without',
  'optional',
  'unauthenticated',
  'unprotected',
];

/** For a decorator whose loss is a fault only in some subclasses or overrides. */
export interface LossConditions {
  /** An `own-class` class decorator has to be repeated when all the evidence of any one list is there. */
  readonly neededWhen?: readonly (readonly Evidence[])[];
  /** A class that extends a copy of its class has to repeat it too (see `Library.copiers`). */
  readonly neededByCopies?: boolean;
  /** It applies each of its arguments, so without any there is nothing to lose. */
  readonly needsArguments?: boolean;
  /** A wrapper that matters only to code which writes state that the library tracks. */
  readonly onlyForWrites?: boolean;
  /** A mark that matters only to a generator, so that a plain method may hand over to `super`. */
  readonly onlyForGenerators?: boolean;
  /** Calling a method of one of these names in the override does the decorator's work. */
  readonly alternatives?: readonly string[];
  /** It leaves a hand-written accessor as it is, so only one of the `alternatives` helps there. */
  readonly skipsOwnAccessor?: boolean;
  /** Given a key with one of these words and the value `true`, it may turn a check off: its loss is a warning. */
  readonly optOutWords?: readonly string[];
  /** The mark is read from the prototype, so a field over the method keeps it. */
  readonly readFromPrototype?: boolean;
}
