import type { ParserServices, TSESLint } from '@typescript-eslint/utils';
import ts from 'typescript';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { isAmbient, isDecorated } from '../core/syntax.js';
import { tagNamesAmong, type TagName } from '../core/tags.js';
import { isMergedLocally } from '../hierarchy/contracts.js';
import { currentModelOf } from '../packages/files.js';
import { normaliseSettings } from '../settings/settings.js';
import type { Context } from './context.js';
import { reportMissingTypes } from './missing-types.js';

/** What all rules share about a file. Holds no ESTree nodes, so the AST can be garbage-collected. */
export interface LintedFile {
  readonly model: Model;
  readonly settings: TSESLint.SharedConfigurationSettings;
  /** Its classes, in source order. */
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** The plugin's tags that its text has. */
  readonly tags: readonly TagName[];
}

const files = new WeakMap<object, LintedFile>();

/** The file as rules see it, or nothing when it has no type information. */
export function openFile(context: Context): LintedFile | undefined {
  const sourceCode = context.sourceCode;
  const settings = context.settings;
  const known = files.get(sourceCode);
  if (known?.settings === settings) return known;
  const services = sourceCode.parserServices;
  if (!services?.program) {
    reportMissingTypes(context);
    return undefined;
  }
  const normalised =
    settings.heritage === undefined ? undefined : settingsIn(settings)(context.cwd);
  const model = currentModelOf(services.program, context.filename, normalised);
  const classes = classesIn(sourceCode, services);
  const tags = tagNamesAmong(sourceCode.text);
  const file = { model, settings, classes, tags };
  files.set(sourceCode, file);
  return file;
}

/** ESLint hands every file of one configuration the same settings object. */
const settingsIn = memoize((settings: TSESLint.SharedConfigurationSettings) => {
  const byDirectory = new Map<string, string>();
  return (directory: string): string => {
    const normalised =
      byDirectory.get(directory) ?? normaliseSettings(settings.heritage, directory);
    byDirectory.set(directory, normalised);
    return normalised;
  };
});

/** Every class has a scope, so the classes are known before ESLint walks the tree. */
function classesIn(
  { scopeManager }: Context['sourceCode'],
  { esTreeNodeToTSNodeMap: nodes }: Partial<ParserServices>,
): ts.ClassLikeDeclaration[] {
  const classes: ts.ClassLikeDeclaration[] = [];
  for (const scope of scopeManager?.scopes ?? []) {
    const node = (scope.type as string) === 'class' ? nodes?.get(scope.block) : undefined;
    if (node && ts.isClassLike(node) && !isAmbient(node)) classes.push(node);
  }
  return classes;
}

/** Whether the syntax alone shows that a class has nothing to inherit, implement or lose. */
export const isPlainClass = memoize(
  (node: ts.ClassLikeDeclaration): boolean =>
    !node.heritageClauses && !isDecorated(node) && !isMergedLocally(node),
);
