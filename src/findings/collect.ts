import type ts from 'typescript';
import { malformedTagsIn } from '../checks/malformed-tags.js';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { isDecorated } from '../core/syntax.js';
import { mixedInOverridesOf } from '../effects/mixin-overrides.js';
import { classOf, extendsClause } from '../hierarchy/classes.js';
import { isMergedLocally } from '../hierarchy/contracts.js';
import { appliesMixins } from '../hierarchy/lookup.js';
import type { Member } from '../hierarchy/types.js';
import { causeBehind, causeInClass, seenFrom } from './causes.js';
import type { Checks } from './checks.js';
import { declarationsInFile } from './declarations.js';
import type { Finding, Findings, LocatedFinding } from './finding.js';

/* Runs the checks of one rule. What comes out has not yet met the findings of other rules. */

function listed(findings: Findings<string>): readonly Finding<string>[] {
  return findings === undefined ? [] : 'kind' in findings ? [findings] : findings;
}

/** Whether the syntax alone shows that a class has nothing to inherit, implement or lose. */
const isPlainClass = memoize(
  (node: ts.ClassLikeDeclaration): boolean =>
    !node.heritageClauses && !isDecorated(node) && !isMergedLocally(node),
);

export function findingsInClass(
  model: Model,
  node: ts.ClassLikeDeclaration,
  checks: Checks<string>,
): LocatedFinding[] {
  if (checks.subclassesOnly ? !extendsClause(node) : isPlainClass(node)) return [];
  const cls = classOf(model, node);
  const found = listed(checks.class?.(cls)).map((each): LocatedFinding => {
    const member = cls.members.find((own) => own.node === each.at);
    return { ...each, at: each.at ?? node, cls, member, cause: seenFrom(cls, each.cause) };
  });
  const { member: check, among, mixedIn } = checks;
  if (!check) return found;
  const inMember = (member: Member): LocatedFinding[] =>
    listed(check(member)).map((each) => {
      const cause = seenFrom(cls, each.cause ?? causeBehind(member));
      return { ...each, at: each.at ?? member.node, cls, member, cause };
    });
  for (const member of among?.(cls) ?? cls.members) found.push(...inMember(member));
  for (const member of mixedIn && appliesMixins(cls) ? mixedInOverridesOf(cls) : []) {
    // The mixin's code serves other classes too, so the report is on this class and has no edit.
    const onClass = { at: node, cause: causeInClass(member), fix: undefined, suggest: [] };
    found.push(...inMember(member).map((each) => ({ ...each, ...onClass })));
  }
  return found;
}

/** The findings in a file that are about no class: those on types and on tags. */
export function findingsOutsideClasses(
  model: Model,
  file: ts.SourceFile,
  { type, tag }: Checks<string>,
): LocatedFinding[] {
  const onTypes = (type ? declarationsInFile(file).types : []).flatMap((node) =>
    listed(type?.(model, node)).map((each) => ({ ...each, at: each.at ?? node })),
  );
  if (!tag) return onTypes;
  const { name, kind, messageId } = tag;
  const onTags = malformedTagsIn(model, file, name).map(
    ({ tag: at, expected }): LocatedFinding => ({ kind, messageId, data: { expected }, at }),
  );
  return [...onTypes, ...onTags];
}
