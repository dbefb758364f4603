import type { Library } from '../description/library.js';

export const classTransformer: readonly Library[] = [
  {
    name: 'class-transformer',
    packages: { 'class-transformer': '0.5' },
    families: [
      {
        title: 'Nested types',
        names: ['Type'],
        member: {
          effect: 'registers',
          repeat: 'replaces',
          single: true,
          claims: 'type',
          consequence: 'the value is not converted',
        },
      },
      {
        title: 'Transforms',
        names: ['Transform'],
        member: { effect: 'registers', repeat: 'runs-twice', converts: 'value' },
      },
      {
        title: 'Exposure',
        names: ['Expose'],
        member: {
          effect: 'registers',
          repeat: 'replaces',
          single: true,
          vitalOptions: ['groups', 'since', 'until'],
        },
        class: { effect: 'own-class', slot: 'strategy', loss: 'strict' },
      },
      {
        title: 'Exclusion',
        names: ['Exclude'],
        member: {
          effect: 'registers',
          overrules: 'Expose',
          consequence: 'the value is serialised',
        },
        class: {
          effect: 'own-class',
          slot: 'strategy',
          // Repeating it would hide each field of the subclass that has no `Expose`.
          neededWhen: [
            ['concrete', 'leaf', 'no-plain-fields'],
            ['constructed', 'no-plain-fields'],
          ],
          neededByCopies: true,
          consequence: 'every field is serialised, the hidden ones too',
        },
      },
      {
        title: 'Result transforms',
        names: [
          'TransformInstanceToPlain',
          'TransformInstanceToInstance',
          'TransformPlainToInstance',
        ],
        member: {
          effect: 'wraps',
          slot: 'result',
          consequence: 'the result is returned untransformed',
        },
      },
    ],
  },
];
