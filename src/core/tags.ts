import ts from 'typescript';
import { memoize } from './cache.js';

/* The plugin's JSDoc tags, and where they stand. */

const TAG_NAMES = [
  'requiresDecorator',
  'decoratorUsage',
  'mustCallSuper',
  'replacesSuper',
  'sealed',
  'final',
] as const;

export type TagName = (typeof TAG_NAMES)[number];

export function tagNamesAmong(text: string): readonly TagName[] {
  return TAG_NAMES.filter((name) => text.includes(`@${name}`));
}

const tagNamesIn = memoize(({ text }: ts.SourceFile) => tagNamesAmong(text));

export function usesTag(file: ts.SourceFile, name: TagName): boolean {
  return tagNamesIn(file).includes(name);
}

/** The tags of a name on a declaration itself. */
export function tagsOn(node: ts.Node, name: TagName): ts.JSDocTag[] {
  if (!usesTag(node.getSourceFile(), name)) return [];
  // `getJSDocTags` reads only the last of several comments, as the compiler does.
  return ts.getJSDocTags(node).filter(({ tagName }) => tagName.text === name);
}
