import type { Library } from '../description/library.js';
import { angular } from './angular.js';
import { classTransformer } from './class-transformer.js';
import { classValidator } from './class-validator.js';
import { customElements } from './custom-elements.js';
import { inversify } from './inversify.js';
import { lit } from './lit.js';
import { mikroOrm } from './mikro-orm.js';
import { mobx } from './mobx.js';
import { nestjsMappedTypes } from './nestjs-mapped-types.js';
import { nestjsSwagger } from './nestjs-swagger.js';
import { nestjs } from './nestjs.js';
import { tsyringe } from './tsyringe.js';
import { typeorm } from './typeorm.js';

/** Every described library. Each file lists its versions from the newest to the oldest. */
export const LIBRARIES: readonly Library[] = [
  ...nestjs,
  ...nestjsSwagger,
  ...nestjsMappedTypes,
  ...classValidator,
  ...classTransformer,
  ...typeorm,
  ...mikroOrm,
  ...angular,
  ...lit,
  ...customElements,
  ...mobx,
  ...inversify,
  ...tsyringe,
];
