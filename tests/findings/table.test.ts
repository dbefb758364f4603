import { expect, test } from 'vitest';
import plugin from '../../rules/index.js';
import { ROWS } from '../../src/findings/kinds.js';
import { ERRORS } from '../../src/findings/kinds/errors.js';
import { HAZARDS } from '../../src/findings/kinds/hazards.js';
import { WARNINGS } from '../../src/findings/kinds/warnings.js';
import { withoutYielding } from '../../src/findings/precedence.js';
import { modelOf } from '../../src/core/model.js';
import { classOf } from '../../src/hierarchy/classes.js';
import { createProject } from '../support/project.js';

const RULES = Object.keys(plugin.rules);
const isWarningRule = (name) => plugin.rules[name]?.meta.docs.isWarning === true;
const namesOf = (rows) => rows.map(({ name }) => name);

test('no kind is in two tiers', () => {
  const names = [ERRORS, WARNINGS, HAZARDS].flatMap(Object.keys);
  expect(names).toEqual([...new Set(names)]);
});

test('every kind has a rule, and every rule has a kind', () => {
  expect([...new Set(ROWS.map(({ rule }) => rule))].sort()).toEqual(RULES);
});

test('the rule of a kind reports at its tier', () => {
  const reportsAtTier = ({ rule, tier }) => {
    const { docs, defaultOptions } = plugin.rules[rule].meta;
    if (tier === 'strict') return docs.recommended === 'strict' || 'strict' in defaultOptions[0];
    return plugin.configs.recommended.rules[`heritage/${rule}`] === tier.replace('warning', 'warn');
  };
  expect(namesOf(ROWS.filter((row) => !reportsAtTier(row)))).toEqual([]);
});

test('every error lowers to a warning rule', () => {
  const errors = ROWS.filter(({ tier }) => tier === 'error');
  expect(namesOf(errors.filter(({ lowersTo }) => !isWarningRule(lowersTo)))).toEqual([]);
});

test('a kind yields only to tsc, to a set of errors, or to a warning rule', () => {
  const SETS = ['tsc', 'errors', 'earlier errors', 'dead member'];
  const rivals = ROWS.flatMap(({ yieldsTo }) => yieldsTo);
  expect(rivals.filter((each) => !SETS.includes(each) && !isWarningRule(each))).toEqual([]);
});

// In a cycle each finding would yield to the next, and a member with several faults get no report.
test.each([
  ['no rule', () => false],
  ['every rule', () => true],
  ['each rule of warnings', isWarningRule],
  ['each rule of errors', (name) => !isWarningRule(name)],
])('yielding has no cycle while %s is strict', (_, isStrict) => {
  const project = createProject('class A { run() {} } class B extends A { override run() {} }');
  const [member] = classOf(modelOf(project.program), project.sourceFile().statements[1]).members;
  let left = ROWS.map(({ name }) => ({ kind: name, member, at: member.node }));
  while (left.length > 0) {
    const winners = withoutYielding(left, isStrict);
    expect(winners, left.map(({ kind }) => kind).join()).not.toEqual([]);
    left = left.filter((each) => !winners.includes(each));
  }
});

test('the summaries tell the kinds of a rule apart', () => {
  const labels = ROWS.map(({ rule, summary }) => `${rule}: ${summary}`);
  expect(labels).toEqual([...new Set(labels)]);
});
