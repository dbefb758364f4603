import fs from 'node:fs';
import path from 'node:path';
import { isWithin } from '../paths.js';
import { UsageError } from '../usage-error.js';
import { isTsconfig } from './kinds.js';

/** One path of the command line. */
export interface Target {
  /** The path as the user wrote it. */
  readonly given: string;
  readonly kind: 'file' | 'folder' | 'tsconfig';
  /** The absolute path. */
  readonly path: string;
  /** The folder itself, or the one that has the file. */
  readonly folder: string;
}

export function readTarget(given: string, cwd: string): Target {
  const resolved = path.resolve(cwd, given);
  if (!fs.existsSync(resolved)) {
    const hint = given.includes('*') ? ' Give a file or a folder, not a pattern.' : '';
    throw new UsageError(`'${given}' does not exist.${hint}`);
  }
  const isFolder = fs.statSync(resolved).isDirectory();
  const kind = isFolder ? 'folder' : isTsconfig(resolved) ? 'tsconfig' : 'file';
  // A link inside the project keeps its name, because a tsconfig may include it by that name.
  const keepsName = kind !== 'tsconfig' && isWithin(cwd, resolved);
  const absolute = keepsName ? resolved : fs.realpathSync(resolved);
  return { given, kind, path: absolute, folder: isFolder ? absolute : path.dirname(absolute) };
}
