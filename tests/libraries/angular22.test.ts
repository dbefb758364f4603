import { angular } from '../../src/libraries/data/angular.js';
import { testAngular } from './angular.js';
import { descriptionFor, versionOf } from './probe.js';

const from = new URL('angular22/package.json', import.meta.url);

await testAngular(
  from,
  descriptionFor(angular, { '@angular/core': versionOf('@angular/core', from) }),
);
