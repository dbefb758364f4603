import fc from 'fast-check';

/*
 * Random method bodies. A body is a list of statements around some leaves, such as a read of a field.
 * Every condition tests the parameter `v`, which always comes from a literal, so that the engine's
 * single run is the only possible one.
 */

export const value = fc.constantFrom(
  '0',
  '2',
  "''",
  "'a'",
  'true',
  'false',
  'null',
  'undefined',
  '[]',
  "['a']",
  '({ on: true })',
  '({})',
);

const condition = fc.constantFrom(
  'v',
  '!v',
  "v === 'a'",
  'v !== 2',
  'v == null',
  "typeof v === 'number' && v > 1",
  "typeof v === 'number' && v + 1 <= 2",
  "typeof v === 'string' && v.length > 0",
  "typeof v === 'object' && (v ?? 0) === 0",
  'v === true || v === 0',
);

/** A body around the leaves that `leaf` makes. */
export function bodyOf(leaf) {
  const { body } = fc.letrec((tie) => {
    const around = (kind, extra = {}) =>
      fc.record({ kind: fc.constant(kind), body: tie('body'), ...extra });
    const argument = fc.oneof(value, fc.constant('v'));
    return {
      body: fc.array(tie('statement'), { minLength: 1, maxLength: 2 }),
      statement: fc.oneof(
        { maxDepth: 3, depthSize: 'medium' },
        fc.record({ kind: fc.constant('leaf'), leaf }),
        ...['if', 'else', 'constant', 'earlyReturn', 'conditionalAwait'].map((kind) =>
          around(kind, { condition }),
        ),
        ...['method', 'call', 'brackets', 'helper', 'closure', 'forEach'].map((kind) =>
          around(kind, { argument }),
        ),
        around('twice', { argument, second: value }),
        ...['switch', 'afterAwait', 'later'].map((kind) => around(kind)),
      ),
    };
  });
  return body;
}

/** Prints bodies, and collects the methods and functions that they call. */
export class Printer {
  methods = [];
  functions = [];
  #count = 0;

  constructor(prefix, printLeaf) {
    this.prefix = prefix;
    this.printLeaf = printLeaf;
  }

  /** `self` is how the code refers to the instance. */
  print(body, self = 'this') {
    return body.map((each) => this.#statement(each, self)).join(' ');
  }

  #statement({ kind, leaf, body, condition, argument, second }, self) {
    const name = `${this.prefix}${this.#count++}`;
    const inPlace = () => this.print(body, self);
    const method = (head = '', start = '') => {
      this.methods.push(`${head} ${name}(v: any) { ${start} ${this.print(body)} }`);
      return `${self}.${name}`;
    };
    switch (kind) {
      case 'leaf':
        return this.printLeaf(leaf, self);
      case 'if':
        return `if (${condition}) { ${inPlace()} }`;
      case 'else':
        return `if (${condition}) {} else { ${inPlace()} }`;
      case 'constant':
        return `const ${name} = ${condition}; if (${name}) { ${inPlace()} }`;
      case 'switch':
        return `switch (v) { case 0: break; case 2: case 'a': { ${inPlace()} } }`;
      case 'earlyReturn':
        return `${method('', `if (${condition}) return;`)}(v);`;
      case 'conditionalAwait':
        return `void ${method('async', `if (${condition}) await 0;`)}(v);`;
      case 'afterAwait':
        return `void ${method('async', 'await 0;')}(v);`;
      case 'later':
        return `later(() => { ${inPlace()} });`;
      case 'method':
        return `${method()}(${argument});`;
      case 'twice':
        return `${method()}(${argument}); ${self}.${name}(${second});`;
      case 'call':
        return `${method()}.call(${self}, ${argument});`;
      case 'brackets':
        return `${method() && self}['${name}'](${argument});`;
      case 'helper':
        this.functions.push(`function ${name}(self: any, v: any) { ${this.print(body, 'self')} }`);
        return `${name}(${self}, ${argument});`;
      case 'closure':
        return `const ${name} = (v: any) => { ${inPlace()} }; ${name}(${argument});`;
      case 'forEach':
        return `[${argument}].forEach(() => { ${inPlace()} });`;
    }
  }
}
