import { request as httpRequest } from 'node:http';
import { IsString } from 'class-validator';
import { map, of } from 'rxjs';
import { expect, test } from 'vitest';
import { describeExport } from '../../src/libraries/catalogue.js';
import { nestjs } from '../../src/libraries/data/nestjs.js';
import {
  classRig,
  constructorRig,
  fieldRig,
  methodRig,
  newClass,
  onClass,
  onField,
  onMethod,
  onStaticMethod,
  rig,
  tagIf,
  tagsIn,
  withConstructor,
} from './inheritance.js';
import { NEST_10, NEST_VERSIONS } from './nest-versions.js';
import { descriptionFor, functionsOf, testLibrary, those, unless } from './probe.js';

const VERBS = { All: 'GET', Sse: 'GET', RequestMapping: 'GET', QueryMethod: 'QUERY' };

class Dependency {}

function send(port, { method = 'GET', path = '/', headers = {} }) {
  return new Promise((resolve, reject) => {
    httpRequest({ host: '127.0.0.1', port, method, path, headers, agent: false }, async (reply) => {
      const body = (await reply.toArray()).join('');
      resolve({ status: reply.statusCode, headers: reply.headers, body });
    })
      .on('error', reject)
      .end();
  });
}

/** A subclass that covers the method with a field. */
function withField(Parent, body) {
  return class extends Parent {
    m = body;
  };
}

