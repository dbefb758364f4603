import { recordedFor } from '../baseline/baseline.js';
import type { Change } from '../changed/change.js';
import { usedDescriptions } from '../config/descriptions.js';
import { createProgram, type Project } from '../projects/program.js';
import { writeFixes, type FixStatus } from './fix.js';
import { lintFiles, type Linted, type LintSetup } from './lint-files.js';
import { pathOf } from './program-linter.js';

/** ESLint's limit. */
const MAX_FIX_PASSES = 10;

export interface CheckSetup extends LintSetup {
  readonly fix: boolean;
  /** Set by `--changed`. */
  readonly change: Change | undefined;
}

/** What is left of a program once it is checked. It holds none of the compiler's objects. */
export interface ProjectOutcome extends Linted {
  readonly project: Project;
  /** Those of the files that the program has. `--changed` checks only some of them. */
  readonly reached: readonly string[];
  /** The decorators described in the settings that the program uses. */
  readonly descriptions: readonly string[];
  /** The files that had fixes for `--fix` to write. */
  readonly fixes: ReadonlyMap<string, FixStatus>;
}

/** Checks those of the files that the project's program has. With `--fix`, it fixes them first. */
export async function checkProject(
  project: Project,
  files: readonly string[],
  setup: CheckSetup,
): Promise<ProjectOutcome> {
  const fixes = new Map<string, FixStatus>();
  for (let pass = 0; ; pass++) {
    // All files again: a fix in a base class can change the findings of a subclass.
    const outcome = await checkOnce(project, files, setup);
    const written = setup.fix && pass < MAX_FIX_PASSES ? fixAll(outcome, setup) : [];
    for (const [file, status] of written) fixes.set(file, status);
    if (!written.some(([, status]) => status === 'fixed')) return { ...outcome, fixes };
  }
}

async function checkOnce(
  project: Project,
  files: readonly string[],
  setup: CheckSetup,
): Promise<Omit<ProjectOutcome, 'fixes'>> {
  const { progress, change, config, root } = setup;
  progress.loading(project);
  const program = createProgram(project);
  const reached = files.flatMap((file) => program.getSourceFile(file) ?? []);
  const checked = change?.filesToCheck(project, program, reached) ?? reached;
  return {
    ...(await lintFiles(project, program, checked, setup)),
    project,
    reached: reached.map(pathOf),
    descriptions: usedDescriptions(config, program, root),
  };
}

function fixAll({ results }: Linted, { baseline }: CheckSetup): [string, FixStatus][] {
  return results.flatMap((result) => {
    // As in ESLint, a rule that the baseline records for a file does not fix that file.
    const status = writeFixes(result, Object.keys(recordedFor(baseline, result.filePath)));
    return status ? [[result.filePath, status]] : [];
  });
}
