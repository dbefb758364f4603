import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { malformedTagsIn } from '../checks/malformed-tags.js';
import { getOrCompute } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { isAllowed } from './allow.js';
import type { Checks } from './checks.js';
import { findingsInClass, needsCheck, locate, type LocatedFinding } from './collect.js';
import { compilerNodeOf, type Context } from './context.js';
import type { LintedFile } from './linted-file.js';
import type { Options } from './options.js';
import { isLeftToAnother, type ActiveRule } from './overlaps.js';
import { report } from './report.js';
import { isReportedOnBase, sharedCauseFindingsIn } from './shared-causes.js';

/** One rule with its options. */
export interface ConfiguredRule {
  readonly name: string;
  readonly options: Options;
  readonly checks: Checks<string>;
}

/** The rules that ESLint has created for a file, until it starts to run them. */
const activeRules = new WeakMap<object, ActiveRule[]>();

/** Joins a rule's checks to one file. A file with nothing to check gets no listener. */
export function listenersFor(
  context: Context,
  file: LintedFile,
  rule: ConfiguredRule,
): TSESLint.RuleListener {
  const { type, tag } = rule.checks;
  const listeners = type ? typeListeners(context, file.model, type) : {};
  const hasTag = !!tag && file.tags.includes(tag.name);
  const classes = file.classes.filter(
    (node) => !!rule.checks.sharedCause || needsCheck(node, rule.checks),
  );
  if (classes.length === 0 && !hasTag) return listeners;

  const active = getOrCompute(activeRules, context.sourceCode, () => []);
  const self = activate(file.model, classes, rule);
  active.push(self);
  listeners.Program = (program) => {
    // ESLint can be given the same source code again, with other rules.
    activeRules.delete(context.sourceCode);
    if (hasTag) checkTags(context, file.model, program, tag);
    for (const finding of self.findings()) {
      const isSilenced = isAllowed(finding, rule.options.allow ?? [], context.cwd);
      if (!isSilenced && !isLeftToAnother(finding, self, active)) report(context, finding);
    }
  };
  return listeners;
}

function activate(
  model: Model,
  classes: readonly ts.ClassLikeDeclaration[],
  { name, options, checks }: ConfiguredRule,
): ActiveRule {
  let findings: readonly LocatedFinding[] | undefined;
  const find = (node: ts.ClassLikeDeclaration): LocatedFinding[] => [
    ...findingsInClass(model, node, checks).filter((each) => !isReportedOnBase(each, checks)),
    ...sharedCauseFindingsIn(model, node, checks),
  ];
  return {
    name,
    isStrict: options.strict === true,
    overlaps: checks.overlaps ?? [],
    findings: () => (findings ??= classes.flatMap(find)),
  };
}

function checkTags(
  context: Context,
  model: Model,
  { body: [first] }: TSESTree.Program,
  { name, messageId }: NonNullable<Checks<string>['tag']>,
): void {
  // Another parser may wrap the program node, but keeps its statements.
  const source = first && compilerNodeOf(context, first)?.getSourceFile();
  for (const { tag, expected } of source ? malformedTagsIn(model, source, name) : [])
    report(context, { messageId, data: { expected }, at: tag });
}

function typeListeners(
  context: Context,
  model: Model,
  check: NonNullable<Checks<string>['type']>,
): TSESLint.RuleListener {
  const run = (type: ts.IntersectionTypeNode | ts.TypeReferenceNode): void => {
    for (const finding of locate(check(model, type), type)) report(context, finding);
  };
  return {
    TSIntersectionType(node) {
      const type = compilerNodeOf(context, node);
      if (type && ts.isIntersectionTypeNode(type)) run(type);
    },
    TSTypeAliasDeclaration({ typeAnnotation }) {
      const type = compilerNodeOf(context, typeAnnotation);
      if (type && ts.isTypeReferenceNode(type) && type.typeArguments) run(type);
    },
  };
}
