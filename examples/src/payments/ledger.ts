export function Audited(_target: object, name: string, descriptor: PropertyDescriptor): void {
  const method = descriptor.value;
  descriptor.value = function (...args: unknown[]) {
    auditLog.push(name);
    return method.apply(this, args);
  };
}

export const auditLog: string[] = [];

export class Ledger {
  @Audited
  book(cents: number): string {
    return `booked ${cents}`;
  }
}
