import 'reflect-metadata';
import { Module, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import * as gql from '@nestjs/graphql';
import { plainToInstance, Transform } from 'class-transformer';
import { IsInt, validateSync } from 'class-validator';
import { describe, expect, test } from 'vitest';
import { nestjsGraphql } from '../../src/libraries/data/nestjs-graphql.js';
import { sourcesOfFields } from './graphql.js';
import {
  classRig,
  fieldRig,
  methodRig,
  newClass,
  onClass,
  onField,
  onMethod,
  tagIf,
  tagsIn,
} from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, unless } from './probe.js';

const { Args, Field, ObjectType, Query, Resolver } = gql;
const library = descriptionFor(nestjsGraphql, {});

const text = () => String;
const objectType = (Parent?) => onClass(newClass(Parent), ObjectType());

const builder = await NestFactory.createApplicationContext(gql.GraphQLSchemaBuilderModule, {
  logger: false,
});

/** The fields of a class of each kind in the code-first schema. */
async function fieldsOf(Class, kind = 'ObjectType') {
  const Root = onMethod(onClass(newClass(), Resolver()), () => '', Query(text));
  Reflect.defineMetadata('design:paramtypes', [Class], Root.prototype, 'm');
  if (kind === 'ArgsType') Args({ type: () => Class })(Root.prototype, 'm', 0);
  const schema = await builder
    .get(gql.GraphQLSchemaFactory)
    .create([Root], { orphanedTypes: kind === 'ArgsType' ? [] : [Class], skipCheck: true });
  if (kind !== 'ArgsType') return schema.getType(Class.name)?.getFields() ?? {};
  const { args } = schema.getQueryType().getFields().m;
  return Object.fromEntries(args.map((each) => [each.name, each]));
}

async function type(name) {
  const withOwnField = (Parent) => {
    const Class = newClass(Parent);
    Field(text)(Class.prototype, Class.name);
    return Class;
  };
  const read = async (Class) =>
    tagIf(
      (
        await unless(
          /Cannot determine|cannot be found in the registry/,
          () => fieldsOf(Class, name),
          {},
        )
      )[Class.name],
    );
  return {
    effect: await classRig(() => gql[name](), read, withOwnField).effect('own-class'),
    takesMembersFrom: await sourcesOfFields(gql, name, fieldsOf),
  };
}

async function field() {
  const subject = fieldRig(
    (tag) => Field(text, { description: tag }),
    async (Class) => tagsIn((await fieldsOf(Class)).m?.description),
    objectType,
  );
  const Masked = onField(objectType(), Field(text, { middleware: [() => 'masked'] }));
  const valueIn = async (Class) => (await fieldsOf(Class)).m.resolve({ m: 'secret' }, {}, {}, {});
  const values = [
    await valueIn(objectType(Masked)),
    await valueIn(onField(objectType(Masked), Field(text))),
  ];
  return {
    effect: await subject.effect('own-class'),
    repeat: await subject.repeat(),
    vitalOptions: values.join() === 'masked,secret' && ['middleware'],
    needsClassSlot: !(await fieldsOf(objectType(onField(newClass(), Field(text))))).m && 'type',
  };
}

/** The resolvers that the GraphQL module finds in a provider, by type and field. No server starts. */
async function resolversOf(Class, pipe?) {
  let found;
  class Driver extends gql.AbstractGraphQLDriver {
    mergeDefaultOptions = async (options) => options;
    generateSchema = async () => {
      found = this.graphQlFactory.resolversExplorerService.explore();
      return null;
    };
    async start() {}
    async stop() {}
  }
  const imports = [gql.GraphQLModule.forRoot({ driver: Driver })];
  const app = await NestFactory.create(
    onClass(newClass(), Module({ imports, providers: [Class] })),
    {
      logger: false,
      abortOnError: false,
    },
  );
  if (pipe) app.useGlobalPipes(pipe);
  await app.init();
  await app.close();
  return found;
}

