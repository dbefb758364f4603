import { isAlike } from './family.js';
import type { LocatedFinding } from './finding.js';
import { KINDS } from './kinds.js';

/* The findings in one class that are one matter. */

type Merged = [LocatedFinding, ...LocatedFinding[]];

/** From this many members on, the same treatment of one base is one decision, or one misunderstanding. */
const MIN_MEMBERS = 5;

/** Joins the findings that one report can stand for. `--fix` has to reach each of its own. */
export function mergeAlike(findings: readonly LocatedFinding[]): Merged[] {
  const isOneMatter = (a: LocatedFinding, b: LocatedFinding): boolean =>
    KINDS[a.kind].tier === 'error' ? isHabit(a, b, findings) : isAlike(a, b);
  const merged: Merged[] = [];
  for (const finding of findings) {
    const earlier = finding.fix ? undefined : merged.find(([first]) => isOneMatter(first, finding));
    if (earlier) earlier.push(finding);
    else merged.push([finding]);
  }
  return merged;
}

/** Whether two errors that may be meant are among many like them. A certain fault keeps its own report. */
function isHabit(a: LocatedFinding, b: LocatedFinding, all: readonly LocatedFinding[]): boolean {
  const isLikeFirst = ({ kind, messageId, doubt, cause }: LocatedFinding): boolean =>
    kind === a.kind &&
    messageId === a.messageId &&
    doubt === a.doubt &&
    cause?.holder === a.cause?.holder;
  return (
    !!KINDS[a.kind].mayBeMeant && isLikeFirst(b) && all.filter(isLikeFirst).length >= MIN_MEMBERS
  );
}
