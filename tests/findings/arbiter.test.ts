import { describe, expect, test } from 'vitest';
import { createProject, LEGACY } from '../support/project.js';

const summary = (messages) =>
  messages.map(({ file, line, rule, severity }) => `${file}:${line} ${rule} ${severity}`);
const off = (...names) => Object.fromEntries(names.map((name) => [`heritage/${name}`, 'off']));
const allowing = (rule, severity, kind) => ({
  [`heritage/${rule}`]: [severity, { allow: [{ kind }] }],
});

/** `base.ts`, and `main.ts` with its imports on line 1 and then one subclass for each body. */
function familyOf(base, bodies, { imports = '', decorator = '' } = {}) {
  const classes = bodies.map(
    (body, index) => `${decorator} export class Sub${index} extends Base { ${body} }`,
  );
  return createProject(
    {
      'base.ts': `${imports} ${base}`,
      'main.ts': [`${imports} import { Base } from './base.js';`, ...classes].join('\n'),
    },
    LEGACY,
  );
}

const times = (count, body) => Array(count).fill(body);
const onEach = (count, report) =>
  Array.from({ length: count }, (_, index) => `main.ts:${index + 2} ${report}`);

describe('one cause', () => {
  const BASE = 'export class Base { onLogOut() {}\nonLogIn() {} }';
  const RULE = 'no-near-miss-override 2';

  test('is reported on each of four classes, and once for five', () => {
    expect(summary(familyOf(BASE, times(4, 'onLogout() {}')).lint())).toEqual(onEach(4, RULE));
    const messages = familyOf(BASE, times(5, 'onLogout() {}')).lint();
    expect(summary(messages)).toEqual([`base.ts:1 ${RULE}`]);
    expect(messages[0].message).toMatch(/^5 classes, such as Sub0, Sub1 and Sub2, /);
  });

  test('counts the classes with the finding, not all subclasses', () => {
    const project = familyOf(BASE, [...times(4, 'onLogout() {}'), '', 'onLogin() {}']);
    expect(summary(project.lint())).toEqual([...onEach(4, RULE), `main.ts:7 ${RULE}`]);
  });

  test('is not mixed with another in the same base', () => {
    const project = familyOf(BASE, times(5, 'onLogout() {} onLogin() {}'));
    expect(summary(project.lint())).toEqual([`base.ts:1 ${RULE}`, `base.ts:2 ${RULE}`]);
  });

  test('stays on each class without groupReports, also if only their file is linted', () => {
    const project = familyOf(BASE, times(5, 'onLogout() {}'));
    const lint = (files) =>
      summary(project.lint('recommended', { groupReports: false }, {}, files));
    expect(lint(['main.ts'])).toEqual(onEach(5, RULE));
    expect(lint(['base.ts'])).toEqual([]);
  });

  test('in a package is reported on the first class, which names the others', () => {
    const classes = Array.from(
      { length: 6 },
      (_, index) =>
        `export class Sub${index} extends LitElement { override connectedCallback() {} }`,
    );
    const messages = createProject(
      ["import { LitElement } from 'lit';", ...classes].join('\n'),
    ).lint();
    expect(summary(messages)).toEqual(['main.ts:2 require-super-call 2']);
    expect(messages[0].message).toMatch(/It is also in Sub1, Sub2, Sub3 and 2 more\.$/);
  });

  test('stays on each class where --fix has to reach it', () => {
    const classes = [1, 2, 3, 4, 5].map(
      (each) => `class Sub${each} extends Base { size = ${each}; }`,
    );
    const project = createProject(['export class Base { size = 0; }', ...classes].join('\n'), {
      noImplicitOverride: false,
    });
    expect(project.lint('strict').map(({ line, fix }) => fix && line)).toEqual([2, 3, 4, 5, 6]);
  });
});

