import type { Ledger } from './ledger.js';

export class CashLedger implements Ledger {
  book(cents: number): string {
    return `booked ${cents} in cash`;
  }
}
