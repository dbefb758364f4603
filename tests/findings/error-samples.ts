/*
 * One sample for each kind of error in the table. `base` holds the cause, and `each` is one line
 * with the fault, in which `Sub` stands for a new name each time. Both get the `imports`.
 * A sample is TypeScript with legacy decorators and defined fields, unless it says otherwise.
 */

const NEST =
  "import { Body, Controller, Get, Inject, Injectable, Param, Post, UseGuards } from '@nestjs/common';";
const ANGULAR =
  "import { Directive, HostListener, Inject, Injectable, Input } from '@angular/core';";
const VALIDATOR = "import { IsEmail, IsInt, IsOptional, Max, MaxLength } from 'class-validator';";
const TYPEORM = "import { Column, Entity, PrimaryColumn } from 'typeorm';";
const MOBX = "import { action, makeObservable } from 'mobx6';";
const GRAPHQL = "import { Field, InputType, ObjectType } from 'type-graphql';";

export const SAMPLES = {
  'accidental-override': {
    isJavaScript: true,
    base: `export class Base {
      /** @private */
      tidy() { this.rows = []; }
      save() { this.tidy(); }
    }`,
    each: "export class Sub extends Base { tidy(text) { return text.trim(); } show() { return this.tidy(' a '); } }",
  },
  'unreachable-override': {
    base: 'export class Base { constructor() { this.greet = () => 1; } greet() { return 0; } }',
    each: 'export class Sub extends Base { override greet() { return 2; } }',
  },
  'pinned-override': {
    options: { experimentalDecorators: false, emitDecoratorMetadata: false },
    base: `function bound(method: Function, context: ClassMethodDecoratorContext) {
      context.addInitializer(function (this: any) { this[context.name] = method.bind(this); });
    }
    export class Base { @bound greet() { return 0; } }`,
    each: 'export class Sub extends Base { override greet() { return 2; } }',
  },
  'hidden-accessor': {
    isJavaScript: true,
    base: 'export class Base { get width() { return this.half * 2; } set width(value) { this.half = value / 2; } }',
    each: 'export class Sub extends Base { width = 8; }',
  },
  'read-only-member': {
    options: { useDefineForClassFields: false },
    base: `class Sized { get width() { return 1; } }
    export class Base extends (Sized as new () => { width: number }) {}`,
    each: 'export class Sub extends Base { override width = 8; }',
  },
  'overwritten-load': {
    imports: "import { HasMany, Model, Table } from 'sequelize-typescript';",
    base: `@Table export class Page extends Model {}
    export class Base extends Model { @HasMany(() => Page) declare pages: Page[]; }`,
    each: '@Table export class Sub extends Base { override pages: Page[] = []; }',
  },
  'hook-as-field': {
    base: 'export class Base extends HTMLElement {}',
    each: 'export class Sub extends Base { connectedCallback = () => { this.hidden = false; }; }',
  },
  'super-call-to-field': {
    isJavaScript: true,
    base: 'export class Base { greet = () => 1; }',
    each: 'export class Sub extends Base { greet = () => super.greet() + 1; }',
  },
  'locked-field': {
    imports: MOBX,
    base: 'export class Base { constructor() { makeObservable(this, { undo: action }); } undo = () => {}; }',
    each: 'export class Sub extends Base { override undo = () => {}; }',
  },
  'partial-accessor': {
    base: 'export class Base { accessor width = 0; }',
    each: 'export class Sub extends Base { override get width() { return super.width + 1; } }',
  },
  'missing-accessor': {
    base: 'export interface Base { colour: string }',
    each: "export class Sub implements Base { style = ''; set colour(value: string) { this.style = value; } }",
  },
  'reset-value': {
    base: 'export class Base { constructor(values: object) { Object.assign(this, values); } }',
    each: "export class Sub extends Base { town!: string; } new Sub({ town: 'Oslo' });",
  },
  'early-use': {
    base: 'export class Base { rows = 3; cells = new Array<string>(this.rows); }',
    each: 'export class Sub extends Base { override rows = 8; }',
  },
  'second-storage': {
    base: 'export class Base { #limit = 1; fits(size: number) { return size < this.#limit; } }',
    each: 'export class Sub extends Base { #limit = 5; }',
  },
  'unused-static': {
    base: 'export class Base { static limit = 1; fits(size: number) { return size < Base.limit; } }',
    each: 'export class Sub extends Base { static override limit = 5; }',
  },
  'narrowed-member': {
    base: 'export class Base { owner: string | null = null; release() { this.owner = null; } }',
    each: "export class Sub extends Base { override owner = 'me'; }",
  },
  'conflicting-write': {
    base: `export interface Sorted { rank: string | number }
    export interface Cleared { rank: string | null }
    export function clear(item: Cleared) { item.rank = null; }`,
    each: "export class Sub implements Sorted, Cleared { rank = ''; } clear(new Sub());",
  },
  'unconverted-value': {
    base: `export interface Base { get width(): number; set width(value: number | string) }
    export function widen(item: Base) { item.width = '9px'; }`,
    each: 'export class Sub implements Base { width = 0; } widen(new Sub());',
  },
  'sealed-member': {
    base: 'export class Base {\n/** @sealed */\ncommit() {} }',
    each: 'export class Sub extends Base { override commit() {} }',
  },
  'near-miss': {
    base: 'export class Base { onLogOut() {} }',
    each: 'export class Sub extends Base { onLogout() {} }',
  },
  'lost-decorator': {
    imports: NEST,
    base: `class Staff { canActivate() { return false; } }
    export class Base { @Get() @UseGuards(Staff) list() { return 1; } }`,
    each: '@Controller() export class Sub extends Base { @Get() override list() { return 2; } }',
  },
  'lost-class-decorator': {
    imports: TYPEORM,
    base: '@Entity() export class Base { @PrimaryColumn() id!: number; }',
    each: 'export class Sub extends Base { @Column() size!: number; }',
  },
  'lost-parameter-decorator': {
    imports: ANGULAR,
    base: "@Injectable() export class Base { constructor(@Inject('host') readonly host: string) {} }",
    each: '@Injectable() export class Sub extends Base { constructor(host: string) { super(host); } }',
  },
  'missing-opt-in': {
    imports: "import { inject, injectable } from 'inversify';",
    base: "@injectable() export class Base { @inject('mailer') mailer!: object; }",
    each: '@injectable() export class Sub extends Base {}',
  },
  'discarded-validators': {
    imports: VALIDATOR,
    base: 'export class Base { @IsEmail() contact!: string; }',
    each: 'export class Sub extends Base { @MaxLength(60) declare contact: string; }',
  },
  'dropped-options': {
    imports: ANGULAR,
    base: '@Directive() export class Base { @Input({ transform: Number }) rows = 1; }',
    each: '@Directive() export class Sub extends Base { @Input() override rows = 2; }',
  },
  'repeated-decorator': {
    imports: ANGULAR,
    base: "@Directive() export class Base { clicks = 0; @HostListener('click') count() { this.clicks++; } }",
    each: "@Directive() export class Sub extends Base { @HostListener('click') override count() { super.count(); } }",
  },
  'ignored-decorator': {
    imports: TYPEORM,
    base: 'export abstract class Base { @PrimaryColumn() id!: number; @Column({ length: 8 }) code!: string; }',
    each: '@Entity() export class Sub extends Base { @Column({ length: 99 }) declare code: string; }',
  },
  'contradicted-type': {
    imports: VALIDATOR,
    base: 'export class Base { @IsOptional() @IsInt() age?: number; }',
    each: 'export class Sub extends Base { @IsInt() declare age: number; }',
  },
  'erased-type': {
    imports: `${NEST} ${VALIDATOR}`,
    base: `export class Form { @IsInt() age!: number; }
    export abstract class Base<T> { @Post() add(@Body() form: T) { return form; } }`,
    each: '@Controller() export class Sub extends Base<Form> {}',
  },
  'reapplied-validator': {
    imports: VALIDATOR,
    base: `class Small { @Max(10) rows!: number; }
    export class Base extends Small { @Max(900) declare rows: number; }`,
    each: 'export class Sub extends Base {}',
  },
  'misplaced-parameter': {
    imports: NEST,
    base: `export class Log { lines = 0; }
    @Injectable() export class Base { constructor(@Inject('host') readonly host: string) {} }`,
    each: "@Injectable() export class Sub extends Base { constructor(readonly log: Log, @Inject('host') host: string) { super(host); } }",
  },
  'shadowed-route': {
    imports: NEST,
    base: "export class Base { @Get('latest') latest() { return 1; } }",
    each: "@Controller() export class Sub extends Base { @Get(':id') one(@Param('id') id: string) { return id; } }",
  },
  'replaced-method': {
    imports: "import { injectable, postConstruct } from 'inversify6';",
    base: '@injectable() export class Base { isOpen = false; @postConstruct() open() { this.isOpen = true; } }',
    each: '@injectable() export class Sub extends Base { rows = 0; @postConstruct() seed() { this.rows = 1; } }',
  },
  'tagged-super': {
    base: 'export class Base {\n/** @mustCallSuper */\nleave() {} }',
    each: 'export class Sub extends Base { override leave() {} }',
  },
  'framework-hook': {
    imports: "import { LitElement } from 'lit';",
    base: 'export class Base extends LitElement { override connectedCallback() { super.connectedCallback(); } }',
    each: "export class Sub extends Base { override connectedCallback() { this.lang = 'en'; } }",
  },
  'skipped-release': {
    base: 'export class Base { #requests = new AbortController(); dispose() { this.#requests.abort(); } }',
    each: 'export class Sub extends Base { rows = 1; override dispose() { this.rows = 0; } }',
  },
  'skipped-set-up': {
    imports: NEST,
    base: '@Injectable() export class Base { isOpen = false; onModuleInit() { this.isOpen = true; } }',
    each: '@Injectable() export class Sub extends Base { rows = 0; override onModuleInit() { this.rows = 1; } }',
  },
  'wrong-super': {
    base: `export class Base {
      state = '';
      protected shown(by: string) { this.state = 'shown by ' + by; }
      protected hidden(by: string) { this.state = 'hidden by ' + by; }
      blink() { this.shown('me'); this.hidden('me'); }
    }`,
    each: 'export class Sub extends Base { protected override hidden(by: string) { super.shown(by); } }',
  },
  'dropped-entries': {
    base: `export class Base extends HTMLElement {
      static observedAttributes = ['hint'];
      attributeChangedCallback(name: string) { this.title = name; }
    }`,
    each: "export class Sub extends Base { static override observedAttributes = ['rows']; }",
  },
  'sealed-class': {
    base: '/** @sealed */\nexport class Base {}',
    each: 'export class Sub extends Base {}',
  },
  'repeated-annotation': {
    imports: MOBX,
    base: 'export class Base { constructor() { makeObservable(this, { undo: action }); } undo() {} }',
    each: 'export class Sub extends Base { constructor() { super(); makeObservable(this, { undo: action }); } override undo() {} }',
  },
  'undefined-method': {
    base: 'export class Base {}',
    each: 'export interface Sub { archive(): void } export class Sub extends Base {}',
  },
  'mixin-collision': {
    base: `export class Base { phase = 'unpaid'; }
    export const Loading = <T extends new (...args: any[]) => object>(base: T) => class extends base { phase = 'idle'; };`,
    each: 'export class Sub extends Loading(Base) {}',
  },
  'never-member': {
    base: 'export interface Base { id: number }',
    each: 'export type Sub = Base & { id: string };',
  },
  'unimplemented-decorator': {
    imports: VALIDATOR,
    base: 'export class Base { @IsEmail() contact!: string; }',
    each: 'export class Sub implements Base { @IsInt() age!: number; contact!: string; }',
  },
  // A factory, since a finding with a fix stays on each class.
  'required-decorator': {
    base: `export function Tracked() { return (_target: object) => {}; }
    /** @requiresDecorator Tracked */
    export interface Base {}`,
    each: 'export class Sub implements Base {}',
  },
  'misused-decorator': {
    imports: VALIDATOR,
    base: 'export class Base {}',
    each: 'export class Sub extends Base { @IsInt() static age = 1; }',
  },
  'unregistered-base': {
    imports: GRAPHQL,
    base: 'export class Base {}',
    each: 'class SubParent extends Base { @Field() town!: string; } @ObjectType() export class Sub extends SubParent {}',
  },
  'unreached-members': {
    imports: GRAPHQL,
    base: '@ObjectType() export class Base { @Field() town!: string; }',
    each: '@InputType() export class Sub extends Base { @Field() street!: string; }',
  },
  'malformed-requirement': {
    base: 'export class Base {}',
    each: '/** @requiresDecorator */ export class Sub extends Base {}',
  },
  'malformed-usage': {
    base: 'export class Base {}',
    each: '/** @decoratorUsage targets=class */ export class Sub extends Base {}',
  },
  'malformed-super-tag': {
    base: 'export class Base {}',
    each: '/** @mustCallSuper */ export class Sub extends Base {}',
  },
};
