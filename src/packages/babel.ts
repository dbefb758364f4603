import path from 'node:path';
import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { readJson } from './manifest.js';

const CONFIG_FILES = [
  '.babelrc',
  ...['json', 'js', 'cjs', 'mjs', 'cts', 'ts'].flatMap((extension) => [
    `.babelrc.${extension}`,
    `babel.config.${extension}`,
  ]),
];

const hasConfigAbove = memoizeInModel((model, directory: string): boolean => {
  const parent = path.dirname(directory);
  return (
    CONFIG_FILES.some((name) => ts.sys.fileExists(path.join(directory, name))) ||
    'babel' in readJson(path.join(directory, 'package.json')) ||
    (parent !== directory && hasConfigAbove(model, parent))
  );
});

/** Whether a Babel config lies in a folder above a node's file. Babel does not follow tsconfig. */
export function mayBeBuiltByBabel(model: Model, node: ts.Node): boolean {
  return hasConfigAbove(model, path.dirname(node.getSourceFile().fileName));
}
