import { expect, test } from 'vitest';
import { installed } from '../decorators/installed.js';
import { checkerFor } from '../support/check.js';
import { ASSIGN, LEGACY } from '../support/project.js';
import { expectRepair } from '../support/repairs.js';

const check = checkerFor('valid-decorator-usage');
const legacy = (source) => check(source, { options: { ...LEGACY, ...ASSIGN } });

test('a route or a validator on a static member has no effect', () => {
  const report = legacy(`
    import { Get } from '@nestjs/common';
    import { IsInt } from 'class-validator';
    export class Health {
      @IsInt() static retries: number = 3; // report: static
      @Get('ping')
      static ping() { return 'pong'; } // report: static
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a name in an inner scope is not the decorator of that name outside it', () => {
  legacy(`
    import { IsInt } from 'class-validator';
    export class Outer {
      @IsInt() static retries: number = 3; // report: static
      make(IsInt: () => PropertyDecorator) {
        class Inner { @IsInt() static retries: number = 3; }
        return Inner;
      }
    }
    export class Other {
      @IsInt() static retries: number = 3; // report: static
    }
  `);
});

test('only one route, metadata value, Type or Expose counts', () => {
  const report = legacy(`
    import { Get, Post, SetMetadata } from '@nestjs/common';
    import { Expose, Type } from 'class-transformer';
    const Role = (name: string) => SetMetadata('role', name);
    export class Search {
      @Get() @Post() find() {} // report: repeated
      @Get() @Role('admin') @Role('owner') purge() {} // report: repeated
      @Type(() => Date) @Type(() => Number) since!: Date; // report: repeated
      @Expose({ name: 'q' }) @Expose({ groups: ['a'] }) text!: string; // report: repeated
    }
  `);
  expect(report).toMatchSnapshot();
});

test('guards, headers, validators and different keys accumulate', () => {
  legacy(`
    import { applyDecorators, Get, Header, HttpCode, Post, SetMetadata, UseGuards } from '@nestjs/common';
    import { ApiResponse } from '@nestjs/swagger';
    import { Matches } from 'class-validator';
    class A { canActivate() { return true; } }
    class B { canActivate() { return true; } }
    const Action = () => applyDecorators(Post(), HttpCode(200));
    export class Search {
      @Matches(/a/) @Matches(/b/) text!: string;
      @Get() @UseGuards(A) @UseGuards(B) @Header('a', '1') @Header('b', '2')
      @SetMetadata('a', 1) @SetMetadata('b', 2) @ApiResponse({ status: 200 }) @ApiResponse({ status: 404 })
      find() {}
      @HttpCode(202) @Action() queue() {}
    }
  `);
});

test('the branches of a conditional decorator are not repeats', () => {
  legacy(`
    import { Get, Post, SetMetadata } from '@nestjs/common';
    const Route = (verb: string) => (verb === 'get' ? Get() : Post());
    const Flag = (key: string) => SetMetadata('flag:' + key, true);
    const Limit = (key: string) => SetMetadata(\`limit:\${key}\`, true);
    export class Search {
      @Route('get') @Flag('a') @Flag('b') @Limit('a') @Limit('b') find() {}
    }
  `);
});

test('a wrapper discards the marks below it, unless it carries them over', () => {
  const report = legacy(`
    import 'reflect-metadata';
    import { Get } from '@nestjs/common';
    const Timed = (): MethodDecorator => (_target, _key, descriptor: PropertyDescriptor) => {
      const original = descriptor.value;
      descriptor.value = function (...args: unknown[]) { return original.apply(this, args); };
    };
    const Careful = (): MethodDecorator => (_target, _key, descriptor: PropertyDescriptor) => {
      const original = descriptor.value;
      descriptor.value = function (...args: unknown[]) { return original.apply(this, args); };
      for (const key of Reflect.getMetadataKeys(original))
        Reflect.defineMetadata(key, Reflect.getMetadata(key, original), descriptor.value);
    };
    export class Stats {
      @Timed()
      @Get('a')
      a() {} // report: wrapped
      @Get('b') @Timed() b() {}
      @Careful() @Get('c') c() {}
    }
  `);
  expect(report).toMatchSnapshot();
});

test('a guard needs a handler, which an unknown decorator may make', () => {
  const report = legacy({
    ...installed('queues', '1.0.0', 'export declare function OnMessage(): MethodDecorator;'),
    'main.ts': `
      import { Injectable, UseGuards } from '@nestjs/common';
      import { OnMessage } from 'queues';
      class Staff { canActivate() { return true; } }
      @Injectable()
      export class Refunds {
        @UseGuards(Staff) issue() {} // report: needsSlot
        @UseGuards(Staff) @OnMessage() hear() {}
      }
    `,
  });
  expect(report).toMatchSnapshot();
});

test('a route that a subclass applies by a call makes a handler', () => {
  legacy(`
    import { Get, HttpCode } from '@nestjs/common';
    const Route = (path: string): MethodDecorator => (target, key, descriptor) => {
      Get(path)(target, key, descriptor);
    };
    const verbs = { get: Get };
    const Verb = (name: keyof typeof verbs) => verbs[name]();
    export class Pages {
      @Route('a') @HttpCode(200) a() {}
      @Verb('get') @HttpCode(200) b() {}
    }
  `);
});

test('a filter needs catch and a constraint needs validate, which may be inherited', () => {
  const report = legacy(`
    import { Catch } from '@nestjs/common';
    import { BaseExceptionFilter } from '@nestjs/core';
    import { ValidatorConstraint } from 'class-validator';
    @Catch() export class Silent { handle() {} } // report: needsMethod
    @Catch() export class Logging extends BaseExceptionFilter {}
    @Catch() export class Arrow { catch = () => {}; }
    @Catch() export abstract class Shared {}
    @ValidatorConstraint() export class Slug { check() { return true; } } // report: needsMethod
  `);
  expect(report).toMatchSnapshot();
});

test('@decoratorUsage limits the targets and repeats, and asks for an interface', () => {
  const report = check(`
    export interface Startable { start(): void }
    /** @decoratorUsage targets=method,accessor allowMultiple=false */
    function Timeout(_ms: number) { return (_value: unknown, _context: DecoratorContext) => {}; }
    /** @decoratorUsage targets=class requires=Startable */
    const service = (_value: unknown, _context: DecoratorContext) => {};
    @service
    export class Mailer { // report: needsInterface
      @Timeout(1) port = 25; // report: target
      @Timeout(1) @Timeout(2) send() {} // report: repeated
      @Timeout(1) get host() { return ''; }
    }
    @service export class Web { start() {} }
    @service export class Api extends Web {}
    @service export abstract class Daemon {}
  `);
  expect(report).toMatchSnapshot();
});

test('@decoratorUsage tells parameters apart', () => {
  legacy(`
    /** @decoratorUsage targets=parameter allowMultiple=false */
    const Trim = (): any => () => {};
    export class Form {
      save(@Trim() a: string, @Trim() b: string) { return a + b; }
      @Trim() load() {} // report: target
    }
  `);
});

test('a malformed tag is reported on the tag', () => {
  const report = check(`
    /** @decoratorUsage targets=property */ // report: malformed
    export function a() {}
    /** @decoratorUsage inherited=yes */ // report: malformed
    export function b() {}
    /** @decoratorUsage multiple=true */ // report: malformed
    export function c() {}
    /** @decoratorUsage requires=Missing */ // report: malformed
    export function d() {}
    /** @decoratorUsage inherited=true inherited=false */ // report: malformed
    export function e() {}
    /** @decoratorUsage targets=class */ // report: malformed
    export interface F {}
  `);
  expect(report).toMatchSnapshot();
});

test('metadata needs no route, and a guard may stand above one', () => {
  legacy(`
    import { Get, SetMetadata, UseGuards } from '@nestjs/common';
    class Staff { canActivate() { return true; } }
    export class Tasks {
      @SetMetadata('cron', 'daily') sweep() {}
      @UseGuards(Staff) @Get() list() {}
    }
  `);
});

test('two transforms for different directions, and Expose beside Exclude, both count', () => {
  legacy(`
    import { Exclude, Expose, Transform } from 'class-transformer';
    export class User {
      @Transform(({ value }) => value, { toPlainOnly: true }) @Transform(({ value }) => value, { toClassOnly: true }) at!: Date;
      @Expose() @Exclude({ toPlainOnly: true }) secret!: string;
    }
  `);
});

test('a wrapper that is composed with a route discards it too', () => {
  legacy(`
    import { applyDecorators, Get } from '@nestjs/common';
    const Timed: MethodDecorator = (_target, _key, descriptor: PropertyDescriptor) => {
      const original = descriptor.value;
      descriptor.value = function () { return original.call(this); };
    };
    const Observed = () => applyDecorators(Timed);
    export class Stats {
      @Observed() @Get() all() {} // report: wrapped
    }
  `);
});

test('a wrapper that reads metadata of its own still discards the marks', () => {
  legacy(`
  import 'reflect-metadata';
  import { Get } from '@nestjs/common';
  const Checked = (): MethodDecorator => (target, key, descriptor: PropertyDescriptor) => {
    const original = descriptor.value;
    const types = Reflect.getMetadata('design:paramtypes', target, key);
    descriptor.value = function (...args: unknown[]) { return original.apply(this, args.slice(0, types.length)); };
  };
  export class Stats {
    @Checked() @Get() all() {} // report: wrapped
  }
`);
});

test('decorators that do more than set the same metadata do not overwrite each other', () => {
  legacy(`
    import { SetMetadata } from '@nestjs/common';
    export const topics: string[] = [];
    const On = (topic: string): MethodDecorator => (target, key, descriptor) => {
      topics.push(topic);
      SetMetadata('listener', topic)(target, key, descriptor);
    };
    function Every(period: string) {
      topics.push(period);
      return SetMetadata('listener', period);
    }
    const Only = (role: string): MethodDecorator => (target, key, descriptor) =>
      SetMetadata('role', role)(target, key, descriptor);
    export class Stock {
      @On('sold') @On('returned') count() {}
      @Every('day') @Every('week') order() {}
      @Only('clerk') @Only('owner') price() {} // report: repeated
    }
  `);
});

test('a guard is not called useless beside a decorator that may make a handler', () => {
  legacy(`
    import { Controller, Query, SetMetadata, UseGuards, UsePipes } from '@nestjs/common';
    import { ApiOperation } from '@nestjs/swagger';
    class Staff { canActivate() { return true; } }
    export const found: unknown[] = [];
    const Command: MethodDecorator = (_target, key) => { found.push(key); };
    const Commands: ClassDecorator = (target) => { found.push(target); };
    @Controller()
    export class Shell {
      @Command @UseGuards(Staff) run() {}
      @SetMetadata('command', 'stop') @UseGuards(Staff) stop() {}
      @ApiOperation({}) @UseGuards(Staff) @UsePipes() wait(@Query() _query: object) {} // report: needsSlot, needsSlot
    }
    @Commands export class Console { @UseGuards(Staff) run() {} }
  `);
});

test('a wrapper that hands the function to unknown code may keep its metadata', () => {
  legacy(`
    import { Get } from '@nestjs/common';
    declare function copyMetadata(from: unknown, to: unknown): void;
    const Timed: MethodDecorator = (_target, _key, descriptor: PropertyDescriptor) => {
      const original = descriptor.value;
      descriptor.value = function () { return original.call(this); };
      copyMetadata(original, descriptor.value);
    };
    export class Stats { @Timed @Get() all() {} }
  `);
});

const PATH_OF = `import { Stats } from './main.js'; console.log(Reflect.getMetadata('path', Stats.prototype.all));`;

test('moving the wrapper down keeps the route', () => {
  expectRepair({
    source: `
      import { Get } from '@nestjs/common';
      const Timed: MethodDecorator = (_target, _key, descriptor: PropertyDescriptor) => {
        const original = descriptor.value;
        descriptor.value = function () { return original.call(this); };
      };
      export class Stats { @Timed @Get('all') all() {} }
    `,
    options: LEGACY,
    suggestion: 'moveDown',
    script: PATH_OF,
    before: 'undefined',
    after: 'all',
  });
});

test('removing the overwritten route leaves the one that was served', () => {
  expectRepair({
    source: `
      import { Get } from '@nestjs/common';
      export class Stats { @Get('new') @Get('old') all() {} }
    `,
    options: LEGACY,
    suggestion: 'remove',
    script: PATH_OF,
    before: 'new',
    after: 'new',
  });
});

test('GraphQL: a base without a type loses its fields, unless an interface supplies them', () => {
  check(
    `
      import { Field, InterfaceType, ObjectType } from '@nestjs/graphql';
      @InterfaceType() export abstract class Named { @Field(() => String) name!: string; }
      export abstract class Animal { @Field(() => String) name!: string; }
      @ObjectType({ implements: () => [Named] }) export class Cat extends Animal {}
      export abstract class Plant { @Field(() => String) genus!: string; } // report: needsClass
      @ObjectType({ implements: () => [Named] }) export class Fern extends Plant {}
    `,
    { options: LEGACY },
  );
});

test('a field that a resolver supplies is not missing from the schema', () => {
  const source = (method, mark) => `
    import { Field, InputType, ObjectType, ResolveField, Resolver } from '@nestjs/graphql';
    @InputType() export class OrderInput { @Field(() => String) note = ''; }
    @ObjectType() export class Order extends OrderInput {} ${mark}
    @Resolver(() => Order) export class Orders { @ResolveField(() => String) ${method}() { return ''; } }
  `;
  check(source('note', ''), { options: LEGACY });
  check(source('total', '// report: needsParent'), { options: LEGACY });
});
