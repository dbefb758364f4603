import type { Description } from '../description/description.js';
import type { Family, Library } from '../description/library.js';
import { OPT_OUT_WORDS } from '../description/loss-conditions.js';
import type { Routing } from '../description/route-traits.js';

const DEFAULT_SCOPE = { scope: ['Scope.DEFAULT'] };

const onHandler: Description = { effect: 'marks', needsSlot: 'route', instanceOnly: true };

function enhancer(title: string, name: string, consequence: string): Family {
  return {
    title,
    names: [name],
    member: { ...onHandler, needsArguments: true, consequence },
    class: { effect: 'registers' },
  };
}

const ROUTES = [
  'Get',
  'Post',
  'Put',
  'Patch',
  'Delete',
  'Options',
  'Head',
  'All',
  'Search',
  'Sse',
  'RequestMapping',
];
const ROUTES_SINCE_11 = [
  ...ROUTES,
  'QueryMethod',
  'Propfind',
  'Proppatch',
  'Mkcol',
  'Copy',
  'Move',
  'Lock',
  'Unlock',
];

const HANDLER_PARAMETERS = [
  'Param',
  'Query',
  'Body',
  'RawBody',
  'Headers',
  'HostParam',
  'Ip',
  'Session',
  'UploadedFile',
  'UploadedFiles',
  'Req',
  'Request',
  'Res',
  'Response',
  'Next',
];

const ROUTING: Routing = { pathArgument: 0, sortingAdapters: ['FastifyAdapter'] };

/** What sets the major versions apart. */
interface Version {
  readonly routes: readonly string[];
  readonly routing: Routing;
  readonly handlerParameters: readonly string[];
  /** The slot that all handler parameters share. Without it, only one of the same kind replaces another. */
  readonly parameterSlot?: string;
  readonly optionalParameter: Description;
  readonly discoverableClass: Description;
}

