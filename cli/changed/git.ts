import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { realPathOf } from '../paths.js';
import { messageOf, UsageError } from '../usage-error.js';

/** The absolute paths that differ from a ref, staged or not. New and deleted files are among them. */
export function changedPaths(ref: string, cwd: string): string[] {
  const top = realPathOf(git(cwd, ['rev-parse', '--show-toplevel']).trimEnd());
  const untracked = git(top, ['ls-files', '-z', '--others', '--exclude-standard']);
  const names = (trackedChanges(ref, top) + untracked).split('\0');
  return names.filter((name) => name !== '').map((name) => path.resolve(top, name));
}

function trackedChanges(ref: string, top: string): string {
  // Before the first commit there is no HEAD, and every file is new.
  const hasCommit = spawnGit(top, ['rev-parse', '--verify', 'HEAD']).status === 0;
  if (ref === 'HEAD' && !hasCommit) return git(top, ['ls-files', '-z']);
  return git(
    top,
    ['diff', '--name-only', '--no-renames', '-z', '--end-of-options', ref, '--'],
    ' Put paths before --changed. In CI, fetch the ref first.',
  );
}

function git(cwd: string, args: readonly string[], hint = ''): string {
  const { status, stdout, stderr, error } = spawnGit(cwd, args);
  if (error) throw new UsageError(`--changed cannot run git: ${messageOf(error)}`);
  if (status !== 0) throw new UsageError(`--changed: git says "${messageOf(stderr)}".${hint}`);
  return stdout;
}

function spawnGit(cwd: string, args: readonly string[]) {
  return spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
}
