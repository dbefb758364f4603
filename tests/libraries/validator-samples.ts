import * as validator from 'class-validator';

class Anything {
  validate(value) {
    return value !== 'refused';
  }
}
validator.ValidatorConstraint()(Anything);

/** The arguments of the checks that need some. */
export const ARGUMENTS = {
  Validate: [Anything],
  ValidateBy: [{ name: 'anything', validator: new Anything() }],
  Equals: ['abc'],
  NotEquals: ['abc'],
  IsIn: [['abc']],
  IsNotIn: [['abc']],
  IsEnum: [{ Abc: 'abc' }],
  IsDivisibleBy: [2],
  Min: [1],
  Max: [-1],
  MinDate: [new Date(1000)],
  MaxDate: [new Date(1000)],
  Contains: ['b'],
  NotContains: ['b'],
  IsByteLength: [2, 5],
  Length: [2, 5],
  MinLength: [2],
  MaxLength: [5],
  Matches: [/b/],
  IsHash: ['md5'],
  IsIdentityCard: ['ES'],
  IsPassportNumber: ['US'],
  IsPostalCode: ['US'],
  ArrayContains: [[1]],
  ArrayNotContains: [[1]],
  ArrayMinSize: [1],
  ArrayMaxSize: [1],
  IsInstance: [Map],
};

export const STRICTER_OPTIONS = { IsNumber: { maxDecimalPlaces: 0 } };

/** Options that lift a format's limit on the length. */
export const LENGTH_OPTIONS = {
  require_tld: false,
  ignore_max_length: true,
  minLength: 4,
  max_allowed_length: 3000,
};

/** A domain name's labels have at most 63 characters. */
const labels = (length) => 'b'.repeat(length).replace(/(b{40})b(?=b)/g, '$1.');

/** For each format with a limit on the length: a string of a given length that is otherwise valid. */
export const OF_LENGTH = {
  IsEmail: {
    sides: ['lower', 'upper'],
    sample: (length) => `a@${labels(Math.max(length - 5, 1))}.cd`.slice(0, length),
  },
  IsStrongPassword: {
    sides: ['lower'],
    sample: (length) => 'aA1!'.padEnd(length, 'x').slice(0, length),
  },
  IsUrl: { sides: ['upper'], sample: (length) => 'https://example.com/'.padEnd(length, 'x') },
};

const STRINGS = `
  a ab abc ABC abcdefg refused true 0 2 17 -3 1.5 80 840 90210 123456789 US USA USD en en-US 12:30 1.2.3
  ａｂ ａb 😀 #fff rgb(0,0,0) hsl(0,0%,0%) 1,2 YWJj MFRGG=== text/plain UTC Str0ng!pass
  a@example.com example.com https://example.com 127.0.0.1 01:02:03:04:05:06 {"a":1}
  2020-01-02 2020-01-02T03:04:05Z +14155552671 4111111111111111 9780306406157 0378-5955
  US0378331005 USAT29900609 DEUTDEFF DE89370400440532013000 99999999R 01-1234567
  507f1f77bcf86cd799439011 d41d8cd98f00b204e9800998ecf8427e -JhLeOlGIEjaIOFHR0xd
  9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d eyJhIjoxfQ.eyJhIjoxfQ.YWJj data:text/plain;base64,YWJj
  1MUz4VMYui5qY1mxUiG8BQ1Luv6tqkvaiL 0x0000000000000000000000000000000000000001
  magnet:?xt=urn:btih:c12fe1c06bba254a9dc9f519b335aa7c1367a88a
`;

/** Values of each type, among them at least one that each check accepts. */
export const VALUES = [
  ...STRINGS.trim().split(/\s+/),
  ...['', ' ', undefined, null, true, false],
  ...[0, 1, 2, -2, 0.5, -0.5, -1.5, 1.5, 80, 840, 90210, NaN],
  ...[[], [1], [2], [1, 1], ['abc'], {}, { a: 1 }, new Map(), new Date(0), new Date(2000)],
];
