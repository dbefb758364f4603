import type ts from 'typescript';
import type { Model } from '../core/model.js';
import { mixedInOverridesOf } from '../flow/mixin-overrides.js';
import { classOf, extendsClause } from '../hierarchy/classes.js';
import { appliesMixins } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Checks } from './checks.js';
import type { Finding, Findings } from './findings.js';
import { isPlainClass } from './linted-file.js';

/** A finding with the declaration that it underlines, and the class or member that it is about. */
export interface LocatedFinding extends Finding<string> {
  readonly at: ts.Node;
  readonly subject?: ClassModel | Member;
}

export function locate(
  findings: Findings<string>,
  fallback: ts.Node,
  subject?: ClassModel | Member,
): LocatedFinding[] {
  if (!findings) return [];
  return [findings].flat().map((each) => ({ ...each, at: each.at ?? fallback, subject }));
}

/** Whether the syntax of a class leaves anything for a rule to find. */
export function needsCheck(node: ts.ClassLikeDeclaration, checks: Checks<string>): boolean {
  return checks.subclassesOnly ? !!extendsClause(node) : !isPlainClass(node);
}

/** Runs a rule's checks on one class and its members. */
export function findingsInClass(
  model: Model,
  node: ts.ClassLikeDeclaration,
  checks: Checks<string>,
): LocatedFinding[] {
  if (!needsCheck(node, checks)) return [];
  const cls = classOf(model, node);
  const { member: check, among, mixedIn } = checks;
  const found = locate(checks.class?.(cls), node, cls);
  if (!check) return found;
  for (const member of among?.(cls) ?? cls.members)
    found.push(...locate(check(member), member.node, member));
  for (const member of mixedIn && appliesMixins(cls) ? mixedInOverridesOf(cls) : []) {
    // The mixin's code serves other classes too, so the report is on this class and has no edit.
    const located = locate(check(member), node, member);
    found.push(...located.map((each) => ({ ...each, at: node, fix: undefined, suggest: [] })));
  }
  return found;
}
