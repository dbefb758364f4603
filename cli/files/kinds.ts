import path from 'node:path';

/* What a file is, by its name. */

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const TYPESCRIPT = /\.[cm]?tsx?$/;
const DECLARATIONS = /\.d\.(?:[cm]?ts|[^.]+\.ts)$/;
const COMPONENT = /\.(?:vue|svelte|astro)$/;
const TSCONFIG = /^[jt]sconfig(?:[.-].+)?\.json$/;

/** TypeScript or JavaScript, declaration files included. */
export const isScript = (file: string): boolean => SCRIPT.test(file);

export const isTypeScript = (file: string): boolean => TYPESCRIPT.test(file);

/** A file that only a framework's parser can read. */
export const isComponent = (file: string): boolean => COMPONENT.test(file);

export const isTsconfig = (file: string): boolean => TSCONFIG.test(path.basename(file));

/** A file that the rules can check. */
export function isSource(file: string): boolean {
  const isInPackage = file.split(path.sep).includes('node_modules');
  return isScript(file) && !DECLARATIONS.test(path.basename(file)) && !isInPackage;
}
