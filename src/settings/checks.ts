/* Checks of the values in `settings.heritage`. A wrong one throws an error that names its key. */

export interface ValueCheck {
  readonly expected: string;
  readonly test: (value: unknown) => boolean;
}

export const TEXT: ValueCheck = {
  expected: 'a string',
  test: (value) => typeof value === 'string' && value !== '',
};
export const FLAG: ValueCheck = {
  expected: 'true or false',
  test: (value) => typeof value === 'boolean',
};

export function oneOf(values: readonly unknown[]): ValueCheck {
  const expected = `one of ${values.map((value) => `'${String(value)}'`).join(', ')}`;
  return { expected, test: (value) => values.includes(value) };
}

export function everyItem({ expected, test }: ValueCheck): ValueCheck {
  return {
    expected: `a list, each ${expected}`,
    test: (value) => Array.isArray(value) && value.every(test),
  };
}

export function fail(key: string, problem: string): never {
  throw new TypeError(`eslint-plugin-heritage: settings.heritage${key} ${problem}.`);
}

export function recordAt(
  key: string,
  value: unknown,
  allowed: readonly string[],
): Record<string, unknown> {
  const keys = `the keys ${allowed.join(', ')}`;
  if (typeof value !== 'object' || !value || Array.isArray(value))
    fail(key, `must be an object with ${keys}`);
  const unknown = Object.keys(value).find((each) => !allowed.includes(each));
  if (unknown !== undefined) fail(`${key}.${unknown}`, `is not one of ${keys}`);
  return { ...value };
}

export function checkValue(key: string, { expected, test }: ValueCheck, value: unknown): void {
  if (test(value)) return;
  fail(
    key,
    `must be ${expected}, but is ${value === undefined ? 'missing' : JSON.stringify(value)}`,
  );
}
