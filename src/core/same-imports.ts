import { existsSync } from 'node:fs';
import path from 'node:path';
import { cachedInModel, remembered } from './cache.js';
import * as ts from './compiler.js';
import type { Model } from './model.js';

/**
 * The first import that was seen to name the same export of the same module as this one. Hundreds
 * of files import the same few bases and decorators, and the checker resolves each import anew.
 */
export const firstImportLike = cachedInModel((model, alias: ts.Symbol): ts.Symbol => {
  const node = alias.declarations?.[0];
  const specifier = node && ts.isImportSpecifier(node) && node.parent.parent.parent.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier) || node.parent.parent.parent.attributes)
    return alias;
  const { fileName, impliedNodeFormat = '' } = node.getSourceFile();
  const directory = fileName.slice(0, fileName.lastIndexOf('/'));
  // `.` and `..` name a directory, never the file of the same name beside it.
  const module = specifier.text.startsWith('.')
    ? path.posix.join(directory, specifier.text, specifier.text.endsWith('.') ? '/' : '')
    : `${rootOf(model, directory)} ${specifier.text}`;
  const key = `${(node.propertyName ?? node.name).text} ${String(impliedNodeFormat)} ${module}`;
  const firsts = firstsIn(model);
  const first = firsts.get(key);
  if (!first) firsts.set(key, alias);
  return first ?? alias;
});

const firstsIn = remembered<Model, Map<string, ts.Symbol>>(() => new Map());

/** What gives a directory its own meaning for a package's name. */
const ROOT_MARKS = ['package.json', 'node_modules', 'tsconfig.json'];

const rootOf = cachedInModel((model, directory: string): string => {
  const parent = path.posix.dirname(directory);
  const isRoot =
    parent === directory || ROOT_MARKS.some((name) => existsSync(`${directory}/${name}`));
  return isRoot ? directory : rootOf(model, parent);
});
