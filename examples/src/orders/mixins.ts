type Constructor = new (...args: any[]) => object;

export function Approvable<Base extends Constructor>(base: Base) {
  return class extends base {
    approver = 'nobody';

    describe(): string {
      return `approved by ${this.approver}`;
    }
  };
}

export function Payable<Base extends Constructor>(base: Base) {
  return class extends base {
    dueInDays = 30;

    describe(): string {
      return `due in ${this.dueInDays} days`;
    }
  };
}
