import type { Library } from '../description/library.js';
import { schemaPath } from './typegoose.js';

export const nestjsMongoose: readonly Library[] = [
  {
    name: 'NestJS Mongoose',
    packages: { '@nestjs/mongoose': '12' },
    families: [
      { title: 'Properties', names: ['Prop'], member: schemaPath },
      { title: 'Virtuals', names: ['Virtual'], member: { effect: 'registers' } },
      {
        title: 'Schemas',
        names: ['Schema'],
        class: {
          effect: 'own-class',
          neededWhen: [['concrete', 'leaf', 'decorated-members', 'passed']],
          consequence: 'its own properties are left out of the schema',
        },
      },
    ],
  },
];
