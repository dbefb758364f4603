interface Entry<Value> {
  readonly level: number;
  readonly value: Value;
  /** The entry that had the key before, in the same segment. */
  readonly previous: Entry<Value> | undefined;
}

interface Segment<Key, Value> {
  readonly entries: Map<Key, Entry<Value>>;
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

  constructor(
    parent: LayeredMap<Key, Value> | undefined,
    own: readonly Value[],
    keyOf: (value: Value) => Key,
  ) {
    const level = parent ? parent.#level + 1 : 0;
    this.#level = level;
    this.#segment =
      parent && parent.#segment.top === parent.#level
        ? parent.#segment
        : { entries: new Map(), below: parent, top: level };
    this.#segment.top = level;
    const { entries } = this.#segment;
    own.forEach((value) => {
      const key = keyOf(value);
      entries.set(key, { level, value, previous: entries.get(key) });
    });
  }

  /** The last value of the key in the nearest layer that has it. */
  get(key: Key): Value | undefined {
    return this.#nearest(key)?.value ?? this.#segment.below?.get(key);
  }

  /** The values of the key in all layers, from the root down. */
  getAll(key: Key): Value[] {
    const own: Value[] = [];
    for (let entry = this.#nearest(key); entry; entry = entry.previous) own.push(entry.value);
    return this.#segment.below?.getAll(key).concat(own.reverse()) ?? own.reverse();
  }

  /** Passes over what the layers that share this one's storage have added since. */
  #nearest(key: Key): Entry<Value> | undefined {
    let entry = this.#segment.entries.get(key);
    while (entry && entry.level > this.#level) entry = entry.previous;
    return entry;
  }
}
