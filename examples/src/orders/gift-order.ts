import { Order, type Customer } from './order.js';

export class GiftOrder extends Order {
  override readonly customer: Customer = { name: 'Anonymous' };

  card(): string {
    return `With love from ${this.customer.name}`;
  }
}
