import { describe, expect, test } from 'vitest';
import { dedent } from '../support/check.js';
import { ASSIGN, createProject, LEGACY } from '../support/project.js';
import { expectSameAfterRewrites } from '../support/invariance.js';

/* An error needs every step to be read. These findings change their tier with one step. */

function messagesOf(source, options = {}, file = 'main.ts') {
  const project = createProject({ [file]: dedent(source) }, options);
  expect(project.errors()).toEqual([]);
  expectSameAfterRewrites(project, (each) => each.lint());
  return project.lint();
}

const verdictsOf = (messages) =>
  messages.map(({ rule, severity }) => `${severity === 2 ? 'error' : 'warning'} ${rule}`);

describe('a word in a metadata key', () => {
  const lint = (inBase, inOverride) =>
    verdictsOf(
      messagesOf(
        `
        import { Get, SetMetadata, UseGuards } from '@nestjs/common';
        class Staff { canActivate() { return false; } }
        export class Reports { @Get() ${inBase} list() { return 1; } }
        export class Sales extends Reports { @Get() ${inOverride} override list() { return 2; } }
      `,
        LEGACY,
      ),
    );
  const ERROR = ['error require-inherited-decorators'];
  const WARNING = ['warning no-dropped-decorators'];

  test.each([
    ["@SetMetadata('audited', true)", ERROR],
    ["@SetMetadata('publicKeyRequired', true)", WARNING],
    ["@SetMetadata('SKIP_AUDIT', true)", WARNING],
    ["@SetMetadata('republication', true)", ERROR],
    ["@SetMetadata('isPublic', false)", ERROR],
    ["@SetMetadata('isPublic', true) @UseGuards(Staff)", ERROR],
  ])('the loss of %s gives %j', (decorators, verdicts) => {
    expect(lint(decorators, '')).toEqual(verdicts);
  });

  test.each([
    ["@SetMetadata('audited', true)", ERROR],
    ["@SetMetadata('isPublic', true)", WARNING],
  ])('the loss of a guard beside a new %s gives %j', (decorator, verdicts) => {
    expect(lint('@UseGuards(Staff)', decorator)).toEqual(verdicts);
  });
});

describe('a narrowed property that the base fills', () => {
  const lint = (value, declarations = '') =>
    verdictsOf(
      messagesOf(`
        export class Engine { power = 1; }
        export class Turbo extends Engine { boost = 2; }
        ${declarations}
        export class Car {
          engine: Engine | null = null;
          repair() { this.engine = ${value}; }
        }
        export class Racer extends Car { declare engine: Turbo; }
      `),
    );

  test.each(['null', 'new Engine()'])(
    'is an error with %s, which is plainly outside the type',
    (value) => {
      expect(lint(value)).toEqual(['error no-unsafe-narrowing']);
    },
  );

  test.each([
    ['a class that is held in a value', 'new Chosen()', 'declare const Chosen: typeof Engine;'],
    [
      'a constructor that copies members in',
      'new Kit({ boost: 3 })',
      'class Kit extends Engine { constructor(parts: object) { super(); Object.assign(this, parts); } }',
    ],
    [
      'a constructor that returns another object',
      'new Swap()',
      'class Swap extends Engine { constructor() { super(); return new Turbo(); } }',
    ],
  ])('is no error with `new` of %s', (_, value, declarations) => {
    expect(lint(value, declarations)).toEqual([]);
  });
});

