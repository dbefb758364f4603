import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LayeredMap } from '../../src/core/layered-map.js';

test('each map of a tree sees its own line of ancestors, and no other', () => {
  const layer = fc.record({
    parent: fc.nat(),
    keys: fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 4 }),
  });
  const property = fc.property(fc.array(layer, { maxLength: 30 }), (layers) => {
    const nodes = [];
    for (const [index, { parent, keys }] of layers.entries()) {
      const above = nodes[parent % (index + 1)];
      const entries = keys.map((key, position) => `${key}${index}.${position}`);
      nodes.push({
        map: new LayeredMap(above?.map, entries, (value) => value[0]),
        entries: [...(above?.entries ?? []), ...entries],
      });
    }
    for (const { map, entries } of nodes) {
      for (const key of ['a', 'b', 'c']) {
        const values = entries.filter((value) => value[0] === key);
        expect(map.getAll(key)).toEqual(values);
        expect(map.get(key)).toBe(values.at(-1));
      }
    }
  });
  fc.assert(property, { seed: 1 });
});
