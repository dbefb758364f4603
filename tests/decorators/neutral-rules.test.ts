import fs from 'node:fs';
import { expect, test } from 'vitest';
import { LIBRARIES } from '../../src/libraries/index.js';

const directory = new URL('../../rules/', import.meta.url);
const names = LIBRARIES.flatMap(({ name, packages }) => [name, ...Object.keys(packages)]);
const library = new RegExp(`(?<!\\w)(${['Nest', ...names].join('|')})(?!\\w)`, 'i');

test.each(fs.readdirSync(directory))('rules/%s names no library', (file) => {
  expect(fs.readFileSync(new URL(file, directory), 'utf8')).not.toMatch(library);
});
