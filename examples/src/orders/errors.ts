export class OrderError extends Error {
  constructor(readonly orderId: string) {
    super('Order failed');
  }
}

export class OutOfStockError extends OrderError {
  override get message(): string {
    return `Order ${this.orderId} has an item that is out of stock`;
  }
}
