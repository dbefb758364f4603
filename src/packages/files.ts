import fs from 'node:fs';
import ts from 'typescript';
import { getOrCompute, memoize, memoizeInModel } from '../core/cache.js';
import { debug } from '../core/debug.js';
import { MAX_AVERAGE_LINE_LENGTH, MAX_FILE_BYTES } from '../core/limits.js';
import { discardModel, modelOf, type Model } from '../core/model.js';
import { contains } from '../core/syntax.js';
import { tagNamesAmong } from '../core/tags.js';
import { settingsOf, type Settings } from '../settings/settings.js';
import { realPath } from './manifest.js';

/** The total size of the files whose trees are kept for the next program. */
const MAX_CACHED_BYTES = 8 * 1024 * 1024;

/** How long files count as unchanged while ESLint goes from one file to the next. */
const CHECK_INTERVAL_MS = 1000;

/** Tells one version of a file from the next. A missing file has none. */
interface Version {
  readonly modified: number;
  readonly size: number;
}

/** Trees hold no program, so they outlive it. The least recently used comes first. */
const cache = new Map<string, { version: Version; file: ts.SourceFile | undefined }>();

/** The files that a model has read, and the files that it has linted since they were checked. */
const historyOf = memoize<
  Model,
  { read: Map<string, Version | undefined>; linted: Set<string>; checkedAt: number }
>(() => ({ read: new Map(), linted: new Set(), checkedAt: Date.now() }));

/**
 * The model to lint a file with. An editor keeps its program when only a package's JavaScript is
 * rebuilt, so the model is replaced when a file that it has read has changed.
 */
export function currentModelOf(program: ts.Program, fileName: string, settings?: string): Model {
  const model = modelOf(program, settings);
  const history = historyOf(model);
  if (history.linted.has(fileName) || Date.now() - history.checkedAt > CHECK_INTERVAL_MS) {
    if ([...history.read].some(([name, version]) => !isSameVersion(version, versionOf(name)))) {
      discardModel(model);
      return currentModelOf(program, fileName, settings);
    }
    history.checkedAt = Date.now();
  }
  history.linted.add(fileName);
  return model;
}

/** The same program under other settings. A change in a file that it reads also replaces `model`. */
export function modelWith(model: Model, changes: Settings): Model {
  const settings = JSON.stringify({ ...settingsOf(model), ...changes });
  return getOrCompute(variantsOf(model), settings, () => {
    const variant = { ...model, settings };
    historyOf(variant).read = historyOf(model).read;
    return variant;
  });
}

const variantsOf = memoize<Model, Map<string, Model>>(() => new Map());

/** The syntax of a file, or nothing when it is missing, oversized, minified or malformed. */
export const readSource = memoizeInModel((model, fileName: string): ts.SourceFile | undefined => {
  const known = model.program.getSourceFile(fileName);
  if (known) return known;
  const version = versionOf(fileName);
  historyOf(model).read.set(fileName, version);
  if (!version) return undefined;
  const real = realPath(fileName);
  const cached = cache.get(real);
  const file = isSameVersion(cached?.version, version) ? cached?.file : parse(real, version);
  cache.delete(real);
  cache.set(real, { version, file });
  evictOldest();
  return file;
});

function versionOf(fileName: string): Version | undefined {
  // Unlike `statSync`, `fileExists` accepts a path that is forbidden or leads through a file.
  const stats = ts.sys.fileExists(fileName) && fs.statSync(fileName, { throwIfNoEntry: false });
  return stats ? { modified: stats.mtimeMs, size: stats.size } : undefined;
}

function isSameVersion(a: Version | undefined, b: Version | undefined): boolean {
  return a?.modified === b?.modified && a?.size === b?.size;
}

function evictOldest(): void {
  let total = 0;
  for (const [name, { file }] of [...cache].reverse()) {
    total += file?.text.length ?? 0;
    if (total > MAX_CACHED_BYTES) cache.delete(name);
  }
}

function parse(fileName: string, { size }: Version): ts.SourceFile | undefined {
  const result = size > MAX_FILE_BYTES ? 'it is too large' : treeOrProblem(fileName);
  if (typeof result !== 'string') return result;
  debug(`${fileName} is unknown: ${result}`);
  return undefined;
}

function treeOrProblem(fileName: string): ts.SourceFile | string {
  const text = ts.sys.readFile(fileName);
  if (text === undefined) return 'it cannot be read';
  if (isMinified(text)) return 'it is minified';
  const { ParseAll, ParseNone } = ts.JSDocParsingMode;
  const jsDocParsingMode = tagNamesAmong(text).length > 0 ? ParseAll : ParseNone;
  try {
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode };
    const file = ts.createSourceFile(fileName, text, options, true);
    const isMalformed = contains(file, ({ flags }) => !!(flags & ts.NodeFlags.ThisNodeHasError));
    return isMalformed ? 'it has a syntax error' : file;
  } catch (error) {
    if (error instanceof RangeError) return 'it nests too deeply for the parser';
    throw error;
  }
}

/** A minifier keeps licence comments, whose short lines would hide the long ones of a small file. */
function isMinified(text: string): boolean {
  const code = text
    .replace(/^\/\/# sourceMappingURL=.*$/m, '')
    .replace(/\/\*[*!].*?(?:\*\/|$)/gs, '');
  return code.length / code.split('\n').length > MAX_AVERAGE_LINE_LENGTH;
}
