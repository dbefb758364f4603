// Generated programs that grow in one direction each. Their members are suspects for many rules.

const range = (count) => Array.from({ length: count }, (_, index) => index);

const ROOT = `
export interface Sized { size: number; resize(to: number | string): void; onClose?(): void }
export function logged(_target: object, _key: string, descriptor: PropertyDescriptor): void {
  const inner = descriptor.value;
  descriptor.value = function () { return inner.call(this); };
}
export class C0 {
  title = 'root';
  constructor() { this.setUp(); }
  protected setUp(): void {}
  @logged render(): string { return this.title; }
}
export function grow(item: Sized): void { item.resize(2); }
`;

function subclass(name, base) {
  return `
export class ${name} extends ${base} implements Sized {
  override title = '${name}';
  items${name}: string[] = [];
  constructor() { super(); this.items${name}.push(this.title); }
  get size(): number { return this.items${name}.length; }
  resize(to: number): void { this.items${name}.length = to + 1; }
  override render(): string { return super.render() + '!'; }
}`;
}

function members(count) {
  const each = (line) =>
    range(count / 3)
      .map(line)
      .join('\n');
  return `${ROOT}
export interface Wide {
${each((index) => `  value${index}: number;`)}
}
export class Base extends C0 {
${each((index) => `  field${index}: number | null = 0;\n  get value${index}(): number { return 0; }\n  @logged method${index}(): void {}`)}
}
export class Derived extends Base implements Wide {
${each((index) => `  override field${index} = 1;\n  override get value${index}(): number { return 1; }\n  override method${index}(): void { super.method${index}(); }`)}
}`;
}

/** Each layer has two interfaces that both extend the two above, so its paths double. */
function diamonds(count) {
  const layers = range(count).map((index) => {
    const parents = index === 0 ? '' : `extends L${index - 1}, R${index - 1}`;
    return `export interface L${index} ${parents} { left${index}?: number }\nexport interface R${index} ${parents} { right${index}?: number }`;
  });
  return `${ROOT}
export interface L0 {
  /** @requiresDecorator logged */
  run(): void;
}
${layers.join('\n')}
export class Leaf implements L${count - 1}, R${count - 1} { @logged run(): void {} }`;
}

/** For each shape, the smaller of the two sizes that are measured, and its source at a size. */
export const SHAPES = {
  siblings: {
    size: 300,
    source: (count) =>
      ROOT +
      range(count)
        .map((index) => subclass(`S${index}`, 'C0'))
        .join(''),
  },
  members: { size: 300, source: members },
  levels: {
    size: 30,
    source: (count) =>
      ROOT +
      range(count)
        .map((index) => subclass(`C${index + 1}`, `C${index}`))
        .join(''),
  },
  // The compiler itself walks every path, which rules out more layers.
  diamonds: { size: 2, source: diamonds },
};
