/** The rules of each family of faults. */
export const FAMILIES = {
  hiding: [
    'no-accidental-override',
    'no-hiding-field',
    'no-hiding-implementation',
    'no-incomplete-implementation',
    'no-near-miss-override',
    'no-orphaned-override',
    'no-partial-accessor-override',
    'no-sealed-override',
    'no-unreachable-override',
  ],
  'shadowed or ambiguous': [
    'no-ambiguous-members',
    'no-implicit-shadowing',
    'no-inherited-value-reset',
    'no-late-override',
    'no-shadowed-members',
    'no-unsafe-narrowing',
    'require-explicit-override',
  ],
  decorators: [
    'no-conflicting-decorators',
    'no-dropped-decorators',
    'require-implemented-decorators',
    'require-inherited-decorators',
    'require-super-call',
    'valid-decorator-usage',
  ],
};

/** How many of these findings, each given by its rule's id, each family has. */
export function countByFamily(ruleIds) {
  return Object.entries(FAMILIES).map(([family, rules]) => ({
    family,
    count: ruleIds.filter((ruleId) => rules.some((rule) => ruleId === `heritage/${rule}`)).length,
  }));
}
