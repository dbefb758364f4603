import ts from 'typescript';
import type { Model } from '../core/model.js';
import { hasModifier, plainName } from '../core/syntax.js';
import { packageOf } from '../packages/manifest.js';
import type { ClassModel, PlatformUse, Shape } from './types.js';

/*
 * Typings show most accessors of built-ins as plain properties. These tables say what they are;
 * tests/hierarchy/builtins.test.ts checks them against the running engine.
 */

const GETTER: Shape = { kind: 'accessor', rejectsWrites: true };
const PAIR: Shape = { kind: 'accessor' };
const OWN: Shape = { kind: 'assignment' };
const VALUE: Shape = { kind: 'prototype-value' };
const CONSTANT: Shape = { kind: 'prototype-value', rejectsWrites: true };

type Shapes = Readonly<Record<string, Shape>>;

function all(shape: Shape, names: string): Shapes {
  return Object.fromEntries(names.split(' ').map((name) => [name, shape]));
}

const TAG: Shapes = { '[Symbol.toStringTag]': CONSTANT };

const READABLE: Shapes = {
  ...all(PAIR, 'readable readableFlowing destroyed'),
  ...all(GETTER, 'closed errored readableAborted readableDidRead readableEncoding readableEnded'),
  ...all(GETTER, 'readableHighWaterMark readableLength readableObjectMode'),
};

const WRITABLE: Shapes = {
  ...all(PAIR, 'writable destroyed'),
  ...all(GETTER, 'closed errored writableCorked writableEnded writableFinished writableLength'),
  ...all(GETTER, 'writableHighWaterMark writableNeedDrain writableObjectMode'),
};

export const LANGUAGE_SHAPES: Readonly<Record<string, Shapes>> = {
  Error: { name: VALUE, message: OWN, stack: OWN, cause: OWN },
  AggregateError: { errors: OWN },
  Array: { length: OWN },
  Map: { size: GETTER, ...TAG },
  Set: { size: GETTER, ...TAG },
  WeakMap: TAG,
  WeakSet: TAG,
  Promise: TAG,
  ...Object.fromEntries(
    'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'
      .split(' ')
      .map((kind) => [`${kind}Array`, all(GETTER, 'buffer byteLength byteOffset length')]),
  ),
  ArrayBuffer: { byteLength: GETTER, ...TAG },
  RegExp: {
    lastIndex: OWN,
    ...all(GETTER, 'source flags global ignoreCase multiline sticky unicode dotAll'),
  },
};

export const NODE_SHAPES: Readonly<Record<string, Shapes>> = {
  URL: {
    ...all(PAIR, 'hash host hostname href password pathname port protocol search username'),
    ...all(GETTER, 'origin searchParams'),
  },
  Readable: READABLE,
  Writable: { ...WRITABLE, writableAborted: GETTER },
  Duplex: { ...WRITABLE, ...READABLE },
};

const ERROR: readonly PlatformUse[] = [
  { kind: 'define', key: 'stack' },
  { kind: 'define', key: 'message', argument: 0 },
  { kind: 'define', key: 'cause', argument: 1 },
];

export const CONSTRUCTORS: Readonly<Record<string, readonly PlatformUse[]>> = {
  ...Object.fromEntries(
    ['', 'Eval', 'Range', 'Reference', 'Syntax', 'Type', 'URI'].map((kind) => [
      `${kind}Error`,
      ERROR,
    ]),
  ),
  AggregateError: [
    { kind: 'define', key: 'stack' },
    { kind: 'define', key: 'errors', argument: 0 },
    { kind: 'define', key: 'message', argument: 1 },
    { kind: 'define', key: 'cause', argument: 2 },
  ],
  Array: [{ kind: 'define', key: 'length' }],
  RegExp: [{ kind: 'define', key: 'lastIndex' }],
  Map: [{ kind: 'call', key: 'set', argument: 0 }],
  WeakMap: [{ kind: 'call', key: 'set', argument: 0 }],
  Set: [{ kind: 'call', key: 'add', argument: 0 }],
  WeakSet: [{ kind: 'call', key: 'add', argument: 0 }],
};

