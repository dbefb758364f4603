import { ERRORS } from './kinds/errors.js';
import { HAZARDS } from './kinds/hazards.js';
import { TIERS, type ErrorKind, type Kind, type Tier } from './kinds/kind.js';
import { WARNINGS } from './kinds/warnings.js';

/* The table of the kinds of finding. The arbiter applies it, and the rules' pages list it. */

export type KindName = keyof typeof ERRORS | keyof typeof WARNINGS | keyof typeof HAZARDS;

export interface Row extends Kind, Partial<Omit<ErrorKind, keyof Kind>> {
  readonly name: KindName;
  readonly tier: Tier;
  /** Its position in the table. */
  readonly rank: number;
}

const BY_TIER: Readonly<Record<Tier, Readonly<Record<string, Kind>>>> = {
  error: ERRORS,
  warning: WARNINGS,
  strict: HAZARDS,
};

export const ROWS: readonly Row[] = TIERS.flatMap((tier) =>
  Object.entries(BY_TIER[tier]).map(([name, kind]) => ({ ...kind, name: name as KindName, tier })),
).map((row, rank) => ({ ...row, rank }));

export const KINDS = Object.fromEntries(ROWS.map((row) => [row.name, row])) as Readonly<
  Record<KindName, Row>
>;

/** The tier that a finding has when it lacks some pieces of evidence. Nothing lies below `strict`. */
export function tierBelow(tier: Tier, steps: number): Tier {
  return TIERS[TIERS.indexOf(tier) + steps] ?? 'strict';
}
