import { Product } from './product.js';

export class SaleProduct extends Product {
  discount = 0.2;

  override get price(): number {
    return super.price * (1 - this.discount);
  }
}
