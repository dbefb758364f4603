export class Product {
  #cents = 0;

  constructor(readonly sku: string) {}

  get price(): number {
    return this.#cents / 100;
  }

  set price(value: number) {
    this.#cents = Math.round(value * 100);
  }
}

export function reprice(products: readonly Product[], factor: number): void {
  for (const product of products) product.price *= factor;
}
