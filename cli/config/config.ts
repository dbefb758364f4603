import path from 'node:path';
import { ConfigArray } from '@eslint/config-array';
import type { Linter } from 'eslint';
import type { Settings } from '../../src/settings/settings.js';
import type { Arguments } from '../arguments.js';
import type { Ignores } from '../files/ignores.js';
import { findConfigFile, importConfigFile } from './config-file.js';
import { validateObject, type ConfigObject } from './validate.js';

/** The preset, the config file and the command line together. A later one overrides an earlier one. */
export interface Config extends Ignores {
  readonly file: string | undefined;
  /** The folder that the file's patterns are relative to. */
  readonly folder: string;
  /** Each `settings.heritage` that the file has. */
  readonly settings: readonly Settings[];
  /** The rules and settings for a file, in order. Files with the same ones share one list. */
  layersFor(file: string): readonly Linter.Config[];
}

/** Makes a `ConfigArray` collect the objects that match a file. ESLint merges them later. */
const SCHEMA = {
  layers: {
    merge: (first: unknown[] = [], second: unknown[] = []) => [...first, ...second],
    validate: 'array',
  },
} as const;

export async function loadConfig(args: Arguments, cwd: string): Promise<Config> {
  const given = args.configFile === undefined ? undefined : path.resolve(cwd, args.configFile);
  const file = given ?? findConfigFile(cwd);
  // As in ESLint, the patterns of a file given with --config are relative to the working folder.
  const folder = file && !given ? path.dirname(file) : cwd;
  const objects = file ? await objectsIn(file, folder, cwd) : [];
  const overrides = await validateObject({ rules: args.rules }, '--rule', cwd);

  const matcher = new ConfigArray(
    [
      { files: [() => true], layers: [{ rules: args.preset.rules }] },
      ...objects.map((object) => toMatcher(object, folder)),
      { basePath: cwd, ignores: [...args.ignorePatterns] },
      { layers: [overrides] },
    ],
    // From the top, so that the preset also applies to a path outside the working folder.
    { basePath: path.parse(cwd).root, schema: SCHEMA },
  ).normalizeSync();
  return {
    file,
    folder,
    settings: objects.flatMap(({ settings }) => (settings?.heritage as Settings | undefined) ?? []),
    isFileIgnored: (each) => matcher.isFileIgnored(each),
    isFolderIgnored: (each) => matcher.isDirectoryIgnored(each),
    layersFor: (each) => (matcher.getConfig(each) as { layers: Linter.Config[] }).layers,
  };
}

async function objectsIn(file: string, folder: string, cwd: string): Promise<ConfigObject[]> {
  const name = path.relative(cwd, file);
  const objects: ConfigObject[] = [];
  for (const [index, item] of (await importConfigFile(file, name)).entries())
    objects.push(await validateObject(item, `${name}, object ${String(index + 1)}`, folder));
  return objects;
}

/** An object with `ignores` alone stays so, because that makes it ignore files for all objects. */
function toMatcher({ files, ignores, rules, settings }: ConfigObject, basePath: string): object {
  const layer = { ...(rules && { rules }), ...(settings && { settings }) };
  return {
    basePath,
    ...(files && { files }),
    ...(ignores && { ignores }),
    ...((rules ?? settings) && { layers: [layer] }),
  };
}
