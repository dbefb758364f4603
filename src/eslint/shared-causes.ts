import type ts from 'typescript';
import { groupBy, memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { classOf } from '../hierarchy/classes.js';
import type { ClassModel } from '../hierarchy/types.js';
import { descendantsOf, eachDescendantOf } from '../references/class-references.js';
import { userFilesOf } from '../references/program-index.js';
import type { Checks } from './checks.js';
import { findingsInClass, type LocatedFinding } from './collect.js';
import { listOf } from './findings.js';

/* One line of a base class that breaks many subclasses gets one report, on that line. */

const MIN_SUBCLASSES = 5;
const NAMES_SHOWN = 3;

/** The findings in a class that a line of an ancestor causes. */
const causedIn = memoize((checks: Checks<string>) =>
  memoize(({ model, node }: ClassModel): readonly LocatedFinding[] =>
    (node ? findingsInClass(model, node, checks) : []).filter(
      ({ cause, isStrictOnly }) => cause && !isStrictOnly,
    ),
  ),
);

/** Whether enough subclasses pass a test. The others are never looked at. */
function hasManyDescendants(base: ClassModel, test: (cls: ClassModel) => boolean): boolean {
  let count = 0;
  for (const each of eachDescendantOf(base))
    if (test(each) && ++count >= MIN_SUBCLASSES) return true;
  return false;
}

function classNamesOf(findings: readonly LocatedFinding[]): string[] {
  const classes = new Set(
    findings.map(({ subject }) => (subject && 'owner' in subject ? subject.owner : subject)),
  );
  return [...classes].map((each) => each?.name ?? '').sort();
}

/** Whether a subclass's finding is part of a report on a base class in the user's own code. */
export function isReportedOnBase(
  { cause, isStrictOnly }: LocatedFinding,
  checks: Checks<string>,
): boolean {
  if (!cause || isStrictOnly || !checks.sharedCause) return false;
  const { model, node, code } = cause.owner;
  if (!node || node !== code || !userFilesOf(model.program).includes(node.getSourceFile()))
    return false;
  return hasManyDescendants(cause.owner, (cls) =>
    causedIn(checks)(cls).some((each) => each.cause?.node === cause.node),
  );
}

/** The reports on the lines of a base class. Their message has `{{count}}`, `{{examples}}` and `{{members}}`. */
export function sharedCauseFindingsIn(
  model: Model,
  node: ts.ClassLikeDeclaration,
  checks: Checks<string>,
): LocatedFinding[] {
  const { sharedCause: messageId } = checks;
  if (!messageId) return [];
  const base = classOf(model, node);
  if (!hasManyDescendants(base, () => true)) return [];
  const caused = descendantsOf(base)
    .flatMap(causedIn(checks))
    .filter(({ cause }) => cause?.owner === base);
  return [...groupBy(caused, ({ cause }) => cause?.node).values()].flatMap((findings) => {
    const [first] = findings;
    const names = classNamesOf(findings);
    if (!first?.cause || names.length < MIN_SUBCLASSES) return [];
    const examples = listOf(names.slice(0, NAMES_SHOWN));
    const members = new Set(findings.map(({ cause }) => cause?.member));
    const quoted = [...members].slice(0, NAMES_SHOWN).map((name) => `'${name ?? ''}'`);
    const data = { count: String(names.length), examples, members: listOf(quoted) };
    return { messageId, at: first.cause.node, subject: first.subject, data };
  });
}
