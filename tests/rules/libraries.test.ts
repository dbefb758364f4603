import { expect, test } from 'vitest';
import { checkerFor, dedent } from '../support/check.js';
import { ASSIGN, createProject, LEGACY } from '../support/project.js';

/* Findings that rest on how one library treats a subclass. tests/libraries runs those libraries. */

const options = { ...LEGACY, ...ASSIGN };
const legacy = (rule) => (source) => checkerFor(rule)(source, { options });
const inherited = legacy('require-inherited-decorators');
const conflicting = legacy('no-conflicting-decorators');
const usage = legacy('valid-decorator-usage');

test('Angular 22: a subclass of a service needs its own decorator where nothing provides it', () => {
  const ANGULAR_22 = 'heritage-angular22/node_modules/@angular/core/types/core.js';
  checkerFor('require-inherited-decorators')(
    `
    import { inject, Service } from '${ANGULAR_22}';
    @Service() export class Mailer { ngOnDestroy = () => {}; }
    export class Asked extends Mailer {} // report: class
    export class Listed extends Mailer {} // strict: dropped
    export class Swapped extends Mailer {} // strict: dropped
    export class Maybe extends Mailer {} // strict: dropped
    export const providers = [Listed, { provide: Mailer, useClass: Swapped }];
    export const all = () => [inject(Asked), inject(Listed), inject(Swapped), inject(Maybe, { optional: true })];
    `,
    { options: { ...options, lib: ['esnext', 'dom'] } },
  );
});

test('Angular: a pipe that only the injector builds needs no definition', () => {
  inherited(`
    import { inject, Pipe } from '@angular/core';
    @Pipe({ name: 'size' }) export class Size { transform(value: number) { return value; } }
    export class Swapped extends Size {} // strict: dropped
    export class Provided extends Size {} // strict: dropped
    export class Imported extends Size {} // report: class
    export const settings = {
      providers: [Provided, { provide: Size, useClass: Swapped }],
      imports: [Imported],
    };
    export const get = () => inject(Provided);
  `);
});

test('Angular: a listener in `host` that repeats an inherited one runs twice', () => {
  const report = conflicting(`
    import { Directive, HostListener } from '@angular/core';
    @Directive({ host: { '(click)': 'press(1)', '[id]': 'id' } })
    export class Key {
      id = '';
      press(_times: number) {}
      @HostListener('blur', ['$event']) leave(_event: Event) {}
    }
    @Directive() export class Middle extends Key {}
    @Directive({ host: { '(click)': 'this.press( 1 );' } })
    export class Same extends Middle {} // report: listensTwice
    @Directive({ host: { '(blur)': 'leave($event)' } })
    export class Listed extends Key {} // report: listensTwice
    @Directive()
    export class Decorated extends Key {
      @HostListener('click', ['1']) override press(_times: number) {} // report: listensTwice
    }
    @Directive({ host: { '(click)': 'press(2)', '(keyup)': 'press(1)', '[id]': 'id' } })
    export class Other extends Key {}
  `);
  expect(report).toContain(
    "Same already inherits a listener that runs press(1) on 'click' from Key",
  );
});

test.each(['type-graphql', '@nestjs/graphql'])(
  '%s: a type takes fields only from a parent of its kind',
  (library) => {
    const report = usage(`
    import { ArgsType, Field, InputType, InterfaceType, ObjectType } from '${library}';
    @ObjectType() export class Place { @Field() city!: string; }
    @InputType() export class PlaceInput extends Place { @Field() note!: string; } // report: needsParent
    @InputType() export class LongerInput extends PlaceInput {}
    @InputType() export class Restated extends Place { @Field() override city!: string; }
    @InputType('BothInput') @ObjectType() export class Both extends Place { @Field() note!: string; }
    export abstract class Located extends Place {}
    @ObjectType() export class Shop extends Located { @Field() name!: string; } // report: needsParent

    @InterfaceType() export abstract class Node { @Field() id!: string; }
    export abstract class Stored extends Node {}
    @ObjectType() export class Post extends Node {}
    @ObjectType({ implements: Node }) export class Photo extends Stored {}

    @ArgsType() export class Page { @Field() size!: number; }
    export abstract class Sorted extends Page {}
    @ArgsType() export class Search extends Sorted { @Field() text!: string; }
  `);
    expect(report).toContain(
      "takes no members from Place (main.ts:2), which lacks that decorator, so the schema leaves out 'city'",
    );
  },
);

