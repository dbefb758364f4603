import type { Library } from '../description/library.js';
import { angular } from './angular.js';
import { classTransformer } from './class-transformer.js';
import { classValidator } from './class-validator.js';
import { customElements } from './custom-elements.js';
import { fast } from './fast.js';
import { inversify } from './inversify.js';
import { lit } from './lit.js';
import { mikroOrm } from './mikro-orm.js';
import { mobx } from './mobx.js';
import { nestjsGraphql } from './nestjs-graphql.js';
import { nestjsMappedTypes } from './nestjs-mapped-types.js';
import { nestjsMongoose } from './nestjs-mongoose.js';
import { nestjsSwagger } from './nestjs-swagger.js';
import { nestjs } from './nestjs.js';
import { sequelize } from './sequelize.js';
import { tsyringe } from './tsyringe.js';
import { typeGraphql } from './type-graphql.js';
import { typegoose } from './typegoose.js';
import { typeorm } from './typeorm.js';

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
];
