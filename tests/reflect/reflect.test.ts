import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { createReflector } from '../../src/index.js';
import { ASSIGN, createProject, LEGACY } from '../support/project.js';

/** A reflector, and `at('Class')` or `at('Class.member')` for the declarations of the source. */
function reflect(source, options, settings) {
  const project = createProject(source, options);
  expect(project.errors()).toEqual([]);
  const named = (nodes, name) => nodes.find((node) => node.name?.getText() === name);
  const at = (path) => {
    const [owner, name] = path.split(/\.(.*)/);
    const node = named(project.sourceFile().statements, owner);
    const parameters = node.members?.find(ts.isConstructorDeclaration)?.parameters ?? [];
    return name ? named([...node.members, ...parameters], name) : node;
  };
  return {
    ...createReflector(project.program, settings),
    at,
    checker: project.program.getTypeChecker(),
  };
}

const label = (member) => member && `${member.className ?? member.declaredIn}.${member.name}`;

describe('interfaces', () => {
  const { interfaceMap, contractsOf, membersOutsideContracts, sameOrigin, at, checker } = reflect(`
    interface Named { name: string }
    interface Stored<T> extends Named { load(): T; flush?(): void }
    interface Labelled extends Named { name: 'a' | 'b' }
    interface Sized { size: number }
    class Entry { name = ''; touch() {} }
    abstract class Source extends Entry { abstract load(): unknown; static create() {} }
    class Disk extends Source implements Stored<string>, Sized {
      #handle = 0;
      constructor(public size: number) { super(); }
      load() { return String(this.#handle); }
    }
    class Mirror extends Disk { override load() { return ''; } }
    class Other { size = 0; load() { return ''; } }
    export {};
  `);

  test('interfaceMap includes parent interfaces, members from a base, and what is left out', () => {
    const map = interfaceMap(at('Mirror'), at('Stored')).map(({ contract, member }) => [
      label(contract),
      label(member),
    ]);
    expect(map).toEqual([
      ['Stored.load', 'Mirror.load'],
      ['Stored.flush', undefined],
      ['Named.name', 'Entry.name'],
    ]);
  });

  test('interfaceMap takes a type as well', () => {
    const [{ member }] = interfaceMap(at('Disk'), checker.getTypeAtLocation(at('Sized')));
    expect(member).toMatchObject({ kind: 'parameter-property', declaration: at('Disk.size') });
  });

  test('contractsOf gives interface and abstract members, also through an override', () => {
    expect(contractsOf(at('Disk.load')).map(label)).toEqual(['Source.load', 'Stored.load']);
    expect(contractsOf(at('Mirror.load')).map(label).sort()).toEqual([
      'Source.load',
      'Stored.load',
    ]);
    expect(contractsOf(at('Other.load'))).toEqual([]);
  });

  test('membersOutsideContracts looks at all interfaces, or at one', () => {
    expect(membersOutsideContracts(at('Disk')).map(label)).toEqual(['Disk.#handle', 'Entry.touch']);
    expect(membersOutsideContracts(at('Disk'), at('Sized')).map(label)).toEqual([
      'Disk.#handle',
      'Disk.load',
      'Entry.name',
      'Entry.touch',
    ]);
  });

  test.each([
    ['Mirror.load', 'Source.load', true],
    ['Mirror.load', 'Stored.load', true],
    ['Labelled.name', 'Named.name', true],
    ['Disk.load', 'Other.load', false],
    ['Disk.size', 'Other.size', false],
    ['Disk.size', 'Disk.load', false],
  ])('sameOrigin(%s, %s) is %s', (a, b, expected) => {
    expect(sameOrigin(at(a), at(b))).toBe(expected);
    expect(sameOrigin(at(b), at(a))).toBe(expected);
  });
});

