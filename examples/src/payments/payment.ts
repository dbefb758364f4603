export class Payment {
  #attempts = 0;

  charge(cents: number): string {
    this.#attempts++;
    return `charged ${cents} at attempt ${this.#attempts}`;
  }

  refund(cents: number, currency = 'EUR'): string {
    return `refunded ${cents} ${currency}`;
  }
}
