import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, createProject, LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const check = checkerFor('no-dropped-decorators');
const legacy = (source) => check(source, { options: { ...LEGACY, ...ASSIGN } });

test('a marker is dropped by a subclass, a redeclared field and an override', () => {
  const report = legacy(`
    function Marker(..._args: unknown[]) {}
    @Marker export class Shape { @Marker name = ''; @Marker draw() {} }
    export class Disc extends Shape { // warn: subclass
      override name = 'disc'; // warn: override
      override draw() { super.draw(); } // warn: override
    }
    @Marker export class Square extends Shape { declare name: 'square'; @Marker override draw() {} }
    export abstract class Polygon extends Shape {}
  `);
  expect(report).toMatchSnapshot();
});

test('a decorator without code is taken to wrap, so super keeps it', () => {
  legacy(`
    declare function Traced(): MethodDecorator;
    export class Job { @Traced() run() {} @Traced() stop() {} }
    export class Backup extends Job {
      override run() {} // warn: override
      override stop() { super.stop(); }
    }
  `);
});

test('a class in a registry is reported, and its key is not offered to the subclass', () => {
  const report = legacy(`
    export const views = new Map<string, unknown>();
    const View = (name: string): ClassDecorator => (target) => { views.set(name, target); };
    @View('list') export class List {}
    export class Grid extends List {} // warn: subclass
  `);
  expect(report).not.toContain('* Repeat');
});

test('a parameter that is passed on drops an unknown decorator', () => {
  legacy(`
    declare function Setting(name: string): ParameterDecorator;
    export class Client { constructor(@Setting('url') readonly url: string) {} }
    export class Retrying extends Client { constructor(url: string) { super(url); } } // warn: parameter
    export class Local extends Client { constructor() { super('localhost'); } }
  `);
});

test('an implementer gets no decorator, not even one that a subclass would inherit', () => {
  const report = legacy(`
    import 'reflect-metadata';
    declare const Service: ClassDecorator;
    const Label: PropertyDecorator = (target, key) => { Reflect.defineMetadata('label', key, target, key); };
    @Service export class Account { @Label owner = ''; }
    export class Savings extends Account { override owner = 'bank'; } // warn: subclass
    export class Wallet implements Account { // warn: implementer
      owner = ''; // warn: implementer
    }
    @Service export class Card implements Account { @Label owner = ''; }
  `);
  expect(report).toMatchSnapshot();
});

test('what a library shows to be harmless is left to strict', () => {
  legacy(`
    import { Get } from '@nestjs/common';
    import { ApiOperation } from '@nestjs/swagger';
    import { Injectable } from '@angular/core';
    export class Pets { @Get() @ApiOperation({}) list() {} }
    export class Cats extends Pets { @Get() override list() {} } // strict: override
    export class FakePets implements Pets { list() {} } // strict: implementer
    @Injectable() export class Api {}
    export class FakeApi extends Api {} // strict: subclass
  `);
});

test('a lost guard is only a warning beside a decorator that may include it', () => {
  legacy(`
    import { Get, UseGuards } from '@nestjs/common';
    declare function Secured(): MethodDecorator;
    export class Staff { canActivate() { return true; } }
    export class Files { @Get() @UseGuards(Staff) list() {} }
    export class Photos extends Files { @Get() @Secured() override list() {} } // warn: override
  `);
});

const MIXED = `
  declare const Marker: MethodDecorator;
  const Locked: MethodDecorator = (_target, _key, descriptor: PropertyDescriptor) => { descriptor.value = () => {}; };
  class Base { @Marker @Locked save() {} @Marker load() {} }
  export class Next extends Base {
    override save() {}
    override load() {}
  }
`;

test.each(['recommended', 'strict'])('%s gives each declaration one report', (preset) => {
  const reports = createProject(MIXED, LEGACY).lint(preset);
  expect(reports.map(({ line, rule }) => `${line} ${rule}`)).toEqual([
    '6 require-inherited-decorators',
    '7 no-dropped-decorators',
  ]);
});

