export interface Customer {
  readonly name: string;
}

export class Order {
  readonly customer: Customer;

  constructor(customer: Customer) {
    this.customer = customer;
  }
}
