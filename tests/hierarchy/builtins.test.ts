import { Window } from 'happy-dom';
import * as streams from 'node:stream';
import { describe, expect, test } from 'vitest';
import { modelOf } from '../../src/core/model.js';
import { classOf } from '../../src/hierarchy/classes.js';
import { findMember } from '../../src/hierarchy/lookup.js';
import { CONSTRUCTORS, LANGUAGE_SHAPES, NODE_SHAPES } from '../../src/hierarchy/builtins.js';
import { createProject } from '../support/project.js';

const ARGUMENTS = {
  Error: ['message', { cause: 1 }],
  AggregateError: [[], 'message', { cause: 1 }],
  URL: ['file:///'],
  Promise: [() => undefined],
  Map: [[[{}, 1]]],
  WeakMap: [[[{}, 1]]],
  Set: [[{}]],
  WeakSet: [[{}]],
};

/** What the engine has for a name on an instance, in the terms of the tables. */
function realShape(instance, name) {
  const key = name === '[Symbol.toStringTag]' ? Symbol.toStringTag : name;
  if (Object.hasOwn(instance, key)) return { kind: 'assignment', rejectsWrites: false };
  for (let holder = instance; holder; holder = Object.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertyDescriptor(holder, key);
    if (found?.get) return { kind: 'accessor', rejectsWrites: !found.set };
    if (found) return { kind: 'prototype-value', rejectsWrites: !found.writable };
  }
  return undefined;
}

function shapeOf({ kind, rejectsWrites = false }) {
  return { kind, rejectsWrites };
}

test.each([
  ...Object.entries(LANGUAGE_SHAPES).map(([name, shapes]) => [name, shapes, globalThis[name]]),
  ...Object.entries(NODE_SHAPES).map(([name, shapes]) => [
    name,
    shapes,
    streams[name] ?? globalThis[name],
  ]),
])('the members of %s are what the engine has', (name, shapes, BuiltIn) => {
  const instance = new BuiltIn(...(ARGUMENTS[name] ?? []));
  for (const [member, shape] of Object.entries(shapes)) {
    expect(shapeOf(shape), member).toEqual(realShape(instance, member));
  }
});

test.each(Object.entries(CONSTRUCTORS))(
  'the constructor of %s does what its table says',
  (name, uses) => {
    const all = ARGUMENTS[name] ?? (name.endsWith('Error') ? ARGUMENTS.Error : []);
    for (const { kind, key, argument } of uses) {
      const happensWith = (given) => {
        let isCalled = false;
        class Subclass extends globalThis[name] {}
        if (kind === 'call') Subclass.prototype[key] = () => (isCalled = true);
        const instance = new Subclass(...given);
        return kind === 'call' ? isCalled : Object.hasOwn(instance, key);
      };
      expect(happensWith(all), key).toBe(true);
      // AggregateError cannot be constructed without its list.
      if (key !== 'errors')
        expect(happensWith(all.slice(0, argument)), key).toBe(argument === undefined);
    }
  },
);

describe('the typings lead to the tables', () => {
  const project = createProject(`
    import { Duplex, Readable } from 'node:stream';
    export class A extends TypeError {}
    export class B extends Map<string, string> {}
    export class C extends Duplex {}
    export class D extends Readable {}
    export class E extends HTMLElement {}
    export class F extends Array<string> {}
  `);
  const classes = project
    .sourceFile()
    .statements.slice(1)
    .map((node) => classOf(modelOf(project.program), node));
  const element = new Window().document.createElement('div');

  test.each([
    [0, 'message', new TypeError('text')],
    [0, 'name', new TypeError('text')],
    [1, 'size', new Map()],
    [2, 'closed', new streams.Duplex()],
    [2, 'writable', new streams.Duplex()],
    [3, 'destroyed', new streams.Readable()],
    [4, 'title', element],
    [4, 'tagName', element],
    [5, 'length', []],
  ])('class %i, %s', (index, name, instance) => {
    expect(shapeOf(findMember(classes[index], name))).toEqual(realShape(instance, name));
  });
});