test('allow silences a member of a base class', () => {
  const rules = { 'heritage/no-dropped-decorators': ['warn', { allow: ['Base.load'] }] };
  const reports = createProject(MIXED, LEGACY).lint('recommended', undefined, rules);
  expect(reports.map(({ line }) => line)).toEqual([6]);
});

test('the suggestion puts the subclass in the registry', () => {
  expectRepair({
    source: `
      export const plugins: Function[] = [];
      function Plugin(target: Function) { plugins.push(target); }
      @Plugin class Zip {}
      export class Gzip extends Zip {}
    `,
    options: LEGACY,
    suggestion: 'repeat',
    script: `import { plugins } from './main.js'; console.log(plugins.map(({ name }) => name).join());`,
    before: /^Zip$/,
    after: 'Zip,Gzip',
  });
});

test('a wrapper is not offered on a signature that it does not fit', () => {
  const report = check(`
    function trimmed<This>(method: (this: This, text: string) => string, _context: ClassMethodDecoratorContext) {
      return function (this: This, text: string) { return method.call(this, text.trim()); };
    }
    export class Speller { @trimmed correct(text: string) { return text; } }
    export class Silent implements Speller {
      correct() { return ''; } // warn: implementer
    }
  `);
  expect(report).not.toContain('* Repeat');
});

test.each([
  'console.log(target.name);',
  'Object.freeze(target); Object.freeze(target.prototype);',
  'return target;',
  'table[target.name] = target;',
])('a subclass gets nothing from a class decorator that only does %s', (body) => {
  legacy(`
    export const table: Record<string, unknown> = {};
    function Noted(target: any): any { ${body} }
    @Noted export class Ledger {}
    export class Journal extends Ledger {} // warn: subclass
  `);
});

test("an override drops a marker on a method's parameter", () => {
  const report = legacy(`
    import 'reflect-metadata';
    const Trusted: ParameterDecorator = () => {};
    const Listed: ParameterDecorator = (target, key, index) => { Reflect.defineMetadata('at', index, target, key!); };
    export class Shell { run(@Trusted line: string, @Listed user: string) { return line + user; } }
    export class Remote extends Shell { override run(line: string) { return line; } } // warn: override
    export class Logged extends Shell { override run(line: string, user: string) { return super.run(line, user); } }
    export class Local extends Shell { override run(@Trusted line: string, user: string) { return user + line; } }
  `);
  expect(report).toContain('run(@Trusted line');
});

test('a class marker that the subclasses of all its classes leave out is taken as meant', () => {
  const families = (count) =>
    Array.from(
      { length: count },
      (_, index) =>
        `@internal class Base${index} {} export class Part${index} extends Base${index} {}`,
    );
  const reportsFor = (count) =>
    createProject(['function internal(_class: Function) {}', ...families(count)].join('\n'), LEGACY)
      .lint()
      .map(({ messageId }) => messageId);
  expect(reportsFor(4)).toEqual(Array(4).fill('subclass'));
  expect(reportsFor(5)).toEqual([]);
});

test("a decorator that does nothing in a package's class is no loss", () => {
  legacy({
    'node_modules/tree/package.json':
      '{ "name": "tree", "type": "module", "exports": "./index.js" }',
    'node_modules/tree/index.d.ts': `
      export declare function Note(target: object, key: string): void;
      export declare class Leaf { walk(): number; }
    `,
    'node_modules/tree/index.js': `
      import { __decorate } from 'tslib';
      export function Note(target, key) {}
      export class Leaf { walk() { return 1; } }
      __decorate([Note], Leaf.prototype, 'walk', null);
    `,
    'main.ts': `
      import { Leaf } from 'tree';
      export class Bud extends Leaf { override walk() { return 2; } } // strict: override
    `,
  });
});

test('a decorator from a module that is not found is not judged', () => {
  const source = `
    import { element } from 'not-built-yet';
    @element('base-box') class Box {}
    export class Panel extends Box {}
  `;
  expect(createProject(source, LEGACY).lint()).toEqual([]);
});
