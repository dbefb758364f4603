import type { Kind } from './kind.js';

const MEMBER = {
  yieldsTo: ['tsc', 'errors', 'no-implicit-shadowing', 'no-hiding-implementation'],
} as const;
const DECORATOR = { yieldsTo: ['tsc', 'dead member', 'no-dropped-decorators'] } as const;
const LOST_WORK = { yieldsTo: ['tsc', 'dead member'] } as const;

/** What is hazardous even when it is meant. Only a rule with `strict` reports these. */
export const HAZARDS = {
  'any-field-over-method': {
    ...MEMBER,
    rule: 'no-hiding-field',
    summary: 'Any field over a method',
  },
  'conditional-property': {
    ...MEMBER,
    rule: 'no-unreachable-override',
    summary: 'An override under a property that is assigned on a condition',
  },
  'harmless-partial-accessor': {
    ...MEMBER,
    rule: 'no-partial-accessor-override',
    summary: 'A lost private setter, or a getter that only narrows',
  },
  'any-lone-getter': {
    ...MEMBER,
    rule: 'no-incomplete-implementation',
    summary: 'A missing setter to which no write is known',
  },
  'redeclared-field': {
    ...MEMBER,
    rule: 'no-inherited-value-reset',
    summary: 'Any field that redeclares a field',
  },
  'similar-private-name': {
    ...MEMBER,
    rule: 'no-shadowed-members',
    summary: 'Any `#name` like an inherited name',
  },
  'any-narrowing': {
    ...MEMBER,
    rule: 'no-unsafe-narrowing',
    summary: 'Any narrowed type, or a removed `readonly`',
  },
  'any-unrelated-interfaces': {
    ...MEMBER,
    rule: 'no-ambiguous-members',
    summary: 'One member for two unrelated interfaces',
  },
  'missing-override': {
    ...MEMBER,
    rule: 'require-explicit-override',
    summary: 'An override without `override`',
  },
  'arrow-for-method': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: "An arrow function for an interface's method",
  },
  'unneeded-decorator': {
    ...DECORATOR,
    rule: 'no-dropped-decorators',
    summary: 'A dropped decorator that does not seem to be needed',
  },
  'any-dropped-decorator': {
    ...DECORATOR,
    rule: 'require-inherited-decorators',
    summary: 'Any decorator that is not known to be inherited',
  },
  'any-unimplemented-decorator': {
    ...DECORATOR,
    rule: 'require-implemented-decorators',
    summary: 'Any decorator of an implemented class',
  },
  'harmless-conflict': {
    ...LOST_WORK,
    rule: 'no-conflicting-decorators',
    summary: 'A conflict that is harmless or may be meant',
  },
} as const satisfies Record<string, Kind>;
