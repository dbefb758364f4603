import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { ancestorsOf } from '../paths.js';

export interface Manifest {
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

function manifestIn(folder: string): Manifest | undefined {
  const file = path.join(folder, 'package.json');
  if (!fs.existsSync(file)) return undefined;
  try {
    // `trim` removes a byte order mark.
    return (JSON.parse(fs.readFileSync(file, 'utf8').trim()) as Manifest | null) ?? undefined;
  } catch (error) {
    // The compiler also treats a malformed package.json as absent.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The dependencies that each package.json in or above the folder declares, nearest first. */
function declaredFrom(folder: string): Record<string, string>[] {
  return ancestorsOf(folder)
    .map(manifestIn)
    .map((manifest) => ({ ...manifest?.dependencies, ...manifest?.devDependencies }))
    .filter((declared) => Object.keys(declared).length > 0);
}

function installedFrom(folder: string, name: string): string | undefined {
  return ancestorsOf(folder)
    .map((each) => path.join(each, 'node_modules', name))
    .find((each) => fs.existsSync(each));
}

/** The packages that the folder's package depends on and that are not installed. */
export function missingPackages(folder: string): string[] {
  const [declared = {}] = declaredFrom(folder);
  return Object.keys(declared).filter((name) => !installedFrom(folder, name));
}

/** The major version of the project's own TypeScript: the installed one, or else the declared one. */
export function compilerMajor(folder: string): number | undefined {
  const installed = installedFrom(folder, 'typescript');
  const version =
    (installed && manifestIn(installed)?.version) ??
    declaredFrom(folder).find((declared) => declared.typescript)?.typescript;
  return version && semver.validRange(version) ? semver.coerce(version)?.major : undefined;
}
