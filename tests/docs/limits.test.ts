import { expect, test } from 'vitest';
import * as limits from '../../src/core/limits.js';
import { createProject } from '../support/project.js';
import { pageText } from './blocks.js';

const page = pageText('docs/limits.md');

test('the page lists the limits that the source has', () => {
  const listed = [...page.matchAll(/\| ([\d,]+)( MiB)? +\|$/gm)].map(
    ({ 1: digits, 2: unit }) => Number(digits.replace(',', '')) * (unit ? 2 ** 20 : 1),
  );
  expect(listed).toEqual(expect.arrayContaining(Object.values(limits)));
  expect(listed).toHaveLength(Object.keys(limits).length);
});

test.each([
  [2610, 'get x() { return 1; }', 'override x = 2;'],
  [2611, 'x = 1;', 'override get x() { return 2; }'],
  [2425, 'x = () => 1;', 'override x() { return 2; }'],
  [2423, 'x() { return 1; }', 'override get x() { return () => 2; }'],
  [2612, 'x: object = {};', 'override x!: Date;'],
  [2729, '', 'y: number = this.x; x = 1;'],
  [2416, 'x() { return 1; }', "override x() { return ''; }"],
  [4114, 'x() {}', 'x() {}'],
])('tsc reports TS%i, and no rule repeats it', (code, base, sub) => {
  const project = createProject(`class A { ${base} }\nexport class B extends A { ${sub} }`);
  expect(page).toContain(`TS${code}`);
  expect(project.errors().map((error) => error.code)).toEqual([code]);
  expect(project.lint()).toEqual([]);
});
