import type { ParserServices, TSESLint } from '@typescript-eslint/utils';
import { cached } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { modelOf, type Model } from '../core/model.js';
import { isAmbient } from '../core/syntax.js';
import { normaliseSettings } from '../decorators/settings.js';
import { tagNamesAmong, type TagName } from '../decorators/tags.js';
import { extendsClause } from '../hierarchy/classes.js';
import { isPlainClass } from '../hierarchy/plain.js';

export const MISSING_TYPES = {
  missingTypes:
    'eslint-plugin-heritage needs type information for this file. Add `languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } }` to your ESLint config.',
} as const;

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** What all rules share about a file. It holds none of ESLint's tree, which can so die young. */
export interface LintedFile {
  readonly model: Model;
  readonly settings: TSESLint.SharedConfigurationSettings;
  /** The classes that have anything to inherit, implement or lose, in source order. */
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** Those of them that extend something. */
  readonly subclasses: readonly ts.ClassLikeDeclaration[];
  /** The plugin's tags that its text has. */
  readonly tags: readonly TagName[];
}

const files = new WeakMap<object, LintedFile>();

/** The rule that has told a file about its missing types, so that the others need not. */
const complainers = new WeakMap<object, string>();

/**
 * ESLint makes a context for each rule and file, in a shape that is new with each file. A plain
 * access has the engine try to learn that shape, which takes longer than most rules do.
 */
export const read: <Name extends keyof Context>(context: Context, name: Name) => Context[Name] =
  Reflect.get;

/** The file as rules see it, or nothing when it has no type information. */
export function openFile(context: Context): LintedFile | undefined {
  const sourceCode = read(context, 'sourceCode');
  const settings = read(context, 'settings');
  const known = files.get(sourceCode);
  if (known?.settings === settings) return known;
  const services = sourceCode.parserServices;
  if (!services?.program) {
    complain(context);
    return undefined;
  }
  const normalised =
    settings.heritage === undefined ? undefined : settingsIn(settings)(read(context, 'cwd'));
  const model = modelOf(services.program, normalised);
  const classes = classesIn(sourceCode, services);
  const tags = tagNamesAmong(sourceCode.text);
  const file = { model, settings, classes, subclasses: classes.filter(extendsClause), tags };
  files.set(sourceCode, file);
  return file;
}

function complain(context: Context): void {
  const { sourceCode, filename, id } = context;
  if (!/\.[cm]?tsx?$/.test(filename) || (complainers.get(sourceCode) ?? id) !== id) return;
  complainers.set(sourceCode, id);
  context.report({ loc: { line: 1, column: 0 }, messageId: 'missingTypes' });
}

/** ESLint hands every file of one configuration the same settings object. */
const settingsIn = cached((settings: TSESLint.SharedConfigurationSettings) => {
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
    if (node && ts.isClassLike(node) && !isPlainClass(node) && !isAmbient(node)) classes.push(node);
  }
  return classes;
}
