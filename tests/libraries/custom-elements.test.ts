import { connect } from './dom.js';
import { expect, test } from 'vitest';
import { customElements } from '../../src/libraries/data/custom-elements.js';
import { newClass } from './inheritance.js';

const [{ hooks, platformBase }] = customElements;

/** The HTML standard defines these as it does the others, but happy-dom does not call them. */
const BROWSER_ONLY = /^(adopted|connectedMove|form\w+)Callback$/;

function live(Class) {
  const element = connect(Class);
  element.setAttribute('a', '1');
  element.remove();
}

test.each(hooks.names.filter((hook) => !BROWSER_ONLY.test(hook)))('an element gets %s', (hook) => {
  const calls = [];
  class Base extends globalThis[platformBase] {
    static observedAttributes = ['a'];
  }
  const AsMethod = newClass(Base);
  AsMethod.prototype[hook] = () => void calls.push('method');
  class AsField extends Base {
    [hook] = () => void calls.push('field');
  }
  live(AsMethod);
  live(AsField);
  expect(calls).toEqual(hooks.readFromPrototype ? ['method'] : ['method', 'field']);
});

test.each(Object.entries(hooks.lists))('a new %s keeps inherited entries from %s', (list, hook) => {
  const calls = [];
  class Base extends globalThis[platformBase] {
    static [list] = ['a'];
    [hook]() {
      calls.push(this.constructor);
    }
  }
  class Replacing extends Base {
    static [list] = ['b'];
  }
  live(Base);
  live(Replacing);
  expect(calls).toEqual([Base]);
});

test('the teardown hooks are those that run on removal', () => {
  const calls = [];
  const Class = newClass(globalThis[platformBase]);
  for (const hook of hooks.names) Class.prototype[hook] = () => void calls.push(hook);
  const element = connect(Class);
  calls.length = 0;
  element.remove();
  expect(calls).toEqual(hooks.teardown);
});
