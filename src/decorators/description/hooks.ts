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