for (const { require, versions } of [...NEST_VERSIONS, NEST_10]) {
  const common = require('@nestjs/common');
  const core = require('@nestjs/core');
  const { Controller, Get, Injectable, Module, Query, Scope } = common;
  const library = descriptionFor(nestjs, versions);
  const OPTIONS = { logger: false, abortOnError: false };

  const moduleOf = (metadata) => onClass(newClass(), Module(metadata));
  const controller = (Parent?) => (Parent ? newClass(Parent) : onClass(newClass(), Controller()));
  const ok = () => 'ok';

  /** Serves a controller and returns the replies to the requests. */
  async function serve(Class, requests, setUp = undefined, options = {}) {
    const app = await core.NestFactory.create(moduleOf({ controllers: [Class] }), {
      ...OPTIONS,
      ...options,
    });
    try {
      setUp?.(app);
      await app.listen(0, '127.0.0.1');
      const { port } = app.getHttpServer().address();
      const replies = [];
      for (const request of requests) replies.push(await send(port, request));
      return replies;
    } finally {
      await app.close();
    }
  }

  const get = async (Class, request = {}, setUp?) => (await serve(Class, [request], setUp))[0];

  async function inContext(metadata, use) {
    const app = await core.NestFactory.createApplicationContext(moduleOf(metadata), OPTIONS);
    try {
      return await use(app);
    } finally {
      await app.close();
    }
  }

  const PROVIDERS = [Dependency, ...['a', 'b'].map((tag) => ({ provide: tag, useValue: tag }))];
  const UNRESOLVED = /can't resolve dependencies/;
  const provided = (Class) =>
    unless(UNRESOLVED, () =>
      inContext({ providers: [Class, ...PROVIDERS] }, (app) => app.get(Class)),
    );

  async function route(name) {
    const method = VERBS[name] ?? name.toUpperCase();
    const decorator = (path) =>
      common[name](name === 'RequestMapping' ? { path, method: common.RequestMethod.GET } : path);
    const body = () => of({ data: 'ok' });
    const served = ({ status, headers }) =>
      status < 300 && (name !== 'Sse' || headers['content-type'] === 'text/event-stream');
    const read = async (Class) => {
      const replies = await serve(Class, [
        { method, path: '/a' },
        { method, path: '/b' },
      ]);
      return ['a', 'b'].filter((_, index) => served(replies[index]));
    };
    const subject = methodRig(decorator, body, read, controller);
    const UnderVerb = onMethod(controller(), body, common.Post('b'), decorator('a'));
    const [lower, upper] = await serve(UnderVerb, [
      { method, path: '/a' },
      { method: 'POST', path: '/b' },
    ]);
    const plain = await get(onMethod(controller(), body.bind(), decorator('a')), {
      method,
      path: '/a',
    });
    return {
      effect: await subject.effect(),
      defaultStatus: name !== 'RequestMapping' && plain.status,
      single: !served(lower) && upper.headers['content-type'] !== 'text/event-stream',
      instanceOnly: (await read(onStaticMethod(controller(), body, decorator('a')))).length === 0,
      readFromPrototype:
        (await read(withField(onMethod(controller(), body, decorator('a')), body))).length > 0,
    };
  }

  /** A decorator that works on a route's handler. `read` returns the tags that a request shows. */
  async function onHandler(decorator, read, body = ok, route = () => [Get()]) {
    const routed = (Parent, tags, callsSuper) => {
      const target = callsSuper ? Parent.prototype.m : body;
      return onMethod(
        controller(Parent),
        (...args) => target(...args),
        ...route(),
        ...tags.map(decorator),
      );
    };
    const subject = rig(routed, read);
    const inert = async (Class) => (await read(Class)).length === 0;
    const withHelper = (define) => {
      const Class = routed(undefined, []);
      const descriptor = { value: () => {} };
      decorator('a')(define(Class), 'helper', descriptor);
      return Object.defineProperty(define(Class), 'helper', descriptor) && Class;
    };
    return {
      effect: await subject.effect(),
      single: await subject.single(),
      readFromPrototype: !(await inert(withField(routed(undefined, ['a']), body))),
      needsSlot: (await inert(withHelper((Class) => Class.prototype))) && 'route',
      instanceOnly: await inert(withHelper((Class) => Class)),
    };
  }

  function enhancer(name) {
    let seen;
    const note = (tag, result) => (seen.push(tag), result);
    const create = {
      UseGuards: (tag) => ({ canActivate: () => note(tag, true) }),
      UseInterceptors: (tag) => ({ intercept: (_, next) => note(tag, next.handle()) }),
      UsePipes: (tag) => ({ transform: (value) => note(tag, value) }),
      // Only one filter handles an error, so each takes errors of its own class.
      UseFilters: (tag) =>
        onClass(
          class Filter {
            catch(_, host) {
              note(tag, host.switchToHttp().getResponse().end());
            }
          },
          common.Catch(tag === 'a' ? TypeError : RangeError),
        ),
    }[name];
    const decorator = (tag) => common[name](create(tag));
    const body = (fault) => {
      throw fault === 'a' ? new TypeError() : new RangeError();
    };
    const route = () => [Get(), common.Bind(Query('fault'))];
    const read = async (Class) => {
      seen = [];
      await serve(Class, [{ path: '/?fault=a' }, { path: '/?fault=b' }]);
      return [...new Set(seen)];
    };
    return {
      member: () => onHandler(decorator, read, body, route),
      async class() {
        const subject = classRig(decorator, read, (Parent) =>
          onMethod(controller(Parent), body.bind(), ...route()),
        );
        return { effect: await subject.effect('own-class'), repeat: await subject.repeat() };
      },
    };
  }

  /** Metadata that a guard reads with the `Reflector`. `create` returns a decorator and its key. */
  function metadata(create, keyed = false) {
    const probe = async (makeRig, lost) => {
      const [decorator, key] = create('key');
      const subject = makeRig(decorator, (target) => tagsIn(new core.Reflector().get(key, target)));
      const effect = await subject.effect(lost);
      const beside =
        keyed &&
        makeRig(
          (tag) => create(tag === 'a' ? 'key' : 'other')[0](tag),
          (target) => tagsIn(new core.Reflector().get(key, target)),
        );
      return {
        effect,
        ...(effect === 'registers' && { repeat: await subject.repeat() }),
        single: await subject.single(),
        slotKey: keyed && (await beside.run(['b', 'a'])).includes('a') && { argument: 0 },
      };
    };
    return {
      member: () =>
        probe((decorator, read) => methodRig(decorator, ok, (Class) => read(new Class().m))),
      class: () => probe(classRig, 'own-class'),
    };
  }

  const withOwnKey = (Decorator) => [Decorator, Decorator.KEY];

  function serialisation() {
    const decorator = (tag) => common.SerializeOptions({ excludePrefixes: [tag] });
    const body = () => ({ a: 1, b: 1 });
    const read = async (Class) => {
      const reply = await get(Class, {}, (app) =>
        app.useGlobalInterceptors(new common.ClassSerializerInterceptor(app.get(core.Reflector))),
      );
      return ['a', 'b'].filter((tag) => !(tag in JSON.parse(reply.body)));
    };
    return {
      async member() {
        const { effect, single, readFromPrototype } = await onHandler(decorator, read, body);
        return { effect, single, readFromPrototype };
      },
      async class() {
        const subject = classRig(decorator, read, (Parent) =>
          onMethod(controller(Parent), body.bind(), Get()),
        );
        return {
          effect: await subject.effect('own-class'),
          repeat: await subject.repeat(),
          single: await subject.single(),
        };
      },
    };
  }

  /** An Express view that renders as its own name. */
  class View {
    constructor(name) {
      this.path = name;
    }
    render(_, done) {
      done(null, this.path);
    }
  }

  const CODES = { a: 202, b: 203 };
  const RESPONSES = {
    HttpCode: [
      (tag) => common.HttpCode(CODES[tag]),
      async (Class) => {
        const { status } = await get(Class);
        return ['a', 'b'].filter((tag) => CODES[tag] === status);
      },
    ],
    Header: [
      (tag) => common.Header(tag, '1'),
      async (Class) => tagsIn(Object.keys((await get(Class)).headers)),
    ],
    Redirect: [
      (tag) => common.Redirect(tag),
      async (Class) => tagsIn((await get(Class)).headers.location),
    ],
    Render: [
      (tag) => common.Render(tag),
      async (Class) => tagsIn((await get(Class, {}, (app) => app.set('view', View))).body),
    ],
    Version: [
      (tag) => common.Version(tag),
      async (Class) => {
        const replies = await serve(Class, [{ path: '/va' }, { path: '/vb' }], (app) =>
          app.enableVersioning(),
        );
        return ['a', 'b'].filter((_, index) => replies[index].status === 200);
      },
    ],
  };

  async function response(name) {
    const observed = await onHandler(...RESPONSES[name], () => ({}));
    if (name === 'HttpCode') {
      const { status } = await get(onMethod(controller(), ok.bind(), Get(), common.HttpCode(202)));
      return { ...observed, setsStatus: status === 202 };
    }
    if (name !== 'Header') return observed;
    const { headers } = await get(
      onMethod(controller(), ok.bind(), Get(), common.Header('a', '1'), common.Header('A', '2')),
    );
    return {
      ...observed,
      slotKey: ['1', '2'].includes(headers.a) && { argument: 0, ignoresCase: true },
    };
  }

  async function parameter(name) {
    const decorator = name === 'createParamDecorator' ? common[name](() => ({})) : common[name];
    const Dto = onField(newClass(), IsString());
    let received;
    /** Decorates the second of two parameters. */
    const declare = (Parent, ...decorators) => {
      const Class = onMethod(controller(Parent), (...args) => void (received = args), Get(':id'));
      Reflect.defineMetadata('design:paramtypes', [Object, Dto], Class.prototype, 'm');
      for (const each of decorators) each(Class.prototype, 'm', 1);
      return Class;
    };
    const call = (Class, ...pipes) => {
      received = [];
      return get(Class, { path: '/1?b=b' }, (app) => {
        app.useGlobalPipes(...pipes);
        app.useGlobalInterceptors({
          intercept: (context, next) => {
            const [request, reply] = context.getArgs();
            // What the usual middleware would leave on the request.
            for (const key of [
              'body',
              'rawBody',
              'session',
              'file',
              'files',
              'cookies',
              'signedCookies',
            ])
              request[key] = {};
            request[common.SSE_ABORT_CONTROLLER] = new AbortController();
            // Nest answers within the microtasks that follow the handler, or never.
            const giveUp = () => reply.headersSent || reply.end('unanswered');
            return next.handle().pipe(map(() => void setImmediate(giveUp)));
          },
        });
      });
    };
    const subject = rig(
      (Parent, tags) =>
        declare(Parent, ...tags.map((tag) => (tag === 'a' ? decorator() : Query('b')))),
      async (Class) => (await call(Class), received[1] === 'b' ? ['b'] : tagIf(received[1])),
    );
    const Base = declare(undefined, decorator());
    const { body } = await call(declare(Base));
    const position = received[0] === undefined && received[1] !== undefined && 'position';
    // A raw body goes through the pipes too, but it is a Buffer and no DTO.
    const validated =
      name !== 'RawBody' && (await call(Base, new common.ValidationPipe())).status === 400;
    return {
      effect: await subject.effect(),
      repeat: await subject.repeat(),
      claims: body === 'unanswered' ? 'presence' : position,
      feeds: validated && ['class-validator', 'class-transformer'],
    };
  }

  const inherits = async (subject, lost = 'own-class') => ({
    effect: await subject.effect(lost),
    repeat: await subject.repeat(),
  });
  const injectedTags = async (Class) => tagsIn((await provided(Class))?.m);

  async function injectedParameter() {
    const Base = withConstructor(undefined, Object, common.Inject('a'));
    const ByClass = withConstructor(undefined, Dependency, common.Inject(Dependency));
    const subject = constructorRig(common.Inject, Dependency, injectedTags);
    return {
      ...(await inherits(subject)),
      claims: (await provided(withConstructor(Base, Dependency))).m === 'a' && 'position',
      namesToken: (await provided(withConstructor(ByClass, Dependency))).m instanceof Dependency,
    };
  }

  const starts = async (Class) => tagIf(await provided(Class));
  const Absent = newClass();

  async function provider(_, { vitalOptions }) {
    const SCOPES = { a: Scope.REQUEST, b: Scope.TRANSIENT };
    const read = (Class) =>
      inContext({ providers: [Class] }, (app) => {
        const { scope } = app.get(core.ModuleRef).introspect(Class);
        return ['a', 'b'].filter((tag) => SCOPES[tag] === scope);
      });
    const erased = (option) =>
      read(
        onClass(newClass(onClass(newClass(), Injectable({ [option]: SCOPES.a }))), Injectable()),
      );
    return {
      ...(await inherits(classRig((tag) => Injectable({ scope: SCOPES[tag] }), read))),
      vitalOptions: await those(
        vitalOptions,
        async (option) => option === 'scope' && (await erased(option)).length === 0,
      ),
    };
  }

  async function controllers(_, { shorthand, vitalOptions }) {
    const create = (Parent) =>
      onMethod(
        newClass(Parent),
        function () {
          return String((this.calls = (this.calls ?? 0) + 1));
        },
        Get(),
      );
    const read = async (Class) => {
      const replies = await unless(
        /invalid controller|@Controller\(\)/,
        () => serve(Class, [{ path: '/a' }, { path: '/b' }]),
        [],
      );
      return ['a', 'b'].filter((_, index) => replies[index]?.status === 200);
    };
    const VALUES = { host: 'example.test', version: '1', scope: Scope.REQUEST };
    // Each of the options stops a second plain request from reaching the same instance.
    const inForce = async (Class) =>
      (await serve(Class, [{}, {}], (app) => app.enableVersioning()))[1].body !== '2';
    return {
      ...(await inherits(classRig(Controller, read, create))),
      shorthand:
        (await read(onClass(create(), Controller({ [shorthand]: 'a' })))).includes('a') &&
        shorthand,
      vitalOptions: await those(vitalOptions, async (option) => {
        const Base = onClass(create(), Controller({ [option]: VALUES[option] }));
        return (await inForce(Base)) && !(await inForce(onClass(create(Base), Controller())));
      }),
    };
  }

  async function modules(name) {
    const Consumer = withConstructor(undefined, Dependency);
    const exporting = Module({ providers: [Dependency], exports: [Dependency] });
    const [decorator, other] =
      name === 'Module' ? [exporting, common.Global()] : [common.Global(), exporting];
    const read = (Class) =>
      unless(
        UNRESOLVED,
        () => inContext({ imports: [Class, moduleOf({ providers: [Consumer] })] }, () => ['a']),
        [],
      );
    const subject = classRig(
      () => decorator,
      read,
      (Parent) => (Parent ? newClass(Parent) : onClass(newClass(), other)),
    );
    const Extended = onClass(
      newClass(onClass(newClass(), decorator, other)),
      Module({ imports: [] }),
    );
    return {
      effect: await subject.effect('own-class'),
      repeat: (await read(Extended)).length > 0 ? 'adds' : 'replaces',
    };
  }

  async function exceptionFilter(_, { needsMethod }) {
    const ERRORS = { a: TypeError, b: RangeError };
    const read = async (Filter) => {
      const body = (fault) => {
        throw new (ERRORS[fault] ?? Error)();
      };
      const Class = onMethod(
        controller(),
        body,
        Get(),
        common.Bind(Query('fault')),
        common.UseFilters(Filter),
      );
      const [other, ...replies] = await serve(
        Class,
        ['', 'a', 'b'].map((tag) => ({ path: `/?fault=${tag}` })),
      );
      // A filter that names no exception takes them all.
      return other.status === 200
        ? []
        : ['a', 'b'].filter((_, index) => replies[index].status === 200);
    };
    const create = (Parent) => {
      const Class = newClass(Parent);
      Class.prototype[needsMethod] = (_, host) => host.switchToHttp().getResponse().end();
      return Class;
    };
    const Bare = onClass(newClass(), common.Catch());
    return {
      ...(await inherits(classRig((tag) => common.Catch(ERRORS[tag]), read, create))),
      needsMethod: await unless(/reading 'bind'|Invalid filter/, () => read(Bare), needsMethod),
    };
  }

  const decorators = functionsOf(common, /^[A-Z]/);

  testLibrary(library, [...decorators, ...functionsOf(core, /^[A-Z]/)], {
    Routes: { member: route },
    Guards: enhancer('UseGuards'),
    Interceptors: enhancer('UseInterceptors'),
    Pipes: enhancer('UsePipes'),
    Filters: enhancer('UseFilters'),
    Metadata: metadata((key) => [(tag) => common.SetMetadata(key, tag), key], true),
    'Reflector decorators': metadata(() => withOwnKey(core.Reflector.createDecorator())),
    'Discovery decorators': {
      member: metadata(() => withOwnKey(core.DiscoveryService.createDecorator())).member,
      async class() {
        const Marked = core.DiscoveryService.createDecorator();
        const read = (Class) =>
          inContext({ imports: [core.DiscoveryModule], providers: [Class] }, (app) =>
            tagIf(
              app.get(core.DiscoveryService).getProviders({ metadataKey: Marked.KEY }).length > 0,
            ),
          );
        const effect = await classRig(Marked, read).effect('own-class');
        const values = classRig(Marked, (Class) =>
          tagsIn(new core.Reflector().get(Marked.KEY, Class)),
        );
        return { effect, ...(effect === 'registers' && { repeat: await values.repeat() }) };
      },
    },
    Serialisation: serialisation(),
    Response: { member: response },
    'Handler parameters': { parameter },
    'Bound parameters': {
      member() {
        const declare = (Parent, tags) =>
          onMethod(
            controller(Parent),
            (value) => value,
            Get(),
            ...tags.map((tag) => common.Bind(Query(tag))),
          );
        return inherits(
          rig(declare, async (Class) => tagsIn((await get(Class, { path: '/?a=a&b=b' })).body)),
        );
      },
    },
    'Dependency lists': {
      class() {
        const create = (Parent) =>
          Parent ? newClass(Parent) : withConstructor(undefined, Dependency);
        return inherits(classRig(common.Dependencies, injectedTags, create));
      },
    },
    'Injection tokens': {
      member: () => inherits(fieldRig(common.Inject, injectedTags)),
      constructorParameter: injectedParameter,
    },
    'Optional dependencies': {
      async member() {
        const create = (Parent) => onField(newClass(Parent), common.Inject(Absent));
        return {
          effect: await fieldRig(() => common.Optional(), starts, create).effect('own-class'),
        };
      },
      async constructorParameter() {
        return {
          effect: await constructorRig(() => common.Optional(), Absent, starts).effect('own-class'),
        };
      },
    },
    Providers: { class: provider },
    Controllers: { class: controllers },
    Modules: { class: modules },
    'Exception filters': { class: exceptionFilter },
  });

  const label = `NestJS ${library.packages['@nestjs/common']}`;

  test.each(library.composers)(`${label}: %s applies each of its arguments`, async (composer) => {
    const Class = onMethod(
      controller(),
      ok.bind(),
      common[composer](Get('a'), common.HttpCode(202)),
    );
    expect((await get(Class, { path: '/a' })).status).toBe(202);
  });

  const described = (name, position = 'member') => describeExport({ library, name }, position);
  const namesIn = (title) => library.families.find((family) => family.title === title).names;
  const methodOf = (name) => VERBS[name] ?? name.toUpperCase();

  /** Whether a subclass's handler takes a request for the inherited `/count`. */
  async function shadows(own, inherited, request, setUp?, options?) {
    let winner;
    const handler = (name) => () => ((winner = name), of({ data: name }));
    const Sub = controller(onMethod(controller(), handler('base'), ...inherited));
    const descriptor = { value: handler('own') };
    Object.defineProperty(
      Sub.prototype,
      'own',
      Reflect.decorate(own, Sub.prototype, 'own', descriptor),
    );
    await serve(Sub, [{ path: '/count', ...request }], setUp, options);
    expect(winner).toBeDefined();
    return winner === 'own';
  }

  test.each(namesIn('Routes').filter((name) => described(name).route))(
    `${label}: a subclass's %s comes first, for the described methods`,
    async (name) => {
      const { route, httpMethod = name } = described(name);
      const args = Object.assign([], { [route.pathArgument]: ':id' });
      for (const method of new Set([methodOf(name), 'GET', 'POST'])) {
        const taken = await shadows([common[name](...args)], [common.All('count')], { method });
        expect(taken, method).toBe(httpMethod === '*' || methodOf(httpMethod) === method);
      }
    },
  );

  test(`${label}: only the described options sort the routes`, async () => {
    const { sortingOptions = {} } = described('Get').route;
    const sorts = async ([name, value]) =>
      !(await shadows([Get(':id')], [Get('count')], {}, undefined, { [name]: value }));
    const candidates = { routeResolutionStrategy: 'specificity', ...sortingOptions };
    expect(await those(Object.entries(candidates), sorts)).toEqual(Object.entries(sortingOptions));
  });

  test.each(namesIn('Response'))(
    `${label}: %s separates routes only as described`,
    async (name) => {
      const [decorator] = RESPONSES[name];
      const taken = await shadows(
        [Get(':id'), decorator('b')],
        [Get('count'), decorator('a')],
        { path: '/va/count' },
        (app) =>
          app
            .enableVersioning({ type: common.VersioningType.URI, defaultVersion: 'a' })
            .set('view', View),
      );
      expect(!taken).toBe(!!described(name).separatesRoutes);
    },
  );

  test.each([
    ['Param', 'Param'],
    ['Param', 'Query'],
    ['Res', 'Response'],
    ['Res', 'Query'],
  ])(
    `${label}: an inherited %s stays beside %s unless they share a slot`,
    async (first, second) => {
      let applies = false;
      const pipe = { transform: () => (applies = true) };
      const declare = (Parent, decorator) => {
        const Class = onMethod(controller(Parent), ok.bind(), Get());
        decorator(Class.prototype, 'm', 0);
        return Class;
      };
      const Base = declare(undefined, first === 'Res' ? common.Res() : common[first]('id', pipe));
      const Sub = declare(Base, common[second]());
      if (first === 'Res') {
        // A handler with @Res never answers, so this counts the decorators that Nest has recorded.
        applies = Object.keys(Reflect.getMetadata('__routeArguments__', Sub, 'm')).length > 1;
      } else await get(Sub);
      const [a, b] = [first, second].map((name) => described(name, 'parameter').slot ?? name);
      expect(applies).toBe(a !== b);
    },
  );

  test(`${label}: the teardown hooks are those that run on closing`, async () => {
    const calls = [];
    const Class = newClass();
    for (const hook of library.hooks.names) Class.prototype[hook] = () => void calls.push(hook);
    await inContext({ providers: [Class] }, () => void (calls.length = 0));
    expect(calls).toEqual(library.hooks.teardown);
  });

  test.each(library.hooks.names)(`${label}: calls the hook %s`, async (hook) => {
    const calls = [];
    const AsMethod = newClass();
    AsMethod.prototype[hook] = () => void calls.push('method');
    class AsField {
      [hook] = () => void calls.push('field');
    }
    await inContext({ providers: [AsMethod, AsField] }, () => {});
    expect(calls.toSorted()).toEqual(
      library.hooks.readFromPrototype ? ['method'] : ['field', 'method'],
    );
  });
}
