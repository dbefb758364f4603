import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from './usage-error.js';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATIONS = /\.d\.(?:[cm]?ts|[^.]+\.ts)$/;
const COMPONENT = /\.(?:vue|svelte|astro)$/;
const TSCONFIG = /^[jt]sconfig(?:[.-].+)?\.json$/;

/** What one path of the command line stands for. All paths in it are absolute. */
export interface Target {
  /** The path as the user wrote it. */
  readonly given: string;
  readonly folder: string;
  readonly sources: readonly string[];
  /** Files that only a framework's parser can read. */
  readonly components: readonly string[];
  /** The tsconfig files in the folder, at any depth. */
  readonly tsconfigs: readonly string[];
  /** Set when the path is itself a tsconfig file, which then selects the sources. */
  readonly chosen?: string;
}

export const isTsconfig = (file: string): boolean => TSCONFIG.test(path.basename(file));

export function isSource(file: string): boolean {
  const name = path.basename(file);
  const isInPackage = file.split(path.sep).includes('node_modules');
  return SCRIPT.test(name) && !DECLARATIONS.test(name) && !isInPackage;
}

export function readTarget(given: string, cwd: string): Target {
  const resolved = path.resolve(cwd, given);
  if (!fs.existsSync(resolved)) {
    const hint = given.includes('*') ? ' Give a file or a folder, not a pattern.' : '';
    throw new UsageError(`'${given}' does not exist.${hint}`);
  }
  // The compiler follows links when it resolves a package, so paths are compared in their real form.
  const real = fs.realpathSync(resolved);
  const isFolder = fs.statSync(real).isDirectory();
  const files = isFolder ? filesIn(real) : [real];
  return {
    given,
    folder: isFolder ? real : path.dirname(real),
    sources: files.filter(isSource),
    components: files.filter((file) => COMPONENT.test(file)),
    tsconfigs: files.filter(isTsconfig),
    chosen: !isFolder && isTsconfig(real) ? real : undefined,
  };
}

/** Leaves out links, packages, and hidden folders, which hold caches and generated code. */
function filesIn(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isFile()) return [file];
    const isSkipped = entry.name === 'node_modules' || entry.name.startsWith('.');
    return entry.isDirectory() && !isSkipped ? filesIn(file) : [];
  });
}
