import fc from 'fast-check';

/*
 * Random hierarchies. Level n is the class Ln, which is declared or made by a mixin. Every value
 * is a tag that tells where it comes from: `<source>@<level>`.
 */

export const NAMES = ['a', 'b'];

const MEMBERS = {
  field: (name, tag) => `${name}: any = '${tag}';`,
  bare: (name) => `${name}: any;`,
  declared: (name) => `${name}: any;`,
  arrow: (name, tag) => `${name} = (): any => '${tag}';`,
  method: (name, tag) => `${name}(): any { return '${tag}'; }`,
  getter: (name, tag) => `get ${name}(): any { return this && '${tag}'; }`,
  setter: (name) => `set ${name}(value: any) {}`,
  auto: (name, tag) => `accessor ${name}: any = '${tag}';`,
};

const kind = fc.constantFrom(undefined, undefined, 'pair', ...Object.keys(MEMBERS));
const byName = (value) => fc.record(Object.fromEntries(NAMES.map((name) => [name, value])));
const someName = fc.option(fc.constantFrom(...NAMES), { nil: undefined, freq: 2 });

const level = fc.record({
  isMixin: fc.boolean(),
  instance: byName(
    fc.oneof({ arbitrary: kind, weight: 9 }, { arbitrary: fc.constant('parameter'), weight: 1 }),
  ),
  static: byName(fc.option(kind, { nil: undefined, freq: 2 })),
  constructorWrites: someName,
  hookWrites: someName,
  callsHook: fc.boolean(),
});

export const hierarchy = fc.record({
  definesFields: fc.boolean(),
  levels: fc.array(level, { minLength: 2, maxLength: 5 }),
});

function memberLines(kinds, index, prefix) {
  return Object.entries(kinds).flatMap(([name, each]) => {
    const halves = each === 'pair' ? ['getter', 'setter'] : [each];
    const start = each === 'declared' ? `declare ${prefix}` : prefix;
    return halves.flatMap((half) =>
      MEMBERS[half] ? start + MEMBERS[half](name, `member@${index}`) : [],
    );
  });
}

function classBody(each, index) {
  const parameters = NAMES.filter((name) => each.instance[name] === 'parameter');
  return [
    ...memberLines(each.instance, index, ''),
    ...memberLines(each.static, index, 'static '),
    ...(each.hookWrites ? [`hook() { (this as any).${each.hookWrites} = 'hook@${index}'; }`] : []),
    `constructor(${parameters.map((name) => `public ${name}: any = 'member@${index}'`).join(', ') || '...args: any[]'}) {`,
    'super();',
    each.constructorWrites
      ? `(this as any).${each.constructorWrites} = 'constructor@${index}';`
      : '',
    each.callsHook ? 'this.hook();' : '',
    '}',
  ].join('\n');
}

export function isMixin(each) {
  // A mixin's constructor has to take `...args`, so it can have no parameter property.
  return each.isMixin && !Object.values(each.instance).includes('parameter');
}

/** The source. It reports each class to `defined`, since defining a later one may throw. */
export function sourceOf({ levels }) {
  const classes = levels.map((each, index) => {
    const base = index === 0 ? 'Root' : `L${index - 1}`;
    const declaration = isMixin(each)
      ? `const M${index} = <T extends Base>(Inner: T) => class extends Inner {\n${classBody(each, index)}\n};\n` +
        `class L${index} extends M${index}(${base}) {}`
      : `class L${index} extends ${base} {\n${classBody(each, index)}\n}`;
    return `${declaration}\ndefined(L${index});`;
  });
  return [
    'declare function defined(value: unknown): void;',
    'type Base = new (...args: any[]) => { hook(): void };',
    'class Root { hook() {} }',
    ...classes,
  ].join('\n');
}
