import { expect, test } from 'vitest';
import { installed, NEST_11 } from '../decorators/installed.js';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const check = checkerFor('require-inherited-decorators');
const legacy = (source) => check(source, { options: { ...LEGACY, ...ASSIGN } });

test('Nest: the suggestion repeats the route and the guard, with their imports', () => {
  const report = legacy({
    'staff.ts': `export class StaffGuard { canActivate() { return true; } }`,
    'invoices.ts': `
      import { Controller, Get, UseGuards } from '@nestjs/common';
      import { StaffGuard } from './staff.js';
      @Controller('invoices')
      export class Invoices {
        @Get('open')
        @UseGuards(StaffGuard)
        open(): string[] { return []; }
      }
    `,
    'main.ts': `
      import { Controller } from '@nestjs/common';
      import { Invoices } from './invoices.js';
      @Controller('eu/invoices')
      export class EuInvoices extends Invoices {
        // Sorted for the auditors.
        override open(): string[] { return super.open().sort(); } // report: lost
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('Nest: each mark on a handler is lost, and another verb stands in for the route', () => {
  legacy(`
    import { Controller, Get, Header, HttpCode, Post, Put, Redirect, UseFilters, UseInterceptors, UsePipes, ValidationPipe, Version } from '@nestjs/common';
    class Part {}
    @Controller()
    export class Base {
      @Get('a') @UseInterceptors(Part) a() { return 1; }
      @Post('b') @UsePipes(ValidationPipe) b() { return 1; }
      @Get('c') @UseFilters(Part) c() { return 1; }
      @Post('d') @HttpCode(200) d() { return 1; }
      @Get('e') @Header('Cache-Control', 'no-store') e() { return 1; }
      @Get('f') @Redirect('/a') f() { return 1; }
      @Get('g') @Version('2') g() { return 1; }
      @Post('h') h() { return 1; }
    }
    @Controller('next')
    export class Next extends Base {
      @Get('a') override a() { return 2; } // report: lost
      @Post('b') override b() { return 2; } // report: lost
      @Get('c') override c() { return 2; } // report: lost
      @Post('d') override d() { return 2; } // report: lost
      @Get('e') override e() { return 2; } // report: lost
      @Get('f') override f() { return 2; } // report: lost
      @Get('g') override g() { return 2; } // report: lost
      @Put('h') override h() { return 2; }
    }
  `);
});

test('Nest: metadata has one slot for each key, and a lost opt-out is harmless', () => {
  legacy(`
    import { Get, SetMetadata } from '@nestjs/common';
    import { Reflector } from '@nestjs/core';
    const ROLES = 'roles';
    const Roles = (...roles: string[]) => SetMetadata(ROLES, roles);
    const Public = () => SetMetadata('isPublic', true);
    const Plan = Reflector.createDecorator<string>();
    const Region = Reflector.createDecorator<string>();
    export class Base {
      @Get() @Roles('admin') a() { return 1; }
      @Get() @Roles('admin') b() { return 1; }
      @Get() @Plan('pro') c() { return 1; }
      @Get() @Plan('pro') d() { return 1; }
      @Get() @Public() e() { return 1; }
    }
    export class Next extends Base {
      @Get() @SetMetadata('tier', 1) override a() { return 2; } // report: lost
      @Get() @SetMetadata('roles', ['owner']) override b() { return 2; }
      @Get() @Region('eu') override c() { return 2; } // report: lost
      @Get() @Plan('free') override d() { return 2; }
      @Get() override e() { return 2; } // strict: lost
    }
  `);
});

test('Nest: a composed decorator counts as its parts', () => {
  const report = legacy(`
    import { applyDecorators, Get, SetMetadata, UseGuards } from '@nestjs/common';
    class RoleGuard { canActivate() { return true; } }
    const Auth = (role: string) => applyDecorators(SetMetadata('role', role), UseGuards(RoleGuard));
    export class Base {
      @Get() @Auth('admin') a() { return 1; }
      @Get() @Auth('admin') b() { return 1; }
      @Get() @UseGuards(RoleGuard) c() { return 1; }
    }
    export class Next extends Base {
      @Get() override a() { return 2; } // report: lost
      @Get() @UseGuards(RoleGuard) @SetMetadata('role', 'admin') override b() { return 2; }
      @Get() @Auth('owner') override c() { return 2; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('Nest: quiet when the class has the guard, or the override only throws', () => {
  legacy(`
    import { Controller, Delete, Get, NotFoundException, Param, UseGuards } from '@nestjs/common';
    class Staff { canActivate() { return true; } }
    class Rate { canActivate() { return true; } }
    @Controller()
    export class Base {
      @Get(':id') @UseGuards(Staff) one(@Param('id') id: string) { return id; }
      @Delete() @UseGuards(Staff) purge(): void {}
    }
    @UseGuards(Rate, Staff)
    export class Guarded extends Base {
      @Get(':id') override one(id: string) { return id.trim(); }
      override purge(): void { throw new NotFoundException(); }
    }
    @UseGuards(Rate)
    export class Limited extends Base {
      @Get(':id') override one(id: string) { return id.trim(); } // report: lost
    }
  `);
});

test('Nest: an arrow field keeps the route and loses the guard', () => {
  const report = legacy(`
    import { Get, UseGuards } from '@nestjs/common';
    class Staff { canActivate() { return true; } }
    export class Base {
      @Get() @UseGuards(Staff) list() { return 1; }
    }
    export class Next extends Base {
      override list = () => 2; // report: lost
    }
  `);
  expect(report).toMatchSnapshot();
});

test('Nest: a loss is found through aliases, generic bases and mixins', () => {
  legacy(`
    import * as nest from '@nestjs/common';
    import { Get as Read } from '@nestjs/common';
    function Crud<T>() {
      class Host {
        @Read() all(): T[] { return []; }
        @nest.Post() add(): T[] { return []; }
      }
      return Host;
    }
    export class Middle extends Crud<string>() {
      override all() { return ['a']; } // report: lost
    }
    export class Leaf extends Middle {
      override add() { return ['c']; } // report: lost
    }
  `);
});

test('Nest: the base of a factory that returns Type<Interface> is followed', () => {
  legacy(`
    import { Controller, Get, type Type } from '@nestjs/common';
    interface Crud<T> { all(): T[] }
    function CrudController<T>(): Type<Crud<T>> {
      class Host implements Crud<T> {
        @Get() all(): T[] { return []; }
      }
      return Host;
    }
    @Controller('tags')
    export class Tags extends CrudController<string>() {
      override all() { return ['a']; } // report: lost
    }
  `);
});

test('Nest: an argument that the base does not export allows no suggestion', () => {
  const report = legacy({
    'base.ts': `
      import { Get, UseGuards } from '@nestjs/common';
      class Hidden { canActivate() { return true; } }
      export class Base {
        @Get() @UseGuards(Hidden) list() { return 1; }
      }
    `,
    'main.ts': `
      import { Get } from '@nestjs/common';
      import { Base } from './base.js';
      export class Next extends Base {
        @Get() override list() { return 2; } // report: lost
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('Nest: no suggestion where a name is imported as a type only, or is taken', () => {
  const report = legacy({
    'guards.ts': `export class Staff { canActivate() { return true; } }`,
    'base.ts': `
      import { Get, UseGuards } from '@nestjs/common';
      import { Staff } from './guards.js';
      export class Base {
        @Get() @UseGuards(Staff) list() { return 1; }
      }
    `,
    'typed.ts': `
      import type { Type } from '@nestjs/common';
      import { Base } from './base.js';
      import type { Staff } from './guards.js';
      export class Typed extends Base {
        guard?: Type<Staff>;
        override list() { return 2; } // report: lost
      }
    `,
    'taken.ts': `
      import { Base } from './base.js';
      export class Staff {}
      export class Taken extends Base {
        override list() { return 2; } // report: lost
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('Nest: what only documents is left to strict, and class decorators are inherited', () => {
  const report = legacy(`
    import { Catch, Controller, Get, Global, Inject, Module, Optional, SetMetadata } from '@nestjs/common';
    import { ApiOperation, ApiProperty, ApiSchema, ApiTags } from '@nestjs/swagger';
    @ApiTags('pets') @Controller('pets') @SetMetadata('plan', 'pro')
    export class Pets {
      @Optional() @Inject('LIMIT') limit?: number;
      @Get() @ApiOperation({ summary: 'List' }) list() { return 1; }
    }
    export class Cats extends Pets {
      declare limit?: number;
      @Get() override list() { return 2; } // strict: dropped
    }
    @ApiSchema({ name: 'Pet' })
    export class PetDto { @ApiProperty() kind: string = ''; }
    export class CatDto extends PetDto { override kind = 'cat'; } // strict: dropped
    @Global() @Module({ controllers: [Cats] }) export class Core {}
    export class TestCore extends Core {}
    @Catch(RangeError) export class Filter { catch() {} }
    export class QuietFilter extends Filter {}
  `);
  expect(report).toMatchSnapshot();
});

const optionalLogger = (mark) => `
  import { Injectable, Optional } from '@nestjs/common';
  export class Tracer {}
  @Injectable()
  export class Mailer { constructor(@Optional() readonly tracer?: Tracer) {} }
  @Injectable()
  export class BulkMailer extends Mailer {
    constructor(tracer?: Tracer) { super(tracer); } ${mark}
  }
  @Injectable()
  export class PlainMailer extends Mailer {}
`;

test('Nest 12: an own constructor loses Optional', () => {
  expect(legacy(optionalLogger('// report: parameter'))).toMatchSnapshot();
});

test('Nest 11: an own constructor keeps Optional', () => {
  legacy({ ...NEST_11, 'main.ts': optionalLogger('') });
});

test.each([
  ['9.4.0', ''],
  ['14.0.0-next.1', '// report: parameter'],
])('Nest %s takes the nearest description', (version, mark) => {
  const typings = `export declare function Injectable(): ClassDecorator;\nexport declare function Optional(): ParameterDecorator;`;
  legacy({ ...installed('@nestjs/common', version, typings), 'main.ts': optionalLogger(mark) });
});

test("Nest: an undecorated provider with a new constructor gets the base's dependencies", () => {
  const report = legacy(`
    import { Inject, Injectable, Module } from '@nestjs/common';
    export class Db {}
    export class Clock {}
    @Injectable()
    export class Store { constructor(@Inject('URL') readonly url: string, readonly db: Db) {} }
    export class TimedStore extends Store { // report: class
      constructor(url: string, db: Db, readonly clock: Clock) { super(url, db); }
    }
    export class SameStore extends Store {
      constructor(url: string, db: Db) { super(url, db); }
    }
    export class FakeStore extends Store {
      constructor(readonly clock: Clock) { super('', new Db()); }
    }
    @Module({ providers: [TimedStore, SameStore, { provide: FakeStore, useValue: new FakeStore(new Clock()) }] })
    export class App {}
  `);
  expect(report).toMatchSnapshot();
});

test('Nest: an undecorated provider may take a prefix of the dependencies', () => {
  legacy(`
    import { Injectable, Module } from '@nestjs/common';
    export class Db {}
    export class Clock {}
    @Injectable()
    export class Store { constructor(readonly db: Db, readonly clock: Clock) {} }
    export class Frozen extends Store {
      constructor(db: Db) { super(db, new Clock()); }
    }
    @Module({ providers: [Frozen] })
    export class App {}
  `);
});

test('class-validator and class-transformer: member rules are inherited, class strategies are not', () => {
  const report = legacy(`
    import { Exclude, Expose, Type } from 'class-transformer';
    import { IsInt } from 'class-validator';
    import { OmitType } from '@nestjs/mapped-types';
    export class Page { @Type(() => Number) @IsInt() size: number = 20; }
    export class BigPage extends Page { override size = 100; }
    @Exclude()
    export class Account { @Expose() id = 0; hash = ''; }
    export class Admin extends Account { @Expose() level = 1; } // report: class
    export class Summary extends OmitType(Account, ['id']) {} // report: class
    export abstract class Staff extends Account {}
    @Exclude() export class Clerk extends Staff {}
    @Expose() export class Dump extends Account {}
  `);
  expect(report).toMatchSnapshot();
});

test('class-transformer: a result transform is kept only through super', () => {
  const report = legacy(`
    import { TransformInstanceToPlain } from 'class-transformer';
    export class Users { @TransformInstanceToPlain() me(): object { return {}; } }
    export class Cached extends Users { override me(): object { return { hash: '' }; } } // report: wraps
    export class Logged extends Users { override me(): object { return super.me(); } }
  `);
  expect(report).toMatchSnapshot();
});

test('class-validator: a constraint class is not inherited', () => {
  legacy(`
    import { Validate, ValidatorConstraint } from 'class-validator';
    @ValidatorConstraint()
    export class Slug { validate(text: string) { return text !== ''; } }
    export class ShortSlug extends Slug { // report: class
      override validate(text: string) { return text.length < 9; }
    }
    export class Post { @Validate(ShortSlug) slug = ''; }
  `);
});

test('TypeORM: columns and listeners are inherited, Entity and EventSubscriber are not', () => {
  const report = legacy(`
    import { BeforeInsert, ChildEntity, Column, Entity, EventSubscriber, PrimaryGeneratedColumn, TableInheritance, Unique } from 'typeorm';
    @Entity('vehicles') @Unique(['plate'])
    export class Vehicle {
      @PrimaryGeneratedColumn() id!: number;
      @Column() plate: string = '';
      @BeforeInsert() tidy() { this.plate = this.plate.trim(); }
    }
    export class Van extends Vehicle { @Column() load!: number; } // report: class
    export abstract class Electric extends Vehicle { @Column() range!: number; }
    @Entity()
    export class Scooter extends Electric {
      override plate = 'none';
      override tidy() { this.plate = ''; }
    }
    export class VehicleView extends Vehicle { label = ''; } // strict: dropped
    @Entity() @TableInheritance({ column: 'kind' })
    export class Asset { @PrimaryGeneratedColumn() id!: number; }
    export abstract class Media extends Asset { @Column() size!: number; } // report: class
    @ChildEntity() export class Photo extends Media {}
    @EventSubscriber() export class Audit {}
    export class VanAudit extends Audit {} // report: class
    export const config = { subscribers: [VanAudit] };
  `);
  expect(report).toMatchSnapshot();
});

test('MikroORM: Entity is not inherited, properties, hooks and filters are', () => {
  legacy(`
    import { Entity, Filter, OnInit, PrimaryKey, Property } from '@mikro-orm/core';
    @Entity() @Filter({ name: 'live', cond: {} })
    export class Track {
      @PrimaryKey() id!: number;
      @Property() title: string = '';
      @OnInit() start() { this.title = 'a'; }
    }
    export class Remix extends Track { @Property() by!: string; } // report: class
    @Entity()
    export class Demo extends Track {
      override title = 'demo';
      override start() { this.title = 'b'; }
    }
  `);
});

test('Angular: members are inherited, definitions and parameter decorators are not', () => {
  const report = legacy(`
    import { Component, Directive, HostBinding, HostListener, Inject, Injectable, InjectionToken, Input, Optional, Pipe } from '@angular/core';
    @Component({ selector: 'x-chip', template: '' })
    export class Chip {
      @Input() tone: string = 'grey';
      @HostBinding('class.on') on: boolean = false;
      @HostListener('click') toggle() { this.on = !this.on; }
    }
    export class RedChip extends Chip { override tone = 'red'; } // report: class
    export abstract class Removable extends Chip {}
    @Directive()
    export class Tag extends Removable {
      override on = true;
      override toggle() { this.on = false; }
    }
    @Pipe({ name: 'money' }) export class Money { transform(n: number) { return String(n); } }
    export class Euro extends Money {} // report: class
    export const used = [RedChip, Euro];
    export const URL = new InjectionToken<string>('url');
    export class Log {}
    @Injectable()
    export class Api { constructor(@Inject(URL) readonly url: string, @Optional() @Inject(Log) readonly log: Log | null) {} }
    @Injectable()
    export class Search extends Api {
      constructor(
        url: string, // report: parameter
        log: Log | null, // report: parameter
      ) { super(url, log); }
    }
    @Injectable() export class Plain extends Api {}
    @Injectable() export class Fixed extends Api { constructor() { super('/', null); } }
  `);
  expect(report).toMatchSnapshot();
});

test('Angular: a class with a new constructor needs Injectable unless it is built by hand', () => {
  legacy(`
    import { Injectable } from '@angular/core';
    export class Http {}
    @Injectable() export class Api {}
    export class Remote extends Api { constructor(readonly http: Http) { super(); } } // report: class
    export class Manual extends Api { constructor(readonly http: Http) { super(); } } // strict: dropped
    export class Fake extends Api {} // strict: dropped
    export const providers = [Remote, { provide: Api, useClass: Fake }, { provide: Manual, useFactory: () => new Manual(new Http()) }];
  `);
});

test('Lit: a new accessor, a listener and an element lose their decorators', () => {
  const report = check(`
    import { LitElement } from 'lit';
    import { customElement, eventOptions, property, query } from 'lit/decorators.js';
    @customElement('x-dial')
    export class Dial extends LitElement {
      @property({ type: Number }) accessor value = 0;
      @query('svg') accessor face!: Element | null;
      @eventOptions({ passive: true }) spin() { this.value++; }
    }
    @customElement('x-knob')
    export class Knob extends Dial {
      override accessor value = 5; // report: lost
      override accessor face: Element | null = null; // report: lost
      override spin() { super.spin(); } // report: lost
    }
    export class Gauge extends Dial {} // report: class
    export const gauge = new Gauge();
  `);
  expect(report).toMatchSnapshot();
});

test('Lit: quiet through super, with requestUpdate, and for an element that is defined by hand', () => {
  check(`
    import { LitElement } from 'lit';
    import { customElement, property } from 'lit/decorators.js';
    @customElement('x-dial')
    export class Dial extends LitElement {
      @property({ type: Number }) accessor value = 0;
    }
    @customElement('x-knob')
    export class Knob extends Dial {
      override get value() { return super.value; }
      override set value(next: number) { super.value = Math.max(0, next); }
    }
    export class Gauge extends Dial { // strict: dropped
      #level = 0;
      override get value() { return this.#level; } // strict: dropped
      override set value(next: number) { this.#level = next; this.requestUpdate('value'); }
    }
    customElements.define('x-gauge', Gauge);
    export const gauge = new Gauge();
  `);
});

test('MobX 7: annotations stay with the overridden member', () => {
  const report = check(`
    import { action, computed, flow, observable } from 'mobx';
    export class Basket {
      @observable accessor count = 0;
      @observable accessor note = '';
      @computed get double() { return this.count * 2; }
      @action add() { this.count++; }
      @action clear() { this.count = 0; }
      @flow *load(): Generator<unknown, void> { yield 1; }
    }
    export class GiftBasket extends Basket {
      override accessor note = 'gift'; // report: lost
      override get double() { return this.count * 4; } // report: wraps
      override add() { this.count += 2; } // report: wraps
      override clear() { super.clear(); this.count = 1; } // report: writes
      override *load(): Generator<unknown, void> { yield 2; } // report: lost
    }
  `);
  expect(report).toMatchSnapshot();
});

test('MobX 7: quiet through super, with a stand-in, and under makeObservable', () => {
  check(`
    import { action, actionBound, computed, makeObservable, observable, observableRef, runInAction } from 'mobx';
    export class Basket {
      @observable accessor items: string[] = [];
      @computed get size() { return this.items.length; }
      @action add() { this.items.push('a'); }
      @actionBound clear() { this.items = []; }
    }
    export class Frozen extends Basket {
      @observableRef override accessor items: string[] = [];
      override get size() { return super.size + 1; }
      override add() { super.add(); }
      @action override clear() { this.items = ['b']; }
    }
    export class Counter {
      count = 0;
      constructor() { makeObservable(this, { count: observable, step: action }); }
      step() { this.count++; }
    }
    export class Fast extends Counter { override step() { this.count += 2; } }
  `);
});

test('MobX 7: writes inside runInAction are batched without the decorator', () => {
  check(`
    import { action, observable, runInAction } from 'mobx';
    export class Feed {
      @observable accessor items: string[] = [];
      @action async refresh() { this.items = []; }
    }
    export class Remote extends Feed {
      override async refresh() {
        await super.refresh();
        runInAction(() => { this.items = ['a']; });
      }
    }
  `);
});

test('MobX 6: with legacy decorators an override stays an action', () => {
  legacy(`
    import { action, computed, makeObservable, observable, override } from 'mobx6';
    export class Counter {
      @observable count: number = 0;
      constructor() { makeObservable(this); }
      @computed get double() { return this.count * 2; }
      @action step() { this.count++; }
    }
    export class Fast extends Counter {
      @override override get double() { return this.count * 4; }
      override step() { this.count += 2; }
    }
  `);
});

const injected = (module, mark) => `
  import { inject, injectable, postConstruct } from '${module}';
  @injectable()
  export class Job {
    @inject('clock') clock!: object;
    constructor(@inject('queue') readonly queue: object) {}
    @postConstruct() start() {}
  }
  @injectable()
  export class Backup extends Job {} ${mark}
`;

test('Inversify 8: a subclass has to opt in', () => {
  expect(legacy(injected('inversify', '// report: optIn'))).toMatchSnapshot();
});

test('Inversify 6: a subclass inherits everything', () => {
  legacy(injected('inversify6', ''));
});

test('Inversify 8: injectFromBase looks one level up, and a bare parameter has no token', () => {
  legacy(`
    import { inject, injectable, injectFromBase, injectFromHierarchy } from 'inversify';
    @injectable() export class Job { @inject('clock') clock!: object; }
    @injectable() @injectFromBase() export class Backup extends Job {}
    @injectable() export abstract class Nightly extends Job {}
    @injectable() @injectFromBase() export class Purge extends Nightly {} // report: optIn
    @injectable() @injectFromHierarchy() export class Sweep extends Nightly {}
    @injectable() export class Again extends Job { @inject('utc') override clock: object = {}; }
    @injectable() export class Task { constructor(@inject('name') readonly name: string) {} }
    @injectable() export class Bare extends Task { constructor(name: string) { super(name); } } // report: parameter
    @injectable() @injectFromBase() export class Kept extends Task { constructor(name: string) { super(name); } }
  `);
});

test('tsyringe: a subclass needs a class decorator, and an own constructor its tokens', () => {
  legacy(`
    import { autoInjectable, container, inject, injectable, singleton } from 'tsyringe';
    export class Pool {}
    @injectable()
    export class Repo { constructor(@inject('dsn') readonly dsn: string, @inject(Pool) readonly pool: Pool) {} }
    export class Bare extends Repo {} // report: class
    container.resolve(Bare);
    @singleton() export class Shared extends Repo {}
    @injectable()
    export class Own extends Repo {
      constructor(dsn: string, pool: Pool) { super(dsn, pool); } // report: parameter
    }
    @injectable()
    export class Replica extends Repo {
      constructor(@inject('replica') dsn: string, pool: Pool) { super(dsn, pool); }
    }
    @autoInjectable() export class Auto { constructor(readonly pool?: Pool) {} }
    export class AutoChild extends Auto {}
  `);
});

test('a decorator that cannot be read is left to strict, and is assumed to wrap a method', () => {
  const report = legacy({
    ...installed('opaque', '1.0.0', `export declare function Traced(): any;`),
    'main.ts': `
      import { Traced } from 'opaque';
      @Traced()
      export class Base {
        @Traced() size: number = 0;
        @Traced() run() { return 1; }
        @Traced() stop() { return 1; }
      }
      export class Next extends Base { // strict: dropped
        override size = 1; // strict: dropped
        override run() { return 2; } // strict: assumed
        override stop() { return super.stop(); }
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('Nest: a guard that the base class also has on the class is kept', () => {
  legacy(`
    import { Controller, Get, UseGuards } from '@nestjs/common';
    class Staff { canActivate() { return true; } }
    @UseGuards(Staff) export class Base { @Get() @UseGuards(Staff) list() { return 1; } }
    @Controller() export class Next extends Base { @Get() override list() { return 2; } }
  `);
});

test('Nest: a mixin that overrides a handler is reported on the applying class', () => {
  legacy(`
    import { Controller, Get } from '@nestjs/common';
    export class Base { @Get() list() { return [1]; } }
    function Sorted<T extends new (...args: any[]) => { list(): number[] }>(base: T) {
      return class extends base { override list() { return super.list().sort(); } };
    }
    @Controller() export class Next extends Sorted(Base) {} // report: lost
  `);
});

test('Nest: an undecorated subclass that a factory builds needs nothing', () => {
  legacy(`
    import { Injectable, Module } from '@nestjs/common';
    export class Db {}
    @Injectable() export class Store { constructor(readonly db: Db) {} }
    export class Named extends Store {
      constructor(readonly name: string) { super(new Db()); }
      static of(name: string) { return new Named(name); }
    }
    @Module({ providers: [{ provide: Named, useFactory: () => Named.of('a') }], exports: [Named] })
    export class App {}
  `);
});

test('Lit: a subclass may declare the property in its static table instead', () => {
  legacy(`
    import { LitElement } from 'lit';
    import { property } from 'lit/decorators.js';
    export class Dial extends LitElement { @property() value: number = 0; @property() max: number = 9; }
    export class Knob extends Dial {
      static override properties = { value: { type: Number } };
      override value = 5;
      declare max: 9;
    }
  `);
});

test('MobX 7: an override that only calls other actions writes nothing itself', () => {
  check(`
    import { action, observable } from 'mobx';
    export class Counter {
      @observable accessor count = 0;
      @action set(count: number) { this.count = count; }
      @action reset() { this.count = 0; }
    }
    export class FromOne extends Counter { override reset() { this.set(1); } } // strict: dropped
  `);
});

test('Nest: an override that only rejects removes the route on purpose', () => {
  legacy(`
  import { Delete, MethodNotAllowedException } from '@nestjs/common';
  export class Base {
    @Delete() async purge(): Promise<void> {}
  }
  export class Archive extends Base {
    override purge(): Promise<void> { return Promise.reject(new MethodNotAllowedException()); }
  }
`);
});

test('Nest: an override that hands its route to another method', () => {
  legacy(`
  import { Get, Query } from '@nestjs/common';
  export class Base { @Get() list() { return [1]; } }
  export class Next extends Base {
    override list() { return [2]; } // strict: dropped
    @Get() page(@Query('size') size: number) { return this.list().slice(0, size); }
  }
`);
});

test('Angular: an own constructor may require what the base takes as optional', () => {
  legacy(`
  import { Injectable, Optional } from '@angular/core';
  export class Router { go() {} }
  @Injectable() export class Link { constructor(@Optional() router: Router | null) { router?.go(); } }
  @Injectable()
  export class BackLink extends Link {
    constructor(readonly router: Router) { super(router); } // strict: dropped
  }
`);
});

test('Angular: a middle class that is only a query token needs no decorator', () => {
  legacy(`
  import { Component, ContentChild, Directive } from '@angular/core';
  @Directive() export class Control {}
  export class TextControl extends Control {} // strict: dropped
  @Component({ selector: 'x-name', template: '', providers: [{ provide: TextControl, useExisting: Name }] })
  export class Name extends TextControl {}
  @Component({ selector: 'x-field', template: '' })
  export class Field { @ContentChild(TextControl) control?: TextControl; }
`);
});

test('Angular: a provider that lists its deps needs no Injectable', () => {
  legacy(`
  import { Injectable } from '@angular/core';
  export class Http {}
  @Injectable() export class Api {}
  export class Remote extends Api { constructor(readonly http: Http) { super(); } } // strict: dropped
  export const providers = [{ provide: Api, useClass: Remote, deps: [Http] }];
`);
});

test('TypeORM: a subclass of an entity that is embedded needs no Entity', () => {
  legacy(`
  import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
  @Entity()
  export class Address { @PrimaryGeneratedColumn() id!: number; @Column() city!: string; }
  export class Destination extends Address { @Column() note!: string; } // strict: dropped
  @Entity()
  export class Parcel {
    @PrimaryGeneratedColumn() id!: number;
    @Column(() => Destination) to!: Destination;
  }
`);
});

test('Inversify 8: a subclass that is built by a factory needs no opt-in', () => {
  legacy(`
  import { Container, inject, injectable } from 'inversify';
  @injectable() export class Job { constructor(@inject('queue') readonly queue: string) {} }
  @injectable() export class Backup extends Job {}
  new Container().bind(Job).toDynamicValue(() => new Backup('night'));
`);
});

test('tsyringe: a subclass that is only a token for a factory needs no decorator', () => {
  legacy(`
  import { container, inject, injectable } from 'tsyringe';
  @injectable()
  export class Repo { constructor(@inject('dsn') readonly dsn: string) {} }
  export class Cached extends Repo { // strict: dropped
    static open() { return new this('memory'); }
  }
  container.registerInstance(Cached, Cached.open());
`);
});

test('Nest: an override that opens a route with an opt-out drops its guard on purpose', () => {
  legacy(`
  import { Get, SetMetadata, UseGuards } from '@nestjs/common';
  class JwtGuard { canActivate() { return true; } }
  const Public = () => SetMetadata('isPublic', true);
  export class Articles {
    @Get() @UseGuards(JwtGuard) list() { return ['draft']; }
  }
  export class News extends Articles {
    @Get() @Public() override list() { return ['news']; } // strict: lost
  }
`);
});

test.each(['@HttpCode(204) @UseGuards(Staff)', '@UseGuards(Staff) @HttpCode(204)'])(
  'Nest: the message for %s gives the worst consequence',
  (decorators) => {
    const report = legacy(`
      import { Delete, HttpCode, UseGuards } from '@nestjs/common';
      class Staff { canActivate() { return false; } }
      export class Notes { @Delete() ${decorators} purge() {} }
      export class Drafts extends Notes {
        @Delete() override purge() {} // report: lost
      }
    `);
    expect(report).toContain(
      `missing ${decorators.replace(' ', ' and ')}, so the guard does not run.`,
    );
  },
);

test('Nest: a subclass of the guard on the class covers it', () => {
  legacy(`
  import { Controller, Get, UseGuards } from '@nestjs/common';
  class Staff { canActivate() { return true; } }
  class Admin extends Staff {}
  export class Base {
    @Get() @UseGuards(Staff) list() { return 1; }
  }
  @Controller() @UseGuards(Admin)
  export class Next extends Base {
      @Get() override list() { return 2; }
  }
`);
});

test('MobX 7: a constant getter has nothing to cache', () => {
  check(`
  import { computed, observable } from 'mobx';
  export class Plan { @observable accessor seats = 1; @computed get price() { return this.seats * 9; } }
  export class Free extends Plan { override get price() { return 0; } } // strict: dropped
`);
});

test('Nest: a status code that is the default of the new verb is not missed', () => {
  legacy(`
  import { HttpCode, Post, Put } from '@nestjs/common';
  export class Base { @Post() @HttpCode(200) save() { return 1; } }
  export class Next extends Base { @Put() override save() { return 2; } }
`);
});

test('TypeORM: the messages on Entity read well and tell what happens', () => {
  const report = legacy(`
  import { Column, Entity, PrimaryGeneratedColumn, TableInheritance } from 'typeorm';
  @Entity() @TableInheritance({ column: 'kind' })
  export class Asset { @PrimaryGeneratedColumn() id!: number; }
  export class Photo extends Asset { @Column() size!: number; } // report: class
`);
  expect(report).not.toMatch(/, so .*, so /);
  expect(report).toContain('ChildEntity');
});

test('Nest: a field over a handler is not told to repeat a decorator that cannot stand on it', () => {
  const report = legacy(`
  import { Get, UseGuards } from '@nestjs/common';
  class Staff { canActivate() { return true; } }
  export class Base { @Get() @UseGuards(Staff) list() { return 1; } }
  export class Next extends Base { override list = () => 2; } // report: lost
`);
  expect(report).toMatch(/Make it a method/);
});

test('a subclass whose fields are all meant to be serialised has opted out of @Exclude', () => {
  const source = `
    import { Exclude, Expose } from 'class-transformer';
    @Exclude()
    class Row { @Expose() id = 0; version = 0; }
    export class Setting extends Row { key = ''; value?: string; } // strict: dropped
    export class Account extends Row { @Expose() name = ''; secret = ''; } // report: class
    export class Alias extends Row {} // report: class
  `;
  check(source, { options: LEGACY });
});

test('a route is not lost where nothing serves the override', () => {
  legacy(`
    import { Controller, Get } from '@nestjs/common';
    @Controller() export class Users { @Get() list() { return ['a']; } }
    abstract class Sorted extends Users { override list() { return super.list().sort(); } } // strict: dropped
    @Controller() export class Staff extends Sorted { @Get() override list() { return super.list(); } }
    abstract class Paged extends Users { override list() { return super.list().slice(1); } } // report: lost
    @Controller() export class Guests extends Paged {}
  `);
});

test('a getter that binds the method leaves an override unbound, even through super', () => {
  const report = legacy(`
    function bound(_target: object, _key: string, { value }: PropertyDescriptor): PropertyDescriptor {
      return { configurable: true, get() { return value.bind(this); } };
    }
    class Button { clicks = 0; @bound click() { this.clicks++; } }
    export class Loud extends Button {
      override click() { super.click(); this.clicks++; } // report: lost
    }
  `);
  expect(report).toContain('it is not bound to its instance');
});

test('Nest: a lost status matters only if the response changes and the override does not say so', () => {
  const report = legacy(`
    import { Delete, HttpCode, HttpStatus, Post, Put } from '@nestjs/common';
    import { ApiOkResponse, ApiResponse } from '@nestjs/swagger';
    export class Orders {
      @Post() @HttpCode(HttpStatus.CREATED) place() {}
      @Put('a') @HttpCode(202) amend() {}
      @Put('b') @HttpCode(202) split() {}
      @Delete() @HttpCode(204) cancel() {}
    }
    export class Returns extends Orders {
      @Post() override place() {}
      @Put('a') @ApiResponse({ status: HttpStatus.OK }) override amend() {} // strict: dropped
      @Put('b') @ApiOkResponse() override split() {} // strict: dropped
      @Delete() @ApiResponse({ status: 204 }) override cancel() {} // report: lost
    }
  `);
  expect(report).toContain('the route answers 200 instead of 204');
});

test('Nest: an opt-out is a whole word in the key, with the value true', () => {
  legacy(`
    import { Get, SetMetadata } from '@nestjs/common';
    export class Base {
      @Get('a') @SetMetadata('SKIP_AUTH', true) a() {}
      @Get('b') @SetMetadata('publicationOnly', true) b() {}
      @Get('c') @SetMetadata('publicRole', 'editor') c() {}
    }
    export class Next extends Base {
      @Get('a') override a() {} // strict: lost
      @Get('b') override b() {} // report: lost
      @Get('c') override c() {} // report: lost
    }
  `);
});

test('Nest: dependencies are compared as types, not as they are spelled', () => {
  legacy({
    'store.ts': `
      import { Injectable } from '@nestjs/common';
      export class Db { local = true; }
      @Injectable() export class Store { constructor(readonly db: Db) {} }
    `,
    'main.ts': `
      import { Db as Local, Store } from './store.js';
      class Db { remote = true; }
      class Aliased extends Store { constructor(db: Local) { super(db); } }
      class Other extends Store { constructor(readonly other: Db) { super(new Local()); } } // report: class
      export const providers = [Aliased, Other];
    `,
  });
});

test("a package's decorator is demanded only if the package exports it", () => {
  legacy({
    ...installed(
      'till',
      '1.0.0',
      `
      export declare function counted(target: object, key: string, descriptor: PropertyDescriptor): void;
      export declare class Till { open(): void; close(): void; }
    `,
    ),
    'node_modules/till/index.js': `
      import { __decorate } from 'tslib';
      export function counted(target, key, descriptor) { descriptor.value = () => {}; }
      function traced(target, key, descriptor) { descriptor.value = () => {}; }
      export class Till { open() {} close() {} }
      __decorate([counted], Till.prototype, 'open', null);
      __decorate([traced], Till.prototype, 'close', null);
    `,
    'main.ts': `
      import { Till } from 'till';
      export class Kiosk extends Till {
        override open() {} // report: wraps
        override close() {} // strict: dropped
      }
    `,
  });
});

test('Inversify 6: one own parameter decorator drops all inherited tokens', () => {
  legacy(`
    import { inject, injectable } from 'inversify6';
    export class Log {}
    @injectable()
    export class Link { constructor(@inject('url') url: string, @inject('tries') tries: number, @inject(Log) log: Log) {} }
    @injectable()
    export class Plain extends Link { constructor(url: string, tries: number, log: Log) { super(url, tries, log); } }
    @injectable()
    export class Backup extends Link {
      constructor(
        @inject('backup') url: string,
        tries: number, // report: parameter
        log: Log,
      ) { super(url, tries, log); }
    }
  `);
});

test('Inversify 8: an inherited constructor without tokens needs the opt-in too', () => {
  expectRepair({
    source: `
      import { Container, injectable } from 'inversify';
      @injectable() class Clock {}
      @injectable() class Job { constructor(readonly clock: Clock) {} }
      @injectable() class Backup extends Job {}
      export const backup = new Container({ autobind: true }).get(Backup);
    `,
    options: LEGACY,
    suggestion: 'addOptIn',
    script: `import { backup } from './main.js'; console.log(typeof backup.clock);`,
    before: 'undefined',
    after: 'object',
  });
});

test('an empty override loses a wrapper, and repeating it brings the wrapper back', () => {
  expectRepair({
    source: `
      export const calls: string[] = [];
      const logged = (method: () => void, { name }: ClassMethodDecoratorContext) =>
        function (this: unknown) { calls.push(String(name)); method.call(this); };
      class Draft { @logged save() {} }
      export class Note extends Draft { override save() {} }
    `,
    suggestion: 'repeat',
    script: `import { calls, Note } from './main.js'; new Note().save(); console.log(JSON.stringify(calls));`,
    before: '[]',
    after: '["save"]',
  });
});

test.each([
  [
    'a class',
    '@injectable() class Job { constructor(readonly clock: Clock) {} } class Backup extends Job {}',
    'undefined',
  ],
  [
    'a parameter',
    `@injectable() class Job { constructor(@inject(Clock) readonly clock: object) {} }
     @injectable() class Backup extends Job { constructor(clock: object) { super(clock); } }`,
    'Object',
  ],
])('repeating the decorator on %s lets the container build the subclass', (_, classes, before) => {
  expectRepair({
    source: `
      import 'reflect-metadata';
      import { container, inject, injectable } from 'tsyringe';
      class Clock {}
      ${classes}
      export const backup = container.resolve(Backup);
    `,
    options: LEGACY,
    suggestion: 'repeat',
    script: `import { backup } from './main.js'; console.log(backup.clock?.constructor.name);`,
    before,
    after: 'Clock',
  });
});

test('an empty setter needs no wrapper', () => {
  check(
    `
      function notifies(_target: object, _key: string, descriptor: PropertyDescriptor) {
        const { set } = descriptor;
        descriptor.set = function (value: unknown) { set?.call(this, value); console.log(value); };
      }
      class Column {
        size = 0;
        @notifies get width() { return this.size; }
        set width(value: number) { this.size = value; }
      }
      export class Fixed extends Column {
        override get width() { return 80; } // strict: dropped
        override set width(_value: number) {}
      }
      export class Wide extends Column {
        override get width() { return this.size; } // report: wraps
        override set width(value: number) { this.size = value * 2; }
      }
    `,
    { options: { ...LEGACY, lib: ['es2022', 'dom'] } },
  );
});

test('an empty setter needs no decorator that acts on writes', () => {
  check(`
    import { LitElement } from 'lit';
    import { property } from 'lit/decorators.js';
    function rounded({ set }: ClassAccessorDecoratorTarget<any, number>, _context: ClassAccessorDecoratorContext) {
      return { set(this: unknown, value: number) { set.call(this, Math.round(value)); } };
    }
    export class Dial extends LitElement { @rounded @property({ type: Number }) accessor step = 1; }
    export class FixedDial extends Dial {
      override get step() { return 5; } // strict: dropped
      override set step(_value: number) {}
    }
  `);
});

test('a symbol can name an opt-out, and a header has no case', () => {
  check(
    `
    import { Get, Header, SetMetadata } from '@nestjs/common';
    export const ANONYMOUS = Symbol('allowAnonymous');
    export class Feed { @Get() @SetMetadata(ANONYMOUS, true) read() {} @Get('raw') @Header('ETag', 'a') raw() {} }
    export class Inbox extends Feed {
      @Get() override read() {} // strict: lost
      @Get('raw') @Header('etag', 'b') override raw() {}
    }
  `,
    { options: LEGACY },
  );
});

test("a project's decorator may move from the method to the subclass", () => {
  check(
    `
    declare function wrapMethodsOf(target: object): void;
    function Measured(target: object, _key?: string, descriptor?: PropertyDescriptor) {
      if (descriptor) descriptor.value = () => {};
      else wrapMethodsOf(target);
    }
    export class Import { @Measured run() {} }
    @Measured export class BulkImport extends Import { override run() {} } // strict: dropped
  `,
    { options: LEGACY },
  );
});

test('an override of an action may write in a helper', () => {
  check(`
    import { action, observable, runInAction } from 'mobx';
    export class Range { @observable accessor low = 0; @action clear() {} @action widen() {} }
    export class Window extends Range {
      override clear() { this.move(0); } // report: wraps
      override widen() { this.batch(); } // strict: dropped
      private move(to: number) { this.low = to; }
      private batch() { runInAction(() => { this.low--; }); }
    }
  `);
});

test('a parameter needs no token where its type names the class', () => {
  check(
    `
    import { forwardRef, Inject, Injectable, InjectionToken } from '@angular/core';
    export interface Sink { write(): void }
    export const SINK = new InjectionToken<Sink>('sink');
    @Injectable() export class Clock { now = 0; }
    @Injectable() export class FileSink { write() {} }
    @Injectable() export class Log { constructor(@Inject(forwardRef(() => Clock)) readonly clock: Clock, @Inject(SINK) readonly sink: Sink) {} }
    @Injectable() export class FileLog extends Log {
      constructor(clock: Clock, sink: FileSink) { super(clock, sink); } // strict: dropped
    }
  `,
    { options: LEGACY },
  );
});

test('an empty list of guards is no loss', () => {
  check(
    `
    import { applyDecorators, Get, UseGuards } from '@nestjs/common';
    const Page = (...guards: Function[]) => applyDecorators(Get(), UseGuards(...guards));
    export class Site { @Page() home() {} }
    export class Mirror extends Site { @Get() override home() {} } // strict: dropped
  `,
    { options: LEGACY },
  );
});
