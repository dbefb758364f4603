import type { Library } from '../description/library.js';

const TOKENS = ['inject', 'multiInject'];
const MODIFIERS = ['named', 'tagged', 'optional'];
const HOOKS = ['postConstruct', 'preDestroy'];

export const inversify: readonly Library[] = [
  {
    name: 'Inversify',
    packages: { inversify: '7 || 8', '@inversifyjs/core': '9 || 15' },
    families: [
      {
        title: 'Injection',
        names: TOKENS,
        member: {
          effect: 'opt-in',
          slot: 'token',
          repeat: 'replaces',
          consequence: 'nothing is injected',
        },
        constructorParameter: {
          effect: 'opt-in',
          slot: 'token',
          repeat: 'replaces',
          consequence: 'it is not injected',
        },
        details: { inject: { namesToken: true } },
      },
      {
        title: 'Injection modifiers',
        names: [...MODIFIERS, 'unmanaged'],
        member: { effect: 'opt-in', loss: 'strict' },
        constructorParameter: { effect: 'opt-in', loss: 'strict' },
      },
      {
        title: 'Lifecycle methods',
        names: HOOKS,
        member: { effect: 'opt-in', consequence: 'it is never called' },
      },
      {
        title: 'Services',
        names: ['injectable'],
        class: {
          effect: 'own-class',
          loss: 'strict',
          optInParameterTypes: true,
          consequence: 'the constructor gets no arguments',
        },
      },
      {
        title: 'Opting in',
        names: ['injectFromHierarchy', 'injectFromBase'],
        class: { effect: 'own-class', slot: 'import', loss: 'strict' },
        details: {
          injectFromHierarchy: { imports: 'ancestors' },
          injectFromBase: { imports: 'parent' },
        },
      },
    ],
  },
  {
    name: 'Inversify',
    packages: { inversify: '6' },
    families: [
      {
        title: 'Injection',
        names: TOKENS,
        member: { effect: 'registers', slot: 'token', repeat: 'replaces' },
        constructorParameter: {
          effect: 'registers',
          slot: 'token',
          repeat: 'replaces',
          replacedAsList: true,
          consequence: 'the container cannot resolve it',
        },
        details: { inject: { namesToken: true } },
      },
      {
        title: 'Injection modifiers',
        names: MODIFIERS,
        makers: ['createTaggedDecorator'],
        member: { effect: 'registers', loss: 'strict' },
        constructorParameter: { effect: 'registers', replacedAsList: true, loss: 'strict' },
      },
      {
        title: 'Parameter modifiers',
        names: ['unmanaged', 'targetName'],
        constructorParameter: { effect: 'registers', replacedAsList: true, loss: 'strict' },
      },
      {
        title: 'Lifecycle methods',
        names: HOOKS,
        member: { effect: 'registers', onePerClass: true },
      },
      { title: 'Services', names: ['injectable'], class: { effect: 'registers' } },
    ],
  },
];
