import { expect, test } from 'vitest';
import { getOrCompute } from '../../src/core/cache.js';
import { ROWS } from '../../src/findings/kinds.js';
import { createProject, LEGACY } from '../support/project.js';
import { SAMPLES } from './error-samples.js';

const ERRORS = ROWS.filter(({ tier }) => tier === 'error');

/** The fewest classes that make a group. The tests that do not need fifty take this many. */
const FEW = 5;
const linesOf = (count) => Array.from({ length: count }, (_, index) => index + 2);

/** The base's file, and a file with its imports on line 1 and one subclass on each later line. */
function filesOf(kind, count) {
  const { imports = '', base, each, isJavaScript } = SAMPLES[kind];
  const exported = [...base.matchAll(/export (?:abstract )?\w+ (\w+)/g)].map(([, name]) => name);
  const extension = isJavaScript ? 'js' : 'ts';
  return {
    [`${kind}/base.${extension}`]: `${imports}\n${base}`,
    [`${kind}/subclasses.${extension}`]: [
      `${imports} import { ${exported.join(', ')} } from './base.js';`,
      ...linesOf(count).map((line) => each.replaceAll('Sub', `Sub${line}`)),
    ].join('\n'),
  };
}

const projects = new Map();

/** All samples with the same compiler options share one program. */
function projectOf(kind, count) {
  const keyOf = (name) => JSON.stringify(SAMPLES[name].options);
  return getOrCompute(projects, `${count} ${keyOf(kind)}`, () => {
    const kinds = Object.keys(SAMPLES).filter((name) => keyOf(name) === keyOf(kind));
    const files = Object.assign({}, ...kinds.map((name) => filesOf(name, count)));
    return createProject(files, { ...LEGACY, ...SAMPLES[kind].options });
  });
}

function lint(kind, count, settings, rules) {
  return projectOf(kind, count).lint(
    'recommended',
    settings,
    rules,
    Object.keys(filesOf(kind, count)),
  );
}

const placesOf = (messages) =>
  messages.map(({ file, line, rule }) => `${/(\w+)\.\w+$/.exec(file)[1]}:${line} ${rule}`);
const onEachSubclass = (rule) => linesOf(FEW).map((line) => `subclasses:${line} ${rule}`);

test('every kind of error has a sample', () => {
  expect(Object.keys(SAMPLES).sort()).toEqual(ERRORS.map(({ name }) => name).sort());
});

test('tsc accepts the samples', () => {
  const all = new Set(Object.keys(SAMPLES).map((kind) => projectOf(kind, FEW)));
  expect([...all].flatMap((project) => project.errors())).toEqual([]);
});

// This also shows that a sample is of its kind, since no message names the kind.
test.each(ERRORS)('$name is switched off by allowing the kind', ({ name, rule }) => {
  const rules = { [`heritage/${rule}`]: ['error', { allow: [{ kind: name }] }] };
  const messages = lint(name, FEW, undefined, rules);
  expect(messages.filter((each) => each.rule === rule || each.messageId === 'lowered')).toEqual([]);
});

test.each(ERRORS.filter(({ isLocal }) => isLocal))(
  '$name stays on each class',
  ({ name, rule }) => {
    const messages = lint(name, FEW);
    expect(placesOf(messages)).toEqual(onEachSubclass(rule));
    expect(messages[0].message).not.toContain('{{');
  },
);

const SHARED = ERRORS.filter(({ isLocal }) => !isLocal);

test.each(SHARED)('$name in fifty subclasses is one report, in the base', (kind) => {
  const { name, rule, mayBeMeant, lowersTo } = kind;
  const messages = lint(name, 50);
  expect(placesOf(messages)).toEqual([
    expect.stringMatching(`^base:\\d+ ${mayBeMeant ? lowersTo : rule}$`),
  ]);
  expect(messages[0].severity).toBe(mayBeMeant ? 1 : 2);
  expect(messages[0].message).toMatch(/\b50 (sub)?classes, such as Sub\d+, Sub\d+ and Sub\d+/);
  expect(messages[0].message).not.toContain('{{');
});

test.each(SHARED)('$name stays on each subclass without groupReports', (kind) => {
  const { name, rule, mayBeMeant, lowersTo } = kind;
  expect(placesOf(lint(name, FEW, { groupReports: false }))).toEqual(
    onEachSubclass(mayBeMeant ? lowersTo : rule),
  );
});
