import { append } from './cache.js';

interface Segment<Key, Value> {
  readonly entries: Map<Key, { readonly level: number; readonly value: Value }[]>;
  readonly below: LayeredMap<Key, Value> | undefined;
  top: number;
}

/**
 * An immutable map that lies over its parent, as a class lies over its base. The first child of a
 * map shares the parent's storage, so a look-up costs one step for each fork in the hierarchy
 * rather than one for each level, and nothing is copied.
 */
export class LayeredMap<Key, Value> {
  readonly #segment: Segment<Key, Value>;
  readonly #level: number;

  constructor(parent: LayeredMap<Key, Value> | undefined, own: Iterable<readonly [Key, Value]>) {
    const level = parent ? parent.#level + 1 : 0;
    this.#level = level;
    this.#segment =
      parent && parent.#segment.top === parent.#level
        ? parent.#segment
        : { entries: new Map(), below: parent, top: level };
    this.#segment.top = level;
    for (const [key, value] of own) append(this.#segment.entries, key, { level, value });
  }

  /** The value of the nearest layer that has the key. */
  get(key: Key): Value | undefined {
    const { entries, below } = this.#segment;
    return (
      entries.get(key)?.findLast(({ level }) => level <= this.#level)?.value ?? below?.get(key)
    );
  }

  /** The values of all layers that have the key, from the root down. */
  getAll(key: Key): Value[] {
    const { entries, below } = this.#segment;
    const values = below?.getAll(key) ?? [];
    for (const { level, value } of entries.get(key) ?? []) {
      if (level <= this.#level) values.push(value);
    }
    return values;
  }
}
