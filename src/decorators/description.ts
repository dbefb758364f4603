/** Where a decorator's effect lives, which decides what a subclass keeps of it. */
export const EFFECTS = [
  // Stored by class and name (or position) and looked up along the chain: inherited.
  'registers',
  // Replaces the function: an override loses it unless it calls `super`.
  'wraps',
  // Stored on the function object: an override loses it even when it calls `super`.
  'marks',
  // Puts an accessor on the prototype: a defined field or a new accessor covers it.
  'installs-accessor',
  // Transforms a field's initial value: any new initialiser loses it.
  'wraps-initial-value',
  // Puts the base's own function on each instance: an override never runs.
  'pins',
  // Read from the exact class, member or constructor that carries it.
  'own-class',
  // Like `own-class`, but a subclass needs the base's and gets it by a decorator that `imports`.
  'opt-in',
  'none',
] as const;
export type Effect = (typeof EFFECTS)[number];

/** What happens to an inherited decorator when a subclass puts its own in the same slot. */
export const REPEATS = [
  // Both apply.
  'adds',
  // The subclass's takes the place of the inherited one, options and all.
  'replaces',
  // The slot holds a set of decorators, and any new one drops the whole inherited set.
  'discards',
  // The inherited one wins.
  'ignored',
  // Both apply, so the same one again does its work twice.
  'runs-twice',
  'throws',
] as const;
export type Repeat = (typeof REPEATS)[number];

export const TARGETS = ['class', 'method', 'field', 'accessor', 'parameter'] as const;
export type Target = (typeof TARGETS)[number];

/** Whether losing the decorator is a fault, or only worth a `strict` finding. */
export const LOSSES = ['bug', 'strict'] as const;
export type Loss = (typeof LOSSES)[number];

/** Evidence that a subclass takes part in what a class decorator does for its base. */
export type Evidence =
  | 'concrete'
  /** No subclass of it carries a decorator of the slot. */
  | 'leaf'
  /** The class is handed over as a value: an argument, a list item or a property value. */
  | 'passed'
  | 'never-passed'
  /** Some code says `new` to it. */
  | 'constructed'
  | 'never-constructed'
  /** Neither the class nor its constructor has any decorator, so it has no emitted types. */
  | 'undecorated'
  /** Its own members have decorators of the same library. */
  | 'decorated-members'
  /** As that, or it adds no field. One whose fields all do without the library has opted out. */
  | 'no-plain-fields'
  /** Its constructor, own or inherited, has parameters. */
  | 'parameters'
  /** It has a constructor of its own, whose parameter types differ from the base's. */
  | 'new-parameters'
  /** No decorator of this slot names it, as one that embeds the class does. */
  | `outside:${string}`
  /** An ancestor carries a decorator of this slot. */
  | `under:${string}`;

export type Literal = string | number | boolean | null;

/** What one decorator does in one position. Slot and decorator names are the library's own. */
export interface Description {
  readonly effect: Effect;
  /** Decorators of one slot compete with and stand in for each other. Default: its own name. */
  readonly slot?: string;
  /** Splits the slot by an argument, or by that option of it: a metadata key, an event name. */
  readonly slotKey?: { readonly argument: number; readonly option?: string };
  /** Default: `adds`. */
  readonly repeat?: Repeat;
  /** Default: `bug`. */
  readonly loss?: Loss;
  /** A clause that says what the loss does, as in "the route answers 404". */
  readonly consequence?: string;

  // When a loss is a fault.

  /** An `own-class` class decorator is missed when all of any one list of evidence holds. */
  readonly neededWhen?: readonly (readonly Evidence[])[];
  /** It is also missed by a class that extends a copy of its class (see `Library.copiers`). */
  readonly neededByCopies?: boolean;
  /** A wrapper that matters only to code which writes state that the library tracks. */
  readonly onlyForWrites?: boolean;
  /** A mark that matters only to a generator, so that a plain method may hand over to `super`. */
  readonly onlyForGenerators?: boolean;
  /** Calling a method of one of these names in the override does the decorator's work. */
  readonly alternatives?: readonly string[];
  /** Losing it is harmless when its `slotKey` matches, as with markers that waive a check. */
  readonly harmlessKeys?: RegExp;
  /** The mark is read from the prototype, so a field over the method keeps it. */
  readonly readFromPrototype?: boolean;
  /** A parameter whose type is the class that the first argument names can do without it. */
  readonly namesToken?: boolean;
  /** It lets a parameter be missing, which an own constructor may choose not to. */
  readonly allowsAbsence?: boolean;
  /** It fills the member, which an implementer with a value of its own does not need. */
  readonly suppliesValue?: boolean;
  /** A class decorator that brings in the `opt-in` decorators of the parent, or of all ancestors. */
  readonly imports?: 'parent' | 'ancestors';

  // What it does to the object.

  /** The accessor that it installs has no setter. */
  readonly getterOnly?: boolean;
  /** It makes a field non-configurable (`definition`), or read-only as well (`assignment`). */
  readonly locks?: 'definition' | 'assignment';
  /** Reading the base's member through `super` pins the base's function on the instance. */
  readonly pinsThroughSuper?: boolean;
  /** A wrapper that carries over the marks of the function that it replaces. */
  readonly keepsMarks?: boolean;

  // How it meets an inherited decorator of its slot.

  /** With `replaces`: options whose silent loss is a fault. */
  readonly vitalOptions?: readonly string[];
  /** With `ignored`: options that do apply when they are truthy. */
  readonly honouredOptions?: readonly string[];
  /** The values that options have when they are left out. */
  readonly defaults?: Readonly<Record<string, Literal>>;
  /** Values that an option is commonly given although they change nothing, as they are written. */
  readonly usualValues?: Readonly<Record<string, readonly string[]>>;
  /** With `discards`: options that confine a decorator to a part of the value or of the calls. */
  readonly limitingOptions?: readonly string[];
  /** The option that a leading string argument is short for. */
  readonly shorthand?: string;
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

  // What it claims or needs.

  /**
   * `optional`: the value may be missing. `type`: its first argument returns the value's class.
   * `position`: it supplies the parameter at its index. `presence`: as `position`, and the method
   * has to use that parameter, unless an options argument says otherwise.
   */
  readonly claims?: 'optional' | 'type' | 'position' | 'presence';
  /** The libraries that process the class which this parameter is typed as. */
  readonly feeds?: readonly string[];
  /** Only one of the slot counts on a declaration. */
  readonly single?: boolean;
  /** It has no effect on a static member. */
  readonly instanceOnly?: boolean;
  /** It has no effect anywhere else. */
  readonly targets?: readonly Target[];
  /** It has no effect without a decorator of this slot beside it. */
  readonly needsSlot?: string;
  /** The class must have a method of this name. */
  readonly needsMethod?: string;
}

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

/** Members that a framework looks up by name. */
export interface Hooks {
  readonly names: readonly string[];
  /** They are read from the prototype, so a field of that name is never called. */
  readonly readFromPrototype?: boolean;
  /** The exceptions: for a hook, the class decorator under which it is read from the instance. */
  readonly readFromInstance?: Readonly<Record<string, string>>;
  /** Those in which the framework's own base class does work that an override must keep. */
  readonly frameworkWorks?: readonly string[];
  /** Static lists whose entries the named hook depends on. */
  readonly lists?: Readonly<Record<string, string>>;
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
