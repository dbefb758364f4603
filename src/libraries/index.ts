import type { Library } from './description/library.js';
import { angular } from './data/angular.js';
import { classTransformer } from './data/class-transformer.js';
import { classValidator } from './data/class-validator.js';
import { customElements } from './data/custom-elements.js';
import { fast } from './data/fast.js';
import { injectionJs } from './data/injection-js.js';
import { inversify } from './data/inversify.js';
import { lit } from './data/lit.js';
import { mikroOrm } from './data/mikro-orm.js';
import { mobx } from './data/mobx.js';
import { nestjsGraphql } from './data/nestjs-graphql.js';
import { nestjsMappedTypes } from './data/nestjs-mapped-types.js';
import { nestjsMongoose } from './data/nestjs-mongoose.js';
import { nestjsSwagger } from './data/nestjs-swagger.js';
import { nestjs } from './data/nestjs.js';
import { sequelize } from './data/sequelize.js';
import { tsoa } from './data/tsoa.js';
import { tsyringe } from './data/tsyringe.js';
import { typeGraphql } from './data/type-graphql.js';
import { typedi } from './data/typedi.js';
import { typegoose } from './data/typegoose.js';
import { typeorm } from './data/typeorm.js';

/** Every described library. Each file lists its versions from the newest to the oldest. */
export const LIBRARIES: readonly Library[] = [
  ...nestjs,
  ...nestjsSwagger,
  ...nestjsMappedTypes,
  ...nestjsGraphql,
  ...nestjsMongoose,
  ...typeGraphql,
  ...classValidator,
  ...classTransformer,
  ...typeorm,
  ...mikroOrm,
  ...sequelize,
  ...typegoose,
  ...angular,
  ...lit,
  ...fast,
  ...customElements,
  ...mobx,
  ...inversify,
  ...tsyringe,
  ...typedi,
  ...injectionJs,
  ...tsoa,
];
