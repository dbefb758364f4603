import type { ParserServices, TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { getOrCompute, memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import type { EnabledRule } from '../findings/checks.js';
import { currentModelOf } from '../packages/files.js';
import { normaliseSettings } from '../settings/settings.js';
import type { Context } from './context.js';
import { reportMissingTypes } from './missing-types.js';

/** What all rules share about a file. Holds no ESTree nodes, so the AST can be garbage-collected. */
export interface LintedFile {
  readonly model: Model;
  readonly source: ts.SourceFile;
  readonly cwd: string;
  /** The rules that are on. ESLint creates all of them before it calls any listener. */
  readonly rules: EnabledRule[];
}

const openFiles = new WeakMap<object, LintedFile>();

/** The file as rules see it, or nothing when it has no type information or no code. */
export function openFile(context: Context): LintedFile | undefined {
  const { sourceCode, settings, cwd, filename } = context;
  const known = openFiles.get(sourceCode);
  if (known) return known;
  const services = sourceCode.parserServices;
  if (!services?.program) {
    reportMissingTypes(context);
    return undefined;
  }
  const source = sourceFileOf(sourceCode, services);
  if (!source) return undefined;
  const model = currentModelOf(services.program, filename, modelSettingsOf(settings, cwd));
  const file = { model, source, cwd, rules: [] };
  openFiles.set(sourceCode, file);
  return file;
}

/** Ends the time in which rules join a file. ESLint can lint the same source code again, with others. */
export function closeFile({ sourceCode }: Context): void {
  openFiles.delete(sourceCode);
}

/** ESLint hands every file of one configuration the same settings object. */
const settingsByFolder = memoize<object, Map<string, string>>(() => new Map());

/** `settings.heritage` as the key of a model. */
export function modelSettingsOf(
  settings: TSESLint.SharedConfigurationSettings,
  cwd: string,
): string {
  return getOrCompute(settingsByFolder(settings), cwd, () =>
    normaliseSettings(settings.heritage, cwd),
  );
}

/** The parser of a component may wrap the program node, but keeps its statements or its scopes. */
function sourceFileOf(
  { ast, scopeManager }: Context['sourceCode'],
  { esTreeNodeToTSNodeMap: nodes }: Partial<ParserServices>,
): ts.SourceFile | undefined {
  const isKnown = (node: unknown): boolean => nodes?.has(node) === true;
  const node =
    [ast, ...ast.body].find(isKnown) ??
    scopeManager?.scopes.map(({ block }) => block).find(isKnown);
  return node && nodes?.get(node).getSourceFile();
}
