import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ancestorsOf } from '../paths.js';
import { messageOf, UsageError } from '../usage-error.js';

const NAMES = ['heritage.config.js', 'heritage.config.mjs'];

/** The nearest config file in or above the folder. */
export function findConfigFile(folder: string): string | undefined {
  return ancestorsOf(folder)
    .flatMap((each) => NAMES.map((name) => path.join(each, name)))
    .find((file) => fs.existsSync(file));
}

/** The items that a config file exports, not yet validated. `name` is the file's name in messages. */
export async function importConfigFile(file: string, name: string): Promise<unknown[]> {
  if (!fs.existsSync(file)) throw new UsageError(`The config file '${name}' does not exist.`);
  const exported = await defaultExportOf(file).catch((cause: unknown) => {
    throw new UsageError(`Cannot load ${name}: ${messageOf(cause)}`, { cause });
  });
  if (exported === undefined)
    throw new UsageError(`${name} has no default export. Export a list of config objects.`);
  return [exported].flat();
}

async function defaultExportOf(file: string): Promise<unknown> {
  const module = (await import(pathToFileURL(file).href)) as { default?: unknown };
  return module.default;
}
