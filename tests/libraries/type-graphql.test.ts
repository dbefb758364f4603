import 'reflect-metadata';
import { createRequire } from 'node:module';
import { beforeEach } from 'vitest';
import { typeGraphql } from '../../src/libraries/data/type-graphql.js';
import { sourcesOfFields } from './graphql.js';
import {
  classRig,
  fieldRig,
  methodRig,
  newClass,
  onClass,
  onField,
  tagIf,
  tagsIn,
} from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, those } from './probe.js';

// The library and the test have to share one copy of graphql.
const require = createRequire(import.meta.url);
const gql = require('type-graphql');
const { graphql } = require('graphql');
const { Field, ObjectType, Query, Resolver } = gql;

beforeEach(() => gql.getMetadataStorage().clear());

const text = () => String;
const resolver = (Parent?) => onClass(newClass(Parent), Resolver());

function withMethod(Class, name, result, ...decorators) {
  Class.prototype[name] = () => result;
  Reflect.defineMetadata('design:paramtypes', [], Class.prototype, name);
  const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, name);
  Reflect.decorate(decorators, Class.prototype, name, descriptor);
  return Class;
}

/** Builds a schema, and then forgets its classes, as the storage is global. */
function schemaOf(resolvers, orphanedTypes = []) {
  const Root = withMethod(resolver(), 'ping', '', Query(text));
  const schema = gql.buildSchemaSync({
    resolvers: [Root, ...resolvers],
    orphanedTypes,
    authChecker: () => false,
    skipCheck: true,
  });
  gql.getMetadataStorage().clear();
  return schema;
}

/** The fields of a class of each kind, or nothing if the schema has no such type. */
function fieldsOf(Class, kind = 'ObjectType') {
  if (kind !== 'ArgsType') return schemaOf([], [Class]).getType(Class.name)?.getFields() ?? {};
  if (!gql.getMetadataStorage().argumentTypes.some(({ target }) => target === Class)) return {};
  const Taker = withMethod(resolver(), 'take', '', Query(text));
  gql.Args(() => Class)(Taker.prototype, 'take', 0);
  const { args } = schemaOf([Taker]).getQueryType().getFields().take;
  return Object.fromEntries(args.map((each) => [each.name, each]));
}

async function type(name) {
  const withOwnField = (Parent) => {
    const Class = newClass(Parent);
    Field(text)(Class.prototype, Class.name);
    return Class;
  };
  const read = (Class) => tagIf(fieldsOf(Class, name)[Class.name]);
  return {
    effect: await classRig(() => gql[name](), read, withOwnField).effect('own-class'),
    takesMembersFrom: await sourcesOfFields(gql, name, fieldsOf),
  };
}

const objectType = (Parent?) => onClass(newClass(Parent), ObjectType());

async function field() {
  const subject = fieldRig(
    (tag) => Field(text, { description: tag }),
    (Class) => tagsIn(fieldsOf(Class).m?.description),
    objectType,
  );
  return {
    effect: await subject.effect('own-class'),
    repeat: await subject.repeat(),
    needsClassSlot: !fieldsOf(objectType(onField(newClass(), Field(text)))).m && 'type',
  };
}

async function handler(name) {
  const types = [];
  const create = (Parent) => {
    const Item = objectType();
    types.push(Item);
    const Class = onClass(
      newClass(Parent),
      Resolver(() => Item),
    );
    Reflect.defineMetadata('design:paramtypes', [], Class.prototype, 'm');
    return Class;
  };
  let served;
  const read = async (Class) => {
    const orphanedTypes = types.splice(0);
    const pubSub = { subscribe() {}, publish() {} };
    const schema = gql.buildSchemaSync({
      resolvers: [Class],
      orphanedTypes,
      pubSub,
      skipCheck: true,
    });
    gql.getMetadataStorage().clear();
    const owners = name === 'FieldResolver' ? orphanedTypes.map((each) => each.name) : [name];
    const fields = owners.flatMap((each) => schema.getType(each)?.getFields().m ?? []);
    const own = await those(
      fields,
      async ({ resolve }) => (await resolve({}, {}, {}, {}), served === Class),
    );
    return tagsIn(own.map(({ description }) => description));
  };
  const subject = methodRig(
    (tag) => gql[name](text, { description: tag, topics: 'topic' }),
    function () {
      served = this.constructor;
      return '';
    },
    read,
    create,
  );
  return { effect: await subject.effect(), repeat: await subject.repeat() };
}

const refuse = () => {
  throw new Error('Refused');
};

const CHECKS = {
  Authorized: () => gql.Authorized(),
  UseMiddleware: () => gql.UseMiddleware(refuse),
  createMethodMiddlewareDecorator: () => gql.createMethodMiddlewareDecorator(refuse),
};

async function isRefused(Class, name = 'm') {
  const { errors, data } = await graphql({ schema: schemaOf([Class]), source: `{ ${name} }` });
  if (errors && !/Refused|Access denied/.test(errors[0].message)) throw errors[0];
  return data?.[name] !== 'served';
}

async function checkOnMember(name) {
  const base = () => withMethod(resolver(), 'm', 'served', CHECKS[name](), Query(text));
  const override = (...decorators) => withMethod(resolver(base()), 'm', 'served', ...decorators);
  const Secret = () => withMethod(objectType(), 'm', 'served', CHECKS[name](), Field(text));
  const isFieldRefused = async (Type) => {
    const Holder = withMethod(
      resolver(),
      'item',
      new Type(),
      Query(() => Type),
    );
    const { data } = await graphql({ schema: schemaOf([Holder]), source: '{ item { m } }' });
    return data?.item.m !== 'served';
  };
  const isDroppedFromField =
    (await isFieldRefused(objectType(Secret()))) &&
    !(await isFieldRefused(withMethod(objectType(Secret()), 'm', 'served', Field(text))));
  return {
    effect: (await isRefused(override())) ? 'registers' : 'marks',
    belongsTo: isDroppedFromField && !(await isRefused(override(Query(text)))) && 'field',
  };
}

async function checkOnClass(name) {
  const withOwnQuery = (Parent) => {
    const Class = resolver(Parent);
    return withMethod(Class, Class.name, 'served', Query(text));
  };
  const read = async (Class) => tagIf(await isRefused(Class, Class.name));
  return { effect: await classRig(CHECKS[name], read, withOwnQuery).effect('own-class') };
}

async function resolverClass() {
  const create = (Parent) =>
    Parent ? newClass(Parent) : withMethod(newClass(), 'm', '', Query(text));
  const read = (Class) => {
    const isResolver = gql
      .getMetadataStorage()
      .resolverClasses.some(({ target }) => target === Class);
    return tagIf(schemaOf([Class]).getQueryType().getFields().m && isResolver);
  };
  return { effect: await classRig(() => Resolver(), read, create).effect('own-class') };
}

/** What these do is read from their code. */
const UNDESCRIBED = ['Arg', 'Args', 'Ctx', 'Info', 'Root', 'Directive', 'Extensions'];

testLibrary(
  descriptionFor(typeGraphql, {}),
  functionsOf(gql, /^[A-Z]/).filter((name) => !UNDESCRIBED.includes(name)),
  {
    Types: { class: type },
    Fields: { member: field },
    Handlers: { member: handler },
    Checks: { member: checkOnMember, class: checkOnClass },
    Resolvers: { class: resolverClass },
  },
);
