import path from 'node:path';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { declarationOf, type Binding } from '../values/bindings.js';
import {
  EFFECTS,
  LOSSES,
  REPEATS,
  type Description,
  type Effect,
  type LossLevel,
  type Repeat,
} from './description/description.js';
import { TARGETS, type Target } from './description/usage-conditions.js';

/** One entry of `settings.heritage.decorators`. */
export interface DecoratorSetting {
  readonly from: 'package' | 'file';
  readonly name: string | readonly string[];
  /** With `from: 'package'`. */
  readonly package?: string;
  /** With `from: 'file'`, relative to where ESLint runs. Without it, any file of the project. */
  readonly path?: string;
  /** No rule reports anything about it. Give either this or `effect`. */
  readonly ignore?: boolean;
  readonly effect?: Effect;
  readonly slot?: string;
  readonly repeat?: Repeat;
  readonly loss?: LossLevel;
  readonly targets?: readonly Target[];
  readonly allowMultiple?: boolean;
}

/** The value of `settings.heritage`. */
export interface Settings {
  readonly decorators?: readonly DecoratorSetting[];
}

interface Check {
  readonly expected: string;
  readonly test: (value: unknown) => boolean;
}

const TEXT: Check = {
  expected: 'a string',
  test: (value) => typeof value === 'string' && value !== '',
};
const FLAG: Check = { expected: 'true or false', test: (value) => typeof value === 'boolean' };

function oneOf(values: readonly unknown[]): Check {
  const expected = `one of ${values.map((value) => `'${String(value)}'`).join(', ')}`;
  return { expected, test: (value) => values.includes(value) };
}

function listOf({ expected, test }: Check): Check {
  return {
    expected: `a list, each ${expected}`,
    test: (value) => Array.isArray(value) && value.every(test),
  };
}

const CHECKS: Readonly<Record<keyof DecoratorSetting, Check>> = {
  from: oneOf(['package', 'file']),
  name: {
    expected: 'a string or a list of strings',
    test: (value) => [value].flat().every(TEXT.test),
  },
  package: TEXT,
  path: TEXT,
  ignore: FLAG,
  effect: oneOf(EFFECTS),
  slot: TEXT,
  repeat: oneOf(REPEATS),
  loss: oneOf(LOSSES),
  targets: listOf(oneOf(TARGETS)),
  allowMultiple: FLAG,
};

function fail(key: string, problem: string): never {
  throw new TypeError(`eslint-plugin-heritage: settings.heritage${key} ${problem}.`);
}

function recordAt(
  key: string,
  value: unknown,
  allowed: readonly string[],
): Record<string, unknown> {
  const keys = `the keys ${allowed.join(', ')}`;
  if (typeof value !== 'object' || !value || Array.isArray(value))
    fail(key, `must be an object with ${keys}`);
  const unknown = Object.keys(value).find((each) => !allowed.includes(each));
  if (unknown !== undefined) fail(`${key}.${unknown}`, `is not one of ${keys}`);
  return { ...value };
}

/** Checks the user's settings and gives them as the JSON that a model is keyed by. */
export function normaliseSettings(value: unknown, directory: string): string {
  const { decorators = [] } = recordAt('', value ?? {}, ['decorators']);
  if (!Array.isArray(decorators)) fail('.decorators', 'must be a list');
  const entries = decorators.map((entry, index) => {
    const setting = checked(`.decorators[${String(index)}]`, entry);
    return setting.path ? { ...setting, path: path.resolve(directory, setting.path) } : setting;
  });
  return entries.length > 0 ? JSON.stringify({ decorators: entries }) : '{}';
}

function checked(key: string, value: unknown): DecoratorSetting {
  const entry = recordAt(key, value, Object.keys(CHECKS));
  const required = [
    'from',
    'name',
    entry.from === 'package' && 'package',
    entry.ignore !== true && 'effect',
  ];
  for (const [name, { expected, test }] of Object.entries(CHECKS)) {
    const given = entry[name];
    if (given === undefined ? required.includes(name) : !test(given)) {
      const found = given === undefined ? 'missing' : JSON.stringify(given);
      fail(`${key}.${name}`, `must be ${expected}, but is ${found}`);
    }
  }
  const misplaced = entry.from === 'package' ? 'path' : 'package';
  if (entry[misplaced] !== undefined)
    fail(`${key}.${misplaced}`, `does not go with from: '${String(entry.from)}'`);
  return entry as unknown as DecoratorSetting;
}

const settingsOf = memoize(
  (model: Model) => (JSON.parse(model.settings) as Settings).decorators ?? [],
);

export function settingFor(model: Model, binding: Binding): DecoratorSetting | undefined {
  return settingsOf(model).find((setting) => {
    const names = [setting.name].flat();
    if (setting.from === 'package') {
      return binding.exports.some(
        (each) => each.package.name === setting.package && names.includes(each.name),
      );
    }
    const file = declarationOf(binding)?.getSourceFile().fileName;
    if (file === undefined || !names.includes(binding.name)) return false;
    return setting.path ? path.resolve(file) === setting.path : !file.includes('/node_modules/');
  });
}

export function describeSetting(setting: DecoratorSetting): Description {
  const { effect = 'none', slot, repeat, loss, targets, allowMultiple } = setting;
  return { effect, slot, repeat, loss, targets, single: allowMultiple === false };
}
