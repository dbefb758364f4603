import type { Description } from '../../libraries/description/description.js';

/** Something that a decorator's source does. */
export type BodyEffect =
  /** An initialiser puts the decorated function on the instance. */
  | 'pins'
  /** A getter puts the decorated function on the instance when it is first read. */
  | 'pins-through-super'
  | 'wraps'
  /** It copies the metadata of the decorated function, or makes a proxy of it. */
  | 'keeps-marks'
  /** It turns a method into a getter that binds it. */
  | 'binds'
  | 'accessor'
  | 'getter-only'
  /** It defines the field's name on the prototype, with a descriptor that is made elsewhere. */
  | 'defines-property'
  /** It makes an object with `get` and `set`. */
  | 'builds-accessor'
  /** It reads `descriptor.initializer`, which only Babel provides. */
  | 'reads-initializer'
  | 'initial-value'
  /** It hands the descriptor or the context to code that cannot be read. */
  | 'escapes'
  /** It stores metadata on the decorated function. */
  | 'marks'
  /** That metadata turns a check off, so an override without it is the stricter one. */
  | 'opts-out'
  /** It keeps the decorated function, or the class, somewhere else. */
  | 'captures'
  /** An initialiser hands `this[key]` to other code. */
  | 'subscribes'
  /** It uses the target or the key. */
  | 'registers';

/** The description that the strongest effect gives, or nothing when the source does not tell. */
export function describeEffects(effects: ReadonlySet<BodyEffect>): Description | undefined {
  if (effects.has('pins')) return { effect: 'pins' };
  // `super.method` is bound, but the override itself is not.
  if (effects.has('binds') && !effects.has('pins-through-super'))
    return { effect: 'marks', consequence: 'it is not bound to its instance' };
  if (effects.has('wraps')) {
    return {
      effect: 'wraps',
      // Code that cannot be read may copy the metadata.
      keepsMarks: effects.has('keeps-marks') || effects.has('escapes') || effects.has('captures'),
      pinsThroughSuper: effects.has('pins-through-super'),
    };
  }
  if (
    effects.has('accessor') ||
    (effects.has('defines-property') && effects.has('builds-accessor'))
  ) {
    return {
      effect: 'installs-accessor',
      getterOnly: effects.has('getter-only'),
      expectsBabel: effects.has('reads-initializer'),
      consequence: "the decorator's accessor never runs",
    };
  }
  if (effects.has('initial-value'))
    return { effect: 'wraps-initial-value', consequence: 'the decorator never sees the new value' };
  if (effects.has('escapes')) return undefined;
  if (effects.has('opts-out')) return { effect: 'marks', loss: 'strict' };
  if (effects.has('marks'))
    return { effect: 'marks', consequence: "the decorator's mark stays on the base's function" };
  // A subclass may be meant to stay out of a registry.
  if (effects.has('captures')) return { effect: 'own-class', loss: 'strict' };
  if (effects.has('subscribes')) return { effect: 'registers', repeat: 'runs-twice' };
  return { effect: effects.has('registers') ? 'registers' : 'none' };
}
