import type ts from 'typescript';
import { groupBy } from '../core/cache.js';
import { isRejectedByCompiler } from '../hierarchy/compiler-errors.js';
import type { Member } from '../hierarchy/types.js';
import type { LocatedFinding } from './finding.js';
import { KINDS, type Row } from './kinds.js';

/* One fault gets one report: applies the column `yieldsTo` of the table to the findings of a class. */

/** Whether a rule that is on has the `strict` option. */
type IsStrict = (rule: string) => boolean;

/** The findings that yield to no other. They all come from rules that are on. */
export function withoutYielding(
  findings: readonly LocatedFinding[],
  isStrict: IsStrict,
): LocatedFinding[] {
  const bySite = groupBy(findings, siteOf);
  return findings.filter((finding) => {
    const { member, kind } = finding;
    const rivals = bySite.get(siteOf(finding)) ?? [];
    if (rivals.some((rival) => yields(finding, rival, isStrict))) return false;
    return !member || !KINDS[kind].yieldsTo.includes('tsc') || !isRejectedByCompiler(member);
  });
}

function siteOf({ member, at }: LocatedFinding): Member | ts.Node {
  return member ?? at;
}

function yields(finding: LocatedFinding, rival: LocatedFinding, isStrict: IsStrict): boolean {
  const [own, other] = [KINDS[finding.kind], KINDS[rival.kind]];
  // The errors on a class as a whole have nothing to do with each other.
  if (other.tier === 'error') return !!finding.member && yieldsToError(own, other);
  // Who makes only one rule strict has chosen its severity, so there the warning gives way.
  if (own.tier === 'warning') return repeatsWarning(other, own) && !isStrict(own.rule);
  return repeatsWarning(own, other) && isStrict(other.rule);
}

function yieldsToError({ yieldsTo, rank }: Row, error: Row): boolean {
  return (
    yieldsTo.includes('errors') ||
    (yieldsTo.includes('earlier errors') && error.rank < rank) ||
    (yieldsTo.includes('dead member') && error.killsMember === true)
  );
}

function repeatsWarning(hazard: Row, warning: Row): boolean {
  return (
    hazard.tier === 'strict' &&
    warning.tier === 'warning' &&
    hazard.rule !== warning.rule &&
    hazard.yieldsTo.some((each) => each === warning.rule)
  );
}