describe('what most of a family does', () => {
  const PAIR = 'export class Base { accessor width = 0; }';
  const HALF = 'override get width() { return super.width + 1; }';
  const WHOLE = `${HALF} override set width(value) { super.width = value; }`;

  test('drops from an error to a warning if its harm is not certain', () => {
    const messages = familyOf(PAIR, [...times(5, HALF), ...times(4, WHOLE)]).lint();
    expect(summary(messages)).toEqual(['base.ts:1 no-hiding-implementation 1']);
    expect(messages[0].message).toMatch(/so it may be meant\.$/);
  });

  test('takes more than half of the family', () => {
    const messages = familyOf(PAIR, [...times(5, HALF), ...times(5, WHOLE)]).lint();
    expect(summary(messages)).toEqual(['base.ts:1 no-partial-accessor-override 2']);
  });

  test('is counted among the classes that override the member', () => {
    const messages = familyOf(PAIR, [...times(5, HALF), ...times(9, '')]).lint();
    expect(summary(messages)).toEqual(['base.ts:1 no-hiding-implementation 1']);
  });

  test('drops from a warning to strict', () => {
    const base = 'export class Base { find(id: string, hint?: Date) { return [id, hint]; } }';
    const family = (count) =>
      familyOf(base, times(count, 'override find(id: string) { return super.find(id); }'));
    expect(summary(family(4).lint())).toEqual(onEach(4, 'no-hiding-implementation 1'));
    expect(family(5).lint()).toEqual([]);
    expect(summary(family(5).lint('strict'))).toEqual(['base.ts:1 no-hiding-implementation 2']);
  });

  test('stays an error if it loses a guard', () => {
    const project = familyOf(
      `class Staff { canActivate() { return false; } }
      export class Base { @Get() @UseGuards(Staff) list() { return 1; } }`,
      times(8, '@Get() override list() { return 2; }'),
      {
        imports: "import { Controller, Get, UseGuards } from '@nestjs/common';",
        decorator: '@Controller()',
      },
    );
    const messages = project.lint();
    expect(summary(messages)).toEqual(['base.ts:2 require-inherited-decorators 2']);
    expect(messages[0].message).toMatch(/^8 classes.*the guard does not run/);
    expect(messages[0].message).not.toContain('may be meant');
  });
});

describe('two findings on one member', () => {
  // The field hides an accessor, and is not marked as an override.
  const project = createProject({
    'main.js': `export class Base { get width() { return this.half * 2; } set width(value) { this.half = value / 2; } }
      export class Wide extends Base { width = 8; }`,
  });
  const lint = (rules) => summary(project.lint('recommended', undefined, rules));

  test('give one report, from the higher tier', () => {
    expect(lint()).toEqual(['main.js:2 no-hiding-field 2']);
  });

  test('give the lower one if the rule of the higher is off', () => {
    expect(lint(off('no-hiding-field'))).toEqual(['main.js:2 no-implicit-shadowing 1']);
  });

  test('give the lower one if the kind of the higher is allowed', () => {
    expect(lint(allowing('no-hiding-field', 'error', 'hidden-accessor'))).toEqual([
      'main.js:2 no-implicit-shadowing 1',
    ]);
  });

  test('give none if the member is allowed', () => {
    expect(lint({ 'heritage/no-hiding-field': ['error', { allow: ['width'] }] })).toEqual([]);
  });

  test('give the later error if the rule of the earlier is off', () => {
    const sealed = createProject(`export class Base {
        constructor() { this.greet = () => 1; }
        /** @sealed */
        greet() { return 0; }
      }
      export class Sub extends Base { override greet() { return 2; } }`);
    expect(summary(sealed.lint())).toEqual(['main.ts:6 no-unreachable-override 2']);
    expect(summary(sealed.lint('recommended', undefined, off('no-unreachable-override')))).toEqual([
      'main.ts:6 no-sealed-override 2',
    ]);
  });
});

test('a skipped ngOnDestroy without `override` gets one report', () => {
  const project = createProject(
    `import { Directive, type OnDestroy } from '@angular/core';
    import { interval } from 'rxjs';
    @Directive() export class Ticker implements OnDestroy {
      ticks = interval(9).subscribe();
      ngOnDestroy() { this.ticks.unsubscribe(); }
    }
    @Directive() export class Banner extends Ticker implements OnDestroy {
      text = 'on';
      ngOnDestroy() { this.text = ''; }
    }`,
    { ...LEGACY, noImplicitOverride: false },
  );
  expect(summary(project.lint())).toEqual(['main.ts:9 require-super-call 2']);
  expect(summary(project.lint('strict'))).toEqual(['main.ts:9 require-super-call 2']);
  expect(summary(project.lint('recommended', undefined, off('require-super-call')))).toEqual([
    'main.ts:9 no-hiding-implementation 1',
  ]);
});

describe('allow: [{ kind }]', () => {
  const project = createProject(
    `export class Base { open() {} find(id: string, hint?: Date) { return [id, hint]; } }
    export class A extends Base { open = () => {}; }
    export class B extends Base { find(id: string) { return super.find(id); } }`,
    { noImplicitOverride: false },
  );
  const lint = (kind) =>
    project
      .lint('recommended', undefined, allowing('no-hiding-implementation', 'warn', kind))
      .map(({ line }) => line);

  test('leaves the other kinds of the rule', () => {
    expect(lint('field-over-method')).toEqual([3]);
    expect(lint('dropped-argument')).toEqual([2]);
  });

  test.each(['no-such-kind', 'hidden-accessor'])('rejects %s, which the rule lacks', (kind) => {
    expect(() => lint(kind)).toThrow(/should be equal to one of the allowed values/);
  });
});