function nest(range: string, version: Version): Library {
  const { parameterSlot } = version;
  return {
    name: 'NestJS',
    packages: { '@nestjs/common': range, '@nestjs/core': range },
    composers: ['applyDecorators'],
    hooks: {
      names: [
        'onModuleInit',
        'onApplicationBootstrap',
        'onModuleDestroy',
        'beforeApplicationShutdown',
        'onApplicationShutdown',
      ],
      teardown: ['onModuleDestroy', 'beforeApplicationShutdown', 'onApplicationShutdown'],
    },
    families: [
      {
        title: 'Routes',
        names: version.routes,
        member: {
          effect: 'marks',
          slot: 'route',
          route: version.routing,
          single: true,
          instanceOnly: true,
          readFromPrototype: true,
          defaultStatus: 200,
          consequence: 'the route is not served',
        },
        details: {
          Post: { defaultStatus: 201 },
          All: { httpMethod: '*' },
          // Its path and its method are among its options.
          RequestMapping: { defaultStatus: undefined, route: undefined },
          // A verb above `@Sse` changes the method and keeps the stream.
          Sse: { single: false, httpMethod: 'Get' },
        },
      },
      enhancer('Guards', 'UseGuards', 'the guard does not run'),
      enhancer('Interceptors', 'UseInterceptors', 'the interceptor does not run'),
      enhancer('Pipes', 'UsePipes', 'the arguments skip the pipe'),
      enhancer('Filters', 'UseFilters', 'errors skip the filter'),
      {
        title: 'Metadata',
        names: ['SetMetadata'],
        member: {
          effect: 'marks',
          slotKey: { argument: 0 },
          single: true,
          optOutWords: OPT_OUT_WORDS,
          consequence: 'code that reads this metadata finds none',
        },
        class: { effect: 'registers', slotKey: { argument: 0 }, repeat: 'replaces', single: true },
      },
      {
        title: 'Reflector decorators',
        names: [],
        makers: ['Reflector.createDecorator'],
        member: {
          effect: 'marks',
          single: true,
          consequence: 'code that reads this metadata finds none',
        },
        class: { effect: 'registers', repeat: 'replaces', single: true },
      },
      {
        title: 'Discovery decorators',
        names: [],
        makers: ['DiscoveryService.createDecorator'],
        member: {
          effect: 'marks',
          single: true,
          consequence: 'code that reads this metadata finds none',
        },
        class: version.discoverableClass,
      },
      {
        title: 'Serialisation',
        names: ['SerializeOptions'],
        member: {
          effect: 'marks',
          single: true,
          consequence: 'the result is serialised without these options',
        },
        class: { effect: 'registers', repeat: 'replaces', single: true },
      },
      {
        title: 'Response',
        names: ['HttpCode', 'Header', 'Redirect', 'Render', 'Version'],
        member: { ...onHandler, single: true, consequence: 'the response changes' },
        details: {
          HttpCode: { setsStatus: true },
          Header: { slotKey: { argument: 0, ignoresCase: true }, single: false },
          Version: { readFromPrototype: true, separatesRoutes: true },
        },
      },
      {
        title: 'Handler parameters',
        names: version.handlerParameters,
        makers: ['createParamDecorator'],
        parameter: {
          effect: 'registers',
          slot: parameterSlot,
          repeat: 'replaces',
          claims: 'position',
        },
        details: {
          Body: { feeds: ['class-validator', 'class-transformer'] },
          Query: { feeds: ['class-validator', 'class-transformer'] },
          Param: { feeds: ['class-validator', 'class-transformer'] },
          // Two names for one decorator
          Res: { claims: 'presence', slot: parameterSlot ?? 'Response' },
          Response: { claims: 'presence' },
          Next: { claims: 'presence' },
        },
      },
      {
        title: 'Bound parameters',
        names: ['Bind'],
        member: { effect: 'registers', repeat: 'replaces' },
      },
      {
        title: 'Dependency lists',
        names: ['Dependencies'],
        class: { effect: 'registers', repeat: 'replaces' },
      },
      {
        title: 'Injection tokens',
        names: ['Inject'],
        member: { effect: 'registers', suppliesValue: true, repeat: 'replaces' },
        constructorParameter: {
          effect: 'registers',
          repeat: 'replaces',
          claims: 'position',
          namesToken: true,
        },
      },
      {
        title: 'Optional dependencies',
        names: ['Optional'],
        member: { effect: 'registers' },
        constructorParameter: version.optionalParameter,
      },
      {
        title: 'Providers',
        names: ['Injectable'],
        class: {
          effect: 'registers',
          repeat: 'replaces',
          vitalOptions: ['scope'],
          usualValues: DEFAULT_SCOPE,
          neededWhen: [['undecorated', 'new-parameters', 'passed', 'never-constructed']],
          consequence: "the container passes it the base constructor's dependencies",
        },
      },
      {
        title: 'Controllers',
        names: ['Controller'],
        class: {
          effect: 'registers',
          repeat: 'replaces',
          shorthand: 'path',
          vitalOptions: ['host', 'version', 'scope'],
          usualValues: DEFAULT_SCOPE,
          neededWhen: [['undecorated', 'new-parameters', 'passed', 'never-constructed']],
          consequence: "the container passes it the base constructor's dependencies",
        },
      },
      { title: 'Modules', names: ['Module', 'Global'], class: { effect: 'registers' } },
      {
        title: 'Exception filters',
        names: ['Catch'],
        class: { effect: 'registers', repeat: 'replaces', needsMethod: 'catch' },
      },
    ],
  };
}

const BEFORE_12 = {
  routing: ROUTING,
  optionalParameter: { effect: 'registers' },
  discoverableClass: { effect: 'own-class', loss: 'strict' },
} as const;

export const nestjs: readonly Library[] = [
  nest('12', {
    routes: ROUTES_SINCE_11,
    routing: { ...ROUTING, sortingOptions: { routeResolutionStrategy: 'specificity' } },
    handlerParameters: [...HANDLER_PARAMETERS, 'SseSignal', 'Cookies', 'SignedCookies'],
    parameterSlot: 'argument',
    optionalParameter: {
      allowsAbsence: true,
      effect: 'own-class',
      consequence: 'start-up fails when the provider is absent',
    },
    discoverableClass: { effect: 'registers', repeat: 'replaces' },
  }),
  nest('11', {
    ...BEFORE_12,
    routes: ROUTES_SINCE_11,
    handlerParameters: [...HANDLER_PARAMETERS, 'SseSignal'],
  }),
  nest('10', { ...BEFORE_12, routes: ROUTES, handlerParameters: HANDLER_PARAMETERS }),
];
