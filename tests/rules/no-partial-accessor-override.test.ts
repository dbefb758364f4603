import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';

const check = checkerFor('no-partial-accessor-override');

test('a lone getter drops the inherited setter', () => {
  const report = check(`
    export class Lamp {
      #level = 0;
      get level(): number { return this.#level; }
      set level(value: number) { this.#level = value; }
    }
    export class NightLamp extends Lamp {
      override get level(): number { return super.level / 2; } // report: lostSetter
    }
  `);
  expect(report).toMatchSnapshot();
});
