import 'reflect-metadata';
import { createRequire } from 'node:module';
import { versionOf } from './probe.js';

const PACKAGES = ['common', 'core', 'swagger', 'mapped-types'].map((name) => `@nestjs/${name}`);

function installedAt(from) {
  return {
    require: createRequire(from),
    versions: Object.fromEntries(PACKAGES.map((name) => [name, versionOf(name, from)])),
  };
}

/** NestJS 12 from the root package, and NestJS 11 from the private one beside this file. */
export const NEST_VERSIONS = [
  installedAt(import.meta.url),
  installedAt(new URL('nest11/package.json', import.meta.url)),
];

/** NestJS 10, which is installed without Swagger and the mapped types. */
export const NEST_10 = installedAt(new URL('nest10/package.json', import.meta.url));
