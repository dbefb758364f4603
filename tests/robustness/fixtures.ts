import { dedent } from '../support/check.js';

/** Valid files that between them trip most rules. They need no library and no ambient types. */
export const FIXTURES = [
  `
  export class Box {
    #height = 1;
    static limit = 3;
    label = 'box';
    readonly title = this.label + '!';
    constructor(public size: number = 0) { this.setUp(); }
    get height(): number { return this.#height; }
    set height(value: number) { this.#height = value; }
    protected setUp(): void {}
    protected tearDown(): void {}
    /** @mustCallSuper */
    close(reason: string): void { this.tearDown(); this.#height = Box.limit; }
  }
  export class Crate extends Box {
    static override limit = 5;
    override label = 'crate';
    override size = 4;
    items: string[] = [];
    override get height(): number { return super.height + 2; }
    protected override setUp(): void { this.items.push('lid'); }
    protected teardown(): void {}
    override close(reason: string): void {
      // Nothing is left to close.
      this.items = [reason];
    }
  }
  export const crate = new Crate(9);
  `,
  `
  type Constructor = new (...args: any[]) => object;
  const Timed = <T extends Constructor>(Base: T) => class extends Base { ticks = 0; stop(): void { this.ticks = 0; } };
  function Linked<T extends Constructor>(Base: T) {
    return class extends Base { open = true; stop(): void { this.open = false; } };
  }
  export class Feed extends Linked(Timed(class {})) {}
  export interface Priced { total: number; owner: string | null; onSale?(): void }
  export class Cart implements Priced {
    owner = 'shop';
    get total(): number { return 1; }
    onsale(): void {}
  }
  export function clear(item: Priced): void { item.total = 0; item.owner = null; }
  export type Both = { id: number } & { id: string };
  export class Failure extends Error {
    override stack?: string;
    constructor() { super('failed'); }
    override get message(): string { return 'never'; }
  }
  `,
  `
  /** @decoratorUsage targets=method allowMultiple=false */
  export const Retry = (times: number) => (_target: object, _key: string, descriptor?: PropertyDescriptor): void => {
    const inner = descriptor!.value;
    descriptor!.value = function () { return times > 0 && inner.call(this); };
  };
  export const Logged = (target: object, key: string, descriptor: PropertyDescriptor): void => Retry(1)(target, key, descriptor);
  export function Trimmed(target: object, key: string): void {
    Object.defineProperty(target, key, { get() { return this.text; }, set(value) { this.text = value; } });
  }
  export interface Job {
    /** @requiresDecorator Retry(2) */
    run(): boolean;
  }
  export class Client {
    @Trimmed declare host: string;
    @Retry(3)
    load(): boolean { return true; }
    @Logged save(): boolean { return true; }
  }
  export class Mirror extends Client implements Job {
    override host = 'mirror';
    @Retry(1) port = 80;
    override load(): boolean { return false; }
    override save(): boolean { return false; }
    run(): boolean { return true; }
  }
  `,
].map(dedent);

export const OPTIONS = { experimentalDecorators: true };