describe('a field over a getter and a setter', () => {
  const lint = (members) =>
    verdictsOf(
      messagesOf(
        `
        const widths = new WeakMap();
        export class Box { #width = 0; ${members} }
        export class Wide extends Box {
          /** @override */
          width = 8;
        }
      `,
        {},
        'main.js',
      ),
    );
  const GETTER = 'get width() { return this.#width; }';
  const SETTER = 'set width(value) { this.#width = value; }';

  test.each([
    ['a private field', `${GETTER} ${SETTER}`],
    [
      'a WeakMap',
      'get width() { return widths.get(this); } set width(value) { widths.set(this, value); }',
    ],
  ])('changes nothing if they only keep the value in %s', (_, members) => {
    expect(lint(members)).toEqual([]);
  });

  test.each([
    ['the setter converts', `${GETTER} set width(value) { this.#width = Math.round(value); }`],
    ['the setter tests', `${GETTER} set width(value) { if (value > 0) this.#width = value; }`],
    [
      'the setter does more',
      `${GETTER} set width(value) { this.#width = value; this.isDirty = true; }`,
    ],
    ['the getter computes', `get width() { return this.#width * 2; } ${SETTER}`],
    ['other code reads the storage', `${GETTER} ${SETTER} area() { return this.#width ** 2; }`],
  ])('is an error if %s', (_, members) => {
    expect(lint(members)).toEqual(['error no-hiding-field']);
  });
});

describe('a teardown that releases what a setter was given', () => {
  const lint = (use) =>
    verdictsOf(
      messagesOf(`
        export class Layer {
          #texture?: { dispose(): void };
          set texture(value: { dispose(): void }) { this.#texture = value; }
          dispose() { this.#texture!.dispose(); }
        }
        export class Grid extends Layer {
          rows = 1;
          override dispose() { this.rows = 0; }
        }
        export class Photo extends Layer {}
        declare function load(): { dispose(): void };
        ${use}
      `),
    );

  test('has to run if code calls the setter on this class', () => {
    expect(lint('new Grid().texture = load();')).toEqual(['error require-super-call']);
  });

  test.each([
    ['nothing calls the setter', ''],
    ['only another class gets a value', 'new Photo().texture = load();'],
  ])('is only a warning if %s', (_, use) => {
    expect(lint(use)).toEqual(['warning no-hiding-implementation']);
  });
});

describe('an own validator that discards the inherited one', () => {
  const lint = (property) =>
    messagesOf(
      `
      import { MaxLength, MinLength, Validate, ValidatorConstraint } from 'class-validator';
      declare function isOnFile(text: string): boolean;
      @ValidatorConstraint() class OnFile { validate(text: string) { return isOnFile(text); } }
      export class Parcel { @MaxLength(12) depot!: string; }
      export class Letter extends Parcel { ${property} }
    `,
      { ...LEGACY, ...ASSIGN },
    );

  test("is an error if it is the library's, on the same type", () => {
    expect(verdictsOf(lint('@MinLength(2) declare depot: string;'))).toEqual([
      'error no-conflicting-decorators',
    ]);
  });

  test.each([
    ["is the project's", '@Validate(OnFile) declare depot: string;'],
    ['fits a narrower type', "@MinLength(2) declare depot: 'north' | 'south';"],
  ])('is a warning if it %s', (_, property) => {
    const messages = lint(property);
    expect(verdictsOf(messages)).toEqual(['warning no-dropped-decorators']);
    expect(messages[0].message).toMatch(/@MaxLength\(12\).* may be the stricter one\.$/);
  });
});

test.each([
  ['stop', 'error require-super-call'],
  ['beforeLeave', 'warning no-hiding-implementation'],
])('a release that is skipped in %s gives: %s', (name, verdict) => {
  const messages = messagesOf(`
    export class Poller {
      private timer = setInterval(() => {});
      ${name}() { clearInterval(this.timer); }
    }
    export class Feed extends Poller { override ${name}() { document.title = ''; } }
  `);
  expect(verdictsOf(messages)).toEqual([verdict]);
});

test.each([
  ['', 'error no-late-override'],
  ['prepare() { this.layout = { offset: this.offset }; }', 'warning no-implicit-shadowing'],
])('a value that is read too early, with %j in the base, gives: %s', (method, verdict) => {
  const messages = messagesOf(`
    class Series { offset = 0.5; layout = { offset: this.offset }; ${method} }
    export class Bars extends Series { override offset = 0; }
  `);
  expect(verdictsOf(messages)).toEqual([verdict]);
});
