import { instanceToPlain, Transform } from 'class-transformer';
import { IsString, validateSync } from 'class-validator';
import { expect, test } from 'vitest';
import { nestjsMappedTypes } from '../../src/libraries/data/nestjs-mapped-types.js';
import { nestjsSwagger } from '../../src/libraries/data/nestjs-swagger.js';
import {
  classRig,
  fieldRig,
  newClass,
  onClass,
  onField,
  onMethod,
  rig,
  tagIf,
} from './inheritance.js';
import { NEST_VERSIONS } from './nest-versions.js';
import { descriptionFor, functionsOf, testLibrary } from './probe.js';

/** The text by which a decorator's tag is found in the document. */
const mark = (tag) => `mark-${tag}`;

for (const { require, versions } of NEST_VERSIONS) {
  const { Controller, HttpCode, Module, Post } = require('@nestjs/common');
  const { NestFactory } = require('@nestjs/core');
  const swagger = require('@nestjs/swagger');
  const library = descriptionFor(nestjsSwagger, versions);
  const isVersion11 = library.packages['@nestjs/swagger'] === '11';

  function model(name) {
    const Model = onField(newClass(), swagger.ApiProperty({ type: String }));
    return Object.defineProperty(Model, 'name', { value: name });
  }

  async function documentOf(controllers, options = {}) {
    const app = await NestFactory.create(onClass(newClass(), Module({ controllers })), {
      logger: false,
      abortOnError: false,
    });
    const config = new swagger.DocumentBuilder().setOpenAPIVersion('3.1.0').build();
    return swagger.SwaggerModule.createDocument(app, config, options);
  }

  const marksIn = (document) =>
    ['a', 'b'].filter((tag) => JSON.stringify(document).includes(mark(tag)));
  const read = async (Class) => marksIn(await documentOf([Class]));
  const isListed = async (Class, options?) =>
    Object.keys((await documentOf([Class], options)).paths).length > 0;

  /** Each subclass overrides the handler and repeats its route. */
  const controller = (Parent, ...decorators) =>
    onClass(
      onMethod(newClass(Parent), (...args) => Parent?.prototype.m(...args), Post(), ...decorators),
      Controller(),
    );

  const ARGUMENTS = {
    ApiOAuth2: (text) => [[text]],
    ApiHeader: (name) => [{ name }],
    ApiHeaders: (name) => [[{ name }]],
    ApiParam: (name) => [{ name }],
    ApiQuery: (name) => [{ name }],
    ApiCallbacks: (name) => [
      {
        name,
        callbackUrl: '/',
        method: 'post',
        requestBody: { type: model('Event') },
        expectedResponse: { status: 200 },
      },
    ],
    ApiExtension: (text) => [`x-${text}`, {}],
    ApiExtraModels: (name) => [model(name)],
    ApiOperation: (summary) => [{ summary }],
    ApiBody: (description) => [{ description }],
  };

  function decoratorOf(name) {
    const fallback = name.endsWith('Response')
      ? (description) => [{ description }]
      : (text) => [text];
    return (tag) => swagger[name](...(ARGUMENTS[name] ?? fallback)(mark(tag)));
  }

  /** Where a decorator shows only beside another. */
  const COMPANIONS = {
    // The default response of a handler would cover the class's for the same status.
    ApiCreatedResponse: () => [HttpCode(200)],
    ApiConsumes: () => [swagger.ApiBody({ type: String })],
    ApiProduces: () => [swagger.ApiOkResponse({ type: String })],
  };

  const READERS = {
    ApiExcludeEndpoint: async (Class) => tagIf(!(await isListed(Class))),
    ApiIncludeEndpoint: async (Class) =>
      tagIf(await isListed(Class, { onlyIncludeDecoratedEndpoints: true })),
  };

  const operation = {
    async member(name) {
      const declare = (Parent, tags) =>
        controller(Parent, ...(COMPANIONS[name]?.() ?? []), ...tags.map(decoratorOf(name)));
      return { effect: await rig(declare, READERS[name] ?? read).effect() };
    },
    async class(name) {
      const subject = classRig(decoratorOf(name), read, (Parent) =>
        controller(Parent, ...(COMPANIONS[name]?.() ?? [])),
      );
      const effect = await subject.effect('own-class');
      return { effect, ...(effect === 'registers' && { repeat: await subject.repeat() }) };
    },
  };

  /** Adds the status that a decorator lists, where that is one which a route has by default. */
  const withStatus = (probe) => async (name) => {
    const listed = async (options) => {
      const { paths } = await documentOf([
        controller(undefined, HttpCode(299), swagger[name](options)),
      ]);
      return Number(Object.keys(paths['/'].post.responses)[0]);
    };
    const status = await listed({});
    const byOption = (await listed({ status: 298 })) === 298 && { option: 'status' };
    return {
      ...(await probe(name)),
      documentsStatus: [200, 201].includes(status) ? status : byOption,
    };
  };

  async function link(name) {
    const Target = model('Target');
    const Source = onField(
      newClass(),
      swagger.ApiProperty({
        type: String,
        ...(name === 'ApiDefaultGetter' && { link: () => Target }),
      }),
    );
    const Returning = onClass(
      controller(undefined, swagger.ApiOkResponse({ type: Source })),
      Controller('source'),
    );
    const decorator = () =>
      name === 'ApiLink'
        ? swagger[name]({ from: Source, fromField: 'm', routeParam: 'id' })
        : swagger[name](Target, 'id');
    const subject = rig(
      (Parent, tags) => controller(Parent, ...tags.map(decorator)),
      async (Class) => {
        const { paths } = await documentOf([Returning, Class]);
        const links = Object.values(paths['/source'].post.responses[200].links ?? {});
        return tagIf(links.some(({ operationId }) => operationId === paths['/'].post.operationId));
      },
    );
    return { effect: await subject.effect() };
  }

  const schemasOf = async (Class) =>
    (await documentOf([], { extraModels: [Class] })).components.schemas;
  const propertyOf = async (Class) => (await schemasOf(Class))[Class.name].properties.m;

  async function hiddenProperty(name) {
    const create = (Parent) => newClass(Parent ?? model('Shown'));
    const subject = fieldRig(
      () => swagger[name](),
      async (Class) => tagIf(!(await propertyOf(Class))),
      create,
    );
    return {
      effect: (await subject.run(['a'])).length > 0 ? await subject.effect('own-class') : 'none',
    };
  }

  async function withInheritedHandler(name) {
    const create = (Parent) => (Parent ? newClass(Parent) : controller(undefined));
    return { effect: await classRig(decoratorOf(name), read, create).effect('own-class') };
  }

  async function property(name) {
    const subject = fieldRig(
      (tag) => swagger[name]({ type: String, [tag === 'a' ? 'example' : 'format']: mark(tag) }),
      async (Class) => marksIn(await schemasOf(Class)),
    );
    return { effect: await subject.effect('own-class'), repeat: await subject.repeat() };
  }

  testLibrary(library, functionsOf(swagger, /^Api/), {
    'Operation documentation': operation,
    Responses: { member: withStatus(operation.member), class: withStatus(operation.class) },
    'Parameters and extensions': isVersion11
      ? { ...operation, class: withInheritedHandler }
      : operation,
    Callbacks: isVersion11 ? { member: operation.member } : operation,
    'Hidden properties': { member: hiddenProperty },
    'Single operations': { member: operation.member },
    Links: { member: link },
    Properties: { member: property },
    'Hidden controllers': {
      async class(name) {
        const subject = classRig(() => swagger[name](), READERS.ApiExcludeEndpoint, controller);
        return { effect: await subject.effect('own-class') };
      },
    },
    'Schema names': {
      async class(name) {
        const subject = classRig(
          (tag) => swagger[name]({ name: mark(tag) }),
          async (Class) => marksIn(await schemasOf(Class)),
        );
        return { effect: await subject.effect('own-class') };
      },
    },
  });

  for (const { packages, copiers } of [library, descriptionFor(nestjsMappedTypes, versions)]) {
    const [packageName] = Object.keys(packages);
    const label = `${packageName} ${versions[packageName].split('.')[0]}`;
    const exports = require(packageName);

    test(`${label}: names each mapped type`, () => {
      expect(Object.keys(copiers).toSorted()).toEqual(
        functionsOf(exports, /^[A-Z]\w+Type$/).toSorted(),
      );
    });

    test.each(Object.entries(copiers))(`${label}: %s copies`, async (name, copier) => {
      const Source = onField(
        newClass(),
        IsString(),
        Transform(() => 'transformed'),
        swagger.ApiProperty({ type: String }),
      );
      const second =
        { PickType: [['m']], OmitType: [[]], IntersectionType: [newClass()] }[name] ?? [];
      const Copy = newClass(exports[name](Source, ...second));
      const holding = (m) => Object.assign(new Copy(), { m });
      const passes = (m) => validateSync(holding(m), { forbidUnknownValues: false }).length === 0;
      const copied = {
        'class-validator': !passes(1),
        'class-transformer': instanceToPlain(holding('')).m === 'transformed',
        'NestJS Swagger': await propertyOf(Copy),
      };
      expect({
        copies: Object.keys(copied).filter((key) => copied[key]),
        adds: passes(undefined) ? { library: 'class-validator', name: 'IsOptional' } : undefined,
      }).toEqual(copier);
    });
  }
}