const resolver = (Parent?) => onClass(newClass(Parent), Resolver('Item'));

async function handler(name) {
  const read = async (Class) => tagIf(Object.keys(await resolversOf(Class)).length > 0);
  const decorator = () => (name === 'ResolveReference' ? gql[name]() : gql[name](text));
  // A resolver for a class, as opposed to a name, serves only its decorated methods.
  const Item = objectType();
  const create = (Parent?) =>
    onClass(
      newClass(Parent),
      Resolver(() => Item),
    );
  const Base = onMethod(create(), () => '', decorator());
  const WithField = class extends Base {
    m = () => '';
  };
  return {
    effect: await methodRig(decorator, () => '', read, create).effect(),
    readFromPrototype: (await read(WithField)).length > 0,
  };
}

async function parameter(name) {
  const declare = (Parent, decorator, parameterType = Object) => {
    const Class = onMethod(resolver(Parent), (value) => value, Query(text));
    Reflect.defineMetadata('design:paramtypes', [parameterType], Class.prototype, 'm');
    decorator?.(Class.prototype, 'm', 0);
    return Class;
  };
  // A resolver's function gets the parent, the arguments, the context and the info.
  const call = async (Class, pipe?) =>
    (await resolversOf(Class, pipe)).Query.m(
      { of: 'Parent' },
      { of: 'Args' },
      { of: 'Context' },
      { of: 'Info' },
    );
  const source = name === 'Root' ? 'Parent' : name;
  const other = name === 'Context' ? 'Info' : 'Context';
  const Base = declare(undefined, gql[name](name === 'Args' ? { type: text } : undefined));
  const Input = onField(newClass(), IsInt());
  const isValidated = await unless(
    /Bad Request/,
    async () =>
      !(await call(
        declare(undefined, gql[name](name === 'Args' ? { type: text } : undefined), Input),
        new ValidationPipe(),
      )),
    true,
  );
  return {
    effect: (await call(declare(Base))).of === source ? 'registers' : 'own-class',
    repeat: (await call(declare(Base, gql[other]()))).of === other ? 'replaces' : 'ignored',
    feeds: isValidated && ['class-validator', 'class-transformer'],
  };
}

async function resolverClass() {
  const subject = classRig(
    (tag) => Resolver(tag),
    async (Class) => tagsIn(Object.keys(await resolversOf(Class))),
    (Parent) => (Parent ? newClass(Parent) : onMethod(newClass(), () => '', gql.ResolveField())),
  );
  return { effect: await subject.effect('own-class'), repeat: await subject.repeat() };
}

describe.each(Object.entries(library.copiers))('%s', (name, { copies, adds }) => {
  test('copies fields, validators and transformers', async () => {
    const Source = onField(
      objectType(),
      Field(text),
      IsInt(),
      Transform(() => 'changed'),
    );
    const second = { PickType: ['m'], OmitType: [], IntersectionType: objectType() }[name];
    const Copy = objectType(gql[name](Source, second));
    const copied = {
      'class-validator': validateSync(Object.assign(new Copy(), { m: 'text' })).length > 0,
      'class-transformer': plainToInstance(Copy, { m: 1 }).m === 'changed',
      'NestJS GraphQL': 'm' in (await fieldsOf(Copy)),
    };
    expect(Object.keys(copied).filter((each) => copied[each])).toEqual(copies);
    expect(validateSync(new Copy()).length === 0).toBe(adds?.name === 'IsOptional');
  });
});

/** What these do is read from their code. */
const UNDESCRIBED = ['Directive', 'Extensions', 'HideField', 'Scalar', 'UseFieldMiddleware'];

testLibrary(
  library,
  functionsOf(gql, /^[A-Z]/).filter(
    (name) => !UNDESCRIBED.includes(name) && !(name in library.copiers),
  ),
  {
    Types: { class: type },
    Fields: { member: field },
    Handlers: { member: handler },
    'Handler parameters': { parameter },
    Resolvers: { class: resolverClass },
  },
);
