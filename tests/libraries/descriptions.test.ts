import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIBRARIES } from '../../src/libraries/index.js';

const files = readdirSync(new URL('../../src/libraries/data', import.meta.url)).map((file) =>
  file.replace(/\.ts$/, ''),
);

const tests = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => readFileSync(new URL(file, import.meta.url), 'utf8'))
  .join('\n');

test.each(files)('%s is in the index and has a test', async (file) => {
  const exports = await import(`../../src/libraries/data/${file}.ts`);
  const libraries = Object.values(exports).filter(Array.isArray).flat();
  expect(libraries).not.toEqual([]);
  expect(LIBRARIES).toEqual(expect.arrayContaining(libraries));
  expect(tests).toContain(`/libraries/data/${file}.js'`);
});

test.each(LIBRARIES)('$name has distinct titles, and details only of its own names', (library) => {
  const titles = library.families.map((family) => family.title);
  expect(titles).toEqual([...new Set(titles)]);
  for (const { names, details = {} } of library.families) {
    expect(names).toEqual(expect.arrayContaining(Object.keys(details)));
  }
});
