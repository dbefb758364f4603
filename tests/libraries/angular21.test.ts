import { angular } from '../../src/libraries/data/angular.js';
import { testAngular } from './angular.js';
import { descriptionFor } from './probe.js';

await testAngular(import.meta.url, descriptionFor(angular, {}));
