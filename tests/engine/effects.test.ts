import vm from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lintInMemory, programInMemory } from '../support/in-memory.js';
import { bodyOf, Printer, value } from './bodies.js';

// HIERARCHIES=20000 npx vitest run tests/engine
const numRuns = Number(process.env.HIERARCHIES ?? 250);

/** The errors of one rule in a program, and a function that runs it with some globals. */
function load(source, rule) {
  const program = programInMemory(source);
  let compiled;
  program.emit(program.getSourceFile('/main.ts'), (_name, code) => (compiled = code));
  const errors = lintInMemory(program, source, 'correctness');
  return {
    isReported: errors.some(({ ruleId }) => ruleId === `heritage/${rule}`),
    run: (globals) =>
      vm.compileFunction(
        `${compiled}; return { Base, Child };`,
        Object.keys(globals),
      )(...Object.values(globals)),
  };
}

const DECLARATIONS =
  'declare function later(run: () => void): void; declare function see(value: string): void;';

test(
  'a field is reported as late exactly when the engine reads it too early',
  { timeout: 0 },
  () => {
    const outcomes = new Set();
    const read = fc.constantFrom(
      (self) => `see(${self}.label);`,
      (self) => `{ const { label } = ${self}; see(label); }`,
      () => "see('other');",
    );
    const property = fc.property(bodyOf(read), value, (body, argument) => {
      const printer = new Printer('step', (leaf, self) => leaf(self));
      const statements = printer.print(body);
      const source = `${DECLARATIONS}
      ${printer.functions.join('\n')}
      class Base { label = 'base'; constructor(v: any) { ${statements} } ${printer.methods.join('\n')} }
      class Child extends Base { label = 'own'; constructor() { super(${argument}); } }`;
      const { isReported, run } = load(source, 'no-late-override');
      const seen = [];
      new (run({ later: () => {}, see: (each) => seen.push(each) }).Child)();
      expect(isReported, source).toBe(seen.includes('base'));
      outcomes.add(isReported);
    });
    fc.assert(property, { seed: 20261225, numRuns });
    expect(outcomes.size).toBe(2);
  },
);

test(
  'a teardown is reported exactly when the engine leaves a timer running',
  { timeout: 0 },
  async () => {
    const outcomes = new Set();
    const release = fc.record({
      timer: fc.constantFrom('fast', 'slow'),
      how: fc.constantFrom('clearInterval', 'stop'),
    });
    const printRelease = ({ timer, how }, self) => `${how}(${self}.${timer});`;
    const property = fc.asyncProperty(bodyOf(release), value, async (body, argument) => {
      const printer = new Printer('step', printRelease);
      const statements = printer.print(body);
      const source = `${DECLARATIONS}
      declare function start(): object; declare function clearInterval(timer: object): void;
      function stop(timer: object) { clearInterval(timer); }
      ${printer.functions.join('\n')}
      class Base { fast = start(); slow = start(); dispose() { clearInterval(this.fast); stop(this.slow); } }
      class Child extends Base {
        isOff = false;
        dispose() { const v: any = ${argument}; this.isOff = true; ${statements} }
        ${printer.methods.join('\n')}
      }`;
      const { isReported, run } = load(source, 'require-super-call');
      const running = new Set();
      const start = () => [...running.add({})].at(-1);
      new (run({
        start,
        clearInterval: (timer) => running.delete(timer),
        later: (task) => task(),
      }).Child)().dispose();
      await new Promise(setImmediate);
      expect(isReported, source).toBe(running.size > 0);
      outcomes.add(isReported);
    });
    await fc.assert(property, { seed: 20261225, numRuns });
    expect(outcomes.size).toBe(2);
  },
);
