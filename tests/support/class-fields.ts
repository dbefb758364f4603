/** A class with each kind of field, under a base that has a setter for each. */
export const FIELDS = `
  class Base {}
  export const assigned: string[] = [];
  for (const name of ['bare', 'valued'])
    Object.defineProperty(Base.prototype, name, { set: () => void assigned.push(name) });
  export class Subject extends Base { bare?: number; valued = 1; }
`;

/** The value of the `classFields` setting that describes what the compiled `FIELDS` does. */
export function classFieldsOf({ Subject, assigned }) {
  const own = Object.keys(new Subject());
  return {
    'bare,valued|': 'define',
    '|valued': 'assign',
    'valued|': 'define-initialized',
  }[`${own.join()}|${assigned.join()}`];
}
