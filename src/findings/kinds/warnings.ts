import type { WarningKind } from './kind.js';

const MEMBER = { yieldsTo: ['tsc', 'errors'] } as const;
const DECORATOR = { yieldsTo: ['tsc', 'dead member'] } as const;

/** What is hidden or dropped, where nothing says that it is meant. */
export const WARNINGS = {
  'unmarked-field': {
    ...MEMBER,
    rule: 'no-implicit-shadowing',
    summary: 'A field that redeclares one without `override`',
    assumes: 'that the author does not know of the inherited member',
  },
  'shared-state': {
    ...MEMBER,
    rule: 'no-implicit-shadowing',
    summary: 'A field that both classes use as their own state',
    assumes: 'that the two classes mean different things by it',
  },
  'repeated-private-name': {
    ...MEMBER,
    rule: 'no-implicit-shadowing',
    summary: 'A `#name` that the base has too',
    assumes: 'that one value was meant',
  },
  'unrelated-interfaces': {
    ...MEMBER,
    rule: 'no-implicit-shadowing',
    summary: 'One member for two unrelated interfaces',
    assumes: 'that the interfaces mean different things by it',
  },
  'field-over-method': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: 'A property that hides a method',
    assumes: 'that a subclass will override it',
  },
  reimplemented: {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: 'An interface that is implemented again without `override`',
    assumes: 'that the author does not know of the inherited member',
  },
  'lone-getter': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: 'Only a getter for a writable member',
    assumes: 'that code assigns it',
  },
  'unconverted-setter': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: 'A field for a setter that converts',
    assumes: 'that code assigns the wider type',
  },
  'swapped-parameters': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: 'Parameters in the other order',
    assumes: 'that the names say what the values are',
  },
  'dropped-argument': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: 'An argument that is not passed to `super`',
    assumes: 'that a caller gives it',
  },
  'replaced-hook': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: "A framework's hook that never calls the base's",
    assumes: "that the class needs the base's work",
  },
  'left-out-super': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: 'No `super` call, where the family or the base expects one',
    assumes: "that the class needs the base's work",
  },
  'other-parameters': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: 'In JavaScript, an inherited name for a method with more parameters',
    assumes: "that code calls it as the base's method",
  },
  'legacy-super': {
    ...MEMBER,
    rule: 'no-hiding-implementation',
    summary: '`this._super` in a native class',
    assumes: 'that no other code adds `_super`',
    isLocal: true,
  },
  misspelling: {
    ...MEMBER,
    rule: 'no-orphaned-override',
    summary: 'An unused member one keystroke from an inherited one',
    assumes: 'that no template or outside code uses it',
  },
  'left-behind': {
    ...MEMBER,
    rule: 'no-orphaned-override',
    summary: "An unused method with a former name of the base's hook",
    assumes: 'that the hook was renamed',
  },
  'stale-override-tag': {
    ...MEMBER,
    rule: 'no-orphaned-override',
    summary: '`@override` in JavaScript that overrides nothing',
    assumes: 'that no other code adds the member to the base',
    isLocal: true,
  },
  'dropped-decorator': {
    ...DECORATOR,
    rule: 'no-dropped-decorators',
    summary: "A base's decorator that is not repeated",
    assumes: 'that the decorator is not inherited, and is needed',
  },
} as const satisfies Record<string, WarningKind>;
