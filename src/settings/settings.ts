import path from 'node:path';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { checkValue, fail, FLAG, oneOf, recordAt, type ValueCheck } from './checks.js';
import { checkDecoratorSetting, type DecoratorSetting } from './decorator-setting.js';

export const RUNTIMES = ['node', 'browser'] as const;
export type Runtime = (typeof RUNTIMES)[number];

/**
 * The ways to compile a class field. `define-initialized` is Babel's: it defines a field that has an
 * initialiser or a decorator, and leaves out any other.
 */
export const CLASS_FIELDS = ['define', 'assign', 'define-initialized'] as const;
export type ClassFields = (typeof CLASS_FIELDS)[number];

/** The value of `settings.heritage`. */
export interface Settings {
  readonly decorators?: readonly DecoratorSetting[];
  /** `false` keeps every report on its subclass, also where many have one cause. Default: `true`. */
  readonly groupReports?: boolean;
  /** How the build compiles the fields in TypeScript files. Default: as tsc does. */
  readonly classFields?: ClassFields;
  /** Where the code runs, which selects the build of a package. Default: what the tsconfig shows. */
  readonly runtime?: Runtime;
}

/** The settings that hold one plain value. */
const SWITCHES: Readonly<Record<Exclude<keyof Settings, 'decorators'>, ValueCheck>> = {
  groupReports: FLAG,
  classFields: oneOf(CLASS_FIELDS),
  runtime: oneOf(RUNTIMES),
};

/** Checks the user's settings and gives them as the JSON that a model is keyed by. */
export function normaliseSettings(value: unknown, directory: string): string {
  const given = recordAt('', value ?? {}, ['decorators', ...Object.keys(SWITCHES)]);
  const { decorators = [], ...switches } = given;
  for (const [name, check] of Object.entries(SWITCHES)) {
    if (switches[name] !== undefined) checkValue(`.${name}`, check, switches[name]);
  }
  if (!Array.isArray(decorators)) fail('.decorators', 'must be a list');
  const entries = decorators.map((entry, index) => {
    const setting = checkDecoratorSetting(`.decorators[${String(index)}]`, entry);
    return setting.path ? { ...setting, path: path.resolve(directory, setting.path) } : setting;
  });
  return JSON.stringify({ ...switches, decorators: entries.length > 0 ? entries : undefined });
}

export const settingsOf = memoize((model: Model) => JSON.parse(model.settings) as Settings);
