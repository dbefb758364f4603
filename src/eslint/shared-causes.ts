import type ts from 'typescript';
import { CycleGuard, groupBy, memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { classOf } from '../hierarchy/classes.js';
import type { ClassModel } from '../hierarchy/types.js';
import { descendantsOf, eachSubclassOf, subclassesOf } from '../references/class-references.js';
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

const subclassWalk = new CycleGuard<ClassModel>();

/** The findings in a class's subclasses, at any depth, that the class or one of its ancestors causes. */
const causedBelow = memoize((checks: Checks<string>) => {
  const inSubtree = memoize((cls: ClassModel): readonly LocatedFinding[] => [
    ...causedIn(checks)(cls),
    ...below(cls).filter(({ cause }) => cause?.owner !== cls),
  ]);
  const below = (cls: ClassModel): LocatedFinding[] => [
    ...new Set(subclassWalk.run(cls, () => subclassesOf(cls).flatMap(inSubtree))),
  ];
  return below;
});

/** For each line of a class, the findings that it causes in subclasses, where those are many. */
const sharedCausesIn = memoize((checks: Checks<string>) =>
  memoize((base: ClassModel): ReadonlyMap<ts.Node | undefined, readonly LocatedFinding[]> => {
    if (descendantsOf(base, MIN_SUBCLASSES).length < MIN_SUBCLASSES) return new Map();
    const caused = causedBelow(checks)(base).filter(({ cause }) => cause?.owner === base);
    const groups = [...groupBy(caused, ({ cause }) => cause?.node)];
    return new Map(
      groups.filter(([, findings]) => classNamesOf(findings).length >= MIN_SUBCLASSES),
    );
  }),
);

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
  // The first few subclasses often settle it, which spares the editor from checking hundreds.
  let count = 0;
  for (const subclass of eachSubclassOf(cause.owner)) {
    if (causedIn(checks)(subclass).some((each) => each.cause?.node === cause.node)) count++;
    if (count >= MIN_SUBCLASSES) return true;
  }
  return sharedCausesIn(checks)(cause.owner).has(cause.node);
}

/** The reports on the lines of a base class. Their message has `{{count}}`, `{{examples}}` and `{{members}}`. */
export function sharedCauseFindingsIn(
  model: Model,
  node: ts.ClassLikeDeclaration,
  checks: Checks<string>,
): LocatedFinding[] {
  const { sharedCause: messageId } = checks;
  if (!messageId) return [];
  return [...sharedCausesIn(checks)(classOf(model, node)).values()].flatMap((findings) => {
    const [first] = findings;
    const names = classNamesOf(findings);
    if (!first?.cause) return [];
    const examples = listOf(names.slice(0, NAMES_SHOWN));
    const members = new Set(findings.map(({ cause }) => cause?.member));
    const quoted = [...members].slice(0, NAMES_SHOWN).map((name) => `'${name ?? ''}'`);
    const data = { count: String(names.length), examples, members: listOf(quoted) };
    return { messageId, at: first.cause.node, subject: first.subject, data };
  });
}