/** The properties that Node's classes keep on an instance and that their typings leave out. */
export const NODE_INTERNALS: Readonly<Record<string, readonly string[]>> = {
  EventEmitter: ['_events', '_eventsCount', 'domain'],
  Readable: ['_readableState'],
  Writable: ['_writableState'],
  Duplex: ['_readableState', '_writableState'],
};

/** The public properties in which Node's classes keep their own state, by module and class. */
export const NODE_STATE: Readonly<Record<string, readonly string[]>> = {
  'child_process.ChildProcess': ['connected', 'exitCode', 'killed', 'signalCode', 'spawnfile'],
  'http.IncomingMessage': ['aborted', 'complete', 'method', 'socket', 'statusCode', 'url'],
  'http.OutgoingMessage': ['chunkedEncoding', 'finished', 'sendDate', 'shouldKeepAlive'],
  'net.Socket': ['connecting', 'server'],
  'stream.Duplex': ['allowHalfOpen', 'destroyed', 'readable', 'writable'],
  'stream.Readable': ['destroyed', 'readable'],
  'stream.Writable': ['destroyed', 'writable'],
};

export function nodeStateOf({ model, node, name }: ClassModel): readonly string[] {
  const module = node && platformOf(model, node) === 'node' ? nodeModuleOf(node) : undefined;
  return (module === undefined ? undefined : NODE_STATE[`${module}.${name}`]) ?? [];
}

type Platform = 'language' | 'web' | 'node';

export function platformOf(model: Model, node: ts.Node): Platform | undefined {
  const file = node.getSourceFile();
  if (!file.isDeclarationFile) return undefined;
  if (!model.program.isSourceFileDefaultLibrary(file))
    return packageOf(model, file)?.name === '@types/node' ? 'node' : undefined;
  return /lib\.(dom|webworker)[^/]*$/.test(file.fileName) ? 'web' : 'language';
}

/** What a property in a platform's typings is at run time, where that is known. */
export function platformShape(model: Model, node: ts.Node, name: string): Shape | undefined {
  const platform = platformOf(model, node);
  if (!platform) return undefined;
  if (platform === 'web') return ts.isPropertySignature(node) ? webShape(node) : undefined;
  // `stream/web` and `http` have classes of the same names as those in the table.
  if (platform === 'node' && !['stream', 'url'].includes(nodeModuleOf(node) ?? ''))
    return undefined;
  const owner = plainName(ts.getNameOfDeclaration(node.parent as ts.Declaration)) ?? '';
  // Some releases of Node's typings declare the members on `ReadableBase` and `WritableBase`.
  const shapes = (platform === 'node' ? NODE_SHAPES : LANGUAGE_SHAPES)[owner.replace(/Base$/, '')];
  return shapes && Object.hasOwn(shapes, name) ? shapes[name] : undefined;
}

/** The module that Node's typings declare something in: `stream` for `declare module 'node:stream'`. */
function nodeModuleOf(node: ts.Node): string | undefined {
  const module = ts.findAncestor(
    node,
    (each): each is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(each) && ts.isStringLiteral(each.name),
  );
  return module?.name.text.replace(/^node:/, '');
}

/** Web IDL puts every attribute on the prototype as an accessor, and every constant as a value. */
function webShape(node: ts.PropertySignature): Shape {
  if (!hasModifier(node, ts.SyntaxKind.ReadonlyKeyword)) return PAIR;
  // The typings give a constant its value as its type: `readonly ELEMENT_NODE: 1`.
  return node.type && ts.isLiteralTypeNode(node.type) && !ts.isStringLiteral(node.type.literal)
    ? CONSTANT
    : GETTER;
}
