import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { createProject, LEGACY } from '../support/project.js';
import { installed } from './installed.js';

const inherited = checkerFor('require-inherited-decorators');
const conflicts = checkerFor('no-conflicting-decorators');
const usage = checkerFor('valid-decorator-usage');

const JOBS = installed(
  '@acme/jobs',
  '2.0.0',
  'export declare function Cron(at?: string): any;\nexport declare function Every(): any;',
);
const given = (...decorators) => ({ options: LEGACY, settings: { decorators } });
const cron = (entry) => given({ from: 'package', package: '@acme/jobs', name: 'Cron', ...entry });

const overrides = (replaced, delegated) => ({
  ...JOBS,
  'main.ts': `
    import { Cron as Scheduled } from '@acme/jobs';
    export class Base { @Scheduled() run() { return 1; } }
    export class Replaced extends Base { override run() { return 2; } } ${replaced}
    export class Delegated extends Base { override run() { return super.run(); } } ${delegated}
  `,
});

test.each([
  [{ effect: 'wraps' }, '// report: wraps', ''],
  [{ effect: 'marks' }, '// report: lost', '// report: lost'],
  [{ effect: 'marks', loss: 'strict' }, '// strict: dropped', '// strict: dropped'],
  [{ effect: 'registers' }, '', ''],
  [{ ignore: true }, '', ''],
  [{ ignore: true, package: 'another' }, '// strict: assumed', ''],
])("a package's decorator with %j", (entry, replaced, delegated) => {
  inherited(overrides(replaced, delegated), cron(entry));
});

test('a slot lets decorators stand in for each other', () => {
  const files = {
    ...JOBS,
    'main.ts': `
      import { Cron, Every } from '@acme/jobs';
      export class Base { @Cron() run() { return 1; } }
      export class Next extends Base { @Every() override run() { return 2; } }
    `,
  };
  inherited(files, cron({ name: ['Cron', 'Every'], effect: 'marks', slot: 'schedule' }));
});

test('repeat says what a second one does in a subclass', () => {
  const files = {
    ...JOBS,
    'main.ts': `
      import { Cron } from '@acme/jobs';
      export class Base { @Cron('daily') run() { return 1; } }
      export class Next extends Base { @Cron('daily') override run() { return 2; } } // report: runsTwice
    `,
  };
  conflicts(files, cron({ effect: 'registers', repeat: 'runs-twice' }));
});

test('targets and allowMultiple limit the use', () => {
  const files = {
    ...JOBS,
    'main.ts': `
      import { Cron } from '@acme/jobs';
      export class Tasks {
        @Cron() next = 0; // report: target
        @Cron('daily') @Cron('weekly') run() {} // report: repeated
      }
    `,
  };
  usage(files, cron({ effect: 'marks', targets: ['method'], allowMultiple: false }));
});

test('a setting beats the built-in table', () => {
  const source = `
    import { Get, HttpCode } from '@nestjs/common';
    export class Base { @Get() @HttpCode(202) run() { return 1; } }
    export class Next extends Base { @Get() override run() { return 2; } }
  `;
  inherited(
    source,
    given({ from: 'package', package: '@nestjs/common', name: 'HttpCode', ignore: true }),
  );
});

const WRAPPER = `
  /** @decoratorUsage inherited=false */
  export function Logged(_t: object, _k: string, d: PropertyDescriptor) { const f = d.value; d.value = () => f(); }
`;
const twoFiles = (mark) => ({
  'a/logged.ts': WRAPPER,
  'b/logged.ts': WRAPPER,
  'main.ts': `
    import { Logged as A } from './a/logged.js';
    import { Logged as B } from './b/logged.js';
    export class Base { @A a() { return 1; } @B b() { return 1; } }
    export class Next extends Base {
      override a() { return 2; }
      override b() { return 2; } ${mark}
    }
  `,
});

test('a setting by file beats the tag and the source, in that file or in any', () => {
  const entry = { from: 'file', name: 'Logged', ignore: true };
  inherited(twoFiles('// report: wraps'), given({ ...entry, path: 'a/logged.ts' }));
  inherited(twoFiles(''), given(entry));
});

const VALID = { from: 'file', name: 'Logged', effect: 'wraps' };
const entry = (changes) => ({ decorators: [VALID, { ...VALID, ...changes }] });

test.each([
  ['on', 'settings.heritage must be an object with the keys decorators'],
  [{ decorator: [] }, 'settings.heritage.decorator is not one of the keys decorators'],
  [{ decorators: {} }, 'settings.heritage.decorators must be a list'],
  [{ decorators: ['Logged'] }, 'decorators[0] must be an object with the keys from, name,'],
  [entry({ kind: 'wraps' }), 'decorators[1].kind is not one of the keys from, name,'],
  [entry({ from: 'lib' }), `decorators[1].from must be one of 'package', 'file', but is "lib"`],
  [entry({ name: undefined }), '[1].name must be a string or a list of strings, but is missing'],
  [entry({ name: ['a', 1] }), '[1].name must be a string or a list of strings, but is ["a",1]'],
  [entry({ from: 'package' }), '[1].package must be a string, but is missing'],
  [entry({ package: 'a' }), "[1].package does not go with from: 'file'"],
  [
    entry({ from: 'package', package: 'a', path: 'a.ts' }),
    "[1].path does not go with from: 'package'",
  ],
  [entry({ path: 1 }), '[1].path must be a string, but is 1'],
  [entry({ ignore: 'yes' }), '[1].ignore must be true or false'],
  [entry({ effect: undefined }), "[1].effect must be one of 'registers', 'wraps', 'marks',"],
  [entry({ effect: 'wrap' }), `'opt-in', 'none', but is "wrap"`],
  [entry({ slot: '' }), '[1].slot must be a string'],
  [entry({ repeat: 'twice' }), "[1].repeat must be one of 'adds', 'replaces', 'discards',"],
  [entry({ loss: 'error' }), "[1].loss must be one of 'bug', 'strict'"],
  [entry({ targets: ['property'] }), "[1].targets must be a list, each one of 'class', 'method',"],
  [entry({ allowMultiple: 1 }), '[1].allowMultiple must be true or false'],
])('the error for %j names the key and what is allowed', (settings, message) => {
  expect(() => createProject('export {};').lint('recommended', settings)).toThrow(message);
});
