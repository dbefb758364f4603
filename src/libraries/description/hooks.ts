/** Members that a framework looks up by name. */
export interface Hooks {
  readonly names: readonly string[];
  /** They are read from the prototype, so a field of that name is never called. */
  readonly readFromPrototype?: boolean;
  /** The exceptions: for a hook, the class decorators under which it is read from the instance. */
  readonly readFromInstance?: Readonly<Record<string, readonly string[]>>;
  /** Those that are found on the prototype, but then called by name on the instance. */
  readonly calledByName?: readonly string[];
  /** Those in which the framework's own base class does work that an override must keep. */
  readonly frameworkWorks?: readonly string[];
  /** Those that run when the object is removed or shut down. */
  readonly teardown?: readonly string[];
  /** For a hook, the one that the framework always runs straight afterwards. */
  readonly followedBy?: Readonly<Record<string, string>>;
  /** Where a class declares what it shows. */
  readonly view?: ViewMethod | ViewDecorator;
  /** Classes of the library whose subclasses have none of these hooks, whatever their methods' names. */
  readonly notBelow?: readonly string[];
  /** Static lists whose entries the named hook depends on. */
  readonly lists?: Readonly<Record<string, string>>;
}

export interface ViewMethod {
  readonly method: string;
}

/** A class decorator, with the options that hold a template and the path of a template's file. */
export interface ViewDecorator {
  readonly decorator: string;
  readonly inline: string;
  readonly file: string;
}
