import { expect, test } from 'vitest';
import plugin from '../../rules/index.js';
import { createProject } from '../support/project.js';

const WARNINGS = [
  'no-dropped-decorators',
  'no-hiding-implementation',
  'no-implicit-shadowing',
  'no-orphaned-override',
].map((name) => `heritage/${name}`);
const namesAt = (preset, severity) =>
  Object.entries(plugin.configs[preset].rules)
    .filter(([, entry]) => [entry].flat()[0] === severity)
    .map(([name]) => name);
const ALL = Object.keys(plugin.rules).map((name) => `heritage/${name}`);

test('correctness is recommended without its warnings', () => {
  expect(namesAt('recommended', 'warn')).toEqual(WARNINGS);
  expect(Object.keys(plugin.configs.correctness.rules)).toEqual(namesAt('recommended', 'error'));
});

test('strict makes every rule an error, and disableTypeChecked turns every rule off', () => {
  expect(namesAt('strict', 'error')).toEqual(ALL);
  expect(namesAt('disableTypeChecked', 'off')).toEqual(ALL);
});

const project = createProject(
  `function Marked(..._args: unknown[]) {}
interface Artist { draw(): void }
interface Gunslinger { draw(): void }
interface Sized { size: number }
class Base { limit: number | string = 1; #id = 1; id() { return this.#id; } open() {} @Marked save() {} }
export class A extends Base { limit = 2; }
export class B extends Base { #id = 2; own() { return this.#id; } }
export class C extends Base { open = () => {}; }
export class D implements Artist, Gunslinger { draw() {} }
export class E implements Sized { get size() { return 0; } }
export class F extends Base { override save() {} }
`,
  { noImplicitOverride: false, experimentalDecorators: true },
);
const summary = (messages) =>
  messages.map(({ line, rule, severity }) => `${line} ${rule} ${severity}`);

test.each([
  ['recommended', 1],
  ['strict', 2],
])('%s gives each fault one report, from its warning rule', (preset, severity) => {
  expect(summary(project.lint(preset))).toEqual(
    [
      '6 no-implicit-shadowing',
      '7 no-implicit-shadowing',
      '8 no-hiding-implementation',
      '9 no-implicit-shadowing',
      '10 no-hiding-implementation',
      '11 no-dropped-decorators',
    ].map((report) => `${report} ${severity}`),
  );
});

test('correctness has nothing to say about them', () => {
  expect(project.lint('correctness')).toEqual([]);
});

test('a rule that is made strict on its own keeps its finding and its severity', () => {
  const messages = project.lint('recommended', undefined, {
    'heritage/no-hiding-field': ['error', { strict: true }],
  });
  expect(summary(messages.filter(({ line }) => line === 8))).toEqual(['8 no-hiding-field 2']);
});
