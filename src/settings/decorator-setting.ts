import {
  EFFECTS,
  LOSSES,
  REPEATS,
  type Effect,
  type LossLevel,
  type Repeat,
} from '../libraries/description/description.js';
import { TARGETS, type Target } from '../libraries/description/usage-conditions.js';
import {
  checkValue,
  everyItem,
  fail,
  FLAG,
  oneOf,
  recordAt,
  TEXT,
  type ValueCheck,
} from './checks.js';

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

const CHECKS: Readonly<Record<keyof DecoratorSetting, ValueCheck>> = {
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
  targets: everyItem(oneOf(TARGETS)),
  allowMultiple: FLAG,
};

export function checkDecoratorSetting(key: string, value: unknown): DecoratorSetting {
  const entry = recordAt(key, value, Object.keys(CHECKS));
  const required = [
    'from',
    'name',
    entry.from === 'package' && 'package',
    entry.ignore !== true && 'effect',
  ];
  for (const [name, check] of Object.entries(CHECKS)) {
    if (entry[name] !== undefined || required.includes(name))
      checkValue(`${key}.${name}`, check, entry[name]);
  }
  const misplaced = entry.from === 'package' ? 'path' : 'package';
  if (entry[misplaced] !== undefined)
    fail(`${key}.${misplaced}`, `does not go with from: '${String(entry.from)}'`);
  return entry as unknown as DecoratorSetting;
}