test('MikroORM 7: a hook with a standard decorator keeps running the function of the base', () => {
  const base = `
    import { OnLoad } from 'heritage-mikro7/node_modules/@mikro-orm/decorators/es/index.js';
    export class Row { @OnLoad() loaded() {} }
    export class Beside extends Row { @OnLoad() override loaded() {} }`;
  checkerFor('no-unreachable-override')(`${base}
    export class Plain extends Row { override loaded() {} } // report: registered
  `);
  checkerFor('no-conflicting-decorators')(`${base}
    export class Twice extends Row { @OnLoad() override loaded() { super.loaded(); } } // report: runsBaseTwice
  `);
});

test("TypeORM: only the entity's own class can give a new default", () => {
  conflicting(`
    import { Column, Entity } from 'typeorm';
    export abstract class Row { @Column({ default: 1 }) rank!: number; }
    export abstract class Ranked extends Row { @Column({ default: 2 }) declare rank: number; } // report: ignored
    export abstract class Unique extends Row { @Column({ unique: true }) declare rank: number; }
    @Entity() export class Player extends Row { @Column({ default: 3 }) declare rank: number; }
  `);
});

test('Nest: losing a flag that skips a check is only a warning, unlike losing the check', () => {
  const project = createProject(
    dedent(`
      import { SkipThrottle, Throttle } from '@nestjs/throttler';
      export class Api {
        @SkipThrottle() ping() {}
        @SkipThrottle({ short: true }) status() {}
        @SkipThrottle({ default: false }) search() {}
        @Throttle({ default: { limit: 1 } }) login() {}
      }
      export class Admin extends Api {
        override ping() {}
        override status() {}
        override search() {}
        override login() {}
      }`),
    options,
  );
  const severities = project.lint().map(({ line, severity }) => `${line}: ${severity}`);
  expect(severities).toEqual(['9: 1', '10: 1', '11: 2', '12: 2']);
});

test('TypeDI: the container does not find a subclass without @Service', () => {
  inherited(`
    import { Container, Service } from 'typedi';
    @Service() export class Store {}
    export class Asked extends Store {} // report: class
    export class Injected extends Store {} // report: class
    export class Registered extends Store {} // strict: dropped
    @Service() export class Shop { constructor(readonly store: Injected) {} }
    Container.set(Registered, new Registered());
    export const stores = [Container.get(Asked), Container.get(Registered)];
  `);
});

test("injection-js: an own constructor needs the base's tokens again", () => {
  inherited(`
    import { Inject, Injectable } from 'injection-js';
    @Injectable() export class Client { constructor(@Inject('URL') readonly url: string) {} }
    @Injectable() export class Heir extends Client {}
    @Injectable() export class Own extends Client {
      constructor(address: string) { super(address); } // report: parameter
    }
  `);
});

test("tsoa: a subclass's routes do not get the base's @Security", () => {
  inherited(`
    import { Get, NoSecurity, Route, Security } from '@tsoa/runtime';
    @Security('key') export class Secured {}
    @Route('a') export class Open extends Secured { @Get() list() {} } // report: class
    @Route('b') export class Each extends Secured { @Get() @Security('key') list() {} } // strict: dropped
    @Route('c') @NoSecurity() export class Public extends Secured { @Get() list() {} }

    export class Reports { @Get() @Security('key') list() {} }
    @Route('d') export class Served extends Reports { @Get() override list() {} } // report: lost
    @Route('e') export class Unserved extends Reports { override list() {} } // strict: dropped
  `);
});

const CRUD = `
  import { Body, Controller, Post, UsePipes, ValidationPipe } from '@nestjs/common';
  import { IsInt } from 'class-validator';
  export class Order { @IsInt() count!: number; }
  export class Note { text!: string; }
  export abstract class Crud<T extends object> { @Post() create(@Body() item: T) { return item; } }
  @Controller('erased') export class Erased extends Crud<Order> {} // report: erasedType
  @Controller('notes') export class Notes extends Crud<Note> {}
  @Controller('typed') export class Typed extends Crud<Order> {
    @Post() override create(@Body() item: Order) { return item; }
  }
  @Controller('piped') @UsePipes(new ValidationPipe({ expectedType: Order }))
  export class Piped extends Crud<Order> {}
`;

test('Nest: a body that is typed by a type parameter is not validated', () => {
  conflicting(CRUD);
  const statuses = createProject(CRUD, options).run(`
    import { Module, ValidationPipe } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';
    import { Erased, Piped, Typed } from './main.js';
    class App {}
    Module({ controllers: [Erased, Typed, Piped] })(App);
    const app = await NestFactory.create(App, { logger: false });
    await app.useGlobalPipes(new ValidationPipe()).listen(0, '127.0.0.1');
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"count":"x"}' };
    for (const route of ['erased', 'typed', 'piped'])
      console.log(route, String((await fetch(\`\${await app.getUrl()}/\${route}\`, request)).status));
    await app.close();
  `);
  expect(statuses.split('\n')).toEqual(['erased 201', 'typed 400', 'piped 400']);
});
