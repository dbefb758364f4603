import type { Library } from '../description/library.js';
import { mappedTypes } from './nestjs-mapped-types.js';
import { graphqlField, graphqlTypes } from './type-graphql.js';

export const nestjsGraphql: readonly Library[] = [
  {
    name: 'NestJS GraphQL',
    packages: { '@nestjs/graphql': '14' },
    copiers: mappedTypes(['class-validator', 'class-transformer', 'NestJS GraphQL']),
    families: [
      graphqlTypes,
      {
        title: 'Fields',
        names: ['Field'],
        member: { ...graphqlField, vitalOptions: ['middleware'] },
      },
      {
        title: 'Handlers',
        names: [
          'Query',
          'Mutation',
          'Subscription',
          'ResolveField',
          'ResolveProperty',
          'ResolveReference',
        ],
        member: {
          effect: 'marks',
          slot: 'handler',
          readFromPrototype: true,
          consequence: 'it is not registered as a resolver',
        },
      },
      {
        title: 'Handler parameters',
        names: ['Args', 'Context', 'Info', 'Parent', 'Root'],
        parameter: { effect: 'registers', slot: 'argument', repeat: 'replaces' },
        details: { Args: { feeds: ['class-validator', 'class-transformer'] } },
      },
      {
        title: 'Resolvers',
        names: ['Resolver'],
        class: { effect: 'registers', repeat: 'replaces' },
      },
    ],
  },
];
