import fs from 'node:fs';
import path from 'node:path';

/** Whether the path is the folder, or lies in it at any depth. Both are absolute and normalised. */
export function isWithin(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The folder itself, then each of its parents. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** A relative path with forward slashes, as git and ESLint write it on every system. */
export function portablePath(folder: string, file: string): string {
  // `path.relative` is slow enough to show in a run over thousands of files.
  const isBelow = file.startsWith(folder + path.sep);
  const relative = isBelow ? file.slice(folder.length + 1) : path.relative(folder, file);
  return relative.replaceAll(path.sep, '/');
}

/** The path without symbolic links. A path that does not exist is only normalised. */
export function realPathOf(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync.native(file) : path.resolve(file);
}

/** `.git` is a folder, or a file in a worktree or a submodule. */
export function isRepository(folder: string): boolean {
  return fs.existsSync(path.join(folder, '.git'));
}
