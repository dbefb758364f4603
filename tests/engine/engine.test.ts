import fc from 'fast-check';
import vm from 'node:vm';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { modelOf } from '../../src/core/model.js';
import { hidingOf } from '../../src/checks/hiding/no-hiding-field.js';
import { partialAccessorOf } from '../../src/checks/hiding/no-partial-accessor-override.js';
import { resetOf } from '../../src/checks/shadowing/no-inherited-value-reset.js';
import { unreachableOverrideOf } from '../../src/checks/hiding/no-unreachable-override.js';
import { classOf } from '../../src/hierarchy/classes.js';
import { isRejectedByCompiler } from '../../src/hierarchy/compiler-errors.js';
import { ownMember } from '../../src/hierarchy/lookup.js';
import { winnerOf } from '../../src/construction/winner.js';
import { lintInMemory, programInMemory } from '../support/in-memory.js';
import { hierarchy, isMixin, NAMES, sourceOf } from './hierarchies.js';

// HIERARCHIES=20000 npx vitest run tests/engine
const numRuns = Number(process.env.HIERARCHIES ?? 400);

/** What tsc reports when a member is of another kind than the one it overrides, or overwrites it. */
const KIND_ERRORS = [2423, 2425, 2426, 2610, 2611, 2612];

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error.name !== 'TypeError') throw error;
    return undefined;
  }
}

function lookUp(object, name) {
  for (let holder = object; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (descriptor) return { holder, ...descriptor };
  }
  return undefined;
}

/** Compiles and runs a hierarchy, and pairs each level's class with its model. */
function load(generated) {
  const source = sourceOf(generated);
  const program = programInMemory(source, { useDefineForClassFields: generated.definesFields });
  const file = program.getSourceFile('/main.ts');
  const classes = [];
  program.emit(file, (_name, code) => {
    attempt(() =>
      vm.compileFunction(`'use strict';${code}`, ['defined'])((each) => classes.push(each)),
    );
  });
  const declarations = file.statements.filter(ts.isClassDeclaration).slice(1);
  const levels = classes.map((named, index) => {
    const outer = classOf(modelOf(program), declarations[index]);
    const wasMixed = isMixin(generated.levels[index]);
    return {
      index,
      real: wasMixed ? Object.getPrototypeOf(named) : named,
      cls: wasMixed ? outer.parent : outer,
    };
  });
  return { source, program, file, levels };
}

/** The level whose member the engine uses, or `undefined` for a field without a value. */
function engineWinner(levels, found, isOwn) {
  if (!isOwn)
    return levels.find(({ real }) => found.holder === real || found.holder === real.prototype)
      ?.index;
  const tag = typeof found.value === 'function' ? found.value() : found.value;
  return tag && Number(tag.split('@')[1]);
}

function checkWinner(levels, { real, cls }, name, isStatic, seen) {
  const object = isStatic ? real : attempt(() => new real());
  if (!object) return;
  const found = lookUp(object, name);
  const winner = winnerOf(cls, name, isStatic);
  if (!found) {
    expect(winner?.kind ?? 'declared').toBe('declared');
    return;
  }
  const isOwn = !isStatic && found.holder === object;
  const expected = engineWinner(levels, found, isOwn);
  const declaring = levels.find((each) => each.cls === winner.owner).index;
  seen.add(`winner ${winner.kind}`);
  expect(winner.kind === 'accessor' || winner.kind === 'auto-accessor').toBe(!('value' in found));
  if (!isStatic) expect(['method', 'accessor', 'auto-accessor'].includes(winner.kind)).toBe(!isOwn);
  if (expected === undefined) expect([winner.kind, winner.value]).toEqual(['field', undefined]);
  // An assignment fills the field that its class sees, which may be declared further up.
  else if (isOwn && !String(found.value).includes('member@'))
    expect(declaring).toBeLessThanOrEqual(expected);
  else expect(declaring).toBe(expected);
}

