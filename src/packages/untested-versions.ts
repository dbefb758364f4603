import path from 'node:path';
import ts from 'typescript';
import { DESCRIBED_PACKAGES, untestedVersionNotice } from '../libraries/tested-versions.js';
import { readJson } from './manifest.js';

/** One sentence for each library that some of these files can import in an untested, newer version. */
export function untestedVersionNotices(fileNames: Iterable<string>): string[] {
  // A set visits what is added while it is iterated, so this collects every folder above the files.
  const directories = new Set([...fileNames].map((name) => path.dirname(path.resolve(name))));
  for (const directory of directories) directories.add(path.dirname(directory));
  const notices = [...directories]
    .map((directory) => path.join(directory, 'node_modules'))
    .filter((folder) => ts.sys.directoryExists(folder))
    .flatMap((folder) =>
      DESCRIBED_PACKAGES.flatMap((name) => {
        const { version } = readJson(path.join(folder, name, 'package.json'));
        return typeof version === 'string' ? (untestedVersionNotice(name, version) ?? []) : [];
      }),
    );
  return [...new Set(notices)].sort();
}
