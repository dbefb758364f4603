import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import semver from 'semver';
import { describe, expect, test } from 'vitest';
import { POSITIONS } from '../../src/libraries/description/library.js';

/** Fields that say what to report and how, which no run of a library can confirm. */
const POLICY = [
  'slot',
  'loss',
  'consequence',
  'neededWhen',
  'needsArguments',
  'optOutWords',
  'allowsAbsence',
  'suppliesValue',
  'usualValues',
];

/** Fields that have a test of their own, in qualifiers.test.ts or in the library's file. */
const QUALIFIERS = [
  'limitingOptions',
  'onlyForGenerators',
  'route',
  'httpMethod',
  'separatesRoutes',
];

const DEFAULTS = { repeat: 'adds' };

/** The version of a package as the module at `from` resolves it, if it is installed there. */
export function versionOf(name, from = import.meta.url) {
  const manifest = createRequire(from)
    .resolve.paths(name)
    .map((directory) => join(directory, name, 'package.json'))
    .find(existsSync);
  return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version;
}

/** The description whose ranges hold all of these installed versions. */
export function descriptionFor(libraries, versions, syntax?) {
  const found = libraries.find(
    (library) =>
      (library.syntax ?? syntax) === syntax &&
      Object.entries(library.packages).every(([name, range]) =>
        semver.satisfies(versions[name] ?? versionOf(name), range),
      ),
  );
  if (!found) throw new Error(`No description of ${libraries[0].name} fits what is installed.`);
  return found;
}

/** The exports that are plain functions and whose names match. */
export function functionsOf(exports, pattern) {
  return Object.keys(exports).filter(
    (name) =>
      pattern.test(name) &&
      typeof exports[name] === 'function' &&
      !/^class\b/.test(Function.prototype.toString.call(exports[name])),
  );
}

/** Looks up an export by a name such as `action.bound`. */
export function exported(exports, name) {
  return name.split('.').reduce((owner, key) => owner[key], exports);
}

/** Asserts that everything observed is described so, and everything described was observed. */
export function expectDescribed(observed, description) {
  const fields = new Set([...Object.keys(observed), ...Object.keys(description)]);
  const checked = [...fields].filter((field) => ![...POLICY, ...QUALIFIERS].includes(field));
  // A flag that is off and a field that is left out say the same.
  const pick = (source) =>
    Object.fromEntries(checked.map((key) => [key, source[key] || undefined]));
  const seen = pick({ ...DEFAULTS, ...observed });
  expect(seen, `observed ${JSON.stringify(seen)}`).toEqual(pick({ ...DEFAULTS, ...description }));
}

/**
 * Declares the tests of one description. `decorators` lists what the installed package exports.
 * `probes[title][position]` gets a decorator's or maker's name and its description, runs the
 * library, and returns what it saw in the fields of a description.
 */
export function testLibrary(library, decorators, probes) {
  const label = [library.name, Object.values(library.packages)[0], library.syntax];

  describe(label.filter(Boolean).join(' '), () => {
    test('names each exported decorator once, and nothing else', () => {
      const names = library.families.flatMap((family) => family.names);
      expect(names.toSorted()).toEqual(decorators.toSorted());
    });

    test('has a probe for each family in each position', () => {
      const positions = (family) => POSITIONS.filter((position) => family[position]);
      expect(
        Object.fromEntries(
          Object.entries(probes).map(([title, probe]) => [title, positions(probe)]),
        ),
      ).toEqual(Object.fromEntries(library.families.map((f) => [f.title, positions(f)])));
    });

    for (const family of library.families) {
      const names = [...new Set([...family.names, ...(family.makers ?? [])])];
      for (const position of POSITIONS.filter((each) => family[each])) {
        test.each(names)(`${family.title}: %s on a ${position}`, async (name) => {
          const description = { ...family[position], ...family.details?.[name] };
          expectDescribed(await probes[family.title][position](name, description), description);
        });
      }
    }
  });
}

/** The items for which an asynchronous predicate holds, tried one after the other. */
export async function those(items, predicate) {
  const kept = [];
  for (const item of items) if (await predicate(item)) kept.push(item);
  return kept;
}

/** The result of `run`, or `fallback` when it fails with a message that matches. */
export async function unless(message, run, fallback?) {
  try {
    return await run();
  } catch (error) {
    if (!message.test(error.message)) throw error;
    return fallback;
  }
}
