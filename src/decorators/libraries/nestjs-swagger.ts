import type { Library } from '../description.js';
import { mappedTypes } from './nestjs-mapped-types.js';

export const nestjsSwagger: readonly Library[] = [
  {
    name: 'NestJS Swagger',
    packages: { '@nestjs/swagger': '11 || 12' },
    copiers: mappedTypes(['class-validator', 'class-transformer', 'NestJS Swagger']),
    families: [
      {
        title: 'Operation documentation',
        names: [
          'ApiOperation',
          'ApiResponse',
          'ApiTags',
          'ApiBearerAuth',
          'ApiQuery',
          'ApiHeader',
          'ApiExcludeEndpoint',
        ],
        member: { effect: 'marks', loss: 'strict' },
        class: { effect: 'registers' },
      },
      {
        title: 'Properties',
        names: ['ApiProperty', 'ApiPropertyOptional', 'ApiHideProperty'],
        member: { effect: 'registers', loss: 'strict' },
      },
      {
        title: 'Hidden controllers',
        names: ['ApiExcludeController'],
        class: { effect: 'registers' },
      },
      {
        title: 'Schema names',
        names: ['ApiSchema'],
        class: { effect: 'own-class', loss: 'strict' },
      },
    ],
  },
];
