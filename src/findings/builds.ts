import type ts from 'typescript';
import type { Model } from '../core/model.js';
import { classFieldsIn } from '../packages/build-options.js';
import { disagreeingToolOf } from '../packages/build-tools.js';
import { modelWith } from '../packages/files.js';
import { runtimesWithOtherBuilds } from '../packages/modules.js';
import type { ClassFields } from '../settings/settings.js';
import type { LocatedFinding } from './finding.js';
import { KINDS } from './kinds.js';

/* Where the project can be built in two ways, the checks run on a model of each. */

type Find = (model: Model) => readonly LocatedFinding[];

const EFFECTS: Readonly<Record<ClassFields, string>> = {
  define: 'defines fields',
  assign: 'assigns fields',
  'define-initialized': 'leaves out fields without a value',
};

/** The findings in a file. An error that depends on who compiles its fields gets a doubt. */
export function findingsInAllBuilds(
  model: Model,
  file: ts.SourceFile,
  find: Find,
): readonly LocatedFinding[] {
  const withTsc = inAllRuntimes(model, find);
  const tool = disagreeingToolOf(model, file);
  if (!tool) return withTsc;
  const withTool = inAllRuntimes(modelWith(model, { classFields: tool.classFields }), find);
  const doubted = (
    finding: LocatedFinding,
    compiler: string,
    other: string,
    way: ClassFields,
  ): LocatedFinding => ({
    ...finding,
    doubt: `This holds if ${compiler} compiles the class, but not with ${other}, which ${EFFECTS[way]}. Set 'settings.heritage.classFields' to say which applies.`,
  });
  return [
    ...withTsc.map((each) =>
      isErrorOnlyHere(each, withTool) ? doubted(each, 'tsc', tool.name, tool.classFields) : each,
    ),
    ...withTool
      .filter((each) => isErrorOnlyHere(each, withTsc))
      .map((each) => doubted(each, tool.name, 'tsc', classFieldsIn(model, file))),
  ];
}

/** The findings that hold with the packages' builds for each runtime of the project. */
function inAllRuntimes(model: Model, find: Find): readonly LocatedFinding[] {
  let findings = find(model);
  for (const runtime of findings.length > 0 ? runtimesWithOtherBuilds(model) : []) {
    const others = find(modelWith(model, { runtime }));
    findings = findings.filter((each) => holdsAmong(each, others));
  }
  return findings;
}

function isErrorOnlyHere(finding: LocatedFinding, others: readonly LocatedFinding[]): boolean {
  return isCertainError(finding) && !holdsAmong(finding, others);
}

/** A declaration that goes wrong in both builds is a fault, even if it does so in two ways. */
function holdsAmong({ at, kind }: LocatedFinding, others: readonly LocatedFinding[]): boolean {
  return others.some((other) => other.at === at && (other.kind === kind || isCertainError(other)));
}

function isCertainError({ kind, doubt }: LocatedFinding): boolean {
  return KINDS[kind].tier === 'error' && !doubt;
}
