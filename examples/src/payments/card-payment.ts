import { Payment } from './payment.js';

export class CardPayment extends Payment {
  #attempts = 0;

  mayRetry(): boolean {
    return this.#attempts++ < 3;
  }

  override refund(cents: number): string {
    return `${super.refund(cents)} to the card`;
  }
}
