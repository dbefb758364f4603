/** The rules of each family of faults. */
const FAMILIES = {
  hiding: [
    'no-hiding-field',
    'no-incomplete-implementation',
    'no-near-miss-override',
    'no-partial-accessor-override',
    'no-unreachable-override',
  ],
  'shadowed or ambiguous': [
    'no-ambiguous-members',
    'no-inherited-value-reset',
    'no-late-override',
    'no-shadowed-members',
    'no-unsafe-narrowing',
    'require-explicit-override',
  ],
  decorators: [
    'no-conflicting-decorators',
    'require-implemented-decorators',
    'require-inherited-decorators',
    'require-super-call',
    'valid-decorator-usage',
  ],
};

/** How many of ESLint's messages each family has. A complaint about the set-up is no finding. */
export function countByFamily(messages) {
  const findings = messages.filter(({ messageId }) => messageId !== 'missingTypes');
  return Object.entries(FAMILIES).map(([family, rules]) => ({
    family,
    count: findings.filter(({ ruleId }) => rules.some((rule) => ruleId === `heritage/${rule}`))
      .length,
  }));
}