/** What the engine does with one member, as the name of the fault that it shows. */
function engineFaults({ real, index }, member) {
  const { name, isStatic, kind } = member;
  const parent = Object.getPrototypeOf(real);
  const own = Object.getOwnPropertyDescriptor(isStatic ? real : real.prototype, name);
  const above = lookUp(isStatic ? parent : parent.prototype, name);
  // The instance as the ancestors leave it, before this class's fields are set.
  const before = isStatic ? parent : attempt(() => Reflect.construct(parent, [], real));
  const after = isStatic ? real : attempt(() => new real());
  const faults = { throws: !after };
  if (kind === 'accessor')
    faults.lostHalf = Boolean((above?.get && !own.get) || (above?.set && !own.set));
  if (!isStatic && before && own) faults.unreachable = Object.hasOwn(before, name);
  // A field over an accessor is the fault of another rule.
  if (
    kind === 'field' &&
    before &&
    after &&
    'value' in (lookUp(before, name) ?? { value: undefined })
  ) {
    const [was, is] = [lookUp(before, name)?.value, lookUp(after, name)];
    const isFromOtherHook = String(was).startsWith('hook@') && was !== `hook@${index}`;
    const losesHook = was === `hook@${index}` && !/^(hook|constructor)@/.test(is.value);
    if (!member.value) faults.reset = was !== undefined && is.value === undefined;
    else if (!isFromOtherHook) faults.reset = losesHook;
  }
  return faults;
}

function checkFaults(level, member, seen) {
  const { throws, ...actual } = engineFaults(level, member);
  const predicted = {
    lostHalf: partialAccessorOf(member) !== undefined,
    unreachable: unreachableOverrideOf(member)?.kind === 'property',
    reset: resetOf(member) !== undefined,
  };
  expect(predicted, `${member.name} of level ${level.index}`).toMatchObject(actual);
  const refuses =
    unreachableOverrideOf(member)?.kind === 'refused-write' ||
    (member.value && hidingOf(member)?.kind === 'lone-getter');
  if (refuses) expect(throws).toBe(true);
  for (const [fault, isThere] of Object.entries({ ...actual, refuses }))
    if (isThere) seen.add(fault);
  return actual;
}

const RULE_FAULTS = {
  'heritage/no-partial-accessor-override': 'lostHalf',
  'heritage/no-unreachable-override': 'unreachable',
  'heritage/no-inherited-value-reset': 'reset',
};

function checkReports({ file, errors, messages }, member, faults, seen) {
  const lineOf = (position) => file.getLineAndCharacterOfPosition(position).line + 1;
  const start = member.node.name.getStart();
  const isRejected = errors.some((each) => each.start === start && KIND_ERRORS.includes(each.code));
  expect(isRejectedByCompiler(member), `tsc on ${member.name} at line ${lineOf(start)}`).toBe(
    isRejected,
  );
  const column = file.getLineAndCharacterOfPosition(start).character + 1;
  const reports = messages.filter((each) => each.line === lineOf(start) && each.column === column);
  if (isRejected) expect(reports).toEqual([]);
  else if (Object.values(faults).includes(true)) expect(reports).toHaveLength(1);
  else expect(reports.length).toBeLessThan(2);
  for (const { ruleId, messageId } of reports) {
    if (messageId !== 'refusedWrite') expect(faults[RULE_FAULTS[ruleId]]).not.toBe(false);
    seen.add(ruleId);
  }
}

test('the model and the findings agree with the engine and with tsc', { timeout: 0 }, () => {
  const seen = new Set();
  const property = fc.property(hierarchy, (generated) => {
    const { source, program, file, levels } = load(generated);
    const linted = {
      file,
      errors: program.getSemanticDiagnostics(file),
      messages: lintInMemory(program, source),
    };
    for (const level of levels) {
      for (const [name, isStatic] of NAMES.flatMap((each) => [
        [each, false],
        [each, true],
      ])) {
        checkWinner(levels, level, name, isStatic, seen);
        const member = ownMember(level.cls, name, isStatic);
        const faults = member && checkFaults(level, member, seen);
        // A mixin's faults are reported on the class that applies it, which the rules' tests cover.
        if (member && !level.cls.isApplied) checkReports(linted, member, faults, seen);
      }
    }
  });
  fc.assert(property, { seed: 20261221, numRuns });
  // The generator has to reach what the assertions are about.
  const kinds = [
    'field',
    'parameter-property',
    'assignment',
    'method',
    'accessor',
    'auto-accessor',
  ];
  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...kinds.map((kind) => `winner ${kind}`),
      'refuses',
      ...Object.entries(RULE_FAULTS).flat(),
    ]),
  );
});
