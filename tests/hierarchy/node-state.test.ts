import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';
import net from 'node:net';
import { Duplex, Readable, Writable } from 'node:stream';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { modelOf } from '../../src/core/model.js';
import { NODE_STATE, nodeStateOf } from '../../src/hierarchy/builtins.js';
import { classOf } from '../../src/hierarchy/classes.js';
import { lineageOf } from '../../src/hierarchy/lookup.js';
import { createProject } from '../support/project.js';

const require = createRequire(import.meta.url);

/** An instance of each class, which Node itself has put to work. Some state appears only then. */
const instances = {
  'stream.Duplex': new Duplex(),
  'stream.Readable': new Readable(),
  'stream.Writable': new Writable(),
};

const server = http.createServer((request, response) => {
  instances['http.IncomingMessage'] = request;
  instances['http.OutgoingMessage'] = response;
  instances['net.Socket'] = request.socket;
  response.end();
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = net.connect(server.address().port, '127.0.0.1');
  client.end('GET / HTTP/1.0\r\n\r\n').resume();
  const child = spawn(process.execPath, ['--version'], { stdio: 'ignore' });
  instances['child_process.ChildProcess'] = child;
  await Promise.all([once(client, 'close'), once(child, 'exit')]);
});

afterAll(() => once(server.close(), 'close'));

describe.each(Object.entries(NODE_STATE))('%s', (path, names) => {
  const [module, className] = path.split('.');

  test.each(names)('keeps a value in %s, which a subclass can overwrite', (name) => {
    const instance = instances[path];
    expect(instance).toBeInstanceOf(require(`node:${module}`)[className]);
    expect(name in instance).toBe(true);
    expect(instance[name]).not.toBeTypeOf('function');
    expect(Reflect.set(instance, name, instance[name])).toBe(true);
  });

  test('is found from its typings', () => {
    const project = createProject(
      `import { ${className} } from 'node:${module}'; export class Own extends ${className} {}`,
    );
    const cls = classOf(modelOf(project.program), project.sourceFile().statements[1]);
    expect(lineageOf(cls).flatMap(nodeStateOf)).toEqual(expect.arrayContaining(names));
  });
});