describe('resolveMember', () => {
  const { resolveMember, sameOrigin, at } = reflect(`
    const Loud = <T extends new (...args: any[]) => object>(Base: T) => class extends Base { say() { return '!'; } };
    class Base {
      static kind = 'base';
      #secret = 1;
      title: string = 'field';
      say() { return String(this.#secret); }
      *[Symbol.iterator]() {}
    }
    abstract class Middle extends Base { abstract override title: string; }
    class Leaf extends Middle { static override kind = 'leaf'; get title() { return 'getter'; } }
    class A extends Loud(Base) {}
    class B extends Loud(Base) {}
    export {};
  `);
  const resolve = (cls, ...rest) => {
    const found = resolveMember(at(cls), ...rest);
    return found && [found.winner, ...found.covered].map(label);
  };

  test("an ancestor's own property beats the nearest declaration", () => {
    expect(resolve('Leaf', 'title')).toEqual(['Base.title', 'Leaf.title']);
  });

  test('statics, symbols and private names', () => {
    expect(resolve('Leaf', 'kind', { static: true })).toEqual(['Leaf.kind', 'Base.kind']);
    expect(resolve('Leaf', 'kind')).toBeUndefined();
    expect(resolve('Leaf', '[Symbol.iterator]')).toEqual(['Base.[Symbol.iterator]']);
    expect(resolve('Base', '#secret')).toEqual(['Base.#secret']);
    expect(resolve('Leaf', '#secret')).toBeUndefined();
  });

  test('two applications of a mixin share their origin', () => {
    expect(resolve('A', 'say')).toEqual(['Loud.say', 'Base.say']);
    expect(
      sameOrigin(resolveMember(at('A'), 'say').winner, resolveMember(at('B'), 'say').winner),
    ).toBe(true);
  });
});

describe('storageOf', () => {
  const source = `
    export class Gauge {
      #raw = 0;
      field = 1;
      bare?: number;
      filled: number;
      declare typed: number;
      accessor auto = 1;
      constructor(public given: number) { this.filled = 1; }
      get raw() { return this.#raw; }
      get double() { return this.#raw * 2; }
      method() {}
    }`;
  const kinds = (options) => {
    const { storageOf, at } = reflect(source, options);
    const names = ['field', 'bare', 'filled', 'typed', 'auto', 'given', 'raw', 'double', 'method'];
    expect(label(storageOf(at('Gauge.raw')).field)).toBe('Gauge.#raw');
    return Object.fromEntries(names.map((name) => [name, storageOf(at(`Gauge.${name}`)).kind]));
  };
  const expected = {
    field: 'own-field',
    bare: 'own-field',
    filled: 'own-field',
    typed: 'none',
    auto: 'auto-accessor',
    given: 'own-field',
    raw: 'accessor-over-field',
    double: 'computed',
    method: 'none',
  };

  test('with defined fields', () => {
    expect(kinds({})).toEqual(expected);
  });

  test('with assigned fields, a field without a value has none', () => {
    expect(kinds(ASSIGN)).toEqual({ ...expected, bare: 'none' });
  });
});

describe('decoratorsOf', () => {
  const source = `
    import { Controller, Get, UseGuards } from '@nestjs/common';
    import { IsEmail, IsOptional, MaxLength } from 'class-validator';
    declare const Audited: MethodDecorator;
    class Guard { canActivate() { return true; } }
    interface Listing {
      /** @requiresDecorator UseGuards(Guard) */
      list(): string[];
    }
    @Controller() @UseGuards(Guard)
    class Base {
      @IsOptional() @IsEmail() email?: string;
      @Get() @UseGuards(Guard) @Audited list(): string[] { return []; }
    }
    class Child extends Base implements Listing {
      @MaxLength(9) declare email?: string;
      @Get('all') override list(): string[] { return []; }
    }
    export {};
  `;
  const rows = ({ decoratorsOf, at }, path) =>
    decoratorsOf(at(path)).map(({ text, origin, inEffect }) => [text, origin, inEffect]);
  const reflector = reflect(source, LEGACY);

  test('own, inherited and required decorators, nearest first', () => {
    expect(rows(reflector, 'Child.list')).toEqual([
      ["Get('all')", 'own', true],
      ['Get()', 'inherited', false],
      ['UseGuards(Guard)', 'inherited', false],
      ['Audited', 'inherited', false],
      ['UseGuards(Guard)', 'required', false],
    ]);
  });

  test('a library decides what a redeclaration keeps', () => {
    expect(rows(reflector, 'Child.email')).toEqual([
      ['MaxLength(9)', 'own', true],
      ['IsOptional()', 'inherited', true],
      ['IsEmail()', 'inherited', false],
    ]);
  });

  test('class decorators', () => {
    expect(reflector.decoratorsOf(reflector.at('Child'))).toMatchObject([
      {
        name: 'Controller',
        origin: 'inherited',
        inEffect: true,
        library: 'NestJS',
        declaration: reflector.at('Base'),
      },
      { name: 'UseGuards', effect: 'registers' },
    ]);
  });

  test('settings describe decorators as they do for the rules', () => {
    const settings = { decorators: [{ from: 'file', name: 'Audited', effect: 'registers' }] };
    expect(rows(reflect(source, LEGACY, settings), 'Child.list')).toContainEqual([
      'Audited',
      'inherited',
      true,
    ]);
  });
});
