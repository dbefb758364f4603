import type { Description, Library } from '../description.js';

const check: Description = {
  effect: 'registers',
  slot: 'check',
  repeat: 'discards',
  revives: true,
  instanceOnly: true,
  consequence: 'the value is not checked',
};

export const classValidator: readonly Library[] = [
  {
    name: 'class-validator',
    packages: { 'class-validator': '0.14 || 0.15' },
    families: [
      {
        title: 'Value checks',
        names: [
          'IsString',
          'IsNumber',
          'IsInt',
          'IsNotEmpty',
          'Min',
          'Max',
          'MinLength',
          'MaxLength',
          'Length',
          'Equals',
          'IsIn',
          'IsEnum',
          'Validate',
        ],
        makers: ['registerDecorator', 'ValidateBy'],
        member: check,
        details: {
          IsInt: { implies: ['IsNumber'] },
          Min: { limit: 'lower' },
          Max: { limit: 'upper' },
          MinLength: { limit: 'lower', implies: ['IsString', 'IsNotEmpty'] },
          MaxLength: { limit: 'upper', implies: ['IsString'] },
          Length: { implies: ['IsString', 'MinLength', 'MaxLength'] },
          Equals: { implies: 'all' },
          IsIn: { implies: 'all', limit: 'list' },
          IsEnum: { implies: 'all' },
        },
      },
      {
        title: 'String formats',
        names: ['IsEmail', 'IsUrl', 'IsUUID', 'Matches'],
        member: { ...check, implies: ['IsString', 'IsNotEmpty'] },
      },
      {
        title: 'Conditions',
        names: ['IsOptional', 'ValidateIf'],
        member: {
          effect: 'registers',
          slot: 'condition',
          repeat: 'replaces',
          instanceOnly: true,
          loss: 'strict',
        },
        details: { IsOptional: { claims: 'optional' } },
      },
      {
        title: 'Checks with a slot each',
        names: ['IsDefined', 'ValidateNested', 'Allow', 'ValidatePromise'],
        member: {
          effect: 'registers',
          repeat: 'replaces',
          instanceOnly: true,
          consequence: 'the value is not checked',
        },
      },
      {
        title: 'Constraint classes',
        names: ['ValidatorConstraint'],
        class: {
          effect: 'own-class',
          neededWhen: [['concrete', 'passed']],
          needsMethod: 'validate',
          consequence: 'it never runs and every value passes',
        },
      },
    ],
  },
];
