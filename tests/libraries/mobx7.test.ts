import * as mobx7 from 'mobx';
import { mobx } from '../../src/libraries/data/mobx.js';
import { testMobx } from './mobx.js';
import { descriptionFor } from './probe.js';

testMobx(mobx7, descriptionFor(mobx, {}));
