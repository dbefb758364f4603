import type { Description } from '../description/description.js';
import type { Family, Library } from '../description/library.js';

/** The classes of a code-first schema, which NestJS treats in the same way. */
export const graphqlTypes: Family = {
  title: 'Types',
  names: ['ObjectType', 'InputType', 'ArgsType', 'InterfaceType'],
  class: {
    effect: 'own-class',
    slot: 'type',
    neededWhen: [['concrete', 'leaf', 'decorated-members']],
    consequence: 'its own fields are left out of the schema',
  },
  details: {
    ObjectType: {
      takesMembersFrom: { names: ['ObjectType', 'InterfaceType'], skipsOthers: false },
    },
    InputType: { takesMembersFrom: { names: ['InputType'], skipsOthers: false } },
    ArgsType: { takesMembersFrom: { names: ['ArgsType'], skipsOthers: true } },
    InterfaceType: { takesMembersFrom: { names: ['InterfaceType'], skipsOthers: false } },
  },
};

export const graphqlField: Description = {
  effect: 'registers',
  slot: 'field',
  repeat: 'replaces',
  needsClassSlot: 'type',
  consequence: 'the field is left out of the schema',
};

export const typeGraphql: readonly Library[] = [
  {
    name: 'TypeGraphQL',
    packages: { 'type-graphql': '^2.0.0-0' },
    families: [
      graphqlTypes,
      { title: 'Fields', names: ['Field'], member: graphqlField },
      {
        title: 'Handlers',
        names: ['Query', 'Mutation', 'Subscription', 'FieldResolver'],
        member: { effect: 'registers', slot: 'field', repeat: 'replaces' },
        // It adds its field to the type that its own class names.
        details: { FieldResolver: { slot: 'FieldResolver', repeat: 'adds' } },
      },
      {
        title: 'Checks',
        names: ['Authorized', 'UseMiddleware'],
        makers: ['createMethodMiddlewareDecorator'],
        member: { effect: 'registers', belongsTo: 'field', consequence: 'the check does not run' },
        class: {
          effect: 'own-class',
          neededWhen: [['concrete', 'decorated-members']],
          consequence: 'its own members are served without that check',
        },
      },
      {
        title: 'Resolvers',
        names: ['Resolver'],
        class: {
          effect: 'own-class',
          neededWhen: [['concrete', 'leaf', 'passed']],
          consequence: 'the inherited handlers are not served by this class',
        },
      },
    ],
  },
];
