import { expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const check = checkerFor('require-implemented-decorators');
const legacy = (source) => check(source, { options: { ...LEGACY, ...ASSIGN } });

const DECORATORS = {
  'decorators.ts': `
    export enum Level { Low, High }
    export const names = new Set<unknown>();
    export function Audited(_level?: Level) { return (_value: unknown, context: DecoratorContext) => { names.add(context.name); }; }
    export function Topic(_name: string) { return (value: unknown, _context: DecoratorContext) => { names.add(value); }; }
    export function sealed(value: unknown, _context: DecoratorContext) { names.add(value); }
  `,
};

test('an implementer that takes part in the library needs the decorators', () => {
  const report = legacy({
    'create.ts': `
      import { IsEmail, IsOptional, MaxLength } from 'class-validator';
      export class Create {
        @IsEmail() email!: string;
        @IsOptional() @MaxLength(9) nick?: string;
      }
    `,
    'main.ts': `
      import { IsInt } from 'class-validator';
      import type { Create } from './create.js';
      export class Import implements Create {
        @IsInt() row!: number;
        email!: string; // report: missing
        nick?: string; // report: missing
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('Pick, Omit and an interface that extends the class lead back to it', () => {
  legacy(`
    import { IsEmail, IsInt, IsString } from 'class-validator';
    export class User { @IsEmail() email!: string; @IsInt() age!: number; }
    export interface UserShape extends User {}
    export class A implements Pick<User, 'email'> { @IsInt() n!: number; email!: string; } // report: missing
    export class B implements Omit<User, 'email'> { @IsInt() n!: number; age!: number; } // report: missing
    export class C implements UserShape { @IsInt() age!: number; email!: string; } // report: missing
    export class D implements Partial<User> { @IsInt() age?: number; email?: string; } // report: missing
    export class E implements User { @IsString() email!: string; @IsInt() age!: number; }
  `);
});

test("a request's body takes part without any decorator", () => {
  legacy(`
    import { Body, Post } from '@nestjs/common';
    import { IsEmail } from 'class-validator';
    export class Create { @IsEmail() email!: string; }
    export class Invite implements Create { email!: string; } // report: missing
    export class Reply implements Create { email!: string; } // strict: missing
    export class Invites { @Post() add(@Body() body: Invite): Reply { return body; } }
  `);
});

test('a controller needs the routes, a client or a fake does not', () => {
  const report = legacy(`
    import { Controller, Get, Injectable } from '@nestjs/common';
    @Controller('stock')
    export class Stock { @Get() count() { return 1; } }
    @Controller('v2/stock')
    export class StockV2 implements Stock { count() { return 2; } } // report: missing
    @Injectable()
    export class StockClient implements Stock { count() { return 3; } } // strict: missing
  `);
  expect(report).toMatchSnapshot();
});

test('an entity needs the columns, and a DTO with the shape of one does not', () => {
  legacy(`
    import { Entity as Mapped, PrimaryKey, Property } from '@mikro-orm/core';
    import { IsString } from 'class-validator';
    import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
    export abstract class Titled { @Column() title!: string; }
    @Entity()
    export class Film implements Titled {
      @PrimaryGeneratedColumn() id!: number;
      title!: string; // report: missing
    }
    export class FilmDto implements Titled { @IsString() title!: string; } // strict: missing
    export abstract class Named { @Property() name!: string; }
    @Mapped()
    export class Actor implements Named {
      @PrimaryKey() id!: number;
      name!: string; // report: missing
    }
  `);
});

test('Angular inputs, MobX observables and injected properties are not implemented either', () => {
  legacy(`
    import { Component, Input } from '@angular/core';
    import { inject, injectable } from 'inversify';
    @Component({ selector: 'x-a', template: '' })
    export class Avatar { @Input() size: number = 1; }
    @Component({ selector: 'x-b', template: '' })
    export class Logo implements Avatar { size: number = 2; } // report: missing
    @injectable() export class Job { @inject('clock') clock!: object; }
    @injectable() export class Task implements Job { clock!: object; } // report: missing
  `);
  check(`
    import { observable } from 'mobx';
    export class Cart { @observable accessor count = 0; }
    export class Wishes implements Cart {
      @observable accessor name = '';
      accessor count = 0; // report: missing
    }
  `);
});

test('a tag that spells the whole decorator is fixed, with its imports', () => {
  const report = check({
    ...DECORATORS,
    'contract.ts': `
      import { Audited, Level, sealed } from './decorators.js';
      /** @requiresDecorator {@link sealed} - the registry needs it */
      export interface Command {
        /** @requiresDecorator Audited(Level.High) */
        run(): void;
      }
    `,
    'main.ts': `
      import type { Command } from './contract.js';
      /** Removes an account. */
      export class Erase implements Command { // report: required
        /** Cannot be undone. */
        run() {} // report: required
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a bare name is suggested with its call, and not at all where arguments are needed', () => {
  const report = check({
    ...DECORATORS,
    'main.ts': `
      /** @requiresDecorator Topic */
      export interface Listener {
        /** @requiresDecorator Audited */
        hear(): void;
      }
      export class Orders implements Listener { // report: required
        hear() {} // report: required
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('given arguments must match', () => {
  const report = check({
    ...DECORATORS,
    'main.ts': `
      import { Topic, Topic as On } from './decorators.js';
      const ORDERS = 'orders';
      /** @requiresDecorator Topic('orders') */
      export interface Listener {}
      @Topic('users') export class A implements Listener {} // report: mismatch
      @On("orders") export class B implements Listener {}
      @Topic(ORDERS) export class C implements Listener {}
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a tag holds for each concrete implementer, through parent interfaces and base classes', () => {
  check({
    ...DECORATORS,
    'main.ts': `
      import { Audited, sealed } from './decorators.js';
      /** @requiresDecorator sealed */
      export interface Plugin<T> { write(value?: T): void }
      export interface Exporter extends Plugin<string> {}
      export abstract class Base implements Exporter {
        /** @requiresDecorator Audited() */
        abstract write(): void;
      }
      export class Csv extends Base { // report: required
        write() {} // report: required
      }
      @sealed export class Pdf extends Base { @Audited() write() {} }
      export class Pdf2 extends Pdf {} // report: required
    `,
  });
});

test('an inherited member, an optional member, and a decorator of the same name', () => {
  check({
    ...DECORATORS,
    'contract.ts': `
      import { Audited } from './decorators.js';
      export interface Job {
        /** @requiresDecorator Audited */
        run(): void;
        /** @requiresDecorator Audited */
        stop?(): void;
      }
    `,
    'main.ts': `
      import type { Job } from './contract.js';
      import * as real from './decorators.js';
      const Audited = () => (_value: unknown, _context: DecoratorContext) => {};
      class Plain { run() {} }
      class Marked { @real.Audited() run() {} }
      export class A extends Plain implements Job {} // report: required
      export class B extends Marked implements Job {}
      export class C implements Job { @Audited() run() {} } // report: required
    `,
  });
});

test('a library decorator meets a tag when it is inherited or composed', () => {
  legacy(`
    import { applyDecorators, Get, UseGuards } from '@nestjs/common';
    export class Staff { canActivate() { return true; } }
    const StaffOnly = () => applyDecorators(UseGuards(Staff));
    /** @requiresDecorator UseGuards(Staff) */
    export interface BackOffice {}
    @UseGuards(Staff) export class A implements BackOffice {}
    export class B extends A {}
    @StaffOnly() export class C implements BackOffice {}
  `);
});

test('a name that two files export is reported without a fix', () => {
  const report = check({
    ...DECORATORS,
    'other.ts': `export function sealed(_value: unknown, _context: DecoratorContext) {}`,
    'main.ts': `
      /** @requiresDecorator sealed */
      export interface Plugin {}
      export class Zip implements Plugin {} // report: required
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a malformed tag is reported on the tag', () => {
  const report = check(`
    /** @requiresDecorator */ // report: malformed
    export interface A {}
    /** @requiresDecorator Topic('a' */ // report: malformed
    export interface B {}
    /** @requiresDecorator Topic */ // report: malformed
    export function c() {}
    export class D implements A, B {}
  `);
  expect(report).toMatchSnapshot();
});

test('an entity may compute a member of the shape that it implements', () => {
  legacy(`
  import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
  export abstract class Titled { @Column() readonly title!: string; }
  @Entity()
  export class Person implements Titled {
    @PrimaryGeneratedColumn() id!: number;
    @Column() name!: string;
    get title() { return this.name.toUpperCase(); } // strict: missing
  }
`);
});

test('a fake service that makes its own value needs no injection', () => {
  legacy(`
  import { Inject, Injectable } from '@nestjs/common';
  @Injectable()
  export class Mailer { @Inject('SENDER') sender!: string; send() {} }
  @Injectable()
  export class FakeMailer implements Mailer {
    sender = 'test@localhost'; // strict: missing
    send() {}
  }
`);
});

test('a stub component lists its inputs in its metadata', () => {
  legacy(`
  import { Component, Input } from '@angular/core';
  @Component({ selector: 'x-map', template: '' })
  export class Chart { @Input() zoom: number = 1; }
  @Component({ selector: 'x-map', template: '', inputs: ['zoom'] })
  export class ChartStub implements Chart { zoom: number = 1; } // strict: missing
`);
});

test('a tag with one guard is met by a list that has it in another place', () => {
  legacy(`
  import { UseGuards } from '@nestjs/common';
  export class Auth { canActivate() { return true; } }
  export class Staff { canActivate() { return true; } }
  /** @requiresDecorator UseGuards(Staff) */
  export interface BackOffice {}
  @UseGuards(Auth, Staff) export class Refunds implements BackOffice {}
`);
});

test("names inside a tag's arguments are resolved, however the implementer spells them", () => {
  check({
    'contract.ts': `
      export class Csv {}
      export class Pdf {}
      export const Writes = (_options: object) => (_value: unknown, _context: DecoratorContext) => {};
      /** @requiresDecorator Writes({ formats: [Csv], fallback: () => Pdf }) */
      export interface Exporter {}
    `,
    'main.ts': `
      import { Csv as Table, Pdf, Writes, type Exporter } from './contract.js';
      class Csv {}
      @Writes({ fallback: () => Pdf, /* first */ formats: [Table] }) export class A implements Exporter {}
      @Writes({ formats: [Csv], fallback: () => Pdf }) export class B implements Exporter {} // report: mismatch
    `,
  });
});

test('repeating the validator makes the implementer reject a wrong value', () => {
  expectRepair({
    source: `
      import { IsEmail, IsInt } from 'class-validator';
      class Signup { @IsEmail() email = ''; }
      export class Invitation implements Signup { @IsInt() team = 1; email = 'nobody'; }
    `,
    options: LEGACY,
    suggestion: 'repeat',
    script: `import { validateSync } from 'class-validator'; import { Invitation } from './main.js'; console.log(validateSync(new Invitation()).length);`,
    before: '0',
    after: '1',
  });
});

test.each([
  ['the fix', 'Listed()', undefined],
  ['the suggestion', 'Listed', 'add'],
])('%s applies the decorator that a tag asks for', (_, required, suggestion) => {
  expectRepair({
    source: `
      export const names: unknown[] = [];
      const Listed = () => (_value: unknown, { name }: DecoratorContext) => { names.push(name); };
      /** @requiresDecorator ${required} */
      interface Plugin {}
      export class Zip implements Plugin {}
    `,
    suggestion,
    script: `import { names } from './main.js'; console.log(JSON.stringify(names));`,
    before: '[]',
    after: '["Zip"]',
  });
});
