import { expect, test } from 'vitest';
import { ROWS } from '../../src/findings/kinds.js';
import { createProject, LEGACY } from '../support/project.js';

/* Each warning and hazard in the table can be reported. one-cause.test.ts shows it for the errors. */

const ROLES = 'interface Artist { draw(): void } interface Gunslinger { draw(): void }';
const LOG = 'declare function log(text: string): void;';
const MARKED = 'function Marked(..._args: unknown[]) {}';

const TYPESCRIPT = {
  'unmarked-field': 'class A { size = 1; } class B extends A { size = 2; }',
  'shared-state':
    'class A { size = 1; grow() { this.size++; } } class B extends A { size = 2; cut() { this.size--; } }',
  'repeated-private-name':
    'class A { #id = 1; a() { return this.#id; } } class B extends A { #id = 2; b() { return this.#id; } }',
  'unrelated-interfaces': `${ROLES} class A implements Artist, Gunslinger { draw() {} }`,
  'field-over-method': 'class A { open() {} } class B extends A { open = () => {}; }',
  reimplemented: `${ROLES} class A implements Artist { draw() {} } class B extends A implements Artist { draw() {} }`,
  'lone-getter': 'interface A { size: number } class B implements A { get size() { return 0; } }',
  'unconverted-setter':
    'interface A { get size(): number; set size(value: number | string) } class B implements A { size = 0; }',
  'swapped-parameters':
    'interface A { cut(from: number, to: number): void } class B implements A { cut(to: number, from: number) {} }',
  'dropped-argument':
    'class A { cut(at?: number) { return at; } } class B extends A { override cut() { return super.cut(); } }',
  'replaced-hook': `${LOG} import { Component } from 'react';
    class A extends Component { componentDidMount() { log('on'); } } class B extends A { componentDidMount() {} }`,
  'left-out-super': `${LOG} class A { dispose() { log('off'); } } class B extends A { dispose() {} }`,
  misspelling: 'class A { heading() {} } class B extends A { headng() {} }',
  'left-behind':
    'class A { run() { this.onTick(); } protected onTick() {} } class B extends A { protected tick() {} }',
  'dropped-decorator': `${MARKED} class A { @Marked save() {} } class B extends A { override save() {} }`,

  'any-field-over-method': 'class A { open() {} } class B extends A { override open = () => {}; }',
  'conditional-property':
    'class A { constructor(own?: () => void) { if (own) this.open = own; } open() {} } class B extends A { override open() {} }',
  'harmless-partial-accessor': `class A { #id = 0; get id() { return this.#id; } private set id(value) { this.#id = value; } }
    class B extends A { override get id() { return 1; } }`,
  'any-lone-getter':
    'interface A { size: number } class B implements A { get size() { return 0; } }',
  'redeclared-field': 'class A { size = 1; } class B extends A { override size = 2; }',
  'similar-private-name':
    'class A { #id = 1; a() { return this.#id; } } class B extends A { #id = 2; b() { return this.#id; } }',
  'any-narrowing': 'class A { id: string | number = 1; } class B extends A { declare id: number; }',
  'any-unrelated-interfaces': `${ROLES} class A implements Artist, Gunslinger { draw() {} }`,
  'missing-override': 'class A { open() {} } class B extends A { open() {} }',
  'arrow-for-method': `${ROLES} class A implements Artist { draw = () => {}; }`,
  'unneeded-decorator': `import { Get } from '@nestjs/common'; import { ApiOperation } from '@nestjs/swagger';
    const DOCS = { summary: 'All' };
    class A { @Get() @ApiOperation(DOCS) list() {} } class B extends A { @Get() override list() {} }`,
  'any-dropped-decorator': `${MARKED} class A { @Marked save() {} } class B extends A { override save() {} }`,
  'any-unimplemented-decorator': `${MARKED} class A { @Marked save() {} } class B implements A { save() {} }`,
  'harmless-conflict': `import { IsString, registerDecorator } from 'class-validator';
    class A { @IsString() id!: string; } class B extends A { @Own() declare id: string; }
    function Own() {
      return (object: object, propertyName: string) =>
        registerDecorator({ target: object.constructor, propertyName, validator: { validate: Boolean } });
    }`,
};

const JAVASCRIPT = {
  'other-parameters':
    'class A { cut() { return this.at; } } class B extends A { cut(at) { return at; } }',
  'legacy-super': 'class A { open() {} } class B extends A { open() { this._super(); } }',
  'stale-override-tag': 'class A {} class B extends A {\n/** @override */\nopen() {} }',
};

const fileOf = (kind) => `${kind}.${kind in JAVASCRIPT ? 'js' : 'ts'}`;
const samples = Object.entries({ ...TYPESCRIPT, ...JAVASCRIPT });
const project = createProject(
  Object.fromEntries(samples.map(([kind, text]) => [fileOf(kind), text])),
  { ...LEGACY, noImplicitOverride: false },
);

test('tsc accepts the samples', () => {
  expect(project.errors()).toEqual([]);
});

test.each(ROWS.filter(({ tier }) => tier !== 'error'))('$name has a message', (kind) => {
  const { name, rule, tier } = kind;
  // Its rule is the only one that is on, and all other kinds of that rule are allowed.
  const others = ROWS.filter((row) => row.rule === rule && row !== kind);
  const options = {
    allow: others.map((row) => ({ kind: row.name })),
    ...(tier === 'strict' && rule !== 'require-explicit-override' && { strict: true }),
  };
  const rules = { [`heritage/${rule}`]: ['error', options] };
  const messages = project.lint('disableTypeChecked', undefined, rules, [fileOf(name)]);
  expect(messages.map(({ message }) => message)).toEqual([expect.stringMatching(/^[^{}]+[.?]$/)]);
});
