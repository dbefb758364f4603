import { describe, expect, test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const check = checkerFor('no-conflicting-decorators');
const legacy = (source) => check(source, { options: { ...LEGACY, ...ASSIGN } });

test('class-validator: one new check discards the inherited ones', () => {
  const report = legacy({
    'signup.ts': `
      import { IsEmail, MaxLength } from 'class-validator';
      export const LIMIT = 80;
      export class Signup {
        @IsEmail() @MaxLength(LIMIT) email!: string;
      }
    `,
    'main.ts': `
      import { Matches } from 'class-validator';
      import { Signup } from './signup.js';
      export class StaffSignup extends Signup {
        @Matches(/@corp$/)
        declare email: string; // report: discards
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('class-validator: quiet when the new checks imply or restate the old, or take another slot', () => {
  legacy(`
    import { Equals, IsDefined, IsEmail, IsIn, IsInt, IsNotEmpty, IsNumber, IsOptional, IsString, Length, Max, MaxLength, MinLength } from 'class-validator';
    export class Base {
      @IsString() @IsNotEmpty() a!: string;
      @IsNumber() b!: number;
      @IsInt() @Max(100) c!: number;
      @Length(2, 9) d!: string;
      @IsString() e!: string;
      @IsIn(['x', 'y']) f!: string;
      @IsEmail() g!: string;
    }
    export class Next extends Base {
      @IsEmail() declare a: string;
      @IsInt() declare b: number;
      @IsInt() @Max(10) declare c: number;
      @MinLength(3) @MaxLength(5) declare d: string;
      @IsDefined() declare e: string;
      @Equals('x') declare f: 'x';
      @IsOptional() declare g: string;
    }
  `);
});

test('class-validator: a check of each item does not imply the same check of the array', () => {
  legacy(`
    import { IsArray, IsString, IsUUID, ArrayMaxSize } from 'class-validator';
    export class Batch {
      @IsArray() @IsString({ each: true }) ids!: string[];
      @IsString({ each: true }) tags!: string[];
    }
    export class Strict extends Batch {
      @IsArray() @IsUUID('4', { each: true }) declare ids: string[];
      @ArrayMaxSize(5) declare tags: string[]; // report: discards
    }
  `);
});

test("class-validator: a project's own check discards for certain only if it is a mere pattern", () => {
  legacy(`
    import { IsString, MaxLength, registerDecorator } from 'class-validator';
    function IsSlug() {
      return (object: object, propertyName: string) => {
        registerDecorator({ target: object.constructor, propertyName, validator: { validate: (text: string) => /^[a-z]+$/.test(text) } });
      };
    }
    declare function isKnownPath(text: string): boolean;
    function IsKnownPath() {
      return (object: object, propertyName: string) => {
        registerDecorator({ target: object.constructor, propertyName, validator: { validate: (text: string) => isKnownPath(text) } });
      };
    }
    export class Page { @MaxLength(40) path!: string; @IsString() name!: string; }
    export class Link extends Page {
      @IsKnownPath() declare path: string; // strict: discards
    }
    export class Post extends Page {
      @IsSlug() declare path: string; // report: discards
      @IsSlug() declare name: string; // strict: discards
    }
  `);
});

test('class-validator: IsOptional survives a required redeclaration', () => {
  const report = legacy(`
    import { IsInt, IsOptional, ValidateIf } from 'class-validator';
    export class Query { @IsOptional() @IsInt() page?: number; }
    export class Paged extends Query {
      @IsInt() declare page: number; // report: staysOptional
    }
    export class Forced extends Query { @ValidateIf(() => true) @IsInt() declare page: number; }
    export class Defaulted extends Query { override page: number = 1; }
  `);
  expect(report).toMatchSnapshot();
});

test('mapped types copy the checks, add IsOptional, and leave out what is omitted', () => {
  const report = legacy(`
    import { IntersectionType, OmitType, PartialType } from '@nestjs/mapped-types';
    import { PickType } from '@nestjs/swagger';
    import { IsEmail, IsInt, MaxLength } from 'class-validator';
    export class Create { @IsEmail() email!: string; }
    export class Aged { @IsInt() age!: number; }
    export class Update extends PartialType(Create) {
      @IsEmail() declare email: string; // report: staysOptional
    }
    export class Short extends PickType(Create, ['email']) {
      @MaxLength(30) declare email: string; // report: discards
    }
    export class Both extends IntersectionType(Aged, PartialType(Create)) {
      @MaxLength(30) declare email?: string; // report: discards
    }
    export class Fresh extends OmitType(Create, ['email']) { @MaxLength(30) email!: string; }
  `);
  expect(report).toMatchSnapshot();
});

test('class-validator: a loosened limit comes back in the next subclass', () => {
  const report = legacy(`
    import { PartialType } from '@nestjs/mapped-types';
    import { Max } from 'class-validator';
    export class Page { @Max(50) size!: number; }
    export class Export extends Page { @Max(5000) declare size: number; }
    export class CsvExport extends Export {} // report: revived
    export class PdfExport extends Export { @Max(5000) declare size: number; }
    export class Draft extends PartialType(Export) {}
    export class Small extends Page { @Max(5) declare size: number; }
    export class Tiny extends Small {}
  `);
  expect(report).toMatchSnapshot();
});

test('class-transformer: each decorator meets the inherited one in its own way', () => {
  const report = legacy(`
    import { Exclude, Expose, Transform, Type } from 'class-transformer';
    export class Pet { name = ''; }
    export class Dog extends Pet { breed = ''; }
    export class Owner {
      @Type(() => Pet) pets!: Pet[];
      @Type(() => Pet) best!: Pet;
      @Transform(({ value }) => value * 100) fee!: number;
      @Transform(({ value }) => value.trim()) city!: string;
      @Expose({ groups: ['admin'] }) phone!: string;
      @Exclude() pin!: string;
      @Expose() id!: string;
    }
    export class Breeder extends Owner {
      declare pets: Dog[]; // report: buildsBase
      @Type(() => Dog) declare best: Dog;
      @Transform(({ value }) => value * 100) declare fee: number; // report: runsTwice
      @Transform(({ value }) => value.toUpperCase()) declare city: string;
      @Expose({ name: 'tel' }) declare phone: string; // report: dropsOptions
      @Expose() declare pin: string; // report: ignored
      @Exclude() declare id: string;
    }
  `);
  expect(report).toMatchSnapshot();
});

test("TypeORM: the base's column wins, and a repeated listener runs twice", () => {
  const report = legacy(`
    import { AfterLoad, BeforeInsert, BeforeUpdate, Column, Entity, Index, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
    @Entity() export class Shop { @PrimaryGeneratedColumn() id!: number; }
    export abstract class Item {
      @PrimaryGeneratedColumn() id!: number;
      @Column({ length: 20 }) sku!: string;
      @Column() stock!: number;
      @Column({ length: 20 }) name!: string;
      @ManyToOne(() => Shop) shop!: Shop;
      @BeforeInsert() stamp() { this.stock = 0; }
      @BeforeInsert() tidy() { this.sku = ''; }
    }
    @Entity()
    export class Book extends Item {
      @Column({ length: 13, nullable: true }) declare sku: string; // report: ignored
      @Column({ default: 5 }) declare stock: number;
      @Index() @Column({ length: 20 }) declare name: string;
      @ManyToOne(() => Shop, { eager: true }) declare shop: Shop; // report: ignored
      @BeforeInsert() override stamp() { this.stock = 1; } // report: runsTwice
      @BeforeUpdate() @AfterLoad() override tidy() { super.tidy(); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('TypeORM: a relation may change its target, and a column may be restated in other words', () => {
  legacy(`
    import { Column, Entity, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
    @Entity() export class Shop { @PrimaryGeneratedColumn() id!: number; }
    @Entity() export class Outlet extends Shop {}
    export abstract class Item {
      @PrimaryGeneratedColumn() id!: number;
      @Column('varchar', { length: 20 }) sku!: string;
      @ManyToOne(() => Shop, { eager: true }) shop!: Shop;
    }
    @Entity()
    export class Book extends Item {
      @PrimaryGeneratedColumn('increment') declare id: number;
      @Column({ type: 'varchar', length: 20, nullable: false }) declare sku: string;
      @ManyToOne(() => Outlet, { eager: true }) declare shop: Outlet;
    }
  `);
});

test("MikroORM: the subclass's property replaces all options, and a hook runs once", () => {
  const report = legacy(`
    import { Entity, OnInit, PrimaryKey, Property } from '@mikro-orm/core';
    export abstract class Login {
      @PrimaryKey() id!: number;
      @Property({ hidden: true }) secret!: string;
      @Property({ hidden: true }) salt!: string;
      @Property({ length: 40 }) name!: string;
      @OnInit() start() { this.name = ''; }
    }
    @Entity()
    export class Robot extends Login {
      @Property({ length: 200 }) declare secret: string; // report: dropsOptions
      @Property({ hidden: false }) declare salt: string;
      @Property() declare name: string; // strict: dropsOptions
      @OnInit() override start() { this.name = 'r'; }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('Angular: a repeated listener fires twice, and a repeated input loses its transform', () => {
  const report = legacy(`
    import { booleanAttribute, Directive, HostListener, Input } from '@angular/core';
    @Directive()
    export class Menu {
      @Input({ transform: booleanAttribute }) open: boolean = false;
      @Input({ transform: booleanAttribute }) wide: boolean = false;
      @HostListener('click') toggle() { this.open = !this.open; }
      @HostListener('blur') close() { this.open = false; }
    }
    @Directive()
    export class SideMenu extends Menu {
      @Input() override open: boolean = true; // report: dropsOptions
      @Input('full') override wide: boolean = true;
      @HostListener('click', ['$event']) // The same event.
      override toggle() { super.toggle(); } // report: runsTwice
      @HostListener('keydown.escape') override close() { super.close(); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('Lit: a repeated property replaces all options', () => {
  const report = legacy(`
    import { LitElement } from 'lit';
    import { property } from 'lit/decorators.js';
    export class Switch extends LitElement {
      @property({ type: Boolean, reflect: true }) on: boolean = false;
      @property({ type: Number }) step: number = 1;
    }
    export class Toggle extends Switch {
      @property() override on: boolean = true; // report: dropsOptions
      @property({ type: Number, reflect: true }) override step: number = 2;
    }
  `);
  expect(report).toMatchSnapshot();
});

test('MobX 6: a repeated legacy annotation throws', () => {
  const report = legacy(`
    import { action, makeObservable, override } from 'mobx6';
    export class Timer {
      constructor() { makeObservable(this); }
      @action start() {}
      @action stop() {}
    }
    export class Lap extends Timer {
      @action override start() { super.start(); } // report: throws
      @override override stop() { super.stop(); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('MobX 7: repeating is right, also around super', () => {
  check(`
    import { action, observable } from 'mobx';
    export class Timer {
      @observable accessor ticks = 0;
      @action start() { this.ticks = 0; }
    }
    export class Lap extends Timer {
      @action override start() { super.start(); this.ticks++; }
    }
  `);
});

test('Nest: a class decorator replaces all options, and changed guards are left to strict', () => {
  const report = legacy(`
    import { Controller, Get, Injectable, Module, Scope, UseGuards } from '@nestjs/common';
    class Auth { canActivate() { return true; } }
    class Owner { canActivate() { return true; } }
    @Injectable({ scope: Scope.REQUEST }) export class Session {}
    @Injectable() export class AdminSession extends Session {} // report: dropsOptions
    @Injectable({ scope: Scope.DEFAULT }) export class SharedSession extends Session {}
    @Controller({ path: 'files', version: '2' }) @UseGuards(Auth)
    export class Files { @Get() @UseGuards(Auth, Owner) list() { return 1; } }
    @Controller('images') @UseGuards(Owner)
    export class Images extends Files {} // report: dropsOptions
    @Controller({ path: 'docs', version: '2' })
    export class Docs extends Files {
      @Get() @UseGuards(Auth) override list() { return 2; } // strict: dropsOptions
    }
    @Module({ providers: [Session] }) export class Core {}
    @Module({ controllers: [Docs] }) export class App extends Core {}
  `);
  expect(report).toMatchSnapshot();
});

test('Nest: parameter decorators are inherited by position', () => {
  const report = legacy(`
    import { Get, Inject, Injectable, Param, ParseIntPipe, Res } from '@nestjs/common';
    export class Clock {}
    @Injectable()
    export class Store { constructor(@Inject('URL') readonly url: string) {} }
    @Injectable()
    export class Timed extends Store {
      constructor(readonly clock: Clock, @Inject('URL') url: string) { super(url); } // report: takesParameter
    }
    @Injectable()
    export class Ordered extends Store {
      constructor(url: string, readonly clock: Clock) { super(url); }
    }
    @Injectable()
    export class Explicit extends Store {
      constructor(@Inject(Clock) readonly clock: Clock) { super('/'); }
    }
    export class Files {
      @Get('a') send(@Res() res: { end(): void }): unknown { return res.end(); }
      @Get('b') mark(@Res({ passthrough: true }) res: object): unknown { return res; }
      @Get(':id') one(@Param('id', ParseIntPipe) id: number) { return id; }
    }
    export class Texts extends Files {
      @Get('a') override send(): unknown { return 'text'; } // report: needsParameter
      @Get('b') override mark(): unknown { return 'text'; }
      @Get(':id') override one(@Param('id') id: number) { return id + 1; } // strict: dropsOptions
    }
  `);
  expect(report).toMatchSnapshot();
});

test("a project's wrapper that is repeated around super applies twice", () => {
  const report = check(`
    function retry<This>(method: (this: This) => number, _context: ClassMethodDecoratorContext) {
      return function (this: This) { try { return method.call(this); } catch { return method.call(this); } };
    }
    export class Client { @retry send() { return 1; } }
    export class Signed extends Client {
      @retry override send() { return super.send() + 1; } // strict: wrappedTwice
    }
    export class Local extends Client { @retry override send() { return 0; } }
  `);
  expect(report).toMatchSnapshot();
});

test('TypeORM: another kind of column is ignored, and so are the options of a join', () => {
  legacy(`
    import { Column, CreateDateColumn, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
    @Entity() export class Shop { @PrimaryGeneratedColumn() id!: number; }
    export abstract class Item {
      @Column() made!: Date;
      @ManyToOne(() => Shop) @JoinColumn({ name: 'shop_id' }) shop!: Shop;
    }
    @Entity()
    export class Book extends Item {
      @CreateDateColumn() declare made: Date; // report: ignored
      @JoinColumn({ name: 'store_id' }) declare shop: Shop; // report: ignored
    }
  `);
});

test('class-validator: checks are discarded through a middle class, a composed decorator and a group', () => {
  legacy(`
    import { applyDecorators } from '@nestjs/common';
    import { IsEmail, IsString, MaxLength, MinLength } from 'class-validator';
    const Password = () => applyDecorators(IsString(), MinLength(12));
    export class Base { @Password() secret!: string; @IsEmail() email!: string; @Password() pin!: string; }
    export abstract class Middle extends Base {}
    export class Next extends Middle {
      @MaxLength(64) declare secret: string; // report: discards
      @MaxLength(64, { groups: ['admin'] }) declare email: string; // report: discards
      @Password() @MaxLength(64) declare pin: string;
    }
  `);
});

test('class-validator: IsDefined does not undo an inherited IsOptional', () => {
  legacy(`
    import { IsDefined, IsOptional, IsString } from 'class-validator';
    export class Base { @IsOptional() @IsString() name?: string; }
    export class Next extends Base {
      @IsDefined() declare name: string; // report: staysOptional
    }
  `);
});

test('class-validator: a member that a partial type leaves out may be required', () => {
  legacy(`
    import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/mapped-types';
    import { IsInt, IsString } from 'class-validator';
    export class Create { @IsInt() id!: number; @IsString() name!: string; }
    export class A extends PartialType(OmitType(Create, ['id'] as const)) { @IsInt() id!: number; }
    export class B extends IntersectionType(PickType(Create, ['id']), PartialType(OmitType(Create, ['id']))) {
      @IsInt() declare id: number;
    }
  `);
});

test('Nest: a Res that the override replaces, or a parameter that it renames, is fine', () => {
  legacy(`
  import { Body, Param, Post, Query, Res } from '@nestjs/common';
  export class Item { name = ''; }
  export class Book extends Item { isbn = ''; }
  export class Base<T> {
    @Post('a') a(@Res() _res: any): unknown { return 1; }
    @Post('b') b(@Body() dto: T, @Param('id') id: string): unknown { return [dto, id]; }
  }
  export class Next extends Base<Book> {
    @Post('a') override a(@Query() query: any) { return query; }
    @Post('b') override b(book: Book, key: string) { return super.b(book, key); }
  }
`);
});

test('Lit: leaving out the default type String loses nothing', () => {
  legacy(`
  import { LitElement } from 'lit';
  import { property } from 'lit/decorators.js';
  export class Badge extends LitElement { @property({ type: String }) tone: string = 'grey'; }
  export class Alert extends Badge {
    @property({ reflect: true }) override tone: string = 'red';
  }
`);
});

test('Nest: leaving out the default scope loses nothing', () => {
  legacy(`
  import { Injectable, Scope } from '@nestjs/common';
  @Injectable({ scope: Scope.DEFAULT }) export class Cache {}
  @Injectable() export class DiskCache extends Cache {}
`);
});

test('class-transformer: quiet when a discriminator or a new Transform builds the narrowed class', () => {
  legacy(`
  import { plainToInstance, Transform, Type } from 'class-transformer';
  export class Pet { name = ''; }
  export class Dog extends Pet { breed = ''; }
  export class Owner {
    @Type(() => Pet, { discriminator: { property: 'kind', subTypes: [{ name: 'dog', value: Dog }] } }) pet!: Pet;
    @Type(() => Pet) best!: Pet;
  }
  export class Breeder extends Owner {
    declare pet: Dog;
    @Transform(({ obj }) => plainToInstance(Dog, obj.best)) declare best: Dog;
  }
`);
});

test('class-transformer: repeating a transform that changes nothing the second time is harmless', () => {
  legacy(`
  import { Transform } from 'class-transformer';
  export class Base { @Transform(({ value }) => value.trim().toLowerCase()) email!: string; }
  export class Next extends Base {
    @Transform(({ value }) => value.trim().toLowerCase()) declare email: string; // strict: runsTwice
  }
`);
});

test('class-validator: a retyped member replaces the checks on purpose', () => {
  legacy(`
  import { IsInt, IsString } from 'class-validator';
  export class Setting { @IsString() value!: string | number; }
  export class Limit extends Setting {
    @IsInt() declare value: number; // strict: discards
  }
`);
});

test('TypeORM: a new key strategy is ignored when the base has the default', () => {
  legacy(`
  import { Entity, PrimaryGeneratedColumn } from 'typeorm';
  export abstract class Item { @PrimaryGeneratedColumn() id!: number | string; }
  @Entity()
  export class Book extends Item {
    @PrimaryGeneratedColumn('uuid') declare id: string; // report: ignored
  }
`);
});

test('TypeORM: a new column type is ignored when the base infers another', () => {
  legacy(`
  import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
  export abstract class Note {
    @PrimaryGeneratedColumn() id!: number;
    @Column() body!: string;
  }
  @Entity()
  export class Essay extends Note {
    @Column('text') declare body: string; // report: ignored
  }
`);
});

test('class-validator: a custom constraint may be stricter than the one that it discards', () => {
  legacy(`
  import { Validate, ValidatorConstraint } from 'class-validator';
  @ValidatorConstraint() export class Unique { validate() { return true; } }
  @ValidatorConstraint() export class Polite { validate() { return true; } }
  export class Base { @Validate(Unique) name!: string; }
  export class Next extends Base {
    @Validate(Polite) declare name: string; // strict: discards
  }
`);
});

test('class-validator: a second pattern discards the first', () => {
  legacy(`
  import { Matches } from 'class-validator';
  export class Base { @Matches(/[a-z]/) @Matches(/[0-9]/) secret!: string; }
  export class Next extends Base {
    @Matches(/[a-z]/) declare secret: string; // report: discards
  }
`);
});

test('class-validator: a restated check that is limited to a group discards the general one', () => {
  legacy(`
  import { IsEmail } from 'class-validator';
  export class Base { @IsEmail() email!: string; }
  export class Next extends Base {
    @IsEmail({}, { groups: ['create'] }) declare email: string; // report: discards
  }
`);
});

test('class-validator: a list of allowed items does not imply the checks of the array', () => {
  legacy(`
  import { ArrayMaxSize, IsArray, IsIn } from 'class-validator';
  export class Filter { @IsArray() @ArrayMaxSize(3) tags!: string[]; }
  export class Colours extends Filter {
    @IsIn(['red', 'blue'], { each: true }) declare tags: string[]; // report: discards
  }
`);
});

test('Lit: state over a property drops the attribute', () => {
  legacy(`
  import { LitElement } from 'lit';
  import { property, state } from 'lit/decorators.js';
  export class Badge extends LitElement { @property({ reflect: true }) tone: string = 'grey'; }
  export class Alert extends Badge {
    @state() override tone: string = 'red'; // report: dropsOptions
  }
`);
});

test('Nest: an inherited token also beats a parameter of the same name and another class', () => {
  legacy(`
  import { Inject, Injectable } from '@nestjs/common';
  export class Disk { read() {} }
  export class Bucket extends Disk { sign() {} }
  @Injectable()
  export class Files { constructor(@Inject(Disk) readonly storage: Disk) {} }
  @Injectable()
  export class CloudFiles extends Files {
    constructor(storage: Bucket) { super(storage); storage.sign(); } // report: takesParameter
  }
`);
});

test('Angular: removing a repeated listener is not offered when that loses its arguments', () => {
  const report = legacy(`
  import { Directive, HostListener } from '@angular/core';
  @Directive() export class Menu { @HostListener('click') toggle() {} }
  @Directive()
  export class SideMenu extends Menu {
    @HostListener('click', ['$event']) override toggle(event?: Event) { event?.preventDefault(); } // report: runsTwice
  }
`);
  expect(report).not.toContain('* Remove');
});

test('a format of fixed length takes the place of a limit on the length', () => {
  const source = `
    import { IsEmail, IsUUID, MaxLength } from 'class-validator';
    class Lookup { @MaxLength(64) key!: string; }
    export class ById extends Lookup { @IsUUID() declare key: string; }
    export class ByMail extends Lookup { @IsEmail() declare key: string; } // report: discards
  `;
  check(source, { options: LEGACY });
});

test("a class that merely fits the base's loosely typed parameter gets its token", () => {
  const source = `
    import { Inject, Injectable } from '@nestjs/common';
    @Injectable() export class Mailer { send() {} }
    export class Options { retries = 1; }
    @Injectable() export class Client { constructor(@Inject('OPTIONS') readonly options: any) {} }
    @Injectable()
    export class Notifier extends Client {
      constructor(readonly mailer: Mailer) { super({}); } // report: takesParameter
    }
    @Injectable()
    export class Typed extends Client {
      constructor(given: Options) { super(given); }
    }
  `;
  check(source, { options: LEGACY });
});

const NEST_11 = 'heritage-nest11/node_modules/@nestjs/common/index.js';
const MIKRO_ORM_7 = 'heritage-mikro7/node_modules/@mikro-orm/decorators/legacy/index.js';

const ORDERS = `
  import { Get, HttpCode, Param, Query } from '@nestjs/common';
  export class Orders {
    @Get('open') @HttpCode(202) open(@Query('by') by?: string) { return 'open by ' + by; }
    @Get(':id') one(@Param('id') id: string) { return 'order ' + id; }
  }
`;

test("Nest: a subclass's route with a parameter takes the requests of an inherited one", () => {
  const report = legacy({
    'orders.ts': ORDERS,
    'main.ts': `
      import { All, Get, HttpCode, Param } from '@nestjs/common';
      import { Orders } from './orders.js';
      export class Returns extends Orders {
        // Looks in the archive too.
        @Get(':id')
        override one(@Param('id') id: string) { return 'return ' + id; } // report: shadowsRoute
      }
      export class Quotes extends Orders {
        @All('*rest') fallback() { return 'none'; } // report: shadowsRoute
      }
      export class Drafts extends Orders {
        @Get(':id') override one(id: string) { return 'draft ' + id; } // report: shadowsRoute

        /** Drafts are never open. */
        @Get('open') @HttpCode(202) override open() { return 'none'; }
      }
    `,
  });
  expect(report).toMatchSnapshot();
  expect(report.match(/^\* /gm)).toHaveLength(3);
});

test('Nest: quiet on routes that do not compete, are in order, or hand the request on', () => {
  legacy({
    'orders.ts': ORDERS,
    'main.ts': `
      import { Delete, Get, HttpCode, Next, Param, Version } from '@nestjs/common';
      import { Orders } from './orders.js';
      export class OtherMethod extends Orders { @Delete(':id') drop() {} }
      export class Deeper extends Orders { @Get(':id/lines') lines() {} }
      export class Versioned extends Orders { @Version('2') @Get(':id') next() {} }
      export class SamePath extends Orders { @Get('open') pending() {} }
      export class Ordered extends Orders {
        @Get('open') @HttpCode(202) override open() { return super.open(); }
        @Get(':id') override one(id: string) { return id; }
      }
      export class Dispatching extends Orders {
        @Get(':id') override one(id: string) { return id === 'open' ? this.open() : id; }
      }
      export class Passing extends Orders {
        @Get(':slug') page(@Param('slug') _slug: string, @Next() next: () => void) { next(); }
      }
    `,
  });
});

test.each([
  ['an option', `export const options = { routeResolutionStrategy: 'specificity' };`],
  [
    'an adapter',
    `import { FastifyAdapter } from '@nestjs/platform-fastify'; new FastifyAdapter();`,
  ],
])('Nest: quiet on the order of routes when %s sorts them', (_, start) => {
  legacy({
    'node_modules/@nestjs/platform-fastify/package.json': `{ "name": "@nestjs/platform-fastify" }`,
    'node_modules/@nestjs/platform-fastify/index.d.ts': `export declare class FastifyAdapter {}`,
    'orders.ts': ORDERS,
    'start.ts': start,
    'main.ts': `
      import { Get } from '@nestjs/common';
      import { Orders } from './orders.js';
      export class Returns extends Orders { @Get(':id') override one(id: string) { return id; } }
    `,
  });
});

test('Nest 11: an inherited parameter decorator stays beside one of another kind', () => {
  const report = legacy(`
    import { Get, Param, ParseIntPipe, Query, Res, Response } from '${NEST_11}';
    export class Files {
      @Get('a/:id') one(@Param('id', ParseIntPipe) id: unknown) { return id; }
      @Get('b/:id') plain(@Param('id') id: unknown) { return id; }
      @Get('c') send(@Res() res: any) { res.end(); }
      @Get('d') stream(@Res() res: any) { res.end(); }
    }
    export class Texts extends Files {
      @Get('a') override one(@Query('name') name: unknown) { return name; } // report: sharesParameter
      @Get('b') override plain(@Query('name') name: unknown) { return name; }
      @Get('c') override send(@Query() query: any) { return query; } // report: sharesParameter
      @Get('d') override stream(@Response() res: any) { res.end('text'); }
    }
  `);
  expect(report).toMatchSnapshot();
});

test('Nest: an override that swaps its parameters gets the inherited values', () => {
  legacy(`
    import { Get, Param } from '@nestjs/common';
    export class Rooms {
      @Get(':floor/:room') find(@Param('floor') floor: string, @Param('room') room: string) { return floor + room; }
    }
    export class Suites extends Rooms {
      @Get(':floor/:room')
      override find(room: string, floor: string) { return super.find(floor, room); } // report: takesParameter, takesParameter
    }
  `);
});

test('Inversify 6: a second postConstruct replaces the inherited one', () => {
  const report = legacy(`
    import { postConstruct } from 'inversify6';
    export class Pool { size = 0; @postConstruct() fill() { this.size = 4; } }
    export class WarmPool extends Pool {
      @postConstruct() warm() { this.size *= 2; } // report: replacesMethod
    }
    export class Calling extends Pool { @postConstruct() warm() { this.fill(); } }
    export class Overriding extends Pool { @postConstruct() override fill() { this.size = 8; } }
  `);
  expect(report).toMatchSnapshot();
});

test('Angular: listing an inherited input drops its transform, or replaces its signal', () => {
  const report = legacy(`
    import { booleanAttribute, Component, Directive, input, Input, model } from '@angular/core';
    @Directive()
    export class Panel {
      @Input({ transform: booleanAttribute }) open = false;
      @Input() title = '';
      size = input(1);
      value = model('');
      plain = 0;
    }
    @Component({ template: '', inputs: ['title', 'open'] })
    export class Drawer extends Panel {} // report: dropsOptions
    @Directive({ inputs: ['size', 'plain'] })
    export class Sheet extends Panel {} // report: overwritesSignal
    @Directive({ inputs: [{ name: 'value', alias: 'text' }] })
    export class Note extends Panel {} // report: overwritesSignal
    @Directive({ inputs: ['open: shown', { name: 'open', transform: booleanAttribute }] })
    export class Dialog extends Panel {}
  `);
  expect(report).toMatchSnapshot();
});

test('Angular: Input on a redeclared signal input replaces the signal', () => {
  const report = legacy(`
    import { Directive, input, Input, type InputSignal } from '@angular/core';
    @Directive() export class Panel { size = input(1); }
    @Directive()
    export class Sheet extends Panel {
      @Input() declare size: InputSignal<number>; // report: overwritesSignal
    }
    @Directive() export class Wide extends Panel { override size = input(2); }
  `);
  expect(report).toMatchSnapshot();
});

test('class-transformer: Type is contradicted only by a subclass of its class', () => {
  legacy(`
    import { Type } from 'class-transformer';
    export class Line { total = 0; }
    export class TaxedLine extends Line { tax = 0; }
    export class Bill {
      @Type(() => Line) first?: Line;
      @Type(() => Line) last?: Line;
      @Type(() => Line) lines!: Line[];
    }
    export class Invoice extends Bill {
      declare first?: TaxedLine; // report: buildsBase
      declare last: Line;
      declare lines: (Line & { note?: string })[];
    }
  `);
});

test('class-validator: a wider list comes back in the first concrete subclass only', () => {
  legacy(`
    import { IsIn } from 'class-validator';
    export class Sort { @IsIn(['name']) by!: string; }
    export abstract class DatedSort extends Sort { @IsIn(['name', 'date']) declare by: string; }
    export abstract class PagedSort extends DatedSort {}
    export class PostSort extends PagedSort {} // report: revived
    export class DraftSort extends PostSort {}
    export class Same extends Sort { @IsIn(['name']) declare by: string; }
    export class BelowSame extends Same {}
  `);
});

test("class-validator: a limit is not repeated where it may reject the subclass's default", () => {
  const subclass = (value, mark) => `
    import { IsInt, Max, Min } from 'class-validator';
    export declare function configured(): number;
    export class Page { @IsInt() @Max(100) size: number = 20; }
    export class Export extends Page {
      @IsInt() @Min(1) override size: number = ${value}; ${mark}
    }
  `;
  expect(legacy(subclass('50', '// report: discards'))).toContain('* Repeat @Max(100)');
  expect(legacy(subclass('configured()', '// report: discards'))).not.toContain('* Repeat');
  legacy(subclass('1000', ''));
});

test('TypeORM: a repeated index collides, and an added join or embedded class is ignored', () => {
  const report = legacy(`
    import { Column, Entity, Generated, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
    @Entity() export class Shop { @PrimaryGeneratedColumn() id!: number; }
    export class Address { @Column() street!: string; }
    export class FullAddress extends Address { @Column() country!: string; }
    export abstract class Item {
      @PrimaryGeneratedColumn() id!: number;
      @Index() @Column() sku!: string;
      @Index() @Column() name!: string;
      @Column() serial!: string;
      @ManyToOne(() => Shop) shop!: Shop;
      @ManyToOne(() => Shop) maker!: Shop;
      @Column(() => Address) origin!: Address;
    }
    @Entity()
    export class Book extends Item {
      @Index() declare sku: string; // report: duplicate
      @Index({ where: 'id > 0' }) declare name: string;
      @Generated('uuid') declare serial: string; // report: ignored
      @JoinColumn({ name: 'store' }) declare shop: Shop; // report: ignored
      @JoinColumn() declare maker: Shop;
      @Column(() => FullAddress) declare origin: FullAddress; // report: ignored
    }
  `);
  expect(report).toMatchSnapshot();
});

test('Sequelize: a repeated column drops its options, and a repeated association throws', () => {
  legacy(`
    import { BeforeSave, Column, HasMany, Model } from 'sequelize-typescript';
    export class Tag extends Model {}
    export class Account extends Model {
      @Column({ allowNull: false }) declare login: string;
      @Column({ allowNull: true }) declare note: string;
      @HasMany(() => Tag) declare tags: Tag[];
      @BeforeSave static stamp() {}
    }
    export class Admin extends Account {
      @Column({ unique: true }) declare login: string; // report: dropsOptions
      @Column({ unique: true }) declare note: string;
      @HasMany(() => Tag) declare tags: Tag[]; // report: throws
      @BeforeSave static override stamp() {} // report: runsTwice
    }
  `);
});

test.each([
  ['Prop', '@nestjs/mongoose'],
  ['prop', '@typegoose/typegoose'],
])('a repeated %s of %s replaces all options of the path', (name, from) => {
  legacy(`
    import { ${name} as Path } from '${from}';
    export class Account {
      @Path({ select: false }) hash!: string;
      @Path({ required: false }) note!: string;
      @Path({ trim: true }) name!: string;
    }
    export class Admin extends Account {
      @Path({ minlength: 60 }) declare hash: string; // report: dropsOptions
      @Path({ minlength: 1 }) declare note: string;
      @Path({ minlength: 1 }) declare name: string; // strict: dropsOptions
    }
  `);
});

test("NestJS GraphQL: a repeated field loses the base's middleware", () => {
  legacy(`
    import { Field, ObjectType } from '@nestjs/graphql';
    const mask = async () => '***';
    @ObjectType()
    export class Card {
      @Field({ middleware: [mask] }) pin!: string;
      @Field({ description: 'The holder' }) name!: string;
    }
    @ObjectType()
    export class GiftCard extends Card {
      @Field({ nullable: true }) declare pin: string; // report: dropsOptions
      @Field({ nullable: true }) declare name: string; // strict: dropsOptions
    }
  `);
});

test('TypeGraphQL: a repeated query replaces its options, and a field resolver does not', () => {
  legacy(`
    import { FieldResolver, Query, Resolver } from 'type-graphql';
    @Resolver()
    export class Cards {
      @Query(() => String, { nullable: true }) card() { return 'card'; }
      @FieldResolver(() => String, { nullable: true }) owner() { return 'owner'; }
    }
    @Resolver()
    export class GiftCards extends Cards {
      @Query(() => String) override card() { return 'gift'; } // strict: dropsOptions
      @FieldResolver(() => String) override owner() { return 'giver'; }
    }
  `);
});

test('MikroORM 7: the decorators have a package of their own', () => {
  legacy(`
    import { Entity, Property } from '${MIKRO_ORM_7}';
    export abstract class Login { @Property({ hidden: true }) secret!: string; }
    @Entity()
    export class Robot extends Login {
      @Property({ length: 200 }) declare secret: string; // report: dropsOptions
    }
  `);
});

describe('the edited code runs', () => {
  const repair = (given) => expectRepair({ options: { ...LEGACY, ...ASSIGN }, ...given });

  test('with the discarded validator repeated', () => {
    repair({
      source: `
        import { IsInt, Max, Min } from 'class-validator';
        class Page { @Max(100) size: number = 20; }
        export class Feed extends Page { @IsInt() @Min(1) override size: number = 50; }
      `,
      suggestion: 'repeat',
      script: `
        import { validateSync } from 'class-validator';
        import { Feed } from './main.js';
        const passes = (given) => validateSync(Object.assign(new Feed(), given)).length === 0;
        console.log(passes({}), passes({ size: 101 }));
      `,
      before: 'true true',
      after: 'true false',
    });
  });

  test('with the dropped option repeated', () => {
    repair({
      source: `
        import { Expose } from 'class-transformer';
        class Person { @Expose({ groups: ['admin'] }) phone: string = '555'; }
        export class Client extends Person { @Expose({ name: 'tel' }) declare phone: string; }
      `,
      suggestion: 'repeat',
      script: `
        import { instanceToPlain } from 'class-transformer';
        import { Client } from './main.js';
        console.log(JSON.stringify([[], ['admin']].map((groups) => instanceToPlain(new Client(), { groups }))));
      `,
      before: '[{"tel":"555"},{"tel":"555"}]',
      after: '[{},{"tel":"555"}]',
    });
  });

  test('without the transform that ran twice', () => {
    repair({
      source: `
        import { Transform } from 'class-transformer';
        class Price { @Transform(({ value }) => value * 100) cents!: number; }
        export class Fee extends Price { @Transform(({ value }) => value * 100) declare cents: number; }
      `,
      suggestion: 'remove',
      script: `
        import { plainToInstance } from 'class-transformer';
        import { Fee } from './main.js';
        console.log(plainToInstance(Fee, { cents: 2 }).cents);
      `,
      before: '20000',
      after: '200',
    });
  });

  test('without the wrapper that applied twice', () => {
    expectRepair({
      source: `
        function quoted<This>(method: (this: This) => string, _context: ClassMethodDecoratorContext) {
          return function (this: This) { return '<' + method.call(this) + '>'; };
        }
        class Label { @quoted text() { return 'a'; } }
        export class Title extends Label { @quoted override text() { return super.text().toUpperCase(); } }
      `,
      preset: 'strict',
      suggestion: 'remove',
      script: `import { Title } from './main.js'; console.log(new Title().text());`,
      before: '<<A>>',
      after: '<A>',
    });
  });

  test('without the annotation that threw', () => {
    repair({
      source: `
        import { action, makeObservable } from 'mobx6';
        class Timer { constructor() { makeObservable(this); } @action start() { return 1; } }
        export class Lap extends Timer { @action override start() { return super.start() + 1; } }
      `,
      suggestion: 'remove',
      script: `import { Lap } from './main.js'; console.log(new Lap().start());`,
      before: 'already decorated',
      after: '2',
    });
  });

  test.each([
    ['the index that collided', '@Index()', 'already exists'],
    ['the ignored column', '@Column({ nullable: true })', 'false 1'],
  ])('without %s', (_, decorator, before) => {
    repair({
      source: `
        import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';
        abstract class Item { @PrimaryGeneratedColumn() id!: number; @Index() @Column() sku!: string; }
        @Entity() export class Book extends Item { ${decorator} declare sku: string; }
      `,
      suggestion: 'remove',
      script: `
        import { DataSource } from 'typeorm';
        import { Book } from './main.js';
        const source = await new DataSource({ type: 'sqljs', synchronize: true, entities: [Book] }).initialize();
        const { columns, indices } = source.getMetadata(Book);
        console.log(columns.at(-1).isNullable, indices.length);
      `,
      before,
      after: 'false 1',
    });
  });

  test('with the replaced method called', () => {
    repair({
      source: `
        import { injectable, postConstruct } from 'inversify6';
        @injectable() class Pool { size = 0; @postConstruct() fill() { this.size = 4; } }
        @injectable() export class WarmPool extends Pool { @postConstruct() warm() { this.size *= 2; } }
      `,
      suggestion: 'callMethod',
      script: `
        import { Container } from 'inversify6';
        import { WarmPool } from './main.js';
        console.log(new Container().resolve(WarmPool).size);
      `,
      before: '0',
      after: '8',
    });
  });

  test.each([
    ['an inherited route', ''],
    [
      'an own route',
      `@Get('open') @HttpCode(202) override open(by?: string) { return super.open(by); }`,
    ],
  ])('with %s declared above the one that shadowed it', (_, below) => {
    repair({
      source: `
        import { Controller, Module } from '@nestjs/common';
        ${ORDERS}
        @Controller()
        class Returns extends Orders {
          @Get(':id') override one(id: string) { return 'return ' + id; }
          ${below}
        }
        @Module({ controllers: [Returns] }) export class App {}
      `,
      suggestion: 'declareRoutes',
      script: `
        import { NestFactory } from '@nestjs/core';
        import { App } from './main.js';
        const app = await NestFactory.create(App, { logger: false, forceCloseConnections: true });
        await app.listen(0, '127.0.0.1');
        for (const path of ['/open?by=me', '/7']) {
          const reply = await fetch((await app.getUrl()) + path);
          console.log(reply.status, await reply.text());
        }
        await app.close();
      `,
      before: '200 return open\n200 return 7',
      after: '202 open by me\n200 return 7',
    });
  });

  test.each([
    ['the entry over a transform', `inputs: ['count']`, '', 'string function'],
    ['the entry over a signal', `inputs: ['size']`, '', 'number string'],
    ['Input over a signal', '', '@Input() declare size: InputSignal<string>;', 'number string'],
  ])('without %s', (_, list, member, before) => {
    repair({
      source: `
        import { Component, Directive, input, Input, type InputSignal, numberAttribute } from '@angular/core';
        @Directive()
        class Panel {
          @Input({ transform: numberAttribute }) count: unknown;
          // Angular's compiler adds this decorator to a signal input.
          @Input({ isSignal: true } as Input) size = input('');
        }
        @Component({ template: '', ${list} })
        export class Sheet extends Panel { ${member} }
      `,
      suggestion: 'remove',
      script: `
        import '@angular/compiler';
        import { createComponent } from '@angular/core';
        import { createApplication } from '@angular/platform-browser';
        import { Window } from 'happy-dom';
        import { Sheet } from './main.js';
        const window = new Window();
        Object.assign(globalThis, { window, document: window.document, Node: window.Node });
        const { injector } = await createApplication();
        const sheet = createComponent(Sheet, { environmentInjector: injector });
        sheet.setInput('count', '3');
        sheet.setInput('size', 'wide');
        console.log(typeof sheet.instance.count, typeof sheet.instance.size);
      `,
      before,
      after: 'number function',
    });
  });
});

test('a redeclaration that does nothing but drop options is meant', () => {
  check(
    `
      import { Expose } from 'class-transformer';
      export class Account {
        @Expose({ groups: ['owner'] }) token!: string;
        @Expose({ groups: ['owner'] }) role!: string;
      }
      export class NewAccount extends Account {
        @Expose() declare token: string; // strict: dropsOptions
        @Expose() declare role: 'guest'; // report: dropsOptions
      }
    `,
    { options: { ...LEGACY, ...ASSIGN } },
  );
});

test('an option that is off, or only a message, is no loss', () => {
  check(
    `
    import { Property } from '@mikro-orm/core';
    import { IsInt, IsString, IsUrl } from 'class-validator';
    export class Link {
      @IsString() target!: string;
      @IsString({ message: 'Give a name.' }) owner!: string | number;
      @Property({ hidden: false }) note!: string;
      @Property({ hidden: undefined }) title!: string;
    }
    export class WebLink extends Link {
      @IsUrl({}, { each: false }) declare target: string;
      @IsInt() declare owner: number; // strict: discards
      @Property({ length: 80 }) declare note: string;
      @Property({ length: 80 }) declare title: string;
    }
  `,
    { options: LEGACY },
  );
});

test('a member that supplies a value need not stay required', () => {
  check(
    `
    import { prop } from '@typegoose/typegoose';
    import { Transform } from 'class-transformer';
    export class Entry {
      @prop({ required: true }) heading!: string;
      @prop({ required: true }) state!: string;
      @prop({ required: true }) body!: string;
    }
    export class Draft extends Entry {
      @prop() @Transform(({ value }) => value || 'Untitled') declare heading: string; // strict: dropsOptions
      @prop({ default: 'draft' }) declare state: string; // strict: dropsOptions
      @prop({ trim: true }) declare body: string; // report: dropsOptions
    }
  `,
    { options: LEGACY },
  );
});

test('a child entity cannot even change a default', () => {
  check(
    `
    import { ChildEntity, Column, Entity, TableInheritance } from 'typeorm';
    @Entity() @TableInheritance({ column: 'kind' }) export class Vehicle { @Column({ default: 4 }) wheels!: number; }
    @ChildEntity() export class Bike extends Vehicle { @Column({ default: 2 }) declare wheels: number; } // report: ignored
  `,
    { options: LEGACY },
  );
});

test('a response without passthrough has to be used', () => {
  check(
    `
    import { Get, Res } from '@nestjs/common';
    export class Files { @Get() send(@Res({ passthrough: false }) _reply?: object) {} }
    export class Notes extends Files { @Get() override send() {} } // report: needsParameter
  `,
    { options: LEGACY },
  );
});

test('a setter that converts its value makes up for a lost transform', () => {
  legacy(`
    import { booleanAttribute, Directive, Input } from '@angular/core';
    @Directive() export class Pane {
      protected flags = [false, false];
      @Input({ transform: booleanAttribute }) set open(value: boolean) { this.flags[0] = value; }
      @Input({ transform: booleanAttribute }) set wide(value: boolean) { this.flags[1] = value; }
    }
    @Directive() export class Drawer extends Pane {
      @Input() override set open(value: boolean) { this.flags[0] = booleanAttribute(value); } // strict: dropsOptions
      @Input() override set wide(value: boolean) { this.flags[1] = value; } // report: dropsOptions
    }
  `);
});

describe('a required member that inherits @IsOptional', () => {
  const DRAFT = `
    import { Transform } from 'class-transformer';
    import { IsOptional, IsString, validateSync } from 'class-validator';
    export class Draft { @IsOptional() @IsString() title?: string; }
  `;
  const post = (mark) => `
    export class Post extends Draft { @IsString() declare title: string; } // ${mark}: staysOptional
    export declare function load(): Promise<Post[]>;
  `;

  test('is harmless in a class that functions only return', () => {
    legacy(DRAFT + post('strict'));
  });

  test('is a fault once that class, or a subclass, can be validated', () => {
    legacy(`${DRAFT}${post('report')}validateSync(new Post());`);
    legacy(`${DRAFT}${post('report')}class Reply extends Post {}\nvalidateSync(new Reply());`);
  });

  test('may get a default from its conversion', () => {
    const report = legacy(`${DRAFT}
    export class Post extends Draft {
      @IsString() @Transform(({ value }) => value ?? 'untitled') declare title: string; // strict: staysOptional
    }
    `);
    expect(report).toContain('Its conversion may give it a value.');
  });

  test('gets one report where two ancestors say so', () => {
    legacy(`
      import { PartialType } from '@nestjs/mapped-types';
      import { IsOptional, IsString } from 'class-validator';
      class Draft { @IsOptional() @IsString() title?: string; }
      export class Post extends PartialType(Draft) {
        @IsString() declare title: string; // report: staysOptional
      }
    `);
  });
});
