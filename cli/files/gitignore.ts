import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import ts from 'typescript';
import { getOrCompute } from '../../src/core/cache.js';
import { isRepository, portablePath } from '../paths.js';
import type { Ignores } from './ignores.js';

/** The patterns that hold in one folder, written relative to `top`. */
interface Scope {
  readonly top: string;
  readonly patterns: Ignore;
}

/** Reads the .gitignore files from the top of the repository down. It needs no git. */
export function readGitignores(cwd: string): Ignores {
  const scopes = new Map<string, Scope>();
  const scopeOf = (folder: string): Scope =>
    getOrCompute(scopes, folder, () => {
      const outer = isTop(folder) ? emptyScope(folder) : scopeOf(path.dirname(folder));
      return withOwnPatterns(outer, folder);
    });
  const isIgnored = (entry: string, suffix: '' | '/'): boolean => {
    const { top, patterns } = scopeOf(path.dirname(entry));
    return entry !== top && patterns.ignores(portablePath(top, entry) + suffix);
  };
  // Someone who runs the command inside an ignored folder wants its files checked.
  const isTop = (folder: string): boolean =>
    path.dirname(folder) === folder ||
    isRepository(folder) ||
    (folder === cwd && isIgnored(cwd, '/'));
  return {
    isFileIgnored: (file) => isIgnored(file, ''),
    isFolderIgnored: (folder) => isIgnored(folder, '/'),
  };
}

function emptyScope(top: string): Scope {
  return { top, patterns: ignore({ ignorecase: false }) };
}

/** All patterns go in one list, so that an inner `!pattern` overrides an outer pattern. */
function withOwnPatterns(outer: Scope, folder: string): Scope {
  const text = ts.sys.readFile(path.join(folder, '.gitignore'));
  if (text === undefined) return outer;
  const lines = text.split(/\r?\n/).filter((line) => line.trim() && !line.startsWith('#'));
  const prefix = portablePath(outer.top, folder).replace(/[\\*?[\]]/g, '\\$&');
  const scope = emptyScope(outer.top);
  scope.patterns.add(outer.patterns).add(prefix ? lines.map((line) => moved(line, prefix)) : lines);
  return scope;
}

/** The pattern of a subfolder's .gitignore, as the one at the top would have to write it. */
function moved(line: string, subfolder: string): string {
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  // A pattern matches at any depth, unless it has a slash before its end.
  const isAnchored = pattern.trimEnd().slice(0, -1).includes('/');
  return `${negation}/${subfolder}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}
