import { isPrivateKey, type Key } from '../core/keys.js';
import type { LayeredMap } from '../core/layered-map.js';
import { startIn, type Event, type Use } from '../effects/event.js';
import { Runner } from '../effects/run.js';
import { isAccessor, isField, ownMember, prototypeMember } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';

/** One thing that happens to an instance while it is constructed. */
export interface Step extends Event {
  readonly key: Key;
  /** The class whose part of the construction is running. */
  readonly phase: ClassModel;
  /** The position of the argument without which a built-in constructor skips it. */
  readonly argument: number | undefined;
  /** Whether a write leaves an own property, as opposed to going to a setter. */
  readonly stores: boolean;
  /** The last write before it that left an own property of its name. */
  readonly previous: Step | undefined;
}

/** The steps of a part of the construction, by the name that they touch. */
export type Log = LayeredMap<Key, Step>;

export interface PhaseResult {
  readonly steps: readonly Step[];
  readonly isComplete: boolean;
}

/** Runs the fields and the constructor of one class in the construction of an instance of `actual`. */
export function runPhase(
  actual: ClassModel,
  cls: ClassModel,
  before: Log | undefined,
): PhaseResult {
  return new Phase(actual, cls, before).run();
}

class Phase {
  readonly #steps: Step[] = [];
  /** For each name, the last write that has left an own property. */
  readonly #stored = new Map<Key, Step>();
  readonly #actual: ClassModel;
  readonly #cls: ClassModel;
  readonly #before: Log | undefined;
  #argument: number | undefined;

  constructor(actual: ClassModel, cls: ClassModel, before: Log | undefined) {
    this.#actual = actual;
    this.#cls = cls;
    this.#before = before;
  }

  run(): PhaseResult {
    const cls = this.#cls;
    const runner = new Runner(cls.model, {
      timing: 'now',
      dispatch: this.#dispatch,
      record: this.#record,
    });
    const start = startIn(cls);
    for (const { kind, key, argument } of cls.platform ?? []) {
      this.#argument = argument;
      const defines = kind === 'define';
      runner.apply({ kind: defines ? 'write' : 'call', key, node: undefined, defines }, start);
    }
    for (const field of cls.members) {
      const { kind, key, isStatic, isDefined: defines, code: node, value } = field;
      if (isStatic || !(isField(field) || kind === 'auto-accessor')) continue;
      const caller = { ...start, sink: key };
      runner.run(value, caller);
      if (isField(field)) runner.apply({ kind: 'write', key, node, value, defines, field }, caller);
    }
    runner.run(constructorIn(cls.code)?.body, start);
    return { steps: this.#steps, isComplete: runner.isComplete };
  }

  /** An own property hides an accessor. A call runs the function in a field, and else the method. */
  readonly #dispatch = (use: Use, author: ClassModel): Member | undefined => {
    const accessor = this.#accessorFor(use, author);
    if (accessor || use.kind !== 'call') return accessor;
    const field = this.#lastStore(use)?.field;
    const member = field?.value ? field : this.#inheritedFor(use, author);
    return member && !isAccessor(member) ? member : undefined;
  };

  readonly #record = (event: Event): void => {
    const { kind, key, onSuper, author } = event;
    if (key === undefined || onSuper) return;
    const stores = kind === 'write' && !this.#accessorFor(event, author);
    const step = {
      ...event,
      key,
      stores,
      previous: this.#lastStore(event),
      phase: this.#cls,
      argument: this.#argument,
    };
    this.#steps.push(step);
    if (stores) this.#stored.set(key, step);
  };

  #accessorFor(use: Use, author: ClassModel): Member | undefined {
    const member =
      use.defines || this.#lastStore(use) ? undefined : this.#inheritedFor(use, author);
    return member && isAccessor(member) ? member : undefined;
  }

  #inheritedFor({ key, onSuper }: Use, author: ClassModel): Member | undefined {
    if (key === undefined) return undefined;
    return isPrivateKey(key)
      ? ownMember(author, key)
      : prototypeMember(onSuper ? author.parent : this.#actual, key);
  }

  #lastStore({ key, onSuper }: Use): Step | undefined {
    if (key === undefined || onSuper) return undefined;
    const last = this.#stored.get(key) ?? this.#before?.get(key);
    return last && !last.stores ? last.previous : last;
  }
}
