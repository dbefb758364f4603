import * as mobx6 from 'mobx6';
import { mobx } from '../../src/libraries/data/mobx.js';
import { testMobx } from './mobx.js';
import { descriptionFor, versionOf } from './probe.js';

for (const syntax of ['standard', 'legacy']) {
  testMobx(mobx6, descriptionFor(mobx, { mobx: versionOf('mobx6') }, syntax));
}
