import type { Selection } from '../files/selection.js';
import { isWithin } from '../paths.js';
import { assign, mayImport } from '../projects/assign.js';
import { defaultProjectsFor } from '../projects/default-projects.js';
import type { Project } from '../projects/program.js';
import type { Tsconfig } from '../projects/tsconfig.js';
import { checkProject, type CheckSetup, type ProjectOutcome } from './check-project.js';

export interface Outcome {
  /** One for each program that was built. */
  readonly projects: readonly ProjectOutcome[];
  /** The tsconfig files that were needed and have a problem. */
  readonly broken: readonly Tsconfig[];
  /** The sources that no program has. Those of a broken tsconfig are not among them. */
  readonly unreached: readonly string[];
}

/** Checks each source once. Only one program is in memory at a time. */
export async function check(selection: Selection, setup: CheckSetup): Promise<Outcome> {
  if (setup.change?.isIrrelevant) return { projects: [], broken: [], unreached: [] };
  const { sources, required, tsconfigs, root } = selection;
  const { owned, unowned } = assign(sources, tsconfigs);
  const remaining = new Set(unowned);
  const projects: ProjectOutcome[] = [];
  const run = async (project: Project, files: readonly string[]) => {
    const outcome = await checkProject(project, files, setup);
    for (const file of outcome.reached) remaining.delete(file);
    projects.push(outcome);
  };

  const broken: Tsconfig[] = [];
  for (const [tsconfig, own] of owned) {
    if (own.length === 0 && ![...remaining].some((file) => mayImport(tsconfig, file))) continue;
    if (tsconfig.problem === undefined) await run(tsconfig, [...own, ...remaining]);
    else broken.push(tsconfig);
  }

  // A broken tsconfig may have these files, with options that nobody can guess.
  for (const file of remaining)
    if (broken.some(({ folder }) => isWithin(folder, file))) remaining.delete(file);
  const loose = [...remaining].filter((file) => required.has(file));
  for (const { project, files } of defaultProjectsFor(loose, tsconfigs, root))
    await run(project, files);
  return { projects, broken, unreached: [...remaining] };
}
