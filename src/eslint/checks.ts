import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import * as ts from '../core/compiler.js';
import type { Model } from '../core/model.js';
import type { TagName } from '../decorators/tags.js';
import { mixedInOverridesOf } from '../checks/shadowing/no-ambiguous-members/mixin-collisions.js';
import { malformedTagsIn } from '../checks/malformed-tags.js';
import { classOf } from '../hierarchy/classes.js';
import { appliesMixins } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Findings } from './findings.js';
import type { Context, LintedFile } from './linted-file.js';
import { report, servicesOf } from './report.js';

/** What a rule looks at. It keeps no state, so one object serves every file. */
export interface Checks<Id extends string> {
  /** Leaves out the classes that extend nothing. */
  readonly subclassesOnly?: boolean;
  readonly class?: (cls: ClassModel) => Findings<Id>;
  readonly member?: (member: Member) => Findings<Id>;
  /** The members of a class that `member` can have anything to say about. Default: all. */
  readonly among?: (cls: ClassModel) => readonly Member[];
  /** Also checks the members that mixins bring, and reports those on the applying class. */
  readonly mixedIn?: boolean;
  /** Gets each intersection, and each generic type that an alias stands for. */
  readonly type?: (
    model: Model,
    node: ts.IntersectionTypeNode | ts.TypeReferenceNode,
  ) => Findings<Id>;
  /** The tag that the rule reads, and the message for one that is malformed. */
  readonly tag?: { readonly name: TagName; readonly messageId: Id };
}

/** Joins a rule's checks to one file. A file with nothing to check gets no listener. */
export function listenersFor(
  context: Context,
  file: LintedFile,
  checks: Checks<string>,
): TSESLint.RuleListener {
  const { model } = file;
  const { type, tag, subclassesOnly } = checks;
  const classes = subclassesOnly ? file.subclasses : file.classes;
  const listeners = type ? typeListeners(context, model, type) : {};
  const hasTag = !!tag && file.tags.includes(tag.name);
  if (classes.length > 0 || hasTag) {
    listeners.Program = (program) => {
      if (hasTag) checkTags(context, model, program, tag);
      classes.forEach((node) => {
        checkClass(context, classOf(model, node), node, checks);
      });
    };
  }
  return listeners;
}

function checkClass(
  context: Context,
  cls: ClassModel,
  node: ts.Node,
  { class: onClass, member: onMember, among, mixedIn }: Checks<string>,
): void {
  if (onClass) report(context, onClass(cls), node, cls);
  if (!onMember) return;
  const members = among ? among(cls) : cls.members;
  members.forEach((member) => {
    const findings = onMember(member);
    if (findings) report(context, findings, member.node, member);
  });
  if (mixedIn && appliesMixins(cls)) checkMixedIn(context, cls, node, onMember);
}

function checkMixedIn(
  context: Context,
  cls: ClassModel,
  node: ts.Node,
  check: (member: Member) => Findings<string>,
): void {
  for (const member of mixedInOverridesOf(cls)) {
    // The mixin's code serves other classes too, so no edit to it is clear.
    const findings = [check(member) ?? []]
      .flat()
      .map(({ messageId, data }) => ({ messageId, data }));
    report(context, findings, node, member);
  }
}

function checkTags(
  context: Context,
  model: Model,
  { body: [first] }: TSESTree.Program,
  { name, messageId }: NonNullable<Checks<string>['tag']>,
): void {
  // Another parser may wrap the program node, but keeps its statements.
  const source = first && nodeOf(context, first)?.getSourceFile();
  for (const { tag, expected } of source ? malformedTagsIn(model, source, name) : [])
    report(context, { messageId, data: { expected } }, tag);
}

function typeListeners(
  context: Context,
  model: Model,
  check: NonNullable<Checks<string>['type']>,
): TSESLint.RuleListener {
  return {
    TSIntersectionType(node) {
      const type = nodeOf(context, node);
      if (type && ts.isIntersectionTypeNode(type)) report(context, check(model, type), type);
    },
    TSTypeAliasDeclaration({ typeAnnotation }) {
      const type = nodeOf(context, typeAnnotation);
      if (type && ts.isTypeReferenceNode(type) && type.typeArguments)
        report(context, check(model, type), type);
    },
  };
}

function nodeOf(context: Context, node: TSESTree.Node): ts.Node | undefined {
  return servicesOf(context).esTreeNodeToTSNodeMap.get(node);
}
