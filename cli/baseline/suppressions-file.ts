import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import writeFileAtomic from 'write-file-atomic';
import { messageOf, UsageError } from '../usage-error.js';

/** ESLint's format: for each file and rule, the number of errors that are accepted. */
export type Suppressions = Readonly<Record<string, FileSuppressions>>;
export type FileSuppressions = Readonly<Record<string, { readonly count: number }>>;

/** A missing file has no entries. `name` is the file's name in messages. */
export function readSuppressions(file: string, name: string): Suppressions {
  if (!fs.existsSync(file)) return {};
  try {
    // Unlike Node's function, this one handles a byte order mark and UTF-16.
    const text = ts.sys.readFile(file);
    if (text === undefined) throw new Error('It is not a readable file.');
    return validated(JSON.parse(text));
  } catch (cause) {
    throw new UsageError(`Cannot read ${name}: ${messageOf(cause)}`, { cause });
  }
}

function validated(value: unknown): Suppressions {
  if (!isRecord(value)) throw new TypeError('It must hold an object.');
  for (const [file, rules] of Object.entries(value)) {
    if (!isRecord(rules) || !Object.values(rules).every(hasCount))
      throw new TypeError(`The entry of '${file}' must look like { "rule": { "count": 1 } }.`);
  }
  return value as Suppressions;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function hasCount(entry: unknown): boolean {
  return isRecord(entry) && Number.isInteger(entry.count) && Number(entry.count) >= 0;
}

/** Writes the same text as ESLint. The old file is replaced in one step, once the new one is whole. */
export function writeSuppressions(file: string, name: string, suppressions: Suppressions): void {
  const sorted = (_key: string, value: unknown) =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeFileAtomic.sync(file, JSON.stringify(suppressions, sorted, 2));
  } catch (cause) {
    throw new UsageError(`Cannot write ${name}: ${messageOf(cause)}`, { cause });
  }
}
