import type { LocatedFinding } from './collect.js';

/*
 * A warning rule and the `strict` option of another rule can find the same thing. When both are on,
 * the warning rule reports it, unless only the other rule has `strict`: who asked for that finding
 * has chosen its severity.
 */

/** A rule that is on for a file. ESLint creates all rules before it calls any listener. */
export interface ActiveRule {
  readonly name: string;
  readonly isStrict: boolean;
  readonly overlaps: readonly string[];
  /** Its findings in the file, computed once. */
  readonly findings: () => readonly LocatedFinding[];
}

export function isLeftToAnother(
  finding: LocatedFinding,
  rule: ActiveRule,
  active: readonly ActiveRule[],
): boolean {
  const has = (other: ActiveRule, test: (each: LocatedFinding) => boolean | undefined): boolean =>
    other.findings().some((each) => each.at === finding.at && test(each));
  return active.some((other) =>
    rule.overlaps.includes(other.name)
      ? !rule.isStrict && has(other, ({ isStrictOnly }) => isStrictOnly)
      : !!finding.isStrictOnly &&
        other.isStrict &&
        other.overlaps.includes(rule.name) &&
        has(other, () => true),
  );
}
