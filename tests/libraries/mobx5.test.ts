import * as mobx5 from 'mobx5';
import { expect, test } from 'vitest';
import { ASSIGN, createProject, LEGACY } from '../support/project.js';
import { evaluate } from './compile.js';

/* MobX 6 rebuilt its decorators, so its description says nothing about an earlier version. */

const CLASSES = `
  class Cart { @computed get total() { return 1; } }
  class Sale extends Cart { @computed override get total() { return 2; } }
`;

test('a computed value can be decorated again', () => {
  const source = `${CLASSES} return new Sale().total;`;
  expect(evaluate(source, { computed: mobx5.computed }, { syntax: 'legacy' })).toBe(2);
});

test.each([
  ['mobx5', []],
  ['mobx6', ['throws']],
])('with %s, the reports on that are %j', (name, expected) => {
  const source = `import { computed } from '${name}'; ${CLASSES}`;
  const messages = createProject(source, { ...LEGACY, ...ASSIGN }).lint();
  expect(messages.map(({ messageId }) => messageId)).toEqual(expected);
});
