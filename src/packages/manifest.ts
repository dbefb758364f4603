import path from 'node:path';
import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import { debug } from '../core/debug.js';
import type { Model } from '../core/model.js';

export interface Package {
  readonly name: string;
  readonly version: string | undefined;
  readonly directory: string;
}

/** Reads a JSON file that should hold an object. Anything else counts as an empty one. */
export function readJson(fileName: string): Record<string, unknown> {
  // Most of the files that are asked for do not exist, and a failed read costs an exception.
  if (!ts.sys.fileExists(fileName)) return {};
  try {
    const value: unknown = JSON.parse(ts.sys.readFile(fileName) ?? '{}');
    return typeof value === 'object' ? { ...value } : {};
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    debug(`${fileName} is ignored: ${error.message}`);
    return {};
  }
}

/** A package.json without a name only sets the module format of its folder, so it is skipped. */
export const packageAt = memoizeInModel((model, directory: string): Package | undefined => {
  const { name, version } = readJson(path.join(directory, 'package.json'));
  if (typeof name === 'string') {
    return { name, version: typeof version === 'string' ? version : undefined, directory };
  }
  const parent = path.dirname(directory);
  return parent === directory ? undefined : packageAt(model, parent);
});

export function packageOf(model: Model, node: ts.Node): Package | undefined {
  return packageAt(model, path.dirname(node.getSourceFile().fileName));
}

export function isRelative(specifier: string): boolean {
  return ts.isExternalModuleNameRelative(specifier);
}

/** The installed package that a bare specifier names, as Node finds it from a file. */
export function packageNamed(
  model: Model,
  specifier: string,
  from: ts.SourceFile,
): Package | undefined {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  return installedAt(model, name)(path.dirname(from.fileName));
}

const installedAt = memoizeInModel((model, name: string) => {
  const found = new Map<string, Package | undefined>();
  const search = (directory: string): Package | undefined => {
    const candidate = path.join(directory, 'node_modules', name);
    if (ts.sys.directoryExists(candidate)) return packageAt(model, realPath(candidate));
    return path.dirname(directory) === directory ? undefined : lookUp(path.dirname(directory));
  };
  const lookUp = (directory: string): Package | undefined => {
    if (!found.has(directory)) found.set(directory, search(directory));
    return found.get(directory);
  };
  return lookUp;
});

/** Resolves symbolic links, through which pnpm and workspaces install packages. */
export function realPath(fileName: string): string {
  return (ts.sys.realpath?.(fileName) ?? fileName).replaceAll('\\', '/');
}
