import * as validator from 'class-validator';
import { flow } from 'mobx';
import { expect, test } from 'vitest';
import { describeExport, libraryNamed } from '../../src/libraries/catalogue.js';

const described = (library, name) =>
  describeExport({ library: libraryNamed(library), name }, 'member');

/** Whether a value passes the checks, validated in the given group. */
function passes(value, checks, groups = undefined) {
  class Subject {
    member = value;
  }
  for (const check of checks) check(Subject.prototype, 'member');
  return validator.validateSync(new Subject(), { groups, forbidUnknownValues: false }).length === 0;
}

test('each limiting option of class-validator lets through what the plain check rejects', () => {
  const examples = { each: [true, ['a']], groups: [['create'], 1, ['update']] };
  const { limitingOptions } = described('class-validator', 'IsString');
  expect(limitingOptions.toSorted()).toEqual(Object.keys(examples));
  for (const [name, [option, value, groups]] of Object.entries(examples)) {
    expect(passes(value, [validator.IsString({ always: true })], groups)).toBe(false);
    expect(passes(value, [validator.IsString({ [name]: option })], groups)).toBe(true);
  }
});

test('a plain method can hand over to a MobX flow, and a generator cannot', async () => {
  class Base {}
  Base.prototype.load = flow(function* () {
    return yield Promise.resolve('loaded');
  });
  class Plain extends Base {
    load() {
      return super.load();
    }
  }
  class Generating extends Base {
    *load() {
      return yield super.load();
    }
  }
  const loads = async (Class) => (await new Class().load()) === 'loaded';
  const onlyForGenerators = (await loads(Plain)) && !(await loads(Generating));
  expect(described('MobX', 'flow').onlyForGenerators).toBe(onlyForGenerators);
});
