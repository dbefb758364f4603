import path from 'node:path';
import ts from 'typescript';
import { getOrCompute } from '../../src/core/cache.js';
import type { Config } from '../config/config.js';
import { isScript } from '../files/kinds.js';
import { ancestorsOf, realPathOf } from '../paths.js';
import type { Project } from '../projects/program.js';
import type { Tsconfig } from '../projects/tsconfig.js';
import { affectedAmong } from './affected.js';
import { changedPaths } from './git.js';

/** The difference between the working tree and a git ref. */
export interface Change {
  readonly ref: string;
  /** Whether it has nothing that a finding can depend on, so that no program is needed. */
  readonly isIrrelevant: boolean;
  readonly has: (file: string) => boolean;
  /** Those of a project's files that have changed, or that have a class which the change affects. */
  filesToCheck(
    project: Project,
    program: ts.Program,
    files: readonly ts.SourceFile[],
  ): readonly ts.SourceFile[];
}

export function readChange(
  ref: string,
  { cwd, config, tsconfigs }: { cwd: string; config: Config; tsconfigs: readonly Tsconfig[] },
): Change {
  const paths = new Set(changedPaths(ref, cwd));
  const known = new Map<string, boolean>();
  // For a submodule or a new link, git names only the folder.
  const has = (file: string) =>
    getOrCompute(known, file, () =>
      [realPathOf(file), path.resolve(file)].flatMap(ancestorsOf).some((each) => paths.has(each)),
    );
  // Other rules or other compiler options can change the findings in every file.
  const hasNewRules = config.file !== undefined && has(config.file);
  const withNewOptions = new Set<Project>(
    tsconfigs.filter(({ file, bases }) => [file, ...bases].some(has)),
  );
  const hasCode = [...paths].some((each) => isScript(each) || ts.sys.directoryExists(each));
  return {
    ref,
    has,
    isIrrelevant: !hasCode && !hasNewRules && withNewOptions.size === 0,
    filesToCheck: (project, program, files) =>
      hasNewRules || withNewOptions.has(project) ? files : affectedAmong(files, program, has),
  };
}
