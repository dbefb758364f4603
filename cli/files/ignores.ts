import { isWithin } from '../paths.js';

/** Files and folders that are left out. All paths are absolute. */
export interface Ignores {
  readonly isFileIgnored: (file: string) => boolean;
  readonly isFolderIgnored: (folder: string) => boolean;
}

/** Ignores what any of them ignores. */
export function anyOf(...all: readonly Ignores[]): Ignores {
  return {
    isFileIgnored: (file) => all.some(({ isFileIgnored }) => isFileIgnored(file)),
    isFolderIgnored: (folder) => all.some(({ isFolderIgnored }) => isFolderIgnored(folder)),
  };
}

/** Ignores these folders and all that is in them. */
export function everythingIn(folders: readonly string[]): Ignores {
  const isIgnored = (entry: string) => folders.some((folder) => isWithin(folder, entry));
  return { isFileIgnored: isIgnored, isFolderIgnored: isIgnored };
}
