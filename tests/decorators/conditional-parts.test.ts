import { test } from 'vitest';
import { checkerFor } from '../support/check.js';
import { LEGACY } from '../support/project.js';

const inherited = checkerFor('require-inherited-decorators');
const conflicts = checkerFor('no-conflicting-decorators');

const NEST = `
    import { applyDecorators, Get, UseGuards } from '@nestjs/common';
    export class Staff { canActivate() { return false; } }`;

const FACTORIES = {
  'a push under an option': `function Page(options: { locked?: boolean } = {}) {
      const parts = [Get()];
      if (options.locked) parts.push(UseGuards(Staff));
      return applyDecorators(...parts);
    }`,
  'an early return': `function Page(options?: { locked?: boolean }) {
      if (options?.locked !== true) return Get();
      return applyDecorators(Get(), UseGuards(Staff));
    }`,
  'a switch': `function Page(options: { locked?: boolean } = {}) {
      switch (options.locked) {
        case undefined:
        case false: return Get();
        default: return applyDecorators(Get(), UseGuards(Staff));
      }
    }`,
  'a destructured default': `const Page = ({ locked = false } = {}) =>
      applyDecorators(Get(), ...(locked ? [UseGuards(Staff)] : []));`,
  'options that are spread over defaults': `function Page(options?: { locked?: boolean }) {
      const { locked } = { locked: false, ...options };
      return applyDecorators(...([Get(), locked && UseGuards(Staff)].filter(Boolean) as MethodDecorator[]));
    }`,
  'a call inside the decorator': `const Page = (options: { locked?: boolean } = {}): MethodDecorator => (target, key, descriptor) => {
      Get()(target, key, descriptor);
      if (options.locked ?? false) UseGuards(Staff)(target, key, descriptor);
    };`,
};

test.each(Object.entries(FACTORIES))('the arguments select the parts: %s', (_title, factory) => {
  inherited(
    `${NEST}
    ${factory}
    export class Site {
      @Page() home() {}
      @Page({ locked: false }) help() {}
      @Page({ locked: true }) admin() {}
      @Page({ locked: true }) stats() {}
    }
    export class Mirror extends Site {
      @Get() override home() {}
      @Get() override help() {}
      @Get() override admin() {} // report: lost
      @Page({ locked: false }) override stats() {} // strict: dropped
    }`,
    { options: LEGACY },
  );
});

test('a part under an unknown condition gives no error', () => {
  inherited(
    `${NEST}
    declare const isLive: boolean;
    const Live = () => applyDecorators(Get(), ...(isLive ? [UseGuards(Staff)] : []));
    function Changed(options: { locked?: boolean }) {
      options.locked &&= isLive;
      return options.locked ? applyDecorators(Get(), UseGuards(Staff)) : Get();
    }
    export class Site { @Live() home() {} @Changed({ locked: true }) help() {} }
    export class Mirror extends Site {
      @Get() override home() {} // strict: dropped
      @Get() override help() {} // strict: dropped
    }`,
    { options: LEGACY },
  );
});

test('only the selected validators are inherited', () => {
  conflicts(
    `
    import { applyDecorators } from '@nestjs/common';
    import { IsIn, IsOptional, IsString } from 'class-validator';
    const Word = (isOptional: boolean, ...allowed: string[]) =>
      applyDecorators(IsString(), ...(isOptional ? [IsOptional()] : []), ...(allowed.length > 0 ? [IsIn(allowed)] : []));
    export class Search { @Word(false) term?: string; @Word(true) hint?: string; @Word(false, 'asc') order!: string; }
    export class FullSearch extends Search {
      @IsString() declare term: string;
      declare hint: string; // report: staysOptional
      @Word(false) declare order: string; // strict: discards
    }`,
    { options: LEGACY },
  );
});

test('a part that may not be applied overwrites nothing', () => {
  checkerFor('valid-decorator-usage')(
    `
    import { applyDecorators, HttpCode, Post } from '@nestjs/common';
    declare const isQueued: boolean;
    const Queued = () => applyDecorators(...(isQueued ? [HttpCode(202)] : []));
    export class Mail { @Post() @Queued() @HttpCode(200) send() {} }`,
    { options: LEGACY },
  );
});
